"""A figure as data: shapes placed by formulas. This module reads one and works out its coordinates."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal

from pydantic import Field

from grader.errors import ReworkError
from grader.units import Unit, convert
from quizgen.errors import suggest
from quizgen.problem.document import Cursor, Schema, load
from quizgen.problem.maths import Maths, Sign, Upright, run
from quizgen.problem.passage import show_value
from quizgen.problem.prose import Line, Paragraph, Span, read_prose
from quizgen.solver.evaluate import Values
from quizgen.solver.formula import Formula, condition, number_formula
from quizgen.solver.model import Model
from quizgen.solver.parse import unit_from

Pair = Annotated[list[str], Field(min_length=2, max_length=2)]
Point = tuple[float, float]
Side = Literal["above", "below", "left", "right", "above_left", "above_right", "below_left", "below_right", "centre"]
_KINDS = ("line", "polygon", "rectangle", "circle", "arc", "curve", "arrow", "dimension", "leader", "label", "draw")
_MOST_SHAPES = 3000


class ShapeSpec(Schema):
    line: list[Pair] | None = Field(None, min_length=2)
    polygon: list[Pair] | None = Field(None, min_length=3)
    rectangle: list[Pair] | None = Field(None, min_length=2, max_length=2)
    circle: Pair | None = None
    arc: Pair | None = None
    curve: Pair | None = None
    arrow: list[Pair] | None = Field(None, min_length=2, max_length=2)
    dimension: list[Pair] | None = Field(None, min_length=2, max_length=2)
    leader: Pair | None = None
    label: Pair | None = None
    draw: list["ShapeSpec"] | None = None
    radius: str | None = None
    hole: str | None = None
    start: str | None = Field(None, alias="from")
    to: str | None = None
    points: int = Field(48, gt=1, le=1000)
    style: Literal["outline", "thick", "thin", "centre", "hidden", "none"] = "outline"
    fill: Literal["hatch", "hatch_back", "grey", "white", "black"] | None = None
    head: bool = False
    of: str | None = None
    text: str = ""
    side: Side | None = None
    clear: str | None = None
    offset: float | None = Field(None, ge=0, le=100)
    repeat: str | None = None
    move: Pair | None = None
    turn: str | None = None
    mirror: Literal["x", "y", "both"] | None = None
    when: str | None = None
    only: Literal["paper", "scheme"] | None = None


class ParameterSpec(Schema):
    unit: str = ""
    typical: str


class FigureSpec(Schema):
    use: str | None = None
    bind: dict[str, str] = Field({}, alias="with")
    image: str | None = None
    width: float = Field(100, ge=10, le=125)
    height: float = Field(45, ge=10, le=120)
    takes: dict[str, ParameterSpec] = {}
    let: dict[str, str] = {}
    draw: list[ShapeSpec] = []

    @classmethod
    def shorthand(cls, text: str) -> Any:
        return {"image" if text.lower().endswith((".png", ".jpg", ".jpeg")) else "use": text}


@dataclass(frozen=True)
class Shape:
    """One shape, in the figure's own coordinates."""

    kind: str
    points: tuple[Point, ...]
    spec: ShapeSpec
    text: Line = ()
    radius: float = 0.0
    hole: float = 0.0
    clear: float | None = None


@dataclass(frozen=True, eq=False)
class Figure:
    spec: FigureSpec
    cursor: Cursor
    bound: Mapping[str, str]  # the problem's name for each parameter
    model: Model
    symbols: Mapping[str, Maths]

    def shapes(self, values: Values, *, scheme: bool) -> list[Shape]:
        """On a paper, answers are replaced by typical values: a ruler or a count of coils must reveal nothing."""
        scope: dict[str, float] = {}
        texts: dict[str, Maths] = {}
        for name, parameter in self.spec.takes.items():
            source = self.bound.get(name)
            unit = self.model.units[source] if source else None
            if source and unit and (scheme or source in self.model.givens):
                scope[name] = convert(float(values[source]), unit, unit_from(parameter.unit))
                texts[name] = run(self.symbols[source], Sign("="), Upright(show_value(values[source], unit)))
            else:
                scope[name] = _number(parameter.typical, scope, self.cursor / "takes" / name)
                texts |= {name: self.symbols[source]} if source else {}
        for name, formula in self.spec.let.items():
            scope[name] = _number(formula, scope, self.cursor / "let" / name)
        return list(_Walk(self.spec, texts, scheme).shapes(self.spec.draw, scope, self.cursor / "draw"))


