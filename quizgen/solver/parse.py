"""Text to a formula tree, through a whitelist over Python's own parser."""

import ast
import math
import re
import warnings
from collections.abc import Collection

from grader.errors import GraderError
from grader.unit_text import is_unit, parse_unit
from grader.units import Unit
from quizgen.errors import QuizgenError, suggest
from quizgen.solver.evaluate import FUNCTIONS
from quizgen.solver.tree import PI, Apply, Name, Node, Number, Word, apply

LONGEST_FORMULA = 1000
_DEEPEST = 60
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|(?P<name>[^\W\d]\w*)
    |(?P<word>"[^"]*"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^(),<>=]))""",
    re.VERBOSE,
)
_UNIT = re.compile(r"\s*(?:\[(?P<bracketed>[^\]]+)\]|(?P<first>(?:[^\W\d]\w*|%|°[CF]?)(?:\^-?\d)?))")
_MORE_UNIT = re.compile(r"[*/]([^\W\d]\w*)(?:\^-?\d)?")
_NOT_TIMES = "If it stands for 'times', write * in its place."
_LOGIC = ("and", "or", "not")
_LOOK_ALIKES = {"×": "*", "·": "*", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "²": "^2", "³": "^3", "π": "pi"}
_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.USub: "neg"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.And: "and", ast.Or: "or", ast.Not: "not"},
}
RESERVED = frozenset({"pi", *_LOGIC})


def unit_from(text: str) -> Unit:
    try:
        return parse_unit(text)
    except GraderError as error:
        raise QuizgenError(str(error), "Write a unit like mm, N*m, N/mm^2 or rpm, in exact letter case.") from None


def parse(text: str, known: Collection[str]) -> Node:
    if len(text) > LONGEST_FORMULA:
        raise QuizgenError(f"the formula is longer than {LONGEST_FORMULA} characters", "Split it into steps.")
    if text.lstrip().startswith("="):
        raise QuizgenError(f"the formula '{text}' starts with =", "Leave the = out.")
    source, leaves = _mask(text.translate(str.maketrans(_LOOK_ALIKES)).strip(), known)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            parsed = ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        fix = "Check its brackets, and write * for every multiplication."
        raise QuizgenError(f"the formula '{text}' cannot be read", fix) from None
    return _convert(parsed, leaves, 0)


def _mask(text: str, known: Collection[str]) -> tuple[str, dict[str, Node]]:
    """Python sees only placeholders and signs, so `lambda` is a symbol like any other."""
    pieces: list[str] = []
    leaves: dict[str, Node] = {}
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            raise QuizgenError(f"'{text[position:].strip()[0]}' has no meaning in a formula", "Use + - * / ^ and ( ).")
        position = token.end()
        if token["sign"] or token["name"] in _LOGIC:
            pieces.append({"^": "**", "=": "=="}.get(token["sign"], token[0].strip()))
            continue
        leaf: Node
        if token["number"]:
            unit, position = _unit_after(text, position, known)
            leaf = Number(float(token["number"]), unit)
            if not math.isfinite(leaf.value):
                raise QuizgenError(f"the number {token['number']} is too large")
        elif token["word"]:
            leaf = Word(token["word"][1:-1])
        else:
            leaf = _named(token["name"], text[position:].lstrip().startswith("("), known)
        pieces.append(f"_{len(leaves)}")
        leaves[pieces[-1]] = leaf
    return " ".join(pieces), leaves


def _named(name: str, called: bool, known: Collection[str]) -> Node:
    if called and name in FUNCTIONS:
        return Apply(name)
    if called and (name in known or name == "pi"):
        raise QuizgenError(f"'{name}' is followed by a bracket", f"To multiply, write {name}*(...).")
    if called:
        fix = "Write ln or log10." if name == "log" else suggest(name, FUNCTIONS)
        raise QuizgenError(f"there is no function '{name}'", fix)
    if name != "pi" and name not in known:
        raise QuizgenError(f"'{name}' is not a given or a step", _NOT_TIMES if name == "x" else suggest(name, known))
    return PI if name == "pi" else Name(name)


def _unit_after(text: str, position: int, known: Collection[str]) -> tuple[Unit, int]:
    found = _UNIT.match(text, position)
    if not found or found["first"] in _LOGIC:
        return Unit(), position
    if found["bracketed"]:
        return unit_from(found["bracketed"]), found.end()
    unit, position = found["first"], found.end()
    if not is_unit(unit):
        is_a_sign = unit == "x" and (unit not in known or re.match(r"\s*[\w(]", text[position:]))
        fix = _NOT_TIMES if is_a_sign else f"To multiply, put * before {unit}."
        raise QuizgenError(f"'{unit}' follows a number but is not a unit", fix)
    while (more := _MORE_UNIT.match(text, position)) and is_unit(more[1]):
        if more[1] in known:
            fix = f"Write [{unit}{more[0]}] for the unit, or put a space before '{more[0]}' for the symbol."
            raise QuizgenError(f"in '{unit}{more[0]}', {more[1]} may be a unit or your symbol", fix)
        unit, position = unit + more[0], more.end()
    return unit_from(unit), position


def _convert(node: ast.expr, leaves: dict[str, Node], depth: int) -> Node:
    if depth > _DEEPEST:
        raise QuizgenError(f"the formula is nested more than {_DEEPEST} deep", "Split it into steps.")

    def convert(child: ast.expr) -> Node:
        return _convert(child, leaves, depth + 1)

    match node:
        case ast.Name(id=name):
            return leaves[name]
        case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
            return apply(_OPERATORS[type(operator)], convert(left), convert(right))
        case ast.UnaryOp(ast.UAdd(), operand):
            return convert(operand)
        case ast.UnaryOp(sign, operand):
            return apply(_OPERATORS[type(sign)], convert(operand))
        case ast.BoolOp(logic, values):
            return apply(_OPERATORS[type(logic)], *map(convert, values))
        case ast.Compare(left, operators, rest):
            sides = [convert(side) for side in (left, *rest)]
            tests = [apply(_OPERATORS[type(o)], *sides[n : n + 2]) for n, o in enumerate(operators)]
            return tests[0] if len(tests) == 1 else apply("and", *tests)
        case ast.Call(ast.Name(id=name), arguments, []) if isinstance(function := leaves[name], Apply):
            _, fewest, most = FUNCTIONS[function.operator]
            if not fewest <= len(arguments) <= most:
                raise QuizgenError(f"{function.operator}() cannot take {len(arguments)} value(s)")
            return Apply(function.operator, tuple(map(convert, arguments)))
    raise QuizgenError("the formula holds something that is not arithmetic", "Write * for every multiplication.")
