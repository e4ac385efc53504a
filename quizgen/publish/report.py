"""After marking: each student's feedback, the class report and the workbook of marks."""

from functools import partial
from pathlib import Path

from jinja2 import TemplateError

from quizgen.errors import QuizgenError
from quizgen.exam.analysis import FEWEST_FOR_CORRELATION, Analysis
from quizgen.exam.marks_workbook import marks_workbook
from quizgen.exam.notices import Notify, Track, untracked
from quizgen.exam.results import Results
from quizgen.files import locked, write_atomic
from quizgen.publish.compose import Composer
from quizgen.publish.feedback import feedback
from quizgen.publish.html import environment
from quizgen.publish.press import Job, Press, PressOptions

REPORT, WORKBOOK, FEEDBACK = "report.html", "marks.xlsx", "feedback"


def class_report(results: Results, templates: Path | None = None) -> str:
    analysis = Analysis(results)
    try:
        template = environment(templates).get_template("report.html.j2")
        return template.render(
            exam=analysis.exam, marks=analysis, say=Composer(results.record).say, fewest=FEWEST_FOR_CORRELATION
        )
    except TemplateError as error:
        raise QuizgenError(f"the report's template failed ({error})", "Check any template of your own.") from None


def write_reports(
    results: Results, folder: Path, press: PressOptions | None, notify: Notify, track: Track = untracked
) -> None:
    """With no `press`, the feedback PDFs are left out."""
    with locked(folder):
        templates = press.templates if press and press.templates else folder / "templates"
        write_atomic(folder / REPORT, class_report(results, templates).encode(), durable=False)
        write_atomic(folder / WORKBOOK, marks_workbook(results), durable=False)
        if press:
            composer = Composer(results.record)
            present = [script for script in results.scripts if script.is_present]
            jobs = [Job(f"{FEEDBACK}/{s.student.file}.pdf", partial(feedback, composer, s)) for s in present]
            Press(folder, composer.say, press, notify, track).run(jobs, "Typesetting feedback")
            for script in results.scripts:
                if not script.is_present:  # their answers were set aside
                    (folder / FEEDBACK / f"{script.student.file}.pdf").unlink(missing_ok=True)
