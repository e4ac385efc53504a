"""Files on disk: the data that ships with the package, writes that are whole or absent, and what they replace."""

import hashlib
import os
import re
import secrets
import shutil
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from quizgen.errors import Place, QuizgenError

_LONGEST_WAIT = 120  # seconds
_RESERVED = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*\.scheme|spare-\d+-[A-Z]+")


def shipped(name: str) -> Path:
    """problem_bank, templates or examples: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    return package / "_data" / name if (package / "_data").is_dir() else package.parent / name


def starter(kind: str, path: Path) -> bytes:
    """A commented problem or exam, to be saved at `path`."""
    text = (shipped("templates") / "starters" / f"{kind}.yaml").read_text("utf-8")
    return text.replace("SEED", secrets.token_hex(4)).replace("FILE", path.name).encode()


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            # Asking for more than there is would set that much memory aside. A pipe's size is not known.
            data = file.read(min(limit, os.fstat(file.fileno()).st_size or limit) + 1)
    except FileNotFoundError:
        raise QuizgenError("there is no such file", "Check its name and folder.", Place(str(path))) from None
    except OSError as error:
        raise QuizgenError(f"it cannot be read ({error.strerror})", place=Place(str(path))) from None
    if len(data) > limit:
        raise QuizgenError(f"it is larger than the limit of {limit / 2**20:g} MB", place=Place(str(path)))
    return data


def write_atomic(path: Path, data: bytes, *, durable: bool = True) -> None:
    with replacing(path, durable=durable) as file:
        file.write(data)


@contextmanager
def replacing(path: Path, *, durable: bool = True) -> Iterator[BinaryIO]:
    """A file that takes the path once it is whole. `durable` waits for the disk; what can be made again need not."""
    temporary = path.parent / f".quizgen-{secrets.token_hex(6)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as file:
            yield file
            if durable:
                file.flush()
                os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        fix = "Check the folder and the free space on the disk, then run the command again."
        if isinstance(error, PermissionError):
            fix = "If it is open in another program, close it; then run the command again."
        raise QuizgenError(f"it cannot be written ({error.strerror})", fix, Place(str(path))) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def archive(folder: Path, names: list[str], *, copy: bool) -> Path:
    """Keeps files that are about to be replaced."""
    target = folder / "history" / datetime.now().strftime("%Y-%m-%d_%H.%M.%S.%f")
    target.mkdir(parents=True)
    for name in names:
        if (folder / name).exists():
            (shutil.copy2 if copy else shutil.move)(folder / name, target / Path(name).name)
    return target


def path_from(folder: Path, path: Path) -> str:
    try:
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(path.resolve())


def safe_name(text: str, taken: set[str]) -> str:
    """A file name that every system accepts, and that differs from those taken even where case is ignored."""
    name = re.sub(r"[^\w@.+-]", "_", unicodedata.normalize("NFC", text))[:60].strip(".-")
    if name != text or not name or _RESERVED.fullmatch(name) or name.casefold() in taken:
        name = f"{name.replace('.', '_') or 'id'}-{hashlib.sha256(text.encode()).hexdigest()[:6]}"
    taken.add(name.casefold())
    return name


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """One command at a time changes an exam's folder. The system frees the lock if its holder is killed."""
    from filelock import FileLock, Timeout

    lock = FileLock(folder / ".lock", timeout=_LONGEST_WAIT)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock.acquire()
    except Timeout:
        raise QuizgenError("another quizgen is at work here", "Wait for it to finish.", Place(str(folder))) from None
    except OSError as error:
        raise QuizgenError(f"this folder cannot be written ({error.strerror})", place=Place(str(folder))) from None
    try:
        for leftover in (*folder.glob(".quizgen-*.part"), *folder.glob("*/.quizgen-*.part")):
            leftover.unlink(missing_ok=True)
        yield
    finally:
        lock.release()
