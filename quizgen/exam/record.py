"""The exam record: copies of every file used, and each paper's numbers as printed."""

import base64
import json
import sys
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path

from grader.chain import Value
from quizgen.errors import Place, QuizgenError
from quizgen.exam.exam import Exam, read_exam
from quizgen.exam.papers import Item, Question, questions_of
from quizgen.files import read_bytes, write_atomic
from quizgen.problem.folder import File, Store

FORMAT = 1
RECORD = "record.json"
_OF_AN_ITEM = ("slot", "number", "problem", "givens")
_LARGEST = 2**30


@dataclass(frozen=True)
class Student:
    id: str
    name: str
    details: Mapping[str, str] = field(default_factory=dict)  # the roster's other identity columns
    paper: str = ""  # the code of the paper issued
    file: str = ""  # the name of their PDFs


@dataclass(frozen=True)
class Paper:
    holder: str  # what its numbers were drawn for: a student's id, a set or a spare
    items: tuple[Item, ...]


@dataclass(frozen=True, eq=False)
class Record:
    exam: Exam
    source: str  # the exam file's path from the record's folder, for regrading
    papers: Mapping[str, Paper]  # by code
    students: tuple[Student, ...]
    spares: tuple[str, ...]  # the code of each unnamed copy
    _as_read: bytearray = field(default_factory=bytearray, init=False, repr=False)  # empty in a changed copy

    def questions(self, code: str) -> list[Question]:
        if code not in self._questions:
            self._questions[code] = questions_of(self.exam, self.papers[code].items)
        return self._questions[code]

    def borrowed(self, code: str, slot: str, source: str) -> Question:
        """A question of one paper with another's numbers: a platform deals each question separately."""
        own, other = (next(q for q in self.questions(paper) if q.slot.key == slot) for paper in (code, source))
        return replace(other, item=replace(other.item, number=own.item.number))

    @cached_property
    def _questions(self) -> dict[str, list[Question]]:
        return {}

    @property
    def files(self) -> dict[str, bytes]:
        return self.exam.cursor.file.store.files

    def __reduce__(self) -> tuple[object, ...]:
        """Compiled formulas cannot be pickled, so a record travels to another process as it is stored."""
        return _read, (self._as_read or _written(self), Path(RECORD))


def save_record(record: Record, folder: Path) -> None:
    write_atomic(folder / RECORD, _written(record))


def _written(record: Record) -> bytes:
    stored = {
        "format": FORMAT,
        "exam": record.exam.cursor.file.key,
        "source": record.source,
        "files": {key: _pack(data) for key, data in sorted(record.files.items())},
        "students": [vars(student) for student in record.students],
        "spares": record.spares,
        "papers": {
            code: {
                "holder": paper.holder,
                "items": [{key: getattr(item, key) for key in _OF_AN_ITEM} for item in paper.items],
            }
            for code, paper in record.papers.items()
        },
    }
    return json.dumps(stored, ensure_ascii=False).encode() + b"\n"


def _pack(data: bytes) -> dict[str, str]:
    try:
        return {"text": data.decode()}
    except UnicodeDecodeError:
        return {"base64": base64.b64encode(data).decode()}


def find_record(folder: Path) -> Path:
    if not (folder / RECORD).is_file():
        fix = "Name the folder that `quizgen build` wrote with --out."
        raise QuizgenError("no exam has been built here", fix, Place(str(folder)))
    return folder / RECORD


def open_record(folder: Path) -> Record:
    path = find_record(folder)
    return _read(read_bytes(path, _LARGEST), path)


def _item(slot: str, number: str, problem: str, givens: Mapping[str, Value]) -> Item:
    return Item(slot, number, sys.intern(problem), givens)


def _read(data: bytes, path: Path) -> Record:
    try:
        stored = json.loads(data, parse_float=lru_cache(maxsize=4096)(float))  # one copy of each round number
        if stored["format"] > FORMAT:
            raise QuizgenError("a newer quizgen wrote this record", "Upgrade quizgen.", Place(str(path)))
        files = {
            k: v["text"].encode() if "text" in v else base64.b64decode(v["base64"]) for k, v in stored["files"].items()
        }
        papers = {
            code: Paper(paper["holder"], tuple(_item(**item) for item in paper.pop("items")))
            for code, paper in stored["papers"].items()
        }
        students = tuple(Student(**student) for student in stored["students"])
        file, source, spares = File(Store(None, files), stored["exam"]), stored["source"], tuple(stored["spares"])
    except QuizgenError:
        raise
    except (ValueError, KeyError, TypeError, AttributeError):
        fix = "Restore it from a backup, or build the same exam and roster into a new folder."
        raise QuizgenError("the exam record is damaged", fix, Place(str(path))) from None
    record = Record(read_exam(file), source, papers, students, spares)
    record._as_read.extend(data)
    return record
