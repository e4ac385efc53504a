"""Marks a chain of answers, following the student's own values forward."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.chain import Box, Chain, Kind, Mark, Marked, Value
from grader.compare import agrees, compare, find_size, read_for
from grader.errors import ReworkError, UnreadableError, WrongUnitError
from grader.policy import Verdict
from grader.quantity import Reading, is_blank
from grader.slips import name_slip
from grader.words import read_word

CORRECT = "Correct."
_SHORT = 100  # a longer answer is not kept in a cache
_ROUNDING = 0.10  # "123 say 125" rounds a correct answer
_ADOPTING = 0.35  # "123 say 150" is a design of the student's own, and "123 say 10" is not followed at all

_shown = lru_cache(maxsize=20_000)(Box.show)
_RANK = {verdict: rank for rank, verdict in enumerate(Verdict)}
_BY_ROUNDING = CORRECT + " Your earlier answers are close enough, and lead to this; unrounded they give {reference}."
_FEEDBACK = {
    Verdict.CORRECT: CORRECT,
    Verdict.FOLLOW_THROUGH: "Right for your own earlier answers; with no earlier slip it is {reference}.",
    Verdict.OVERSIZE: "Safe, but one standard size larger than the {target} that is enough{whose}.",
    Verdict.NON_STANDARD: "Large enough, but it must come from the standard series: choose {target}{whose}.",
    Verdict.UNDERSIZE: "Too small, so unsafe: always go up to the next standard size, here {target}{whose}.",
    Verdict.WRONG: "The answer is {reference}.",
}


def mark_chain(chain: Chain, answers: Mapping[str, str], boxes: Sequence[Box] | None = None) -> Marked:
    """`boxes` stands in for the chain's own where an exam has changed marks or tolerances."""
    script, marks = _Script(chain), {}
    left = sum(map(bool, answers.values()))  # after the last answer, nothing needs reworking
    for box in boxes or chain.boxes:
        text = answers.get(box.name, "")
        marks[box.name] = script.mark(box, text) if left else _blank(box.marks)
        left -= bool(text)
    return Marked(marks)


@dataclass(slots=True)
class _Target:
    value: Value
    values: Mapping[str, Value]  # what it was worked from
    astray: bool = False  # it descends from a wrong value or a different size


