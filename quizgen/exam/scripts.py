"""One student's marked script, and how its questions add up."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from grader.chain import Box, Kind, Mark
from grader.copying import Match
from grader.marking import mark_chain
from grader.policy import Verdict
from quizgen.exam.exam import Exam, Group, Slot
from quizgen.exam.ledger import Decision
from quizgen.exam.papers import Question, column_of, label_order
from quizgen.exam.record import Student
from quizgen.exam.tables_out import LONGEST_CELL, number

_DECLINED = ("na", "n/a", "n.a.", "nil", "x", "not attempted", "skip", "skipped")


class Answer(NamedTuple):  # there is one for every box of every student, and a tuple is quick to make
    label: str
    box: Box
    mark: Mark  # the automatic one
    paper: str  # whose numbers it was held against
    decision: Decision | None = None

    @property
    def is_decided(self) -> bool:
        return self.decision is not None and self.decision.marks is not None

    @property
    def marks(self) -> float:
        if self.decision is None or self.decision.marks is None:
            return self.mark.marks
        return self.decision.marks * self.box.marks / self.decision.out_of  # the step may have been rescaled since

    @property
    def is_a_try(self) -> bool:
        """Writing "NA" does not use up one of a student's choices."""
        return bool(self.marks) if self.mark.text.strip().lower() in _DECLINED else self.is_answered

    @property
    def is_answered(self) -> bool:
        return self.mark.verdict is not Verdict.BLANK or self.is_decided

    @property
    def marks_to_edit(self) -> str:
        """A person's mark, as a form shows it. A stale one is left out, so that typing it again confirms it."""
        return number(self.marks) if self.is_decided and not self.is_stale else ""

    @property
    def is_right(self) -> bool:
        return self.mark.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH)

    @property
    def is_stale(self) -> bool:
        """A person marked it, and then the answer or its paper changed."""
        decision = self.decision
        return bool(self.is_decided and decision and (decision.answer, decision.paper) != (self.mark.text, self.paper))

    def decided(self, marks: float | None, comment: str, seen: str) -> Decision:
        """`seen` is the answer as it was shown. A stale mark is not shown, so an empty one cannot clear it."""
        if marks is None and self.is_stale and self.decision:
            return replace(self.decision, comment=comment)
        is_current = seen.split() == self.mark.text[:LONGEST_CELL].split() or seen.split() == self.mark.text.split()
        return Decision(marks, self.box.marks, comment, self.mark.text if is_current else seen, self.paper)

    @property
    def is_waiting(self) -> bool:
        return self.is_stale if self.is_decided else self.mark.verdict is Verdict.REVIEW

    @property
    def is_on_script(self) -> bool:
        """A written answer that nobody typed in, which may well be on the paper script."""
        return self.box.kind is Kind.WRITTEN and not self.is_answered


class Attempt(NamedTuple):
    question: Question
    answers: tuple[Answer, ...]
    match: Match | None = None

    @property
    def paper(self) -> str:
        return self.answers[0].paper

    @property
    def is_attempted(self) -> bool:
        return any(answer.is_answered for answer in self.answers)

    @property
    def is_marked(self) -> bool:
        """False where the exam gives everyone the same for it."""
        return not (self.question.slot.spec.dropped or self.question.slot.spec.full_marks)

    @property
    def marks(self) -> float:
        return sum([answer.marks for answer in self.answers]) if self.is_marked else self.question.slot.out_of


@dataclass(frozen=True, eq=False)
class Script:
    student: Student  # with the code of the paper that they answered
    exam: Exam
    attempts: Mapping[str, Attempt]  # by slot, in printed order

    @cached_property
    def is_present(self) -> bool:
        return any(attempt.is_attempted for attempt in self.attempts.values())

    @cached_property
    def counted(self) -> frozenset[str]:
        """The slots that count, where the student answered more than was asked."""
        return frozenset(self._chosen(self.exam.root))

    @cached_property
    def total(self) -> float | None:
        return (
            round(sum(a.marks for key, a in self.attempts.items() if key in self.counted), 6)
            if self.is_present
            else None
        )

    @cached_property
    def waiting(self) -> int:
        return sum(answer.is_waiting for attempt, answer in self.out_of_the_ordinary if attempt.is_marked)

    @property
    def unread(self) -> int:
        """Written answers that count, and have been neither typed in nor marked from the script."""
        pairs = self.out_of_the_ordinary if self.is_present else ()
        return sum(a.is_on_script and one.is_marked and one.question.slot.key in self.counted for one, a in pairs)

    @cached_property
    def out_of_the_ordinary(self) -> list[tuple[Attempt, Answer]]:
        """The answers that a person has looked at, or may have to."""
        review, written = Verdict.REVIEW, Kind.WRITTEN
        return [
            (attempt, answer)
            for attempt in self.attempts.values()
            for answer in attempt.answers
            if answer.decision or answer.mark.verdict is review or answer.box.kind is written
        ]

    def _chosen(self, member: Slot | Group) -> Iterator[str]:
        if isinstance(member, Slot):
            yield member.key
            return
        options = [list(self._chosen(option)) for option in member.members]
        if member.answer_any:
            options = sorted(options, key=self._preference)[: member.answer_any]
        for keys in options:
            yield from keys

    def _preference(self, keys: list[str]) -> tuple[object, ...]:
        attempts = [self.attempts[key] for key in keys]
        marks = sum(attempt.marks for attempt in attempts) if self.exam.spec.extra_answers == "best" else 0
        attempted = any(not one.is_marked or any(answer.is_a_try for answer in one.answers) for one in attempts)
        return -marks, not attempted, label_order(attempts[0].question.item.number)


def mark_question(
    question: Question,
    paper: str,
    answers: Mapping[str, str],
    decisions: Mapping[tuple[str, str], Decision],
    *,
    units_asked: bool = True,
) -> Attempt:
    """`answers` go by column, and `decisions` by slot and step."""
    asked, boxes, slot = question.boxes.items(), question.setting.boxes, question.slot.key
    if not units_asked:
        boxes = tuple(replace(box, policy=replace(box.policy, missing_unit=1.0)) for box in boxes)
    typed = {box.name: answers.get(column_of(label), "") for label, box in asked}
    if question.setting.has_choices:
        boxes = tuple(question.spelt_out(b) if b.kind is Kind.CHOICE and typed.get(b.name) else b for b in boxes)
    marked = mark_chain(question.variant, typed, boxes)
    return Attempt(
        question, tuple([Answer(n, b, marked[b.name], paper, decisions.get((slot, b.name))) for n, b in asked])
    )
