"""What one paper holds: which problem stands where, with which numbers."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from grader.chain import Box, Option, Value
from quizgen.exam.exam import Exam, Group, Slot
from quizgen.exam.setting import Setting
from quizgen.problem.prose import Paragraph, Span
from quizgen.solver.draw import draw, pick, random_givens, shuffled
from quizgen.solver.model import Model
from quizgen.solver.solution import Variant, solve


@dataclass(frozen=True, slots=True)
class Item:
    """One question of one paper, as the record stores it."""

    slot: str
    number: str  # as printed: 3, or 3a
    problem: str
    givens: Mapping[str, Value]
    drawn: Variant | None = field(default=None, compare=False, repr=False)  # never stored; it saves solving twice


@dataclass(eq=False, slots=True)
class Question:
    item: Item
    slot: Slot
    setting: Setting
    _variant: Variant | None = field(default=None, init=False, repr=False)

    @property
    def variant(self) -> Variant:
        if self._variant is None:
            drawn, model, givens = self.item.drawn, self.setting.model, self.item.givens
            self._variant = drawn if drawn and drawn.model is model else _solved(model, *givens, *givens.values())
        return self._variant

    @property
    def boxes(self) -> Mapping[str, Box]:
        """The asked steps, by the label printed beside each: 3a, 3b, or 3a.1, 3a.2 in a sub-question."""
        return _labelled(self.setting, self.item.number)

    def spelt_out(self, box: Box) -> Box:
        """A multiple-choice box that also knows each option by its words on this paper, where they are plain text."""
        options = []
        for letter, text in self.setting.problem.options(box.name, self.variant.values).items():
            lines = [block.line if isinstance(block, Paragraph) else (block,) for block in text]
            words = [part.text if isinstance(part, Span) else None for line in lines for part in line]
            options.append(Option(letter, () if None in words else ("".join(filter(None, words)),)))
        return replace(box, options=tuple(options))

    def step_title(self, box: Box) -> str:
        problem = self.setting.problem
        return problem.model.steps[box.name].title if problem.spec.steps else problem.listing.title


@lru_cache(maxsize=20_000)
def _solved(model: Model, *names_then_values: Any) -> Variant:
    half = len(names_then_values) // 2
    return solve(model, dict(zip(names_then_values[:half], names_then_values[half:], strict=True)))


@lru_cache(maxsize=4096)
def _labelled(setting: Setting, number: str) -> dict[str, Box]:
    if len(setting.asked) == 1:
        return {number: setting.asked[0]}
    return {number + (chr(97 + n) if number.isdigit() else f".{n + 1}"): box for n, box in enumerate(setting.asked)}


@lru_cache(maxsize=4096)
def column_of(label: str) -> str:
    """3, 3a and 3a.1 each name the first box of question 3, so they share a column of the answer sheet."""
    return re.sub(r"(?<=\d)a$", "", label.removesuffix(".1"))


def label_order(label: str) -> tuple[int, str, int]:
    found = re.fullmatch(r"(\d+)([a-z]?)\.?(\d*)", label)
    assert found
    return int(found[1]), found[2] or "a", int(found[3] or 1)


def questions_of(exam: Exam, items: tuple[Item, ...]) -> list[Question]:
    return [Question(item, slot := exam.slots[item.slot], slot.settings[item.problem]) for item in items]


def deal(exam: Exam, holder: str) -> tuple[Item, ...]:
    """The paper of a student's id, a set or a spare. It depends on that, the exam's seed and the questions alone."""
    seed = exam.spec.seed
    uses: Counter[str] = Counter()
    filled = {}
    # The smallest pools choose first, so that a large one does not use up what they hold.
    for slot in sorted(exam.slots.values(), key=lambda slot: len(slot.settings)):
        unused = [key for key in slot.settings if not (slot.spec.pool and uses[key])]
        if not unused:
            raise slot.cursor.error("this pool runs out: earlier questions have taken all its problems", "Widen it.")
        key = unused[0] if len(unused) == 1 else min(unused, key=lambda key: pick(2**64, seed, holder, "pool", key))
        uses[key] += 1
        setting = slot.settings[key]
        label = "\x1f".join((seed, holder, setting.problem.listing.id, str(uses[key])))
        variant = _numbers(setting.model, label, bool(slot.spec.given))
        filled[slot.key] = key, variant.givens, variant
    return tuple(Item(slot.key, number, *filled[slot.key]) for slot, number in _numbered(exam, holder))


def _numbers(model: Model, seed: str, narrowed: bool) -> Variant:
    if (
        narrowed
        and math.prod(len(g.options) for g in model.givens.values() if not g.rule and g.name in model.used) == 1
    ):
        return solve(model, random_givens(model, seed, 0))  # the instructor chose every number
    return draw(model, seed)


def _numbered(exam: Exam, holder: str) -> Iterator[tuple[Slot, str]]:
    number = 0
    for index, part in enumerate(exam.root.members):
        assert isinstance(part, Group)
        for member in shuffled(part.members, exam.spec.seed, holder, "order", index) if part.shuffle else part.members:
            for question in member.members if isinstance(member, Group) and member.kind == "either" else (member,):
                number += 1
                for slot in question.slots():
                    yield slot, f"{number}{slot.key.lstrip('0123456789')}"
