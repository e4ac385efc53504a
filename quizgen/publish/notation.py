"""Sets a formula as a textbook would: in symbols, or with its numbers put in."""

import re
from collections.abc import Mapping
from functools import lru_cache

from grader.units import SUPERSCRIPTS, Unit
from quizgen.problem.maths import THIN, Fenced, Fraction, Maths, Radical, Script, Sign, Upright, run
from quizgen.problem.passage import show_number
from quizgen.solver.tree import COMPARISONS, PI, Apply, Name, Node, Number, Word, factors

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_BRACKETS = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_ORDINARY_DIGITS = {raised: digit for digit, raised in SUPERSCRIPTS.items()}


@lru_cache(maxsize=4096)
def number(value: float, unit: Unit | None = None, digits: int | None = None) -> Maths:
    mantissa, _, power = show_number(value, digits).partition("×10")
    parts: list[Maths] = [Sign(text) for text in re.findall(r"−|[\d.]+", mantissa)]
    if power:
        exponent = re.findall(r"−|\d+", power.translate(_ORDINARY_DIGITS).replace("-", "−"))
        parts += [Sign("×"), Script(Sign("10"), above=run(*map(Sign, exponent)))]
    if unit and unit.text:
        parts += [Sign("°")] if unit.pretty == "°" else [Sign(THIN), Upright(unit.pretty)]
    return run(*parts)


class Notation:
    def __init__(self, symbols: Mapping[str, Maths], *, numeric: bool = False) -> None:
        self.symbols = symbols
        self.numeric = numeric  # every product then gets its sign

    def __call__(self, node: Node) -> Maths:
        match node:
            case Number(value, unit):
                return number(value, unit, 12)
            case Word(text):
                return Upright(text)
            case Name(name):
                return self.symbols[name]
        operator, arguments = node.operator, node.arguments
        if operator == "pi":
            return Sign("π")
        if operator in ("*", "/"):
            return self.product(node)
        if operator in ("+", "-"):
            right = arguments[1]
            fence = self.is_negative(right) or (operator == "-" and _is(right, "+", "-"))
            return run(
                self(arguments[0]), Sign(operator.replace("-", "−")), Fenced(self(right)) if fence else self(right)
            )
        if operator == "neg":
            return run(Sign("−"), self.factor(arguments[0]))
        if operator == "^":
            return self.power(*arguments)
        if operator in COMPARISONS:
            return run(self(arguments[0]), Sign(RELATIONS[operator]), self(arguments[1]))
        if operator in ("and", "or"):
            return run(*[part for side in arguments for part in (Upright(f" {operator} "), self(side))][1:])
        return self.function(operator, arguments)

    def function(self, name: str, arguments: tuple[Node, ...]) -> Maths:
        inside = run(*[part for argument in arguments for part in (Sign(","), self(argument))][1:])
        if name in ("sqrt", "cbrt"):
            return Radical(inside, Sign("3") if name == "cbrt" else None)
        if name in _BRACKETS and len(arguments) == 1:
            return Fenced(inside, *_BRACKETS[name])
        head: Maths = Upright(name, operator=True)
        if name in ("asin", "acos", "atan"):
            head = Script(Upright(name[1:], operator=True), above=run(Sign("−"), Sign("1")))
        elif name == "log10":
            head = Script(Upright("log", operator=True), below=Sign("10"))
        return run(head, Fenced(inside))

    def product(self, node: Apply) -> Maths:
        left, right = node.arguments
        if node.operator == "/" and isinstance(left, Number) and right == Number(60) and self.numeric:
            return Fenced(run(self(left), Sign("/"), self(right)))  # a speed in rpm
        if node.operator == "/":
            return Fraction(self(left), self(right))
        parts = [self(left) if _is(left, "*") or self.is_negative(left) else self.factor(left), self.factor(right)]
        tight = right == PI and isinstance(left, Number)
        # Juxtaposition would run two numbers, or a number and a unit, together.
        first = factors(right)[0][0] if not _is(right, "/") else right
        first = first.arguments[0] if isinstance(first, Apply) and first.operator == "^" else first
        needs_sign = self.numeric or isinstance(first, Number) or (_is(right, "/") and not isinstance(left, Name))
        needs_sign = needs_sign or (isinstance(last := factors(left)[0][-1], Number) and bool(last.unit.text))
        return run(parts[0], *([] if tight else [Sign("×" if needs_sign else THIN)]), parts[1])

    def power(self, base: Node, exponent: Node) -> Maths:
        if exponent == Apply("/", (Number(1), Number(4))):
            return Radical(self(base), Sign("4"))
        body = self(base)
        raised = self(exponent)
        if isinstance(raised, Fraction) and not any(
            isinstance(part, Apply) for part in getattr(exponent, "arguments", ())
        ):
            raised = run(raised.top, Sign("/"), raised.bottom)
        if isinstance(body, Script) and body.above is None:
            return Script(body.base, body.below, raised)
        simple = isinstance(body, Sign | Upright | Fenced)
        return Script(body if simple else Fenced(body), above=raised)

    def factor(self, node: Node) -> Maths:
        compound = isinstance(node, Name) and Sign("/") in getattr(self.symbols[node.name], "items", ())
        return Fenced(self(node)) if _is(node, "+", "-") or self.is_negative(node) or compound else self(node)

    def is_negative(self, node: Node) -> bool:
        if isinstance(node, Apply) and node.operator == "*":
            return self.is_negative(node.arguments[0])
        return _is(node, "neg") or (isinstance(node, Number) and node.value < 0)


def _is(node: Node, *operators: str) -> bool:
    return isinstance(node, Apply) and node.operator in operators
