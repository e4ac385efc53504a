"""Verdicts on worked examples. The follow-through values were worked by calculator."""

import pytest

import quizgen

# T = 5305 N m; 76.65 mm for strength, 103.8 mm for rigidity; so 110 mm.
SHAFT = (
    "shaft-strength-rigidity",
    {"P": "100 kW", "N": "180 rpm", "tau": "60 MPa", "theta": "1 deg", "L": "3 m", "G": "80 GPa"},
)
# d = 90, D = 193, L = 315, key 25 by 14.
MUFF = "coupling-muff", {"P": "40 kW", "N": "140 rpm", "peak": 1.25, "tau": 30, "sigma_c": 80, "tau_ci": 15}
# SWG 3 = 6.401 mm, 13.44 turns.
SPRING = "spring-design", {"W": "1000 N", "delta": "25 mm", "C": 5, "tau": "420 MPa", "G": "84 GPa"}

CASES = {
    "edges of the band": (SHAFT, {"T": ("5358 N m", "correct"), "d_strength": ("75.8", "wrong")}),
    "one slip": (
        SHAFT,
        {"T": ("3000", "wrong"), "d_rigidity": ("90.02", "follow_through"), "d": ("100", "follow_through")},
    ),
    "the reference still scores": (SHAFT, {"T": ("3000", "wrong"), "d_strength": ("76.65", "correct")}),
    "past a blank": (SHAFT, {"T": ("2000", "wrong"), "d_rigidity": ("", "blank"), "d": ("90", "follow_through")}),
    "never from zero": (SHAFT, {"T": ("0", "wrong"), "d_strength": ("0", "wrong")}),
    "never from a negative": (SHAFT, {"T": ("-5305", "wrong"), "d_strength": ("-76.65", "wrong")}),
    "a wrong unit is a blank": (SHAFT, {"T": ("3000 kW", "wrong_unit"), "d_strength": ("63.4", "wrong")}),
    "unreadable": (SHAFT, {"T": ("see page 2", "review")}),
    "the other comma": (SHAFT, {"d_strength": ("76,650", "review")}),
    "beyond the table": (SHAFT, {"T": ("9e9", "wrong"), "d": ("4000", "review")}),
    "oversize": (SHAFT, {"d": ("125", "oversize")}),
    "two sizes up": (SHAFT, {"d": ("140", "wrong")}),
    "non-standard": (SHAFT, {"d": ("105", "non_standard")}),
    "undersize": (SHAFT, {"d": ("100", "undersize")}),
    "say": (SHAFT, {"d_rigidity": ("103.8 say 110", "correct"), "d": ("103.8 say 110 mm", "correct")}),
    "through a look-up": (
        MUFF,
        {"d": ("100", "oversize"), "w": ("28", "follow_through"), "L": ("350", "follow_through")},
    ),
    "a shop dimension": (MUFF, {"D": ("195", "correct"), "tau_muff": ("2.454", "correct")}),
    "a conclusion": (MUFF, {"safe": ("Yes, it is safe", "correct")}),
    "own conclusion": (MUFF, {"sigma_key": ("137", "wrong"), "safe": ("unsafe", "follow_through")}),
    "only one conclusion scores": (MUFF, {"sigma_key": ("137", "wrong"), "safe": ("safe", "wrong")}),
    "saying a smaller size": (SHAFT, {"d_rigidity": ("103.8 ≈ 100", "correct"), "d": ("100", "undersize")}),
    "saying a larger size": (SHAFT, {"d_rigidity": ("103.8 say 125", "correct"), "d": ("125", "oversize")}),
    "saying anything": (SHAFT, {"T": ("5305 say 10", "correct"), "d_strength": ("9.468", "wrong")}),
    "saying is carried": (MUFF, {"D": ("193 say 200", "correct"), "tau_muff": ("2.264", "correct")}),
    "a dash or a minus": (SHAFT, {"d": ("dia-110", "review")}),
    "saying fewer turns": (SPRING, {"n_min": ("13.44 ≈ 13", "correct"), "n": ("13", "wrong")}),
    "a designation": (SPRING, {"d": ("3 swg", "correct"), "n": ("13.44 say 14", "correct")}),
    "to the digits typed": (SPRING, {"d": ("6.4", "correct"), "n": ("13", "wrong")}),
}


def solved(problem):
    return quizgen.load_problem(problem[0]).solve(problem[1])


@pytest.mark.parametrize("case", CASES)
def test_verdicts(case):
    problem, answers = CASES[case]
    marked = solved(problem).mark({step: text for step, (text, _) in answers.items()})
    assert {step: marked[step].verdict for step in answers} == {step: verdict for step, (_, verdict) in answers.items()}


def test_marks_add_up():
    marked = solved(SHAFT).mark({"T": "3000", "d_strength": "63.4", "d": "110"})
    assert (marked["T"].marks, marked["T"].out_of, marked.score, marked.out_of) == (0, 2, 5, 10)
    assert solved(SHAFT).mark({"d": "125"}).score == 1


@pytest.mark.parametrize(("text", "named"), [("33333", "2 pi"), ("5.3052", "1,000 times too small"), ("4000", None)])
def test_mistakes_are_named(text, named):
    mistake = solved(SHAFT).mark({"T": text})["T"].mistake
    assert named in mistake if named else mistake is None


def test_unknown_step_is_an_error():
    with pytest.raises(quizgen.QuizgenError, match="Did you mean 'T'"):
        solved(SHAFT).mark({"t": "1"})


def test_feedback_explains_a_verdict_that_seems_to_contradict_the_key():
    assert "must follow from your own" in solved(MUFF).mark({"sigma_key": "137", "safe": "safe"})["safe"].feedback
    # 13.05 turns round up to 14; 12.98 is within 1 % of them, and rounds up to 13.
    spring = quizgen.load_problem(SPRING[0]).solve(SPRING[1] | {"n_min": 13.05})
    count = spring.mark({"n_min": "12.98", "n": "13"})["n"]
    assert count.verdict == "correct" and "unrounded they give 14" in count.feedback
