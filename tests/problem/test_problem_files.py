import re

import pytest

from tests.desk import SHAFT

MISTAKES = [
    ("unit: N*m, marks", "unit: N*m, makrs", "line 8: 'makrs' is not a key here. Did you mean 'marks'"),
    ("* tau *", "* tua *", "line 9: 'tua' is not a given or a step. Did you mean 'tau'"),
    ("formula: P / (2*pi*N),", "formula: tau * d^3,", "depends on itself: T -> d -> d_min -> T"),
    ("formula: P / (2*pi*N),", "formula: =P / (2*pi*N),", "line 8: .*Leave the = out"),
    ("2*pi*N", "2 x pi*N", r"line 8: .*write \* in its place"),
    ("2*pi*N", "2*pi x N", r"line 8: .*write \* in its place"),
    ("steps:", "steps:\n  t: {formula: 300 K, unit: C}", "line 8: .*C is the coulomb; for a temperature, write degC"),
    ("  tau: {", "  N: {", "line 5: 'N' is repeated; it also stands on line 4"),
    ("20 kW", "20 kw", r"line 3: 'kw' is not a known unit \(is it 'kW'"),
    ("size: shafts", "size: shaft", "line 10: .*Did you mean 'shafts'"),
    ("{{ tau }}", "{{ d }}", "line 6: the text would show students the step d"),
    (", with {{ tau }}", "", "line 5: the answers depend on tau, but the question does not state it"),
    ("  d: {", "\td: {", "line 10: .*spaces, not tabs"),
    ("at_least: d_min", "at_least: max(d_min, 1 mm)", "line 10: .*put quotes around"),
    ("steps:", "examples: [{expect: {d: 56 mm}}]\nsteps:", "line 7: the example expects d = 56 mm, but it is 50 mm"),
    # None of these may run anything or read anything.
    ("title: Shaft", "title: !!python/object/apply:os.getcwd []", "line 1: YAML tags are not allowed"),
    ("{{ tau }}", "{{ tau.__class__ }}", "text can hold only"),
    ("{{ tau }}", "{% include 'shaft.yaml' %}", "text can hold only"),
    ("{{ tau }}", "{% for a in [1] %}x{% endfor %}", "text can hold only"),
    ("{{ tau }}", r"{{ tau }} $\input{secret}$", r"\\input is not among the commands"),
    ("steps:", "figure: ../secret.png\nsteps:", "lies outside this file's folder"),
    ("steps:", "tables: {shafts: /secret.yaml}\nsteps:", "lies outside this file's folder"),
]


@pytest.mark.parametrize(("old", "new", "message"), MISTAKES)
def test_a_mistake_is_reported_with_its_place(desk, old, new, message):
    assert old in SHAFT
    desk.write("p.yaml", SHAFT.replace(old, new))
    printed = desk.fail("check p.yaml")
    assert "p.yaml, line" in printed and re.search(message, printed)


@pytest.mark.posix
def test_a_link_cannot_lead_out_of_the_folder(desk):
    secret = desk.write("secret.yaml", "unit: mm\nvalues: [50]")
    desk.write("own/p.yaml", SHAFT + "tables: {shafts: link.yaml}")
    (desk.path / "own/link.yaml").symlink_to(secret)
    assert "lies outside" in desk.fail("show own/p.yaml")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_works_however_it_was_saved(desk, encoding):
    desk.write("p.yaml", SHAFT.replace("A shaft", "Müller's shaft").replace("\n", "\r\n").encode(encoding))
    assert "Müller's shaft carries 20 kW" in desk.run("show p.yaml")


def test_own_handbook(desk):
    desk.write("p.yaml", SHAFT)
    desk.write("book.yaml", "based_on: ddhb\ntables: {shafts: {unit: in, values: [1.5, 2, 2.5]}}")
    assert "d = 2 in" in desk.run("show p.yaml --handbook book.yaml")


def test_check_reports_variants_and_ranges(desk):
    desk.write("p.yaml", SHAFT.replace("{value: 20 kW}", "{choose: [20, 40], unit: kW}"))
    printed = desk.run("check p.yaml")
    assert "200 draws, 2 distinct variants" in printed and "954.9 N·m to 1910 N·m" in printed


def test_colliding_labels_fail_the_check(desk):
    labels = "{label: [1, 1], text: the same words, repeat: 30}"
    desk.write("p.yaml", SHAFT + f"figure: {{draw: [{{line: [[0, 0], [9, 0]]}}, {labels}]}}")
    assert "collides" in desk.fail("check p.yaml")
