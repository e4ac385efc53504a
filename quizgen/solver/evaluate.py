"""Turns a formula tree into a quick function of named values."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from grader.chain import Value
from grader.units import Unit, convert
from quizgen.solver.tree import Apply, Name, Node, Number, Word

Values = Mapping[str, Value]
Units = Mapping[str, Unit | None]  # None marks a name whose value is a word
Evaluator = Callable[[Values], Any]

NOISE = 1e-9  # values this close are equal: 0.1 + 0.2 must not round up past 0.3


def round_up(value: float, step: float = 1.0) -> float:
    return math.ceil(value / step - NOISE) * step


def round_down(value: float, step: float = 1.0) -> float:
    return math.floor(value / step + NOISE) * step


def round_nearest(value: float, step: float = 1.0) -> float:
    return round_down(value + step / 2, step)


def equal(left: Any, right: Any) -> bool:
    return left == right or (not isinstance(left, str) and math.isclose(left, right, rel_tol=NOISE))


# The function, and the fewest and most values that it takes.
FUNCTIONS: dict[str, tuple[Callable[..., Any], int, int]] = {
    **{name: (getattr(math, name), 1, 1) for name in ("sqrt", "cbrt", "exp", "log10", "sinh", "cosh", "tanh")},
    **{name: (getattr(math, name), 1, 1) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    "ln": (math.log, 1, 1),
    "atan2": (math.atan2, 2, 2),
    "abs": (abs, 1, 1),
    "min": (min, 2, 20),
    "max": (max, 2, 20),
    "ceil": (round_up, 1, 2),
    "floor": (round_down, 1, 2),
    "round": (round_nearest, 1, 2),
    "if": (lambda test, yes, no: yes if test else no, 3, 3),
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow},
    "neg": operator.neg,
    "not": operator.not_,
    "==": equal,
    "!=": lambda left, right: not equal(left, right),
    "<=": lambda left, right: left < right or equal(left, right),
    ">=": lambda left, right: left > right or equal(left, right),
    "<": lambda left, right: left < right and not equal(left, right),
    ">": lambda left, right: left > right and not equal(left, right),
    **{name: entry[0] for name, entry in FUNCTIONS.items()},
}


def evaluator(node: Node, units: Units) -> Evaluator:
    """Values go in in their own units; the result comes out in SI base units."""
    match node:
        case Number(value, unit):
            return _constant(unit.to_base(value))
        case Word(text):
            return _constant(text)
        case Name():
            return _variable(node, units[node.name])
        case Apply("pi"):
            return _constant(math.pi)
    parts = [evaluator(argument, units) for argument in node.arguments]
    if node.operator in ("and", "or"):
        combine = all if node.operator == "and" else any
        return lambda values: combine(part(values) for part in parts)
    if node.operator == "if":
        return lambda values: parts[1 if parts[0](values) else 2](values)
    function = _OPERATORS[node.operator]
    if len(parts) == 2:
        left, right = parts
        if isinstance(second := node.arguments[1], Number):  # these two save a call in most of a formula's steps
            number = second.unit.to_base(second.value)
            return lambda values: function(left(values), number)
        if isinstance(first := node.arguments[0], Number):
            number = first.unit.to_base(first.value)
            return lambda values: function(number, right(values))
        return lambda values: function(left(values), right(values))
    return lambda values: function(*[part(values) for part in parts])


def _constant(value: Value) -> Evaluator:
    return lambda _: value


def _variable(node: Name, unit: Unit | None) -> Evaluator:
    name, wanted = node.name, node.number_in
    if unit is not None and wanted is not None:
        return lambda values: convert(float(values[name]), unit, wanted)
    if unit is None or (unit.factor, unit.offset) == (1, 0):
        return operator.itemgetter(name)
    factor, offset = unit.factor, unit.offset
    return lambda values: values[name] * factor + offset  # type: ignore[operator]
