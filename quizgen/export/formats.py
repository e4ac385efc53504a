"""Every export, by the name that `--to` takes."""

from pathlib import Path

from quizgen.exam.grade import latest_results
from quizgen.exam.notices import Notify, Track, untracked
from quizgen.exam.record import open_record
from quizgen.export.canvas import canvas_package
from quizgen.export.gradebooks import canvas_grades, moodle_grades
from quizgen.export.moodle import moodle_xml

_QUESTIONS = {"moodle": moodle_xml, "canvas": canvas_package}
_MARKS = {"moodle-grades": moodle_grades, "canvas-grades": canvas_grades}
FILE_NAMES = {"moodle": "moodle.xml", "canvas": "canvas.zip"} | {name: f"{name}.csv" for name in _MARKS}


def export(folder: Path, to: str, notify: Notify, track: Track = untracked) -> bytes:
    if to in _QUESTIONS:
        return _QUESTIONS[to](open_record(folder), notify, track)
    return _MARKS[to](latest_results(folder, notify, track), notify)
