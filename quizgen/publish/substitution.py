"""Puts numbers into a formula so that a calculator, fed the printed digits, gives the printed result."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.errors import ReworkError
from grader.unit_text import parse_unit
from grader.units import Dimension, Turning, Unit, convert
from quizgen.solver.dimensions import describe
from quizgen.solver.evaluate import Values, evaluator
from quizgen.solver.formula import Formula
from quizgen.solver.tree import PI, Apply, Name, Node, Number, apply, walk


@dataclass(frozen=True)
class System:
    """A coherent set of units, in which the numbers need no further factors."""

    name: str
    force: float
    length: float
    units: str

    def size(self, dimension: Dimension) -> float:
        powers = dict(dimension)
        return float((self.force / self.length) ** powers.get("mass", 0) * self.length ** powers.get("length", 0))

    def unit_for(self, own: Unit) -> Unit | None:
        if not own.dimension:
            return parse_unit("rad" if own.turning is Turning.RADIANS else "")
        if math.isclose(own.factor, self.size(own.dimension)) and not own.offset:
            return own
        if own.turning is not Turning.NONE and own.fits(parse_unit("Hz")):
            return parse_unit("rad/s" if own.turning is Turning.RADIANS else "rev/s")
        found = next((unit for text in self.units.split() if (unit := parse_unit(text)).fits(own)), None)
        return found or (
            Unit(describe(own.dimension, ""), 1, own.dimension) if self.length == self.force == 1 else None
        )


_SI = (
    "m m^2 m^3 m^4 N N*m Pa N/m W m/s m/s^2 s kg kg/m kg/m^3 K V A ohm F H Pa*s m^3/s W/m J/kg "
    "kg/s m^2/s N/m^3 W/m^2 W/K K/W W/(m*K) W/(m^2*K) m^2*K/W J/K J/(kg*K) mol/m^3 J/mol C"
)
_SYSTEMS = (
    System("SI", 1, 1, _SI),
    System("N, mm", 1, 1e-3, "mm mm^2 mm^3 mm^4 N N*mm MPa N/mm s K"),
    System("lbf, in", 4.4482216152605, 0.0254, "in in^2 in^3 in^4 lbf lbf*in psi lbf/in lbf*in/s in/s s"),
)


@dataclass(frozen=True)
class Substitution:
    tree: Node
    value: float
    unit: Unit  # of `value`; it may differ from the step's own
    system: str  # named where a value had to be converted


def substitute(formula: Formula, values: Values) -> Substitution:
    for simpler in _simpler(formula):
        with suppress(ReworkError):
            if math.isclose(simpler.value(values), formula.value(values), rel_tol=1e-10):
                put = substitute(simpler, values)
                return replace(put, unit=formula.unit) if put.unit.pretty == simpler.unit.pretty else put
    system, unit, converted = _choose(formula)
    exact = formula.value(values) if formula.bare else convert(formula.value(values), formula.unit, unit)
    last_digit = 10.0 ** (math.floor(math.log10(abs(exact))) - 3) if exact else 1e-9
    scale = unit.factor if unit.pretty == "°" and not formula.bare else 1
    # Four figures, or more where a small difference of large numbers would lose them.
    for digits in (4, 5, 6, 8, 12):
        tree = put_numbers(formula.tree, formula, values, system, digits)
        try:
            if abs(evaluator(tree, {})({}) / scale - float(f"{exact:.4g}")) <= last_digit:
                break
        except (ArithmeticError, ValueError):
            continue
    return Substitution(tree, exact, unit, system.name if converted else "")


def _units_in(formula: Formula) -> list[Unit]:
    leaves = (node for node in walk(formula.tree) if isinstance(node, Name | Number))
    return [unit for leaf in leaves if (unit := formula.units[leaf.name] if isinstance(leaf, Name) else leaf.unit)]


@lru_cache(maxsize=4096)
def _simpler(formula: Formula) -> list[Formula]:
    """Forms that may give the same result with less converting: every value as it stands, or °C left as °C."""
    units = [formula.unit, *_units_in(formula)]

    def with_units(change: Callable[[Unit], Unit]) -> Formula:
        def changed(node: Node) -> Node:
            if isinstance(node, Apply):
                return Apply(node.operator, tuple(map(changed, node.arguments)))
            return Number(node.value, change(node.unit)) if isinstance(node, Number) else node

        return Formula(
            changed(formula.tree),
            {name: unit and change(unit) for name, unit in formula.units.items()},
            change(formula.unit),
        )

    found = []
    if not formula.bare and any(unit.text for unit in units) and not any(unit.pretty in ("°", "%") for unit in units):
        found.append(with_units(lambda _: Unit()))
    if not formula.bare and any(unit.offset for unit in units):
        found.append(with_units(lambda unit: replace(unit, offset=0.0)))
    return found


@lru_cache(maxsize=4096)
def _choose(formula: Formula) -> tuple[System, Unit, bool]:
    """The system in which most of the values already are."""
    if formula.bare:
        return _SYSTEMS[0], formula.unit, False
    units = [unit for unit in _units_in(formula) if unit.dimension and unit.turning is Turning.NONE]

    def is_native(unit: Unit, system: System) -> bool:
        return math.isclose(unit.factor, system.size(unit.dimension)) and not unit.offset

    def merit(system: System) -> float:
        return sum(is_native(unit, system) for unit in units) + 1.5 * is_native(formula.unit, system)

    system = max((s for s in _SYSTEMS if all(s.unit_for(unit) for unit in (*units, formula.unit))), key=merit)
    unit = system.unit_for(formula.unit) or formula.unit
    if formula.unit.pretty == "°" and _is_in_degrees(formula.tree, formula, inverse=True):
        unit = formula.unit
    return system, unit, not all(is_native(one, system) for one in units)


def _is_in_degrees(node: Node, formula: Formula, *, inverse: bool) -> bool:
    """Whether this is an angle that a calculator set to degrees handles as it stands."""
    if isinstance(node, Name | Number):
        unit = formula.units[node.name] if isinstance(node, Name) else node.unit
        return unit is not None and unit.pretty == "°"
    if not isinstance(node, Apply):
        return False
    if node.operator in ("+", "-", "neg", "min", "max", "abs"):
        return all(_is_in_degrees(argument, formula, inverse=inverse) for argument in node.arguments)
    if node.operator in ("*", "/"):
        scalars = [a for a in node.arguments if isinstance(a, Number) and not a.unit.text]
        angle = next((a for a in node.arguments if a not in scalars), PI)
        return len(scalars) == 1 and _is_in_degrees(angle, formula, inverse=inverse)
    return inverse and node.operator in ("asin", "acos", "atan", "atan2")


def put_numbers(
    node: Node, formula: Formula, values: Values, system: System, digits: int, degrees: bool | None = None
) -> Node:
    if degrees is None:
        degrees = formula.unit.pretty == "°" and not formula.bare and _is_in_degrees(node, formula, inverse=True)
    if isinstance(node, Apply):
        if node.operator == "if":
            taken = node.arguments[1 if evaluator(node.arguments[0], formula.units)(values) else 2]
            return put_numbers(taken, formula, values, system, digits, degrees)
        if node.operator in ("sin", "cos", "tan"):
            degrees = _is_in_degrees(node.arguments[0], formula, inverse=True)
        elif node.operator in ("asin", "acos", "atan", "atan2"):
            degrees = False
        return Apply(
            node.operator, tuple(put_numbers(a, formula, values, system, digits, degrees) for a in node.arguments)
        )
    if isinstance(node, Number):
        return _leaf(node.value, node.unit, system, 12, degrees) if node.unit.text else node
    assert isinstance(node, Name)
    value, unit = float(values[node.name]), formula.units[node.name] or Unit()
    if node.number_in:
        return _leaf(convert(value, unit, node.number_in), Unit(), system, digits, degrees=False)
    return _leaf(value, unit, system, digits, degrees)


def _leaf(value: float, unit: Unit, system: System, digits: int, degrees: bool) -> Node:
    if float(f"{value:.6g}") == value:
        digits = max(digits, 6)  # a short value, such as a given, is never cut

    def rounded(number: float) -> float:
        return float(f"{number:.{digits}g}")

    if unit.pretty == "°":
        return (
            Number(rounded(value), unit) if degrees else apply("/", apply("*", Number(rounded(value)), PI), Number(180))
        )
    if unit.turning is Turning.REVOLUTIONS and math.isclose(unit.factor, 1 / 60):
        return apply("/", Number(rounded(value)), Number(60))
    return Number(rounded(unit.to_base(value) / system.size(unit.dimension)))
