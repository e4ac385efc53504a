"""One variant of a problem, solved."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from grader.chain import Box, Marked, Value
from grader.compare import read_for
from grader.errors import GraderError, ReworkError
from grader.marking import mark_chain
from grader.quantity import read_answer
from grader.units import Unit, convert, figures, with_unit
from quizgen.errors import QuizgenError, suggest
from quizgen.solver.evaluate import Values
from quizgen.solver.model import Model, work
from quizgen.solver.parse import unit_from

_NONE: frozenset[str] = frozenset()  # one for all, since even an empty set is large


@dataclass(frozen=True, slots=True)
class Variant:
    """Every value of a solved problem. This is the chain that the grader follows."""

    model: Model
    values: Values
    pinned: frozenset[str] = _NONE

    @property
    def boxes(self) -> Sequence[Box]:
        return self.model.boxes

    @property
    def givens(self) -> dict[str, Value]:
        return {name: self.values[name] for name in self.model.givens}

    def inputs(self, step: str) -> Collection[str]:
        return () if step in self.pinned else self.model.steps[step].inputs

    def rework(self, step: str, values: Values) -> Value:
        return self.model.steps[step].rule.value(values)

    def suffices(self, step: str, size: float, values: Values) -> bool:
        try:
            return self.model.steps[step].rule.suffices(size, values)
        except ReworkError:
            return False

    def mistakes(self, step: str, values: Values) -> Iterator[tuple[Value, str]]:
        for mistake in self.model.steps[step].mistakes:
            with suppress(ReworkError):
                yield mistake.rule.value(values), mistake.say


def solve(model: Model, known: Values) -> Variant:
    """Solves from values in their own units. A step among them is pinned."""
    values = dict(known)
    for name, given in model.givens.items():
        if name in values:
            continue
        if given.rule:
            values[name] = work(given, values)
        elif given.default is not None:
            values[name] = given.default
        elif len(given.options) == 1 or name not in model.used or name.startswith("order:"):
            values[name] = given.options[0]
        else:
            raise QuizgenError(f"the given '{name}' ({given.title}) has no value", "Give it one.")
    for name, step in model.steps.items():
        if name not in values:
            values[name] = work(step, values)
    return Variant(model, values, frozenset(known.keys() & model.steps.keys()) or _NONE)


def read_values(model: Model, texts: Mapping[str, object]) -> dict[str, Value]:
    """Values such as "40 kW" or 1.25, by name. A bare number is in the name's own unit."""
    values: dict[str, Value] = {}
    for name, text in texts.items():
        if name not in model.units:
            raise QuizgenError(f"'{name}' is not a given or a step", suggest(name, model.units))
        unit = model.units[name]
        if unit is None:
            values[name] = _known_word(model, name, str(text))
        elif name in model.steps:
            values[name] = read_value(str(text), unit, name, model.steps[name].box)
        else:
            values[name] = read_value(str(text), unit, name)
    return values


def read_value(text: str, unit: Unit, name: str, box: Box | None = None) -> float:
    try:
        reading = read_for(text, box) if box else read_answer(text, unit)
    except GraderError as error:
        raise QuizgenError(f"'{text}' will not do for {name}: {error}") from None
    if reading.other is not None and "," in text:
        raise QuizgenError(f"'{text}' can be read in two ways", "Write it with a decimal point and no commas.")
    return reading.value


def _known_word(model: Model, name: str, word: str) -> str:
    known = [o.value for o in model.steps[name].box.options] if name in model.steps else model.givens[name].options
    known = [str(known[index]) for index in range(len(known))]
    if name in model.used and known and word not in known:
        raise QuizgenError(f"{name} cannot be '{word}'", suggest(word, known))
    return word


@dataclass(frozen=True)
class Quantity:
    """A given or an answer. `str()` gives it with its unit, or gives the word if it is one."""

    _value: Value
    _unit: Unit | None

    def to(self, unit: str) -> float:
        if self._unit is None or isinstance(self._value, str):
            raise QuizgenError(f"'{self._value}' is a word, not a number", "Use str() on it.")
        try:
            return convert(self._value, self._unit, unit_from(unit))
        except GraderError as error:
            raise QuizgenError(str(error)) from None

    def __str__(self) -> str:
        if self._unit is None or isinstance(self._value, str):
            return str(self._value)
        return with_unit(figures(self._value, 6), self._unit)

    def __repr__(self) -> str:
        return f"<{self}>"


class Solution(Mapping[str, Quantity]):
    """The givens and answers of one variant, by name."""

    def __init__(self, variant: Variant) -> None:
        self._variant = variant

    def __getitem__(self, name: str) -> Quantity:
        return Quantity(self._variant.values[name], self._variant.model.units[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._variant.model.units)

    def __len__(self) -> int:
        return len(self._variant.model.units)

    def mark(self, answers: Mapping[str, object]) -> Marked:
        """Marks typed answers, by step. A step that is left out is blank."""
        steps = self._variant.model.steps
        for name in answers:
            if name not in steps:
                raise QuizgenError(f"'{name}' is not a step", suggest(name, steps))
        return mark_chain(self._variant, {name: str(text) for name, text in answers.items() if text is not None})
