"""Totals in the forms that Moodle's and Canvas's gradebooks import."""

import re

from quizgen.errors import QuizgenError
from quizgen.exam.identity import bare, role_of
from quizgen.exam.notices import Notify, some
from quizgen.exam.record import Student
from quizgen.exam.results import Results
from quizgen.exam.scripts import Script
from quizgen.exam.tables_out import Cell, csv_bytes

_CANVAS = ("Student", "ID", "SIS User ID", "SIS Login ID", "Section")


def moodle_grades(results: Results, notify: Notify) -> bytes:
    scripts = _on_the_roster(results, notify)

    def detail(student: Student, role: str) -> str:
        return next((text for heading, text in student.details.items() if role_of(heading) == role), "")

    columns = {
        heading: [detail(script.student, role) for script in scripts]
        for heading, role in (("ID number", "id"), ("Email address", "email"), ("Username", "login"))
    }
    columns = {heading: cells for heading, cells in columns.items() if all(cells)}
    columns = columns or {"ID number": [script.student.id for script in scripts]}
    notify(
        f"In Moodle, identify users by '{next(iter(columns))}', "
        f"and give the grade item a maximum of {results.record.exam.root.out_of:g}."
    )
    rows = zip(*columns.values(), (script.total for script in scripts), strict=True)
    return csv_bytes([[*columns, results.record.exam.spec.title], *rows])


def canvas_grades(results: Results, notify: Notify) -> bytes:
    rows: list[list[Cell]] = []
    unknown = []
    for script in _on_the_roster(results, notify):
        details = {bare(heading): text for heading, text in script.student.details.items()}
        if details.get("id") and "student" in details:
            rows.append([*(details.get(bare(heading), "") for heading in _CANVAS), script.total])
        else:
            unknown.append(script.student.id)
    if not rows:
        fix = "Export the gradebook from Canvas, and build again with it as the roster; no paper will change."
        raise QuizgenError("Canvas matches marks by its own numbers, which this roster did not have", fix)
    if unknown:
        notify(f"Left out, since the roster gave no Canvas number for them: {some(unknown)}.")
    # Canvas takes a closing number in brackets for an assignment's id, and "Final Score" for its own total.
    title = re.sub(r"\((\d+)\)\s*$", r"[\1]", results.record.exam.spec.title)
    if re.search("(?i)current|final", title):
        title = re.sub("(?i)score|points|grade", "marks", title)
    if title != results.record.exam.spec.title:
        notify(f"The column is headed '{title}', since Canvas would misread the exam's own title.")
    return csv_bytes(
        [[*_CANVAS, title], ["    Points Possible", "", "", "", "", results.record.exam.root.out_of], *rows]
    )


def _on_the_roster(results: Results, notify: Notify) -> list[Script]:
    """One unknown user stops a whole import."""
    listed = {student.id for student in results.record.students}
    if waiting := [script.student.id for script in results.scripts if script.waiting]:
        notify(
            f"These totals are NOT FINAL, since answers still wait for a person in review.xlsx: {some(waiting, 30)}."
        )
    if others := [script.student.id for script in results.scripts if listed and script.student.id not in listed]:
        notify(f"Not on the roster, so left out; enter their marks by hand: {some(others)}.")
    return [script for script in results.scripts if not listed or script.student.id in listed]
