"""Every submission and every decision of a person, in SQLite. Those rows are added and never deleted."""

import json
import sqlite3
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from quizgen.errors import Place, QuizgenError

LEDGER = "results.sqlite"
# One entry a version; a later release appends to this list and changes nothing in it.
_MIGRATIONS = [
    [
        "CREATE TABLE uploads (id INTEGER PRIMARY KEY, source TEXT, received TEXT, data BLOB, unmatched TEXT)",
        """CREATE TABLE submissions (id INTEGER PRIMARY KEY, student TEXT, name TEXT, paper TEXT, source TEXT,
            origin TEXT, partial INTEGER, answers TEXT, variants TEXT, received TEXT,
            place INTEGER, current INTEGER DEFAULT 1)""",
        "CREATE INDEX by_student ON submissions (student, source)",
        """CREATE TABLE decisions (id INTEGER PRIMARY KEY, student TEXT, slot TEXT, step TEXT,
            marks REAL, out_of REAL, comment TEXT, answer TEXT, paper TEXT, made TEXT)""",
        "CREATE TABLE access (student TEXT PRIMARY KEY, code TEXT UNIQUE, token TEXT UNIQUE)",
        "CREATE TABLE drafts (student TEXT PRIMARY KEY, answers TEXT, saved TEXT)",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT)",
    ],
]


@dataclass(frozen=True)
class Submission:
    student: str
    name: str
    paper: str  # empty where the sheet did not say
    source: str  # the file, or the web app
    origin: str  # where in it, for messages
    answers: Mapping[str, str]  # as typed, by column
    partial: bool = False  # it adds to the student's other rows in its source, and is no rival attempt
    variants: Mapping[str, str] = field(default_factory=dict)  # by slot: the paper whose numbers a platform dealt


@dataclass(frozen=True)
class Decision:
    marks: float | None  # None leaves the automatic mark
    out_of: float
    comment: str
    answer: str  # the text that the person was looking at
    paper: str  # and whose numbers it was held against


DecisionKey = tuple[str, str, str]  # student, slot and step


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def _compact(answers: str) -> dict[str, str]:
    """A class repeats every column's name and many answers, and one copy of each is enough."""
    found = json.loads(answers)
    return dict(zip(map(sys.intern, found), map(sys.intern, found.values()), strict=True))