def read_figure(spec: FigureSpec, cursor: Cursor, model: Model, symbols: Mapping[str, Maths]) -> Figure:
    own, where = spec, cursor
    if spec.use:
        with cursor.blame():
            own, where = load(cursor.file.find(spec.use, "figure"), FigureSpec)
        own = own.model_copy(update={key: getattr(spec, key) for key in spec.model_fields_set & {"width", "height"}})
    if not own.draw:
        raise where.error("a figure needs 'draw', 'use' or 'image'")
    for name in spec.bind.keys() - own.takes.keys():
        raise (cursor / "with" / name).error(f"the figure takes no '{name}'", suggest(name, own.takes))
    bound = {name: name for name in own.takes if name in model.units} | spec.bind
    bound = {name: source for name, source in bound.items() if source != "none"}
    for name, source in bound.items():
        here = cursor / "with" / name
        if source not in model.units:
            raise here.error(f"'{source}' is not a given or a step", suggest(source, model.units))
        with (where / "takes" / name).blame():
            wanted = unit_from(own.takes[name].unit)
        if not ((unit := model.units[source]) and unit.fits(wanted)):
            raise here.error(
                f"{source} does not fit the figure's {name}", f"Under 'with', name another, or {name}: none."
            )
    return Figure(own, where, bound, model, symbols)


@lru_cache(maxsize=20_000)
def _formula(text: str, names: tuple[str, ...], is_test: bool = False) -> Formula:
    units = dict.fromkeys(names, Unit())
    return condition(text, units) if is_test else number_formula(text, Unit(), units)


def _number(text: str | None, scope: Mapping[str, float], cursor: Cursor, *, is_test: bool = False) -> float:
    if text is None:
        raise cursor.error("this shape lacks its 'radius', 'from' or 'to'")
    try:
        formula = _formula(text, tuple(scope), is_test)
        return formula.holds(scope) if is_test else formula.value(scope)
    except ReworkError as error:
        raise cursor.error(f"'{text}' cannot be drawn: {error}") from None
    except ValueError:
        with cursor.blame():
            raise


@lru_cache(maxsize=1024)
def _words(text: str) -> Line:
    return tuple(part for block in read_prose(text) if isinstance(block, Paragraph) for part in block.line)


