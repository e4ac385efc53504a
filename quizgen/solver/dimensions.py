"""Checks, before anything is solved, that a formula's units agree."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from grader.unit_text import parse_unit
from grader.units import DIMENSIONLESS, Dimension, Turning, Unit, combine
from quizgen.errors import QuizgenError
from quizgen.solver.evaluate import Units, evaluator
from quizgen.solver.tree import COMPARISONS, Apply, Name, Node, Number, Word, names_in

_LARGEST_POWER = 50
_USUAL = "mm mm^2 mm^3 mm^4 N N*mm MPa N/mm kW m/s m/s^2 1/s s kg kg/m kg/m^3 kg*m^2 K V A ohm Pa*s m^3/s"
_SYMBOLS = {"mass": "kg", "length": "m", "time": "s", "temperature": "K", "current": "A", "substance": "mol"}
_NOT_DEGREES = {"C": "coulomb", "F": "farad"}
_PER_TIME: Dimension = frozenset({("time", Fraction(-1))})
_EMPIRICAL = "If it is a handbook's formula that takes bare numbers, state their units under numbers_in."


@dataclass(frozen=True)
class Measure:
    dimension: Dimension = DIMENSIONLESS
    turning: Turning = Turning.NONE  # known only for a speed of rotation that is merely scaled
    zero: bool = False  # a bare 0 agrees with every unit


Sort = Measure | Literal["word", "test"]


def measure_of(unit: Unit) -> Measure:
    return Measure(unit.dimension, unit.turning if unit.dimension == _PER_TIME else Turning.NONE)


def describe(dimension: Dimension, usual: str = _USUAL) -> str:
    if not dimension:
        return "a pure number"
    named = next((text for text in usual.split() if parse_unit(text).dimension == dimension), None)
    return named or "*".join(_SYMBOLS[b] + (f"^{p}" if p != 1 else "") for b, p in sorted(dimension, key=_order))


def _order(part: tuple[str, Fraction]) -> tuple[bool, int]:
    return part[1] < 0, list(_SYMBOLS).index(part[0])


def require_unit(node: Node, unit: Unit, units: Units) -> None:
    found = number_sort(node, units)
    if found.dimension != unit.dimension and not found.zero:
        wanted = f"its unit is {unit.text}" if unit.text else "no unit is stated"
        fix = f"Correct the formula or the unit. {_EMPIRICAL}"
        if unit.text in _NOT_DEGREES and found.dimension == parse_unit("K").dimension:
            fix = f"{unit.text} is the {_NOT_DEGREES[unit.text]}; for a temperature, write deg{unit.text}."
        raise QuizgenError(f"the formula gives {describe(found.dimension)}, but {wanted}", fix)
    _same([found, Measure(found.dimension, measure_of(unit).turning)], "")


def require_test(node: Node, units: Units) -> None:
    if sort_of(node, units) != "test":
        raise QuizgenError("this must be a condition", "Write a comparison, such as d <= 200 mm.")


def number_sort(node: Node, units: Units) -> Measure:
    found = sort_of(node, units)
    if not isinstance(found, Measure):
        raise QuizgenError(f"a {'condition' if found == 'test' else 'word'} stands where a number is needed")
    return found


def sort_of(node: Node, units: Units) -> Sort:
    match node:
        case Number(value, unit):
            return measure_of(unit) if value or unit.text else Measure(zero=True)
        case Word():
            return "word"
        case Name(name, number_in):
            own = units[name]
            return "word" if own is None else Measure() if number_in else measure_of(own)
    if node.operator in ("and", "or", "not"):
        for argument in node.arguments:
            require_test(argument, units)
        return "test"
    if node.operator in ("==", "!=") and all(sort_of(side, units) == "word" for side in node.arguments):
        return "test"
    if node.operator == "if":
        require_test(node.arguments[0], units)
        return _same([number_sort(branch, units) for branch in node.arguments[1:]], "choose between")
    return _arithmetic(node, [number_sort(argument, units) for argument in node.arguments], units)


def _arithmetic(node: Apply, parts: list[Measure], units: Units) -> Sort:
    operator = node.operator
    if operator in COMPARISONS:
        _same(parts, "compare")
        return "test"
    if operator in ("+", "-", "neg", "abs", "min", "max"):
        return _same(parts, {"+": "add", "-": "subtract"}.get(operator, "compare"))
    if operator in ("ceil", "floor", "round") and len(parts) == 2:
        return _same(parts, "round")
    if operator in ("*", "/"):
        dimension = combine(parts[0].dimension, parts[1].dimension, 1 if operator == "*" else -1)
        scaled = dimension == _PER_TIME and all(isinstance(side, Name) or _is_whole(side) for side in node.arguments)
        turning = next((part.turning for part in parts if part.turning is not Turning.NONE), Turning.NONE)
        return Measure(dimension, turning if scaled else Turning.NONE)
    if operator in ("sqrt", "cbrt"):
        return Measure(combine(DIMENSIONLESS, parts[0].dimension, Fraction(1, 2 if operator == "sqrt" else 3)))
    if operator == "atan2":
        _same(parts, "compare")
        return Measure()
    if operator == "^" and not parts[1].dimension and not names_in(node.arguments[1]):
        return Measure(combine(DIMENSIONLESS, parts[0].dimension, _power(node.arguments[1], units)))
    for part in parts:
        if part.dimension:
            what = "a power that varies" if operator == "^" else f"{operator}()"
            raise QuizgenError(f"{what} needs a pure number, not {describe(part.dimension)}", _EMPIRICAL)
    return Measure()


def _is_whole(node: Node) -> bool:
    return isinstance(node, Number) and node.value == round(node.value)


def _power(node: Node, units: Units) -> Fraction:
    try:
        power = float(evaluator(node, units)({}))
    except (ArithmeticError, ValueError):
        power = float("inf")
    if not abs(power) <= _LARGEST_POWER:
        raise QuizgenError(f"a power must lie between -{_LARGEST_POWER} and {_LARGEST_POWER}")
    return Fraction(power).limit_denominator(10_000)


def _same(parts: list[Measure], verb: str) -> Measure:
    first, *rest = [part for part in parts if not part.zero] or parts
    for part in rest:
        if part.dimension != first.dimension:
            cause = f"the formula tries to {verb} {describe(first.dimension)} and {describe(part.dimension)}"
            raise QuizgenError(cause, f"Give each constant its unit, as in 2*d + 13 mm. {_EMPIRICAL}")
        if {part.turning, first.turning} == {Turning.REVOLUTIONS, Turning.RADIANS}:
            fix = "A speed in rpm or Hz enters as revolutions a second: multiply it by 2*pi to get rad/s."
            raise QuizgenError("revolutions and radians are mixed", fix)
    return first
