"""A class's marks as they stand, worked out from what the ledger holds."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from quizgen.exam.ledger import Decision, DecisionKey, Submission, open_ledger
from quizgen.exam.marks import Marker
from quizgen.exam.record import Record, Student
from quizgen.exam.schema import Repeats
from quizgen.exam.scripts import Script
from quizgen.exam.tables_out import Cell, csv_bytes
from quizgen.files import safe_name, write_atomic

MARKS = "marks.csv"
Entry = tuple[Student, list[Submission]]


@dataclass(frozen=True, eq=False)
class Results:
    record: Record
    submissions: Sequence[Submission]
    decisions: Mapping[DecisionKey, Decision]
    repeats: Repeats | None = None
    unmatched: Sequence[str] = ()  # rows of answers that are in nobody's marks

    @cached_property
    def entries(self) -> list[Entry]:
        """The roster in its order, then anyone else who answered a spare paper."""
        received: dict[str, list[Submission]] = defaultdict(list)
        students = {student.id: student for student in self.record.students}
        taken = {student.file.casefold() for student in self.record.students}
        for one in self.submissions:
            received[one.student].append(one)
            if one.student not in students:
                students[one.student] = Student(one.student, one.name, {}, one.paper, safe_name(one.student, taken))
        return [(student, received[student.id]) for student in students.values()]

    @cached_property
    def scripts(self) -> list[Script]:
        marker = Marker(self.record, self.decisions, self.repeats)
        return [marker.script(*entry) for entry in self.entries]

    def scripts_of(self, file: str) -> list[Script]:
        marker = Marker(self.record, self.decisions, self.repeats)
        return [marker.script(student, own) for student, own in self.entries if student.file == file]

    def rows(self) -> list[list[Cell]]:
        return [marks_heading(self.record), *map(marks_row, self.scripts)]


def read_results(folder: Path, record: Record) -> Results:
    """The ledger is closed before the marking, so students can go on submitting."""
    with open_ledger(folder, write=False) as ledger:
        return Results(record, ledger.submissions(), ledger.decisions(), ledger.setting("repeats"), ledger.unmatched())


def marks_heading(record: Record) -> list[Cell]:
    return ["id", "name", "total", "out_of", "status", "paper", *(f"Q{key}" for key in record.exam.slots)]


def marks_row(script: Script) -> list[Cell]:
    student, exam = script.student, script.exam
    status = "absent" if not script.is_present else f"{script.waiting} to review" if script.waiting else "marked"
    marks = [script.attempts[key].marks if script.is_present and key in script.counted else None for key in exam.slots]
    return [student.id, student.name, script.total, exam.root.out_of, status, student.paper, *marks]


def write_marks(rows: Sequence[Sequence[Cell]], folder: Path) -> None:
    write_atomic(folder / MARKS, csv_bytes(rows))