class _Script:
    """One student's working so far."""

    def __init__(self, chain: Chain) -> None:
        self.chain, self.reference = chain, chain.values
        self.own = dict(self.reference)
        self.changed: set[str] = set()  # where that differs from the reference, if only by rounding
        self.astray: set[str] = set()
        self.before_saying: dict[str, float] = {}  # the 48.7 of "48.7 say 50"
        self.failed: set[str] = set()  # steps that have no value in the student's working

    def mark(self, box: Box, text: str) -> Mark:
        if 0 < len(text) < _SHORT and box.is_numeric and (right := _plainly_right(box, text, self.reference[box.name])):
            self._carry(box, right[1], astray=False)
            return right[0]
        targets = self._targets(box)
        if is_blank(text):
            mark = _blank(box.marks)
        elif box.kind is Kind.WRITTEN:
            mark = _scored(box, Verdict.REVIEW, "A written answer waits for the examiner.")
        else:
            try:
                mark = self._number(box, text, targets) if box.is_numeric else self._word(box, text, targets)
            except WrongUnitError as error:
                mark = _scored(box, Verdict.WRONG_UNIT, f"Check the unit: {error}.")
            except UnreadableError as error:
                mark = _scored(box, Verdict.REVIEW, f"The examiner will look at this answer, because {error}.")
        return mark if mark.text == text else replace(mark, text=text)

    def _targets(self, box: Box) -> list[_Target]:
        """The reference, then the value reworked; which also stands as the student's own until they give one."""
        reference = self.reference
        targets = [_Target(reference[box.name], reference)]
        inputs = self.chain.inputs(box.name)
        if not self.failed.isdisjoint(inputs):
            self.failed.add(box.name)
        elif not self.changed.isdisjoint(inputs):
            try:
                value = self.chain.rework(box.name, self.own)
            except ReworkError:
                self.failed.add(box.name)
            else:
                astray = not self.astray.isdisjoint(inputs)
                if _is_possible(box, value, reference[box.name]):
                    targets += self._own_targets(box, inputs, _Target(value, dict(self.own), astray))
                    self._carry(box, value, astray)
                else:
                    self.failed.add(box.name)
        return targets

    def _own_targets(self, box: Box, inputs: Collection[str], target: _Target) -> list[_Target]:
        """Writing "81.4 say 80" must not make 80 the right size, nor "13.4 say 13" the right count."""
        unsaid = {
            name: value
            for name, value in self.before_saying.items()
            if name in inputs and (box.kind is Kind.SIZE or (box.kind is Kind.EXACT and float(self.own[name]) < value))
        }
        if not unsaid:
            return [target]
        values = {**self.own, **unsaid}
        try:
            return [_Target(self.chain.rework(box.name, values), values, target.astray)]
        except ReworkError:
            return []

    def _carry(self, box: Box, value: Value, astray: bool) -> None:
        name = box.name
        self.own[name] = value
        self.failed.discard(name)
        self.astray.discard(name)
        if value == self.reference[name]:
            self.changed.discard(name)
        else:
            self.changed.add(name)
            if astray:
                self.astray.add(name)

    def _word(self, box: Box, text: str, targets: list[_Target]) -> Mark:
        word, reference, own = read_word(text, box), targets[0].value, targets[-1]
        if word == own.value:
            verdict = Verdict.FOLLOW_THROUGH if own.astray and word != reference else Verdict.CORRECT
            feedback = _BY_ROUNDING if verdict is Verdict.CORRECT and word != reference else _FEEDBACK[verdict]
            mark = _scored(box, verdict, feedback.format(reference=f"'{reference}'"))
        elif box.name in self.failed:
            return _cannot_rework(box)
        else:
            mistake = next((say for value, say in self.chain.mistakes(box.name, self.own) if value == word), None)
            lead = "The answer is" if own.value == reference else "Your own numbers lead to"
            if word == reference:
                lead = "This is the key's answer, but it must follow from your own numbers, and they lead to"
            feedback = f"{mistake or ''} {lead} '{own.value}'.".strip()
            mark = replace(_scored(box, Verdict.WRONG, feedback), mistake=mistake)
        self._carry(box, word, mark.verdict is not Verdict.CORRECT)
        return replace(mark, value=word, from_own_working=mark.verdict is Verdict.FOLLOW_THROUGH)

    def _number(self, box: Box, text: str, targets: list[_Target]) -> Mark:
        reading = read_for(text, box)
        mark = self._judge(box, text, reading, targets)
        if box.kind is Kind.EXACT and reading.adopted and mark.verdict is Verdict.WRONG:
            reading = reading.adopted  # "13.44 say 14" turns
            mark = self._judge(box, text, reading, targets)
        if mark.verdict not in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH):
            if reading.other is not None:
                other = Reading(reading.other)
                if any(agrees(other, float(target.value), box) for target in targets):
                    both = f"{box.show(reading.value)} or {box.show(other.value)}"
                    return _scored(box, Verdict.REVIEW, f"The examiner will decide whether this means {both}.")
            if box.name in self.failed and mark.verdict in (Verdict.WRONG, Verdict.UNDERSIZE) and reading.value:
                return _cannot_rework(box)
            if mistake := self._diagnose(box, reading, targets):
                mark = replace(mark, mistake=mistake, feedback=f"{mistake} {mark.feedback}")
        self._carry_reading(box, reading, mark.verdict)
        if reading.unit is None and (box.unit.dimension or box.unit.pretty == "°") and box.policy.missing_unit < 1:
            lost = " Marks are lost for leaving out the unit." if mark.marks else ""
            return replace(mark, marks=mark.marks * box.policy.missing_unit, feedback=mark.feedback + lost)
        return mark

    def _judge(self, box: Box, text: str, reading: Reading, targets: list[_Target]) -> Mark:
        """Against whichever target earns most."""
        share, verdict, target = self._against(box, reading, targets[0])
        if verdict is not Verdict.CORRECT and len(targets) > 1:
            own = self._against(box, reading, targets[1])
            if (own[0], -_RANK[own[1]]) > (share, -_RANK[verdict]):
                share, verdict, target = own
        feedback = _FEEDBACK[verdict]
        if verdict is not Verdict.CORRECT:
            feedback = feedback.format(
                reference=_shown(box, self.reference[box.name]),
                target=_shown(box, target.value) if box.kind is Kind.SIZE else "",
                whose=" for your own numbers" if target.astray else "",
            )
        elif box.kind is not Kind.NUMBER and target.value != targets[0].value:
            feedback = _BY_ROUNDING.format(reference=_shown(box, targets[0].value))
        followed = target.astray and verdict is not Verdict.WRONG
        return Mark(verdict, box.marks * share, box.marks, feedback, None, text, reading.value, followed)

    def _against(self, box: Box, reading: Reading, target: _Target) -> tuple[float, Verdict, _Target]:
        verdict = compare(
            reading, float(target.value), box, lambda size: self.chain.suffices(box.name, size, target.values)
        )
        if target.astray and verdict is Verdict.CORRECT:
            verdict = Verdict.FOLLOW_THROUGH
        share = box.policy.share(verdict)
        if target.astray and verdict in (Verdict.OVERSIZE, Verdict.NON_STANDARD):
            share *= box.policy.follow_through
        return share, verdict, target

    def _diagnose(self, box: Box, reading: Reading, targets: list[_Target]) -> str | None:
        exact = box.without_shop_step
        for target in targets:
            for value, say in self.chain.mistakes(box.name, target.values):
                if not isinstance(value, str) and agrees(reading, value, exact):
                    return say
        return next(filter(None, (name_slip(reading.value, float(t.value), box) for t in targets)), None)

    def _carry_reading(self, box: Box, reading: Reading, verdict: Verdict) -> None:
        final = reading.adopted or reading
        change = abs(final.value - reading.value)
        rounded = change <= _ROUNDING * abs(reading.value) or (change < 1 and final.value == math.ceil(reading.value))
        if not rounded and change > _ADOPTING * abs(reading.value):
            final, rounded = reading, True
        if final is not reading:
            self.before_saying[box.name] = reading.value
        if _is_possible(box, value := _meant(box, final), self.reference[box.name]):
            self._carry(box, value, verdict is not Verdict.CORRECT or not rounded)


