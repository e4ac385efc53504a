"""The sheet on which a person has the last word."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.chain import Kind
from grader.errors import GraderError
from grader.quantity import read_quantity
from grader.sheets import Row
from quizgen.errors import QuizgenError
from quizgen.exam.identity import Matcher, Table, open_tables
from quizgen.exam.ledger import Decision, DecisionKey
from quizgen.exam.papers import column_of
from quizgen.exam.record import Record
from quizgen.exam.scripts import Answer, Attempt, Script
from quizgen.exam.tables_out import Cell, Tab, number, xlsx_bytes
from quizgen.files import write_atomic

REVIEW = "review.xlsx"
_MOST_OTHERS = 40_000  # beyond this the second tab is left empty; rows can still be added by hand
_HEADINGS = ("id", "name", "box", "step", "typed", "key", "verdict", "why", "automatic", "out of", "marks", "comment")
_WIDTHS = (12, 20, 7, 24, 28, 18, 15, 48, 10, 7, 9, 32)


@dataclass(frozen=True)
class ReviewRows:
    waiting: list[list[Cell]]
    decided: list[list[Cell]]
    others: list[list[Cell]]


def lists_every_answer(record: Record, present: int) -> bool:
    longest = sum(max(len(one.asked) for one in slot.settings.values()) for slot in record.exam.slots.values())
    return present * longest <= _MOST_OTHERS


def review_rows(script: Script, *, in_full: bool) -> ReviewRows:
    rows = ReviewRows([], [], [])
    every = ((attempt, answer) for attempt in script.attempts.values() for answer in attempt.answers)
    for attempt, answer in every if in_full else script.out_of_the_ordinary:
        if attempt.is_marked and (answer.is_waiting or answer.is_on_script):
            rows.waiting.append(_row(script, attempt, answer))
        elif answer.decision:
            rows.decided.append(_row(script, attempt, answer))
        elif in_full and script.is_present:
            rows.others.append(_row(script, attempt, answer))
    return rows


def write_review(scripts: Sequence[ReviewRows], folder: Path) -> None:
    waiting = [row for script in scripts for row in script.waiting]
    decided = [row for script in scripts for row in script.decided]
    rest = [row for script in scripts for row in script.others]
    waiting.sort(key=lambda row: not row[4])  # what was typed comes before what must be read from scripts
    heading: list[Cell] = [*_HEADINGS, "as written"]
    tabs = (("To review", waiting + decided), ("All other answers", rest))
    write_atomic(
        folder / REVIEW, xlsx_bytes([Tab(n, [heading, *rows], _WIDTHS, 3, (10, 11), (12,)) for n, rows in tabs])
    )


def reason(attempt: Attempt, answer: Answer) -> str:
    """Why a person is asked, in words meant for the instructor."""
    if answer.is_stale and answer.decision:
        return f"You marked '{answer.decision.answer}', and the answer or paper has changed since. Your mark stands."
    if attempt.match and answer.box.name in attempt.match.held:
        return (
            f"Follows from the student's own earlier value, and also matches the key of paper {attempt.match.paper} "
            f"at {', '.join(attempt.match.steps)}. That can happen by chance."
        )
    return (
        "Nothing was typed in; mark it from the script, if there is one."
        if answer.is_on_script
        else answer.mark.feedback
    )


def _row(script: Script, attempt: Attempt, answer: Answer) -> list[Cell]:
    box, question = answer.box, attempt.question
    marks = answer.marks_to_edit
    comment = answer.decision.comment if answer.decision else ""
    return [
        *(script.student.id, script.student.name, f"Q{answer.label}"),
        question.step_title(box),
        answer.mark.text,
        "see the scheme" if box.kind is Kind.WRITTEN else box.show(question.variant.values[box.name]),
        answer.mark.verdict.value,
        reason(attempt, answer) + (f" It was {number(answer.marks)}." if answer.is_stale else ""),
        *(answer.mark.marks, box.marks, marks, comment),
        _as_written(marks, comment),
    ]


def read_review(folder: Path, mark: Callable[[], Sequence[Script]]) -> list[tuple[DecisionKey, Decision]]:
    """What a person has changed since the sheet was written. An untouched row never undoes a later decision."""
    tables = open_tables(folder / REVIEW, None, "id", ()) if (folder / REVIEW).exists() else []
    changed = [(table, row) for table in tables for row in _changed_rows(table)]
    scripts = {script.student.id: script for script in (mark() if changed else ())}
    matcher = Matcher(script.student for script in scripts.values())
    found: dict[DecisionKey, Decision] = {}
    faults: list[QuizgenError] = []
    for table, row in changed:
        who, box, marks, comment = (row[table.chosen(heading)] for heading in ("id", "box", "marks", "comment"))
        students = matcher.find(who)
        attempts = scripts[students[0].id].attempts.values() if len(students) == 1 else ()
        label = column_of(box.lower().removeprefix("q").strip())
        pairs = [(one, answer) for one in attempts for answer in one.answers if column_of(answer.label) == label]
        if not pairs:
            raise table.error(row, "this row's id and box match no answer", "Correct them, or clear the row.")
        attempt, answer = pairs[0]
        key = students[0].id, attempt.question.slot.key, answer.box.name
        # The answer may have changed since the sheet was written; a row added by hand has no verdict.
        seen = row[table.named("typed")] if row[table.named("verdict")] else answer.mark.text
        try:
            decision = answer.decided(read_marks(marks, answer.box.marks), comment, seen)
        except QuizgenError as error:
            faults.append(table.error(row, f"for {who}'s {box}, {error.cause}"))
            continue
        if found.setdefault(key, decision) != decision:
            raise table.error(row, f"{who}'s {box} is decided differently on another row", "Clear one.")
    if faults:
        fix = "Correct it, and grade again." if len(faults) == 1 else "Correct them, and grade again."
        raise QuizgenError("; ".join(fault.cause for fault in faults), fix, faults[0].place)
    return list(found.items())


def _changed_rows(table: Table) -> Iterator[Row]:
    marks, comment, written = table.chosen("marks"), table.chosen("comment"), table.named("aswritten")
    return (row for row in table.rows if _as_written(row[marks], row[comment]) != row[written])


def _as_written(marks: str, comment: str) -> str:
    return json.dumps([marks, comment.split()]) if marks or comment else ""


def read_marks(text: str, out_of: float) -> float | None:
    try:
        marks = read_quantity(text, "") * (out_of if "%" in text else 1) if text.strip() else None
    except GraderError:
        marks = -1
    if marks is not None and not 0 <= marks <= out_of + 1e-4:
        raise QuizgenError(f"'{text}' is not a mark from 0 to {out_of:g}")
    return None if marks is None else min(marks, out_of)
