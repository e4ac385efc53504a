import html
import re

import openpyxl

EXAM = "questions: [{problem: shaft.yaml, co: CO1}, {problem: shaft.yaml, co: CO1}, {problem: shaft.yaml, co: CO2}]"


def report(desk):
    page = (desk.path / "out/report.html").read_text("utf-8")
    assert not re.search(r"<script|https?://", page)
    return " ".join(html.unescape(re.sub(r"(?s)<style.*</style>|<[^>]+>", " ", page)).split())


def test_statistics_agree_with_a_hand_calculation(desk):
    # Five students each of four kinds, with 2 marks for each right torque: totals 6, 4, 2 and 0.
    kinds = ["955,955,955", "955,955,6000", "955,6000,6000", "6000,6000,6000"]
    desk.build(EXAM + "\nattainment: 40 %", "id\n" + "".join(f"{n}\n" for n in range(21)))
    desk.grade("id,Q1a,Q2a,Q3a,Q3b\n" + "".join(f"{n},{kinds[n % 4]},7\n" for n in range(20)))
    desk.run("report out --no-pdf")
    text = report(desk)
    assert "20 marked out of 15; 1 absent" in text
    # Variances 3/4, 1 and 3/4, and 5 for the total: alpha is 3/2 (1 - 2.5/5).
    assert "Mean 3 Median 3 Standard deviation 2.3 Lowest 0 Highest 6 Reliability 0.75" in text
    # 2a against the rest (4, 2, 2, 0): covariance 1, variances 1 and 2.
    assert "2a Torque 2 20 50 % 0.71" in text
    assert "CO1 1, 2 25 % 10 of 20 50 %" in text and "CO2 3 10 % 5 of 20 25 %" in text
    assert "3a Torque No 2 pi. 15" in text
    assert re.findall(r"Check the key of (\w+)", text) == ["3b"]
    steps = list(openpyxl.load_workbook("out/marks.xlsx")["Steps"].values)
    assert steps[2][2:] == (2, 0, 0, 2, 0, 0, 0, 0, 0) and set(steps[21][2:]) == {None}


def test_a_small_class_gets_a_reason_and_its_text_stays_text(desk):
    desk.build("course: <script>alert(1)</script>\n" + EXAM)
    assert "no answers have been graded" in desk.fail("report out")
    desk.grade("id,Q1a\nC3,955")
    desk.run("report out --no-pdf")
    assert "Reliability is left out: it needs at least 20 students" in report(desk)


def test_held_answers_are_listed_with_their_chance(desk):
    desk.build("questions: [shaft-strength-rigidity]")
    desk.grade("id,Q1a,Q1b,Q1c,Q1d\nC3," + ",".join(list(desk.rows("out/key.csv")[0].values())[2:]))
    desk.run("report out --no-pdf")
    assert re.search(r"C3 1a, 1b, 1c, 1d [A-Z]{5} \(007\) (under 1|\d) % waiting", report(desk))


def test_feedback(desk, engine):
    desk.build("parts: [{title: A, questions: [essay.yaml, {either: [shaft.yaml, shaft.yaml]}]}]")
    desk.grade('id,Q1,Q2a,Q2b\nC3,"\\end{x} ]#panic() 5%",6000,89.94')
    desk.decide("C3", "Q1", 3, "Say more & sketch")
    desk.run(f"report out --engine {engine}")
    text = desk.text("out/feedback/C3.pdf")
    for expected in (
        "5outof9",
        r"\end{x}]#panic()5%",
        "Saymore&sketch",
        "No2pi.",
        "Followedthrough",
        "954.9",
        "didnotchoose",
    ):
        assert expected in text
    assert [path.name for path in (desk.path / "out/feedback").iterdir()] == ["C3.pdf"]


def test_feedback_says_why_a_correct_answer_lost_marks(desk):
    desk.build("credit: {missing_unit: 50 %}\nquestions: [shaft.yaml]")
    desk.grade("id,Q1a\nC3,955")
    desk.run("report out --engine typst")
    assert "Correct.Marksarelostforleavingouttheunit" in desk.text("out/feedback/C3.pdf")