class _Walk:
    def __init__(self, figure: FigureSpec, texts: Mapping[str, Maths], scheme: bool) -> None:
        self.figure, self.texts, self.scheme = figure, texts, scheme
        self.count = 0

    def shapes(self, specs: list[ShapeSpec], scope: dict[str, float], cursor: Cursor) -> Iterator[Shape]:
        for index, spec in enumerate(specs):
            here = cursor / index
            kinds = [kind for kind in _KINDS if getattr(spec, kind) is not None]
            if len(kinds) != 1:
                raise here.error("a shape is exactly one of: " + ", ".join(_KINDS))
            if spec.only == ("paper" if self.scheme else "scheme"):
                continue
            for turn in range(round(_number(spec.repeat, scope, here)) if spec.repeat else 1):
                self.count += 1
                if self.count > _MOST_SHAPES:
                    raise here.error(f"the figure has more than {_MOST_SHAPES} shapes")
                inner = scope | {"j" if "i" in scope else "i": float(turn)} if spec.repeat else scope
                if spec.when is None or _number(spec.when, inner, here, is_test=True):
                    found = (
                        self.shapes(spec.draw, inner, here / "draw")
                        if spec.draw
                        else self.one(kinds[0], spec, inner, here)
                    )
                    yield from self.placed(list(found), spec, inner, here)

    def one(self, kind: str, spec: ShapeSpec, scope: dict[str, float], cursor: Cursor) -> Iterator[Shape]:
        def number(text: str | None, **more: float) -> float:
            return _number(text, scope | more if more else scope, cursor)

        raw = getattr(spec, kind)
        if spec.of and spec.of not in self.figure.takes:
            raise (cursor / "of").error(f"the figure takes no '{spec.of}'", suggest(spec.of, self.figure.takes))
        if not raw or (spec.of and spec.of not in self.texts and kind != "arrow"):
            return  # this problem has no such quantity
        radius = number(spec.radius) if kind in ("circle", "arc") else 0.0
        if kind in ("arc", "curve"):
            start, end = number(spec.start), number(spec.to)
            count = spec.points if kind == "curve" else min(120, 3 + int(abs(end - start) * 8))
            steps = [start + (end - start) * n / (count - 1) for n in range(count)]
            centre = (number(raw[0]), number(raw[1])) if kind == "arc" else None
            points = [
                (centre[0] + radius * math.cos(u), centre[1] + radius * math.sin(u))
                if centre
                else (number(raw[0], u=u), number(raw[1], u=u))
                for u in steps
            ]
            kind, radius = "polygon" if spec.fill else "line", 0.0
        else:
            points = [(number(x), number(y)) for x, y in ([raw] if isinstance(raw[0], str) else raw)]
        if kind == "rectangle":
            (left, bottom), (right, top) = points
            kind, points = "polygon", [(left, bottom), (right, bottom), (right, top), (left, top)]
        hole, clear = number(spec.hole) if spec.hole else 0.0, number(spec.clear) if spec.clear else None
        yield Shape(kind, tuple(points), spec, self.text(spec, cursor), radius, hole, clear)

    def text(self, spec: ShapeSpec, cursor: Cursor) -> Line:
        words: Line = ()
        if spec.text:
            with (cursor / "text").blame():
                words = _words(spec.text)
        if spec.of and spec.of in self.texts:
            return *words, *((Span(" "),) if words else ()), self.texts[spec.of]
        return words

    def placed(self, shapes: list[Shape], spec: ShapeSpec, scope: dict[str, float], cursor: Cursor) -> Iterator[Shape]:
        """Mirrored, then turned about the origin, then moved. Text is not mirrored."""
        if not (spec.mirror or spec.turn or spec.move):
            yield from shapes
            return
        angle = _number(spec.turn or "0", scope, cursor)
        dx, dy = (_number(text, scope, cursor) for text in spec.move or ("0", "0"))
        cos, sin = math.cos(angle), math.sin(angle)
        flips = {None: [], "x": [(1, -1)], "y": [(-1, 1)], "both": [(1, -1), (-1, 1), (-1, -1)]}[spec.mirror]
        for sx, sy in [(1, 1), *flips]:
            for shape in shapes:
                if (sx, sy) != (1, 1) and shape.kind in ("dimension", "leader", "label"):
                    continue
                self.count += 1
                if self.count > _MOST_SHAPES:
                    raise cursor.error(f"the figure has more than {_MOST_SHAPES} shapes")
                points = tuple(
                    (sx * x * cos - sy * y * sin + dx, sx * x * sin + sy * y * cos + dy) for x, y in shape.points
                )
                clear = (
                    None if shape.clear is None else shape.clear + (dx if shape.spec.side in ("left", "right") else dy)
                )
                text = shape.text if (sx, sy) == (1, 1) else ()
                yield Shape(shape.kind, points, shape.spec, text, shape.radius, shape.hole, clear)
