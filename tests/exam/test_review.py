import openpyxl

from quizgen.problem.bank import problem_file
from tests.desk import SHAFT

EXAM = "questions: [shaft.yaml, essay.yaml]"
SHEET = "id,Q1a,Q1b,Q1c,Q2\nC3,see script,48.7,50,A peg\nB12,1000,,,\n"


def test_a_person_decides_and_can_override_and_undo(desk):
    desk.build(EXAM)
    assert "Waiting for you: 2 answers" in desk.grade(SHEET)
    desk.decide("C3", "Q1a", 2)
    desk.decide("C3", "Q2", "3,5", "Nearly")
    desk.decide("B12", "Q1a", 1, "Method mark")
    assert "Waiting" not in desk.run("grade out")
    assert desk.totals() == {"007": None, "B12": 1, "C3": 8.5}
    (desk.path / "out/review.xlsx").unlink()
    desk.grade(SHEET)
    assert desk.totals() == {"007": None, "B12": 1, "C3": 8.5}
    desk.decide("B12", "Q1a", None)
    desk.run("grade out")
    assert desk.totals()["B12"] == 0


def test_a_bad_mark_is_refused_and_the_sheet_is_kept(desk):
    desk.build(EXAM)
    desk.grade(SHEET)
    desk.decide("C3", "Q2", 9, "Keep this")
    before = (desk.path / "out/review.xlsx").read_bytes()
    assert "'9' is not a mark from 0 to 4" in desk.fail("grade out")
    assert (desk.path / "out/review.xlsx").read_bytes() == before


def test_a_changed_answer_asks_for_a_second_look(desk):
    desk.build()
    desk.grade("id,Q1a\nC3,unclear")
    desk.decide("C3", "Q1a", 1)
    assert "Waiting for you: 1 answer" in desk.grade("id,Q1a\nC3,955")


def test_regrade_applies_corrections_and_keeps_overrides(desk):
    desk.write("shaft.yaml", SHAFT.replace("P / (2*pi*N), unit", "P / (pi*N), unit"))
    desk.build(EXAM)
    desk.grade("id,Q1a,Q2\nC3,955,peg\nB12,990,\n")
    desk.decide("C3", "Q2", 3)
    desk.write("shaft.yaml", SHAFT)
    assert "quizgen regrade" in desk.build(EXAM, fails=True)
    assert "C3  Raj Rao  3  ->  5" in desk.run("regrade out")
    desk.exam("tolerance: 5 %\nquestions: [shaft.yaml, {problem: essay.yaml, dropped: true}]")
    desk.run("regrade out")
    assert desk.totals() == {"007": None, "B12": 2, "C3": 2} and desk.rows("out/marks.csv")[0]["out_of"] == "5"
    desk.exam(EXAM)
    desk.run("regrade out")
    assert desk.totals()["C3"] == 5


def test_regrade_freezes_the_printed_numbers(desk):
    desk.build()
    desk.grade("id,Q1a\nC3,955")
    desk.write("shaft.yaml", SHAFT.replace("20 kW", "50 kW"))
    assert "changed for 0 students" in desk.run("regrade out")


def test_a_copied_paper_is_held(desk):
    desk.build("questions: [shaft-strength-rigidity]")
    neighbour = list(desk.rows("out/key.csv")[0].values())[2:]
    assert "Waiting for you" in desk.grade("id,Q1a,Q1b,Q1c,Q1d\nC3," + ",".join(neighbour))
    assert desk.totals()["C3"] <= 2


def test_text_never_becomes_a_formula(desk):
    desk.build(roster="id,name\n=1+1,@SUM(A1)\n")
    desk.grade('id,Q1a\n=1+1,"=HYPERLINK(""x"")"')
    desk.run("report out --no-pdf")
    assert desk.rows("out/marks.csv")[0]["name"] == "'@SUM(A1)"
    for name in ("review", "answers", "marks"):
        cells = [cell for tab in openpyxl.load_workbook(f"out/{name}.xlsx") for row in tab.iter_rows() for cell in row]
        assert "=1+1" in [cell.value for cell in cells] and "f" not in {cell.data_type for cell in cells}
    assert openpyxl.load_workbook("out/review.xlsx").active["E2"].value == '=HYPERLINK("x")'


def test_a_corrected_copy_can_replace_a_bank_problem(desk):
    desk.build("questions: [axle-bending, mcq-adaptive-design]")
    desk.grade(f"id,Q1a\nC3,{2 * float(desk.rows('out/key.csv')[2]['Q1a M (N*m)'])}")
    desk.write("mine.yaml", problem_file("axle-bending").read().replace(b"formula: W * a\n", b"formula: 2 * W * a\n"))
    desk.exam("questions: [mine.yaml, choice.yaml]")
    assert "question 2" in desk.fail("regrade out")
    desk.exam("questions: [mine.yaml, mcq-adaptive-design]")
    assert "0  ->  2" in desk.run("regrade out")
    desk.build("questions: [mine.yaml, mcq-adaptive-design]")


def test_a_comment_on_a_changed_answer_keeps_the_mark(desk):
    desk.build()
    desk.grade("id,Q1a\nC3,unclear")
    desk.decide("C3", "Q1a", 2)
    desk.grade("id,Q1a\nC3,still unclear")
    desk.decide("C3", "Q1a", None, "Write clearly")
    desk.run("grade out")
    assert desk.totals()["C3"] == 2


def test_a_corrected_paper_code_wins_and_reopens_decisions(desk):
    desk.build("sets: 2\nquestions: [axle-bending]")
    moment = desk.rows("out/key.csv")[0]["Q1a M (N*m)"]
    desk.grade(f"id,paper,Q1a\n007,B,{moment}")
    desk.decide("007", "Q1a", 0)
    assert "Waiting for you: 1" in desk.grade(f"id,paper,Q1a\n007,A,{moment}", "fix.csv")
    assert desk.rows("out/marks.csv")[0]["paper"] == "A"


def test_every_bad_mark_is_named_at_once(desk):
    desk.build(EXAM)
    desk.grade(SHEET)
    desk.decide("C3", "Q2", "full")
    desk.decide("B12", "Q1a", 3)
    printed = desk.fail("grade out")
    assert "C3's Q2, 'full'" in printed and "B12's Q1a, '3' is not a mark from 0 to 2" in printed


def test_an_option_may_be_answered_by_its_words(desk):
    desk.write("number.yaml", "title: N\nquestion: How many?\nright: '8'\nwrong: ['2', '16', '$8^2$']\n")
    desk.build("questions: [choice.yaml, number.yaml]")
    letter = desk.rows("out/key.csv")[1]["Q2"]
    desk.grade(f"id,Q1,Q2\n007,a shaft,8\nB12,An axle,{letter}. 8\nC3,a wheel,2")
    # C3's 2 may mean the second option.
    assert [(row["Q1"], row["Q2"], row["status"]) for row in desk.rows("out/marks.csv")] == [
        ("1", "1", "marked"),
        ("0", "1", "marked"),
        ("0", "0", "2 to review"),
    ]