@lru_cache(maxsize=20_000)
def _plainly_right(box: Box, text: str, reference: float) -> tuple[Mark, float] | None:
    """Most answers agree with the reference, and need no reworking. This gives the mark, and the value to carry."""
    try:
        reading = read_for(text, box)
    except (UnreadableError, WrongUnitError):
        return None
    if reading.adopted or box.policy.missing_unit < 1 or not agrees(reading, reference, box):
        return None
    mark = Mark(Verdict.CORRECT, box.marks * box.policy.correct, box.marks, CORRECT, None, text, reading.value)
    return (mark, value) if _is_possible(box, value := _meant(box, reading), reference) else None


def _meant(box: Box, reading: Reading) -> float:
    """The table's entry, where the reading is one."""
    size = find_size(reading, box) if box.sizes else None
    return min((size.value, *size.also), key=lambda entry: abs(entry - reading.value)) if size else reading.value


def _is_possible(box: Box, value: Value, reference: Value) -> bool:
    if isinstance(value, str) or isinstance(reference, str) or value == reference:
        return True
    size = box.unit.to_base(value)
    return size > 0 or (size < 0 and (box.can_be_negative or box.unit.to_base(reference) <= 0))


@lru_cache(maxsize=256)
def _blank(out_of: float) -> Mark:
    return Mark(Verdict.BLANK, 0.0, out_of, "No answer was given.")


def _scored(box: Box, verdict: Verdict, feedback: str) -> Mark:
    return Mark(verdict, box.marks * box.policy.share(verdict), box.marks, feedback)


def _cannot_rework(box: Box) -> Mark:
    reason = "The examiner will look at this answer, because it cannot be worked out from your earlier ones."
    return _scored(box, Verdict.REVIEW, reason)
