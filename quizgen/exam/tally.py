"""What `grade` writes and says of each script. Of a large class only that is kept, and a helper shares the marking."""

import itertools
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.policy import Verdict
from quizgen.cores import Crew
from quizgen.exam.ledger import Decision, DecisionKey, Submission
from quizgen.exam.marks import ClassKeys, Marker
from quizgen.exam.notices import Track
from quizgen.exam.papers import column_of
from quizgen.exam.record import Record, Student
from quizgen.exam.results import Entry, Results, marks_row
from quizgen.exam.review import ReviewRows, lists_every_answer, review_rows
from quizgen.exam.schema import Repeats
from quizgen.exam.scripts import Script
from quizgen.exam.tables_out import Cell

_PIECE = 100  # students
# A helper takes two seconds to start and holds its own copy of every paper, so a class gets one at most.
_LARGE_CLASS = 3000


@dataclass(frozen=True)
class Tally:
    student: Student
    total: float | None  # None for a student who is absent
    verdicts: Counter[Verdict]
    waiting: int
    unread: int
    stray: list[str]  # answered boxes that their paper lacks
    marks: list[Cell]
    review: ReviewRows


@dataclass(frozen=True)
class _Piece:
    entries: Sequence[Entry]
    decisions: Mapping[DecisionKey, Decision]
    repeats: Repeats | None
    in_full: bool


def markers(record: Record) -> Crew[ClassKeys]:
    return Crew(ClassKeys(record), 2 if len(record.students) >= _LARGE_CLASS else 1, ClassKeys.gather)


def tally_class(results: Results, crew: Crew[ClassKeys], track: Track) -> list[Tally]:
    in_full = lists_every_answer(results.record, sum(bool(own) for _, own in results.entries))
    if len(results.record.students) < _LARGE_CLASS:  # its scripts are kept, so a report need not mark them again
        return [_tally(one, own, in_full) for one, (_, own) in zip(results.scripts, results.entries, strict=True)]
    decided: dict[str, dict[DecisionKey, Decision]] = defaultdict(dict)
    for key, decision in results.decisions.items():
        decided[key[0]][key] = decision
    pieces = []
    for start in range(0, len(results.entries), _PIECE):
        entries = results.entries[start : start + _PIECE]
        decisions = {key: one for student, _ in entries for key, one in decided[student.id].items()}
        pieces.append(_Piece(entries, decisions, results.repeats, in_full))
    done = zip(track(pieces, "Marking"), crew.map(_tally_piece, pieces), strict=True)
    return list(itertools.chain.from_iterable(tallies for _, tallies in done))


def _tally_piece(keys: ClassKeys, piece: _Piece) -> list[Tally]:
    marker = Marker(keys.record, piece.decisions, piece.repeats, keys)
    return [_tally(marker.script(student, own), own, piece.in_full) for student, own in piece.entries]


def _tally(script: Script, submissions: Sequence[Submission], in_full: bool) -> Tally:
    counted = script.counted if script.is_present else ()
    verdicts = Counter([answer.mark.verdict for key in counted for answer in script.attempts[key].answers])
    boxes = {column for attempt in script.attempts.values() for column in map(column_of, attempt.question.boxes)}
    stray = sorted({column for one in submissions for column in one.answers} - boxes)
    marks, review = marks_row(script), review_rows(script, in_full=in_full)
    return Tally(script.student, script.total, verdicts, script.waiting, script.unread, stray, marks, review)
