from hypothesis import given
from hypothesis import strategies as st

from grader import copying
from grader.chain import Box, Kind


@given(st.lists(st.integers(-300, 300), min_size=1, max_size=60), st.integers(-300, 300), st.sampled_from([1, 4, 1024]))
def test_the_keys_that_admit_an_answer_are_those_within_one_per_cent(keys, answer, milestones):
    usual, copying._MILESTONES = copying._MILESTONES, milestones
    try:
        column = copying._Column(Box("x", Kind.NUMBER), [float(key) for key in keys])
    finally:
        copying._MILESTONES = usual
    for value in (answer, keys[0] + 1):
        expected = [n for n, key in enumerate(keys) if 100 * abs(value - key) <= abs(key)]
        assert column.rising(column.admitting(value)) == sorted(expected, key=keys.__getitem__)
