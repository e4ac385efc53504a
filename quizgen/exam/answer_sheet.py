"""Writes the empty answer sheets and the key."""

import re
from pathlib import Path

from grader.chain import Box, Kind, Value
from grader.units import figures
from quizgen.errors import QuizgenError
from quizgen.exam.identity import IDENTIFYING, Matcher, open_tables
from quizgen.exam.notices import Notify
from quizgen.exam.papers import column_of, label_order
from quizgen.exam.record import Record, Student
from quizgen.exam.tables_out import Cell, Tab, csv_bytes, xlsx_bytes
from quizgen.files import archive, write_atomic

KEY = "key.csv"
SHEETS = {"answers.csv": " ", "answers.xlsx": "\n"}  # with what parts the words of a heading


def answer_columns(record: Record) -> dict[str, tuple[str, Box | None]]:
    """Each column's label, and its box if that is the same on every paper."""
    seen = {
        (item.number, item.slot, item.problem): (code, n)
        for code, paper in record.papers.items()
        for n, item in enumerate(paper.items)
    }
    boxes: dict[str, list[tuple[str, Box]]] = {}
    for code, index in seen.values():
        for label, box in record.questions(code)[index].boxes.items():
            boxes.setdefault(column_of(label), []).append((label, box))
    return {
        column: (max(label for label, _ in found), found[0][1] if len(found) == 1 else None)
        for column, found in sorted(boxes.items(), key=lambda pair: label_order(pair[0]))
    }


def _heading(label: str, box: Box | None, gap: str) -> str:
    if box is None or not box.is_numeric:
        return f"Q{label}" + (f"{gap}{box.name}" if box and box.kind is Kind.CONCLUSION else "")
    unit = box.unit.pretty if gap == "\n" else box.unit.text
    return f"Q{label}{gap}{box.name}" + (f" ({unit})" if unit else "")


def key_text(box: Box, value: Value) -> str:
    if isinstance(value, str):
        return value or "(see the scheme)"
    text = figures(value, 8 if box.policy.tolerance.width(value, box.unit) > 1e-7 * abs(value) else 13)
    return f"{text} {box.unit.text}".strip() if box.policy.missing_unit < 1 else text


def _rows(record: Record, gap: str, *, filled: bool) -> list[list[Cell]]:
    columns = answer_columns(record)
    # The code needs a column only where the id does not settle it.
    lead = 3 if record.spares or record.exam.spec.sets else 2
    rows: list[list[Cell]] = [
        [*("id", "name", "paper")[:lead], *(_heading(*column, gap) for column in columns.values())]
    ]
    for student in (*record.students, *(Student("", "", paper=code) for code in record.spares)):
        key = {
            column_of(label): key_text(box, question.variant.values[box.name])
            for question in (record.questions(student.paper) if filled else ())
            for label, box in question.boxes.items()
        }
        rows.append([*(student.id, student.name, student.paper)[:lead], *[key.get(column, "") for column in columns]])
    return rows


def write_key(record: Record, folder: Path) -> None:
    write_atomic(folder / KEY, csv_bytes(_rows(record, " ", filled=True)))


def write_answer_sheets(record: Record, folder: Path, notify: Notify) -> None:
    for name, gap in SHEETS.items():
        rows = _keeping_typed(folder / name, _rows(record, gap, filled=False), record, notify)
        if rows:
            first = next((n for n, cell in enumerate(rows[0]) if re.match(r"Q\d", str(cell))), 2)
            tab = Tab("Answers", rows, (14, 26), first, range(first, len(rows[0])))
            write_atomic(folder / name, csv_bytes(rows) if gap == " " else xlsx_bytes([tab]))


def _keeping_typed(path: Path, blank: list[list[Cell]], record: Record, notify: Notify) -> list[list[Cell]]:
    """The rows to write, or none. Someone may have typed answers in already."""
    if not path.exists():
        return blank
    try:
        table, *more_tabs = open_tables(path, None, None, IDENTIFYING)
    except QuizgenError:
        notify(f"{path} has been changed, so it is left as it is; add any late students to it yourself.")
        return []
    if not more_tabs and table.is_unanswered:
        return blank
    matcher = Matcher(record.students)
    listed = {student.id for row in table.rows for student in matcher.find(row[table.column("id")])}
    late = [student for student in record.students if student.id not in listed]
    if not late:
        return []
    notify(
        f"{path.name} holds answers, which are kept; "
        f"the sheet as it was is in {archive(path.parent, [path.name], copy=True)}."
    )
    places = {table.column("id"): "id", table.column("name"): "name", table.column("paper"): "paper"}
    width = range(len(table.header.cells))
    added = [[getattr(student, places[n]) if n in places else "" for n in width] for student in late]
    return [list(table.header.cells), *(list(row.cells) for row in table.rows), *added]
