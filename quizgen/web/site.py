"""The folder that is served: its exams, its YAML files, and who holds which link."""

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exam.access import Access, ensure_access
from quizgen.exam.ledger import Ledger, open_ledger
from quizgen.exam.record import RECORD, Record, Student, open_record
from quizgen.exam.sitting import Sitting
from quizgen.files import safe_name
from quizgen.problem.folder import is_yaml_path
from quizgen.publish.compose import Composer

HERE = "-"  # in an address, the served folder itself


class Room:
    """One built exam."""

    def __init__(self, name: str, folder: Path) -> None:
        self.name, self.folder = name, folder
        self._lock = threading.Lock()
        self.record: Record = open_record(folder)
        self.composer = Composer(self.record)
        with self.ledger() as ledger:
            self.access: dict[str, Access] = ensure_access(self.record, ledger)
        self.keys = {key: s for s in self.record.students for key in vars(self.access[s.id]).values()}

    @contextmanager
    def ledger(self, *, write: bool = True) -> Iterator[Ledger]:
        # Threads queue here; left to SQLite, they would sleep and retry.
        with self._lock, open_ledger(self.folder, write=write) as ledger:
            yield ledger

    @contextmanager
    def sitting(self, student: Student, *, write: bool = True) -> Iterator[Sitting]:
        with self.ledger(write=write) as ledger:
            yield Sitting(self.record, ledger, student)


@dataclass(frozen=True)
class Seat:
    room: Room
    student: Student

    @property
    def path(self) -> str:
        return self.room.access[self.student.id].link("")


class Site:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()
        self._rooms: dict[str, tuple[tuple[int, int], Room | QuizgenError]] = {}
        self._lock = threading.Lock()

    def exams(self) -> dict[str, Room | QuizgenError]:
        """A record is read again whenever it changes, so a command run beside the server takes effect at once."""
        folders = {HERE: self.root} | {path.name: path for path in sorted(self.root.iterdir()) if not path.is_symlink()}
        found = {}
        with self._lock:
            for name, folder in folders.items():
                with suppress(OSError):
                    stat = (folder / RECORD).stat()
                    stamp = stat.st_mtime_ns, stat.st_ino
                    known = self._rooms.get(name)
                    if not known or known[0] != stamp or isinstance(known[1], QuizgenError):
                        try:
                            self._rooms[name] = stamp, Room(name, folder)
                        except QuizgenError as error:  # one damaged exam must not shut the others
                            self._rooms[name] = stamp, error
                    found[name] = self._rooms[name][1]
        return found

    def rooms(self) -> list[Room]:
        return [room for room in self.exams().values() if isinstance(room, Room)]

    def seat(self, code_or_token: str) -> Seat | None:
        return next((Seat(room, room.keys[code_or_token]) for room in self.rooms() if code_or_token in room.keys), None)

    def yaml_files(self) -> dict[str, Path]:
        paths = sorted(path for path in self.root.iterdir() if path.is_file() and not path.is_symlink())
        return {path.name: path for path in paths if is_yaml_path(path.name)}

    def new_file(self, title: str) -> Path:
        """A name that no file, and no folder that a build would write, has yet."""
        stem = safe_name(re.sub(r"[\W_]+", "-", title.lower()).strip("-")[:40] or "untitled", set())
        taken = {path.stem.casefold() for path in self.root.iterdir()}
        names = (stem + f"-{n}" * (n > 1) for n in range(1, len(taken) + 2))
        return self.root / f"{next(name for name in names if name not in taken)}.yaml"
