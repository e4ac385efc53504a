"""Reads a class list, as an office or a learning platform wrote it."""

import re
from dataclasses import dataclass
from pathlib import Path

from grader.sheets import Row
from quizgen.exam.identity import IDENTIFYING, Table, clean_id, open_tables
from quizgen.exam.notices import Notify
from quizgen.exam.record import Student

MOST_STUDENTS = 50_000
_LONGEST = 200


@dataclass(frozen=True)
class SheetOptions:
    id_column: str | None = None
    name_column: str | None = None
    encoding: str | None = None


def read_roster(path: Path, options: SheetOptions, notify: Notify) -> list[Student]:
    table, *others = open_tables(path, options.encoding, options.id_column, IDENTIFYING)
    for notice in table.notices:
        notify(f"{table.file}: {notice}")
    for other in others:
        notify(f"{other.file} was not read. To add its students, save that tab alone and build again.")
    rows = [row for row in table.rows if not (table.is_canvas and _is_canvas_furniture(row))]
    if not rows or len(rows) > MOST_STUDENTS:
        raise table.error(table.header, f"a roster lists from 1 to {MOST_STUDENTS} students under its headings")
    id_column = table.chosen(options.id_column) if options.id_column else _id_column(table, rows)
    name_of = table.name_reader(options.name_column)
    if not any(map(name_of, rows)):
        notify(f"{table.file}: no column of names was found, so papers carry ids only. Name it with --name-column.")
    kept = table.columns(*IDENTIFYING, "section") + ([0, 1] if table.is_canvas else [])
    students: dict[str, tuple[Student, int]] = {}
    for row in rows:
        details = {table.header[n]: row[n] for n in kept if table.header[n] != "id"}
        student = Student(clean_id(row[id_column]), name_of(row), details)
        if any(row.cells[len(table.header.cells) :]):
            raise table.error(
                row, "this row has more cells than there are headings", "Quote a name that holds a comma."
            )
        if not student.id:
            _without_id(table, row, student.name, table.header[id_column], notify)
        elif re.fullmatch(r"\d[.,]\d+[eE]\+\d+", student.id):
            fix = "Format the column as text, and type or paste the ids again."
            raise table.error(row, f"a spreadsheet has cut the id short, to {student.id}", fix)
        elif max(len(student.id), len(student.name)) > _LONGEST or not student.id.isprintable():
            raise table.error(row, f"an id or a name is longer than {_LONGEST} characters, or cannot be printed")
        elif student.id not in students:
            students[student.id] = student, row.line
        elif (first := students[student.id])[0] == student:
            notify(f"{table.file}, line {row.line}: {student.id} is listed twice, and gets one paper.")
        else:
            raise table.error(
                row, f"the id {student.id} also stands on line {first[1]}", "Give each student their own."
            )
    return [student for student, _ in students.values()]


def _is_canvas_furniture(row: Row) -> bool:
    return row[0] in ("", "Points Possible", "Student, Test", "Test Student")


def _id_column(table: Table, rows: list[Row]) -> int:
    if table.is_canvas:
        return next((n for n in (*table.columns("id"), *table.columns("login")) if all(row[n] for row in rows)), 1)
    for role in IDENTIFYING:
        filled = [n for n in table.columns(role) if any(row[n] for row in rows)]
        if len({tuple(row[n] for row in rows) for n in filled}) > 1:
            names = " and ".join(f"'{table.header[n]}'" for n in filled)
            fix = f'Say which with --id-column, as in --id-column "{table.header[filled[0]]}".'
            raise table.error(table.header, f"{names} could each be the student's id", fix)
        if filled:
            return filled[0]
    raise table.error(table.header, "the column of ids is empty", "Fill it in, or name another with --id-column.")


def _without_id(table: Table, row: Row, name: str, header: str, notify: Notify) -> None:
    # Moodle lists teachers too, and they have no ID number.
    if name and table.named("idnumber") is None:
        raise table.error(row, f"{name} has no {header}", "Fill it in, or remove the row.")
    who = name or next(filter(None, row.cells))
    notify(f"{table.file}, line {row.line}: '{who}' has no {header}, and gets no paper.")
