"""Recognises the columns that say who a row belongs to, and matches ids as spreadsheets leave them."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from grader.errors import SheetError
from grader.sheets import LARGEST_FILE, Row, Sheet, read_sheets
from quizgen.errors import Place, QuizgenError, suggest
from quizgen.exam.record import Student
from quizgen.files import read_bytes

_NUMBER = r"(?:no|num|number|id|code)"
_ROLES = {
    "id": rf"(?:your|university|univ|student)?(?:id|id{_NUMBER}|usn|prn|uid|sid|sisuserid|roll{_NUMBER}?|"
    rf"(?:student|candidate|index|seat|hallticket|admission|exam){_NUMBER}|"
    rf"(?:reg|regd|regn|register|registration|enroll?ment|matric|matriculation){_NUMBER})",
    "email": r"(?:your|student)?e?mail(?:address|id)?",
    "login": r"username|login|loginid|sisloginid|userid",
    "name": r"(?:your|students?|candidates?)?(?:full)?name(?:of(?:the)?(?:student|candidate))?|student|candidate",
    "first": r"(?:first|given|fore)names?",
    "last": r"(?:last|family|sur)name",
    "paper": r"(?:question)?paper(?:code)?|set|setcode|code",
    "time": r"timestamp|completiontime|completed|submitted(?:at|on)?",
    "section": r"section|groups?",
}
IDENTIFYING = ("id", "email", "login")
_ROWS_OF_TITLE = 30


def bare(header: str) -> str:
    return re.sub(r"[\W_]+", "", header.casefold().replace("#", "no"))


@lru_cache(maxsize=4096)
def role_of(header: str) -> str | None:
    return next((role for role, pattern in _ROLES.items() if re.fullmatch(pattern, bare(header))), None)


def clean_id(text: str) -> str:
    return re.sub(r"^(\d+)[.,]0+$", r"\1", " ".join(text.split()))


def loose_id(text: str) -> str:
    """What is left of an id after a spreadsheet, or a hurried student, has been at it."""
    return re.sub(r"^0+(?=.)", "", "".join(text.casefold().split()))


@dataclass(frozen=True)
class Table:
    """A sheet from its header down."""

    file: str
    header: Row
    rows: tuple[Row, ...]
    notices: tuple[str, ...]

    def columns(self, *roles: str) -> list[int]:
        found = [n for n, text in enumerate(self.header.cells) if role_of(text) in roles]
        # Microsoft Forms' ID counts responses, and Canvas's is its own number.
        if self.named("starttime") is not None and self.named("completiontime") is not None:
            return [n for n in found if n != self.named("id")]
        return [n for n in found if n != self.named("id")] if self.is_canvas else found

    def column(self, role: str) -> int | None:
        return next(iter(self.columns(role)), None)

    def named(self, *headers: str) -> int | None:
        return next((n for n, text in enumerate(self.header.cells) if bare(text) in headers), None)

    def chosen(self, header: str) -> int:
        if (column := self.named(bare(header))) is None:
            raise self.error(self.header, f"there is no column '{header}'", suggest(header, self.header.cells))
        return column

    @property
    def is_canvas(self) -> bool:
        return [bare(text) for text in self.header.cells[:2]] == ["student", "id"] and self.named("section") is not None

    @property
    def is_unanswered(self) -> bool:
        """Whether its rows say only who the students are."""
        own = self.columns(*IDENTIFYING, "name", "paper")
        return all(sum(map(bool, row.cells)) == sum(bool(row[n]) for n in own) for row in self.rows)

    def name_reader(self, header: str | None = None) -> Callable[[Row], str]:
        first, last = self.column("first"), self.column("last")
        whole = self.chosen(header) if header else self.column("name")
        parts = [whole] if header or (whole is not None and last is None) else [whole if first is None else first, last]
        return lambda row: " ".join(" ".join(row[column] for column in parts).split())

    def error(self, row: Row, cause: str, fix: str = "") -> QuizgenError:
        return QuizgenError(cause, fix, Place(self.file, row.line))


def open_sheets(path: Path, encoding: str | None = None) -> list[Sheet]:
    try:
        return read_sheets(read_bytes(path, LARGEST_FILE), encoding)
    except SheetError as error:
        raise QuizgenError(str(error), "Save it again as xlsx or CSV.", Place(str(path))) from None


def open_tables(path: Path, encoding: str | None, id_column: str | None, roles: Iterable[str]) -> list[Table]:
    """Each tab that has a header naming one of `roles`, or the column `id_column`."""

    def strength(row: Row) -> tuple[bool, int]:
        found = [role_of(cell) for cell in row.cells]
        fits = bare(id_column) in map(bare, row.cells) if id_column else any(role in found for role in roles)
        return fits, sum(map(bool, found))

    sheets = [sheet for sheet in open_sheets(path, encoding) if sheet.rows]
    tables = []
    for sheet in sheets:
        header = max(sheet.rows[:_ROWS_OF_TITLE], key=strength)
        if strength(header)[0]:
            label = f"{path} (tab '{sheet.name}')" if len(sheets) > 1 else str(path)
            rows = tuple(row for row in sheet.rows if row.line > header.line and row.cells != header.cells)
            tables.append(Table(label, header, rows, sheet.notices))
    if not sheets:
        raise QuizgenError("the file is empty", place=Place(str(path)))
    if not tables:
        top = max(sheets[0].rows[:_ROWS_OF_TITLE], key=lambda row: sum(map(bool, row.cells)))
        cause = f"there is no column '{id_column}'" if id_column else "no column of student ids was found"
        fix = (
            f"Head one 'id', or name it with --id-column. The headings are: {', '.join(filter(None, top.cells[:15]))}."
        )
        raise QuizgenError(cause, fix, Place(str(path), top.line))
    return tables


class Matcher:
    """Finds students by id, email or login."""

    def __init__(self, students: Iterable[Student]) -> None:
        self.by_id: Mapping[str, Student] = {student.id: student for student in students}
        self._loose: dict[str, set[str]] = defaultdict(set)
        self._other: dict[str, set[str]] = defaultdict(set)
        for student in self.by_id.values():
            self._loose[loose_id(student.id)].add(student.id)
            for header, text in student.details.items():
                if text and bare(header) != "id" and role_of(header) in IDENTIFYING:
                    self._other[loose_id(text)].add(student.id)

    def find(self, text: str) -> list[Student]:
        """Everyone who fits: several where the text is ambiguous."""
        text = clean_id(text)
        ids = (
            {text} if text in self.by_id else self._loose.get(loose_id(text)) or self._other.get(loose_id(text), set())
        )
        return [self.by_id[found] for found in sorted(ids)]
