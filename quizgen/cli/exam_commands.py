"""Commands for setting and marking an exam."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.app import Encoding, Engine, EngineOption, Folder, IdColumn, NameColumn, TemplatesOption, app
from quizgen.cli.console import notify, say, track
from quizgen.errors import Place, QuizgenError
from quizgen.files import write_atomic


class Format(StrEnum):
    MOODLE = "moodle"
    CANVAS = "canvas"
    MOODLE_GRADES = "moodle-grades"
    CANVAS_GRADES = "canvas-grades"


class Repeats(StrEnum):
    LAST = "last"
    FIRST = "first"
    BEST = "best"


@app.command()
def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]")] = Path("quizgen-demo"),
    engine: EngineOption = Engine.AUTO,
) -> None:
    """Build a sample exam, grade a simulated class, and say what to open."""
    from quizgen.cli.demo import run_demo

    run_demo(folder, engine)


@app.command()
def build(
    exam: Annotated[Path, typer.Argument(help="The exam file.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write.")],
    roster: Annotated[Path | None, typer.Option(metavar="FILE", help="A spreadsheet of ids and names.")] = None,
    engine: EngineOption = Engine.AUTO,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Write only the sheets and the exam record.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Start afresh; the old files move to DIR/history.")] = False,
    templates: TemplatesOption = None,
    id_column: IdColumn = None,
    name_column: NameColumn = None,
    encoding: Encoding = None,
) -> None:
    """Write each student's paper and scheme, and the sheet for their answers."""
    from quizgen.cli.summary import print_built
    from quizgen.exam.roster import SheetOptions
    from quizgen.publish import build as building
    from quizgen.publish.press import PressOptions

    sheet = SheetOptions(id_column, name_column, encoding)
    options = building.BuildOptions(sheet, PressOptions(engine, templates), not no_pdf, force)
    print_built(building.build(exam, roster, out, options, notify, track), out)


@app.command()
def grade(
    folder: Folder,
    answers: Annotated[
        list[Path] | None, typer.Argument(help="Sheets of answers; with none, only review.xlsx is read.")
    ] = None,
    repeats: Annotated[Repeats | None, typer.Option(help="Which of a student's repeated answers counts.")] = None,
    forget: Annotated[
        list[str] | None, typer.Option(metavar="ID|FILE", help="Stop counting a student's or a file's answers.")
    ] = None,
    id_column: IdColumn = None,
    name_column: NameColumn = None,
    encoding: Encoding = None,
) -> None:
    """Mark sheets of answers, take in your decisions from review.xlsx, and write marks.csv."""
    from quizgen.cli.summary import print_results
    from quizgen.exam import grade as grading
    from quizgen.exam.roster import SheetOptions

    sheet = SheetOptions(id_column, name_column, encoding)
    options = grading.GradeOptions(sheet, repeats.value if repeats else None, forget or ())
    print_results(grading.grade(folder, answers or [], options, notify, track), folder)


@app.command()
def regrade(
    folder: Folder,
    exam: Annotated[Path | None, typer.Argument(help="The exam file, if it has moved since the build.")] = None,
) -> None:
    """Mark again after correcting the exam or a problem. The printed numbers and your own marks stand."""
    from quizgen.cli.summary import print_changes, print_results
    from quizgen.exam import grade as grading

    before, after = grading.regrade(folder, exam, notify, track)
    print_changes(before, after)
    print_results(after, folder)


@app.command()
def report(
    folder: Folder,
    engine: EngineOption = Engine.AUTO,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Leave out the feedback PDFs.")] = False,
    templates: TemplatesOption = None,
) -> None:
    """Write each student's feedback, the class report and marks.xlsx."""
    from quizgen.cli.summary import print_reports
    from quizgen.exam.grade import latest_results
    from quizgen.publish.press import PressOptions
    from quizgen.publish.report import write_reports

    results = latest_results(folder, notify, track)
    write_reports(results, folder, None if no_pdf else PressOptions(engine, templates), notify, track)
    print_reports(results, folder, pdf=not no_pdf)


@app.command()
def export(
    folder: Folder,
    to: Annotated[Format, typer.Option(help="The questions, or the marks, for a learning platform.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write.")],
) -> None:
    """Write the questions, or the marks, for Moodle or Canvas."""
    from quizgen.export import formats
    from quizgen.publish.build import is_stored

    if is_stored(out, folder):
        raise QuizgenError("this is one of the exam's own files", "Choose another name.", Place(str(out)))
    write_atomic(out, formats.export(folder, to, notify, track))
    say(f"Wrote {out}.")


@app.command()
def serve(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="A built exam, or a folder to work in.")] = Path(),
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any that is free.")] = 8000,
    host: Annotated[str, typer.Option(help="0.0.0.0 lets in other machines on the network.")] = "127.0.0.1",
    behind_proxy: Annotated[
        bool, typer.Option("--behind-proxy", help="Trust a proxy on this machine to say who is calling.")
    ] = False,
) -> None:
    """Start the web app, for students to answer in and for you to work in."""
    from quizgen.cli.serve import run_server

    run_server(folder, host, port, behind_proxy=behind_proxy)
