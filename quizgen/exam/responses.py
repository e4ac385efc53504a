"""Reads a sheet of answers, a row a student or a row an answer."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.quantity import is_blank
from grader.sheets import Row
from quizgen.errors import QuizgenError
from quizgen.exam.answer_sheet import answer_columns
from quizgen.exam.headings import PLATFORM_COLUMNS, Headings, in_unit
from quizgen.exam.identity import IDENTIFYING, Table, bare, open_tables, role_of
from quizgen.exam.ledger import Submission
from quizgen.exam.moodle_responses import MoodleSheet
from quizgen.exam.notices import some
from quizgen.exam.owners import Owners
from quizgen.exam.record import Record, Student
from quizgen.exam.roster import SheetOptions
from quizgen.exam.timestamps import time_order

_BOOKKEEPING = {
    "id",
    "starttime",
    "totalpoints",
    "totalscore",
    "score",
    "quizfeedback",
    "lastmodifiedtime",
    "slno",
    "sno",
}


@dataclass
class Responses:
    submissions: list[Submission] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)  # answers that are not in the marks
    notices: list[str] = field(default_factory=list)


def read_responses(path: Path, source: str, record: Record, options: SheetOptions) -> Responses:
    return responses_in(answer_tables(path, options), source, record, options)


def answer_tables(path: Path, options: SheetOptions) -> list[Table]:
    return open_tables(path, options.encoding, options.id_column, (*IDENTIFYING, "paper"))


def responses_in(tables: list[Table], source: str, record: Record, options: SheetOptions) -> Responses:
    found = Responses()
    readers = [_Reader(table, source, record, options, found) for table in tables]
    if not any(reader.has_answers for reader in readers):
        example = ", ".join(f"Q{label}" for label, _ in list(answer_columns(record).values())[:3])
        fix = f"Start each heading with its box's label ({example}, ...), as answers.csv does."
        raise tables[0].error(tables[0].header, "no column holds answers to this exam", fix)
    for reader in readers:
        reader.read(partial=sum(other.has_answers for other in readers) > 1)
    return found


class _Reader:
    def __init__(self, table: Table, source: str, record: Record, options: SheetOptions, found: Responses) -> None:
        self.table, self.source, self.record, self.found = table, source, record, found
        self.headings = Headings(record)
        self.answer = table.named("answer", "response", "value")
        self.question = table.named("question", "questionno", "q", "box", "label")
        self.step = table.named("step", "part")
        self.is_long = self.answer is not None and self.question is not None
        self.columns = (
            {} if self.is_long else {n: c for n, h in enumerate(table.header.cells) if (c := self.headings.column(h))}
        )
        self.units = {n: self.headings.other_unit(table.header[n], column) for n, column in self.columns.items()}
        self.unit_column = table.named("unit", "units")
        self.moodle = MoodleSheet(table, record)
        self.has_answers = self.is_long or bool(self.columns or self.moodle.columns)
        self.owners = Owners(table, record, options, self.note, dealt_by_platform=bool(self.moodle.columns))

    def read(self, *, partial: bool) -> None:
        table = self.table
        self.found.notices += [f"{table.file}: {notice}" for notice in table.notices]
        if not self.is_long and not self.moodle.columns:
            self.check_columns()
        repeats: Counter[tuple[str, str]] = Counter()
        merged: dict[tuple[str, str, int], Submission] = {}
        for _, one in self.in_time_order(list(self.moodle_rows() if self.moodle.columns else self.rows())):
            one = replace(one, partial=partial or self.is_long)
            if self.is_long:  # gather a student's rows, opening a further submission for a repeated answer
                repeats[one.student, min(one.answers)] += 1
                first = merged.setdefault((one.student, one.paper, repeats[one.student, min(one.answers)]), one)
                if first is not one:
                    assert isinstance(first.answers, dict)
                    first.answers.update(one.answers)
                    continue
            self.found.submissions.append(one)
        if self.owners.loose:
            pairs = [f"{typed} as {known}" for typed, known in self.owners.loose.items()]
            self.found.notices.append(f"{table.file}: ids that lost zeros or changed case were read: {some(pairs)}.")

    def check_columns(self) -> None:
        table = self.table
        for column, count in Counter(self.columns.values()).items():
            if count > 1:
                both = " and ".join(f"'{table.header[n]}'" for n, other in self.columns.items() if other == column)
                raise table.error(table.header, f"{both} name the same box", "Rename or remove one.")
        for n, column in self.columns.items():
            if other := self.headings.contradiction(table.header[n], column):
                raise table.error(
                    table.header, f"'{table.header[n]}' has the symbol of box {other}", "Correct the heading."
                )
            if self.units[n]:
                self.note(table.header, f"bare numbers under '{table.header[n]}' are taken to be in {self.units[n]}")
        stray = [
            f"'{heading or f'column {n + 1}'}'"
            for n, heading in enumerate(table.header.cells)
            if n not in self.columns
            and n not in self.owners.ids
            and not role_of(heading)
            and bare(heading) not in _BOOKKEEPING
            if not PLATFORM_COLUMNS.search(heading) and any(row[n] for row in table.rows)
        ]
        if stray:
            self.found.notices.append(
                f"{table.file}: these columns match no answer box and were not marked: {some(stray)}."
            )

    def rows(self) -> Iterator[tuple[Row, Submission]]:
        for row in self.table.rows:
            if any(row.cells[len(self.table.header.cells) :]):
                fix = "An answer with a comma in it needs quotes. Mend the row, and grade again."
                raise self.table.error(row, "this row has more cells than there are headings", fix)
            for start in re.findall(r"\n([^\n,;\t\0]+)[,;\t]", "\0".join(row.cells)):
                if start in self.owners.matcher.by_id and len(start) > 2:
                    fix = "Look for a stray quotation mark, and grade again."
                    raise self.table.error(row, f"one cell of this row has swallowed the row of {start}", fix)
            typed = ((n, text) for n, text in enumerate(row.cells) if text and n in self.columns and not is_blank(text))
            answers = {self.columns[n]: in_unit(text, self.units[n]) for n, text in typed}
            if self.is_long and not is_blank(row[self.answer]):
                label = f"{row[self.question]} {row[self.step]}".strip()
                if column := self.headings.column(label):
                    answers = {column: in_unit(row[self.answer], row[self.unit_column])}
                else:
                    self.leave_out(row, f"'{label}' is not a box of this exam")
            if answers and (student := self.whose(row)):
                yield row, self.submission(row, student, answers)

    def moodle_rows(self) -> Iterator[tuple[Row, Submission]]:
        for row in filter(self.moodle.has_answers, self.table.rows):
            if self.moodle.is_unfinished(row):
                self.leave_out(row, f"the attempt by {self.owners.name_of(row)} was not finished in Moodle")
            elif student := self.whose(row):
                try:
                    answers, variants = self.moodle.read(row, student.paper)
                except QuizgenError as error:
                    self.leave_out(row, error.cause)
                else:
                    yield row, replace(self.submission(row, student, answers), variants=variants)

    def submission(self, row: Row, student: Student, answers: dict[str, str]) -> Submission:
        origin = f"{Path(self.table.file).name}, line {row.line}"
        paper = student.paper if row[self.owners.paper] or student.id not in self.owners.matcher.by_id else ""
        return Submission(student.id, student.name, paper, self.source, origin, answers)

    def whose(self, row: Row) -> Student | None:
        try:
            return self.owners.of(row)
        except QuizgenError as error:
            self.leave_out(row, error.cause)
            return None

    def note(self, row: Row, message: str) -> None:
        self.found.notices.append(f"{self.table.file}, line {row.line}: {message}.")

    def leave_out(self, row: Row, cause: str) -> None:
        self.found.unmatched.append(f"{self.table.file}, line {row.line}: {cause}.")

    def in_time_order(self, rows: list[tuple[Row, Submission]]) -> list[tuple[Row, Submission]]:
        """A sheet may have been sorted by name, so a student's repeated rows go by their times, if clear."""
        column = self.table.column("time")
        places: dict[str, list[int]] = defaultdict(list)
        for index, (_, one) in enumerate(rows):
            places[one.student].append(index)
        ordered = list(rows)
        for indices in places.values():
            if column is not None and len(indices) > 1:
                order = time_order([rows[index][0][column] for index in indices])
                if order is None:
                    self.note(
                        rows[indices[0]][0], "the times of this student's rows are unclear, so their order counts"
                    )
                for index, position in zip(indices, order or (), strict=False):
                    ordered[index] = rows[indices[position]]
        return ordered