class Ledger:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self.db = connection

    def add_upload(self, source: str, data: bytes, submissions: Sequence[Submission], unmatched: list[str]) -> None:
        """A file read again replaces what it said of the students now in it."""
        last = self.db.execute(
            "SELECT data FROM uploads WHERE source = ? AND data NOT NULL ORDER BY id DESC", (source,)
        ).fetchone()
        row = source, now(), None if last and last[0] == data else data, json.dumps(unmatched)
        self.db.execute("INSERT INTO uploads VALUES (NULL, ?, ?, ?, ?)", row)
        self.replace(source, submissions)

    def replace(self, source: str, submissions: Sequence[Submission]) -> None:
        by_student: dict[str, list[Submission]] = {}
        for one in submissions:
            by_student.setdefault(one.student, []).append(one)
        for student, rows in by_student.items():
            held = self.submissions(student=student, source=source)
            new, old = ([(s.paper, s.answers, s.variants) for s in own] for own in (rows, held))
            if new != old:
                # Corrected rows keep their place in time, so editing an old file does not make it the last word.
                where, whose = " WHERE current AND student = ? AND source = ?", (student, source)
                (place,) = self.db.execute("SELECT min(coalesce(place, id)) FROM submissions" + where, whose).fetchone()
                self.db.execute("UPDATE submissions SET current = 0" + where, whose)
                for one in rows:
                    self.add(one, place)

    def add(self, one: Submission, place: int | None = None) -> None:
        row = one.student, one.name, one.paper, one.source, one.origin, one.partial
        stored = json.dumps(one.answers), json.dumps(one.variants), now(), place
        self.db.execute("INSERT INTO submissions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 1)", row + stored)

    def set_aside(self, student_or_source: str) -> int:
        self.db.execute("UPDATE uploads SET unmatched = '[]' WHERE source = ?", (student_or_source,))
        query = "UPDATE submissions SET current = 0 WHERE current AND ? IN (student, source)"
        return self.db.execute(query, (student_or_source,)).rowcount

    def submissions(self, *, student: str | None = None, source: str | None = None) -> list[Submission]:
        query = "SELECT student, name, paper, source, origin, answers, partial, variants FROM submissions WHERE current"
        query += " AND student = ?" * (student is not None) + " AND source = ?" * (source is not None)
        query += " ORDER BY coalesce(place, id), id"
        rows = self.db.execute(query, [value for value in (student, source) if value is not None])
        return [
            Submission(a, b, c, d, e, _compact(answers), bool(partial), json.loads(variants))
            for a, b, c, d, e, answers, partial, variants in rows
        ]

    def last_received(self) -> dict[str, datetime]:
        rows = self.db.execute("SELECT student, max(received) FROM submissions WHERE current GROUP BY student")
        return {student: datetime.fromisoformat(received) for student, received in rows}

    def drafts(self) -> list[str]:
        """Who has one."""
        return [student for (student,) in self.db.execute("SELECT student FROM drafts WHERE answers != '{}'")]

    def unmatched(self, source: str | None = None) -> list[str]:
        """What the latest reading of each file could not place."""
        latest = "SELECT max(id) FROM uploads WHERE source = coalesce(?, source) GROUP BY source"
        rows = self.db.execute(f"SELECT unmatched FROM uploads WHERE id IN ({latest})", (source,))
        return [message for (messages,) in rows for message in json.loads(messages)]

    def setting(self, name: str) -> Any:
        row = self.db.execute("SELECT value FROM settings WHERE name = ?", (name,)).fetchone()
        return json.loads(row[0]) if row else None

    def set(self, name: str, value: object) -> None:
        self.db.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", (name, json.dumps(value)))

    def decide(self, decisions: Iterable[tuple[DecisionKey, Decision]]) -> None:
        rows = [(*key, one.marks, one.out_of, one.comment, one.answer, one.paper, now()) for key, one in decisions]
        self.db.executemany("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?)", rows)

    def decisions(self, only: str | None = None) -> dict[DecisionKey, Decision]:
        query = "SELECT student, slot, step, marks, out_of, comment, answer, paper FROM decisions"
        rows = self.db.execute(query + " WHERE student = coalesce(?, student) ORDER BY id", (only,))
        latest = {(student, slot, step): Decision(*rest) for student, slot, step, *rest in rows}
        return {key: one for key, one in latest.items() if one.marks is not None or one.comment}


@contextmanager
def open_ledger(folder: Path, *, write: bool = True) -> Iterator[Ledger]:
    """One transaction: all that is done inside is on the disk at the end, or none of it."""
    place = Place(str(folder / LEDGER))
    connection = None
    try:
        connection = sqlite3.connect(folder / LEDGER, timeout=60, isolation_level=None)
        connection.execute("PRAGMA synchronous = FULL")
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        connection.execute("BEGIN IMMEDIATE" if write or version < len(_MIGRATIONS) else "BEGIN")
        (version,) = connection.execute("PRAGMA user_version").fetchone()
        if version > len(_MIGRATIONS):
            raise QuizgenError("a newer quizgen wrote these results", "Upgrade quizgen.", place)
        for number, statements in enumerate(_MIGRATIONS[version:], version + 1):
            for statement in (*statements, f"PRAGMA user_version = {number}"):
                connection.execute(statement)
        yield Ledger(connection)
        connection.execute("COMMIT")
    except sqlite3.Error as error:
        raise QuizgenError(f"the results cannot be used ({error})", "Check the disk, then try again.", place) from None
    finally:
        if connection:
            connection.close()
