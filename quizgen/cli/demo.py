"""The main job, on a sample exam and a simulated class."""

from pathlib import Path

from quizgen.cli.console import notify, say, table, track
from quizgen.cli.summary import print_built, print_results
from quizgen.errors import Place, QuizgenError
from quizgen.exam.grade import GradeOptions, grade
from quizgen.exam.simulate import simulated_sheet
from quizgen.files import shipped, write_atomic
from quizgen.publish.build import BuildOptions, build
from quizgen.publish.press import PressOptions
from quizgen.publish.report import write_reports

_EXAM, _ROSTER, _ANSWERS = "weekly-assignment.yaml", "roster.csv", "simulated-answers.csv"


def run_demo(folder: Path, engine: str) -> None:
    if folder.is_dir() and any(folder.iterdir()) and not (folder / _ANSWERS).exists():
        raise QuizgenError("this folder holds other files", "Name a new folder for the demo.", Place(str(folder)))
    write_atomic(folder / _ANSWERS, b"")  # first, since it marks the folder as the demo's
    for name in (_EXAM, _ROSTER):
        if not (folder / name).exists():
            write_atomic(folder / name, (shipped("examples") / name).read_bytes())
    press = PressOptions(engine)
    say(f"$ quizgen build {folder / _EXAM} --roster {folder / _ROSTER} --out {folder}")
    built = build(folder / _EXAM, folder / _ROSTER, folder, BuildOptions(press=press), notify, track)
    print_built(built, folder)
    write_atomic(folder / _ANSWERS, simulated_sheet(built.record))
    say(f"\nThe class is simulated: its names and answers are made up.\n$ quizgen grade {folder} {folder / _ANSWERS}")
    graded = grade(folder, [folder / _ANSWERS], GradeOptions(), notify, track)
    print_results(graded, folder)
    say(f"\n$ quizgen report {folder}")
    write_reports(graded.results, folder, press, notify, track)
    first = built.record.students[0].file
    say("\nOpen these first:", bold=True)
    files = [
        (f"papers/{first}.pdf", "one student's paper"),
        (f"schemes/{first}.pdf", "its marking scheme"),
        (f"feedback/{first}.pdf", "that student's feedback: one slip, followed through"),
        ("report.html", "the class report"),
        ("review.xlsx", "the answers that need a person"),
    ]
    table([(str(folder / name), use) for name, use in files], "  ")
