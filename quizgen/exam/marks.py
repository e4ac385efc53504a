"""Marks one student from all that they submitted, holding back what fits another paper's key."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.copying import Keys
from grader.policy import Verdict
from quizgen.exam.ledger import Decision, DecisionKey, Submission
from quizgen.exam.papers import Question, column_of
from quizgen.exam.record import Record, Student
from quizgen.exam.schema import Repeats
from quizgen.exam.scripts import Attempt, Script, mark_question

_HELD = "The examiner will look at this answer, because it also fits another paper's numbers."


class ClassKeys:
    """Every paper's reference answers, gathered for a question when they are first needed."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self._keys: dict[tuple[str, str], Keys] = {}

    def of(self, question: Question) -> Keys:
        place = question.item.slot, question.item.problem
        if place not in self._keys:
            self._keys[place] = Keys(
                {
                    code: other.variant.values
                    for code in self.record.papers
                    for other in self.record.questions(code)
                    if (other.item.slot, other.item.problem) == place
                }
            )
        return self._keys[place]

    def gather(self) -> None:
        """All of them now, while there is nothing else to do."""
        for code in self.record.papers:
            for question in self.record.questions(code):
                self.of(question)


class Marker:
    def __init__(
        self,
        record: Record,
        decisions: Mapping[DecisionKey, Decision],
        repeats: Repeats | None = None,
        keys: ClassKeys | None = None,
    ) -> None:
        self.record = record
        self.repeats = repeats or record.exam.spec.repeats
        self.decisions: dict[str, dict[tuple[str, str], Decision]] = defaultdict(dict)
        for (student, slot, step), decision in decisions.items():
            self.decisions[student][slot, step] = decision
        self._keys = keys or ClassKeys(record)

    def script(self, student: Student, submissions: Sequence[Submission]) -> Script:
        """In one source, rows are rival attempts and one counts. Different sources add up, box by box."""
        rivals = [one for one in submissions if not one.partial]
        if self.repeats != "best" or len(submissions) < 2:
            return self._mark(student, _layers(submissions, first=self.repeats == "first"))
        choices = [_layers(submissions, first=False), _layers(submissions, first=True)]
        choices += [[*(s for s in choices[0] if s.source != one.source), one] for one in rivals]
        return max((self._mark(student, layers) for layers in choices), key=lambda script: script.total or 0)

    def _mark(self, student: Student, layers: Sequence[Submission]) -> Script:
        # A spare or a swapped paper stands even if a later sheet does not repeat its code.
        code = next((one.paper for one in reversed(layers) if one.paper), student.paper)
        decisions = self.decisions.get(student.id, {})
        answers = {column: text for one in layers for column, text in one.answers.items()}
        attempts, dealt = {}, {slot for one in layers for slot in one.variants}
        for question in self.record.questions(code):
            if question.slot.key in dealt:
                attempt = self._dealt_by_platform(question, code, layers, decisions)
            else:
                attempt = mark_question(question, code, answers, decisions)
            attempts[question.slot.key] = self._hold_copies(attempt)
        return Script(replace(student, paper=code), self.record.exam, attempts)

    def _dealt_by_platform(
        self, question: Question, code: str, layers: Sequence[Submission], decisions: Mapping[tuple[str, str], Decision]
    ) -> Attempt:
        """Answers to different numbers cannot be added up, so the numbers answered last are those that count."""
        slot, columns = question.slot.key, set(map(column_of, question.boxes))
        own = [one for one in layers if slot in one.variants or not columns.isdisjoint(one.answers)]
        source = own[-1].variants.get(slot, code)
        answers = {c: text for one in own if one.variants.get(slot, code) == source for c, text in one.answers.items()}
        question = self.record.borrowed(code, slot, source)
        return mark_question(question, source, answers, decisions, units_asked=slot not in own[-1].variants)

    def _hold_copies(self, attempt: Attempt) -> Attempt:
        if not any(answer.mark.from_own_working for answer in attempt.answers):
            return attempt
        marks = {answer.box.name: answer.mark for answer in attempt.answers}
        match = self._keys.of(attempt.question).match(attempt.paper, attempt.question.setting.asked, marks)
        if match is None:
            return attempt
        held = (
            answer._replace(mark=replace(answer.mark, verdict=Verdict.REVIEW, marks=0.0, feedback=_HELD))
            if answer.box.name in match.held
            else answer
            for answer in attempt.answers
        )
        return Attempt(attempt.question, tuple(held), match)


def _layers(submissions: Sequence[Submission], *, first: bool) -> list[Submission]:
    """The submissions that count, with the one that wins a box last."""
    ordered = list(reversed(submissions) if first else submissions)
    winners = {one.source: one for one in ordered if not one.partial}
    return [one for one in ordered if one.partial or winners[one.source] is one]
