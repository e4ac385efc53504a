"""From an exam file and a roster to a folder of papers."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.exam.access import ensure_access
from quizgen.exam.answer_sheet import KEY, SHEETS, write_answer_sheets, write_key
from quizgen.exam.issue import issue
from quizgen.exam.ledger import LEDGER, open_ledger
from quizgen.exam.notices import Notify, Track, untracked
from quizgen.exam.printed import reread
from quizgen.exam.record import RECORD, Record, Student, open_record, save_record
from quizgen.exam.results import MARKS
from quizgen.exam.review import REVIEW
from quizgen.exam.roster import SheetOptions, read_roster
from quizgen.files import archive, locked, path_from
from quizgen.problem.check import unstated
from quizgen.publish.binding import bind
from quizgen.publish.class_key import class_key
from quizgen.publish.compose import Composer
from quizgen.publish.fonts import runs, unprintable
from quizgen.publish.press import Job, Press, PressOptions
from quizgen.publish.report import FEEDBACK, REPORT, WORKBOOK

_KEY_PART = 125  # papers; a table of thousands of rows would take gigabytes to typeset
# The record goes last: if a crash interrupts the move, what remains still belongs to it.
_OF_ONE_ISSUE = [LEDGER, REVIEW, MARKS, WORKBOOK, REPORT, FEEDBACK, *SHEETS, KEY]
_OF_ONE_ISSUE += ["key.pdf", ".key", "papers.pdf", "papers", "schemes", "tex", "exports", RECORD]


@dataclass(frozen=True)
class BuildOptions:
    sheet: SheetOptions = SheetOptions()
    press: PressOptions = PressOptions()
    pdf: bool = True
    force: bool = False


@dataclass(frozen=True)
class Built:
    record: Record
    engine: str = ""
    typeset: Sequence[str] = ()  # the PDFs made in this run


def build(
    exam: Path, roster: Path | None, folder: Path, options: BuildOptions, notify: Notify, track: Track = untracked
) -> Built:
    students = read_roster(roster, options.sheet, notify) if roster else []
    # Read before the lock, so that a faulty exam file leaves no empty folder behind.
    fresh = None if (folder / RECORD).exists() else reread(exam, None)
    with locked(folder):
        old = open_record(folder) if (folder / RECORD).exists() and not options.force else None
        if old is None and not options.force and (folder / LEDGER).exists():
            raise QuizgenError(
                f"there are results here but no {RECORD}", "Restore it, or add --force.", Place(str(folder))
            )
        current = fresh if fresh and not old else reread(exam, old)
        record = issue(current, path_from(folder, exam), students, old, notify, track)
        composer = Composer(record)
        for caution in _cautions(record):
            notify(caution)
        if options.force and any((folder / name).exists() for name in (RECORD, LEDGER)):
            notify(f"The earlier papers, answers and marks were moved to {archive(folder, _OF_ONE_ISSUE, copy=False)}.")
        save_record(record, folder)
        write_key(record, folder)
        write_answer_sheets(record, folder, notify)
        return _print(composer, folder, options.press, notify, track) if options.pdf else Built(record)


def _cautions(record: Record) -> Iterator[str]:
    problems = dict.fromkeys(one.problem for slot in record.exam.slots.values() for one in slot.settings.values())
    yield from (f"STUDENTS MAY NOT BE ABLE TO ANSWER: {fault}" for problem in problems for fault in unstated(problem))
    if re.search(r"//(?:localhost|127\.|0\.0\.0\.0)", address := record.exam.spec.online.address):
        yield f"Students' phones cannot reach {address}; give this machine's address on their network."


def is_stored(path: Path, folder: Path) -> bool:
    return path.resolve() in [(folder / name).resolve() for name in _OF_ONE_ISSUE]


def copies(record: Record) -> list[Student]:
    """Everyone who gets a paper, then the unnamed spares."""
    spares = (Student("", "", paper=code, file=f"spare-{n}-{code}") for n, code in enumerate(record.spares, 1))
    return [*record.students, *spares]


def _print(composer: Composer, folder: Path, options: PressOptions, notify: Notify, track: Track) -> Built:
    holders = copies(composer.record)
    access = {}
    if composer.spec.online.address:
        with open_ledger(folder) as ledger:
            access = ensure_access(composer.record, ledger)
    for student in holders:
        if unprintable(student.name + " " + student.id):
            notify(f"No font here has the letters of {student.name} ({student.id}); they print as ?, beside the id.")
    exam = hashlib.sha256(repr(sorted(composer.record.files.items())).encode()).hexdigest()

    def inputs(student: Student) -> str:
        fonts = list(runs(student.name + " " + student.id))
        return repr((exam, student, fonts, composer.record.papers[student.paper], access.get(student.id)))

    jobs = [
        Job(f"papers/{s.file}.pdf", partial(composer.paper, s, access.get(s.id)), f"tex/{s.file}.tex", inputs(s))
        for s in holders
    ]
    jobs += [
        Job(f"schemes/{s.file}.pdf", partial(composer.scheme, s), f"tex/{s.file}.scheme.tex", inputs(s))
        for s in holders
    ]
    press = Press(folder, composer.say, options, notify, track)
    codes = list(composer.record.papers)
    size = _KEY_PART if len(codes) <= _KEY_PART else _KEY_PART // 2  # several parts are typeset at once
    parts = [codes[start : start + size] for start in range(0, len(codes), size)]
    keys = [
        Job(f".key/{n}.pdf" if len(parts) > 1 else "key.pdf", partial(class_key, composer, part))
        for n, part in enumerate(parts)
    ]
    press.run(keys + jobs, "Typesetting")  # the longest first, so that no core is left to finish alone
    bind((folder / job.pdf for job in jobs[: len(holders)]), folder / "papers.pdf")
    if len(keys) > 1:
        bind((folder / job.pdf for job in keys), folder / "key.pdf")
    return Built(composer.record, press.engine.language, press.made)
