"""What an instructor should hear of before trusting the marks."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exam.answer_sheet import SHEETS, key_text
from quizgen.exam.ledger import Ledger, Submission, open_ledger
from quizgen.exam.notices import some
from quizgen.exam.papers import column_of
from quizgen.exam.record import Record
from quizgen.exam.responses import answer_tables, responses_in
from quizgen.exam.results import Results
from quizgen.exam.roster import SheetOptions
from quizgen.exam.tally import Tally

_EIGHT_FIGURES = re.compile(r"-?(?:\d\.?){8}")  # the key has more than any student writes


def key_rows(record: Record, submissions: Sequence[Submission]) -> list[Submission]:
    """Those that repeat the key, character for character."""
    issued = {student.id: student.paper for student in record.students}
    return [
        one
        for one in submissions
        if all(
            one.answers.get(column_of(label)) == key_text(box, question.variant.values[box.name])
            for question in record.questions(one.paper or issued[one.student])
            for label, box in question.boxes.items()
        )
    ]


def of_an_upload(path: Path, source: str, new: Sequence[Submission], record: Record, ledger: Ledger) -> Iterator[str]:
    """Called before the upload is stored."""
    if copies := [one.student for one in key_rows(record, new) if any(map(_EIGHT_FIGURES.match, one.answers.values()))]:
        yield f"The rows of {some(copies)} are copies of the key. If that is a trial, undo it with --forget {path}."
    before, after = _boxes(ledger.submissions(source=source)), _boxes(new)
    if gone := [student for student in before if student not in after]:
        yield (
            f"{path} no longer has answers for {some(gone)}. Their earlier ones still count; "
            "if those were entered by mistake, use --forget ID."
        )
        yield from (
            f"This was never placed, and may still be missing: {message}" for message in ledger.unmatched(source)
        )
    if fewer := [student for student in after if before.get(student, set()) - after[student]]:
        yield (
            f"{path} now leaves empty some boxes that it had filled for {some(fewer)}, so those no longer count. "
            "To add answers to earlier ones, use a file with another name."
        )


def _boxes(submissions: Sequence[Submission]) -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for one in submissions:
        found.setdefault(one.student, set()).update(one.answers)
    return found


def of_answers_left_out(folder: Path, record: Record, just_read: Collection[str]) -> Iterator[str]:
    with open_ledger(folder, write=False) as ledger:
        drafts = ledger.drafts()
        stored = {name: ledger.submissions(source=name) for name in SHEETS if name not in just_read}
    if drafts:
        yield f"Saved a draft online but did not submit it: {some(drafts)}. You can count a draft in `quizgen serve`."
    for name, submissions in stored.items():
        with suppress(QuizgenError):  # it need not be there, or in use
            tables = answer_tables(folder / name, SheetOptions())
            if all(table.is_unanswered for table in tables):
                continue
            held = {(one.student, *sorted(one.answers.items())) for one in submissions}
            typed = responses_in(tables, name, record, SheetOptions()).submissions
            if any((one.student, *sorted(one.answers.items())) not in held for one in typed):
                yield f"{name} has answers that are NOT IN THE MARKS. Run: quizgen grade {folder} {folder / name}"


def of_the_marks(results: Results, tallies: Sequence[Tally]) -> Iterator[str]:
    repeated = [f"{who.id} ({'; '.join(one.origin for one in own)})" for who, own in results.entries if _overlap(own)]
    if repeated:
        counts = results.repeats or results.record.exam.spec.repeats
        yield f"Answered more than once, and the {counts} counts (see --repeats): {some(repeated, 20)}."
    for tally in tallies:
        if tally.stray:
            yield f"{tally.student.id} has answers for boxes that their paper lacks: {some(tally.stray)}."


def _overlap(submissions: Sequence[Submission]) -> bool:
    if len(submissions) < 2:
        return False
    whole = [one.source for one in submissions if not one.partial]
    columns = [column for one in submissions for column in one.answers]
    return len(set(whole)) < len(whole) or len(set(columns)) < len(columns)
