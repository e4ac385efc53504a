"""The `quizgen` command. Its modules import the rest late, so that `--help` is quick."""

import atexit
import gc
import io
import sys

from quizgen.errors import Place, QuizgenError


def main(arguments: list[str] | None = None) -> None:
    from quizgen.cli import bank_commands, exam_commands  # noqa: F401  (importing them adds their commands)
    from quizgen.cli.app import app
    from quizgen.cli.console import complain

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows code page has no τ
    # A large class is millions of objects, none of them in a cycle.
    gc.set_threshold(100_000, 50)
    atexit.register(gc.freeze)
    try:
        app(arguments, prog_name="quizgen")
    except QuizgenError as error:
        complain(error)
        sys.exit(1)
    except OSError as error:
        place = Place(str(error.filename)) if error.filename else None
        complain(QuizgenError(error.strerror or str(error), "Check the folder and the disk, then try again.", place))
        sys.exit(1)
