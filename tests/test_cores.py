import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from grader.sheets import read_sheets
from quizgen import cores
from quizgen.errors import QuizgenError
from quizgen.exam.record import open_record
from quizgen.exam.simulate import simulated_sheet


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(cores, "core_count", lambda: 2)


def meet(state):
    """The first process waits until a helper has begun a piece. True in that helper."""
    parent, flag = state
    if os.getpid() != parent:
        flag.touch()
    for _ in range(6000):
        if flag.exists():
            return os.getpid() != parent
        time.sleep(0.01)
    raise AssertionError("no helper came")


def square(state, number):
    return number**2, meet(state)


def square_or_die(state, number):
    return os._exit(1) if meet(state) else number**2


def refuse_the_last(state, number):
    meet(state)
    if number == 5:
        raise QuizgenError("five will not do")


def test_helpers_take_part_and_the_order_is_kept(tmp_path):
    with cores.Crew((os.getpid(), tmp_path / "flag"), 2) as crew:
        squares, by_helper = zip(*crew.map(square, range(6)), strict=True)
    assert squares == (0, 1, 4, 9, 16, 25) and by_helper[-1]


def test_the_work_of_a_helper_that_dies_is_not_lost(tmp_path):
    with cores.Crew((os.getpid(), tmp_path / "flag"), 2) as crew:
        assert list(crew.map(square_or_die, range(6))) == [0, 1, 4, 9, 16, 25]


def test_an_error_in_a_helper_reaches_the_user_as_it_is(tmp_path):
    with cores.Crew((os.getpid(), tmp_path / "flag"), 2) as crew, pytest.raises(QuizgenError, match="five will not"):
        list(crew.map(refuse_the_last, range(6)))


def test_where_no_process_can_start_the_work_is_still_done(monkeypatch):
    def refuse(*_):
        raise NotImplementedError

    monkeypatch.setattr(cores, "ProcessPoolExecutor", refuse)
    with cores.Crew(2, 2) as crew:
        assert list(crew.map(pow, range(4))) == [1, 2, 4, 8]


def test_helpers_end_with_a_killed_parent_and_import_nothing_from_its_folder(tmp_path):
    (tmp_path / "pickle.py").write_text("open('ran', 'w')")
    script = (
        "from quizgen import cores; cores.core_count = lambda: 2; import time; "
        "crew = cores.Crew('ready', 2, __import__('functools').partial(print, flush=True)); time.sleep(600)"
    )
    clean = {name: value for name, value in os.environ.items() if name != "PYTHONSAFEPATH"}
    command = [sys.executable, "-c", "import sys; sys.path.remove(''); " + script]
    with subprocess.Popen(command, cwd=tmp_path, env=clean, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as parent:
        first = parent.stdout.readline()
        parent.kill()
        parent.communicate(timeout=60)  # the pipes stay open for as long as any helper lives
    assert first.strip() == b"ready" and not (tmp_path / "ran").exists()


def test_a_helper_gives_the_same_marks_and_review_sheet(desk, monkeypatch):
    desk.build("questions: [coupling-muff, key-length, essay.yaml]", "id\n" + "\n".join(map(str, range(40))))
    desk.grade(simulated_sheet(open_record(desk.path / "out")))
    desk.decide("39", "Q3", 2.5, "Nearly")

    def outputs():
        return desk.run("grade out"), desk.rows("out/marks.csv"), read_sheets(Path("out/review.xlsx").read_bytes())

    def all_by_the_helper(crew, work, pieces):
        sent.extend(pieces)
        return (crew._pool.submit(cores._work, work, piece).result() for piece in pieces)

    alone, sent = outputs(), []
    monkeypatch.setattr("quizgen.exam.tally._LARGE_CLASS", 40)
    monkeypatch.setattr("quizgen.exam.tally._PIECE", 7)
    monkeypatch.setattr(cores.Crew, "map", all_by_the_helper)
    assert outputs() == alone and len(sent) == 6 and alone[1][-1]["Q3"] == "2.5"
