"""Lays a figure out in millimetres of paper: scale, hatching, arrowheads, dimensions, and text that finds free room."""

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from grader.chain import Value
from quizgen.problem.figure import Figure, Point, Shape
from quizgen.problem.lettering import SIZE, Piece, pieces_of, width_of
from quizgen.solver.evaluate import Values

# Width in mm, and dashes.
STYLES: dict[str, tuple[float, tuple[float, ...]]] = {
    "outline": (0.35, ()),
    "thick": (0.9, ()),
    "thin": (0.15, ()),
    "hatch": (0.1, ()),
    "centre": (0.15, (4.0, 0.8, 0.6, 0.8)),
    "hidden": (0.2, (1.4, 0.8)),
}
_SIDES = {"above": 1j, "below": -1j, "left": -1, "right": 1, "centre": 0}
_HEAD, _GAP, _HATCH = 2.2, 0.7, 1.5
_HEIGHT = SIZE * 1.1


@dataclass(frozen=True)
class Stroke:
    paths: tuple[tuple[Point, ...], ...]
    style: str  # a key of STYLES, or "none"
    closed: bool = False
    fill: str | None = None  # grey, white or black


@dataclass(frozen=True)
class Label:
    centre: Point
    pieces: tuple[Piece, ...]
    upright: bool = True  # or else read from the right

    @cached_property
    def half(self) -> Point:
        along, across = width_of(self.pieces) / 2, _HEIGHT / 2
        return (along, across) if self.upright else (across, along)


@dataclass(frozen=True, eq=False)
class Drawing:
    strokes: tuple[Stroke, ...]
    labels: tuple[Label, ...]
    bounds: tuple[float, float, float, float]  # left, bottom, right, top
    collisions: tuple[str, ...] = ()  # text that found no free room

    @property
    def width(self) -> float:
        return self.bounds[2] - self.bounds[0]

    @property
    def height(self) -> float:
        return self.bounds[3] - self.bounds[1]


def lay_out(figure: Figure, values: Values, *, scheme: bool) -> Drawing:
    shown = (name for name in figure.bound.values() if scheme or name in figure.model.givens)
    return _lay_out(figure, tuple((name, values[name]) for name in shown), scheme)


@lru_cache(maxsize=256)  # many students share a standard size, and so a figure
def _lay_out(figure: Figure, values: tuple[tuple[str, Value], ...], scheme: bool) -> Drawing:
    shapes = figure.shapes(dict(values), scheme=scheme)
    reach = [(x + sign * s.radius, y + sign * s.radius) for s in shapes for x, y in s.points for sign in (-1, 1)]
    if not reach:
        return Drawing((), (), (0, 0, 1, 1))
    left, bottom, right, top = _bounds(reach)
    scale = min(figure.spec.width / max(right - left, 1e-9), figure.spec.height / max(top - bottom, 1e-9))
    sheet = _Sheet(scale, complex(left, bottom))
    for shape in shapes:
        sheet.add(shape)
    return sheet.finish()


def _bounds(points: Sequence[Point]) -> tuple[float, float, float, float]:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _xy(points: Sequence[complex]) -> tuple[Point, ...]:
    return tuple([(point.real, point.imag) for point in points])


def _direction(side: str) -> complex:
    return complex(sum(_SIDES[part] for part in side.split("_")))


def _unit(vector: complex) -> complex:
    return vector / abs(vector) if abs(vector) > 1e-9 else 1


class _Sheet:
    """Points are complex numbers here, which keeps the geometry short."""

    def __init__(self, scale: float, origin: complex) -> None:
        self.scale, self.origin = scale, origin
        self.strokes: list[Stroke] = []
        self.wishes: list[Iterator[Label]] = []  # for each text, its places from best to worst

    def add(self, shape: Shape) -> None:
        spec = shape.spec
        points = [(complex(*point) - self.origin) * self.scale for point in shape.points]
        pieces = pieces_of(shape.text)
        if shape.kind == "dimension":
            self.dimension(shape, points[0], points[1], pieces)
        elif shape.kind == "leader":
            way = _unit(_direction(spec.side or "above_right"))
            end = points[0] + way * (8 if spec.offset is None else spec.offset)
            self.line([end, points[0]], "thin", head=True)
            self.near(pieces, end, complex(math.copysign(1, way.real)) if way.real else way, 0)
        elif shape.kind == "label":
            self.near(pieces, points[0], _direction(spec.side or "centre"), spec.offset or 0)
        elif shape.kind in ("line", "arrow"):
            self.line(points, spec.style, head=spec.head or shape.kind == "arrow")
            back = _unit(points[0] - points[1]) if shape.kind == "arrow" else 1j
            way = _direction(spec.side) if spec.side else complex(round(back.real), round(back.imag))
            self.near(pieces, points[0] if shape.kind == "arrow" else points[len(points) // 2], way, spec.offset or 0)
        else:
            radii = [radius * self.scale for radius in (shape.radius, shape.hole) if radius]
            self.area([_circle(points[0], radius) for radius in radii] if shape.kind == "circle" else [points], shape)

    def area(self, rings: list[list[complex]], shape: Shape) -> None:
        fill, paths = shape.spec.fill, tuple(map(_xy, rings))
        if fill and fill.startswith("hatch"):
            self.strokes.append(Stroke(paths, "none", True, "white"))
            self.strokes.append(_hatched(paths, -1 if fill == "hatch_back" else 1))
            fill = None
        self.strokes.append(Stroke(paths, shape.spec.style, True, fill))

    def line(self, points: list[complex], style: str, *, head: bool = False) -> None:
        if head:
            way = _unit(points[-1] - points[-2])
            self.head(points[-1], way, 1 if style == "thin" else 1.3)
            points = [*points[:-1], points[-1] - way * min(1, abs(points[-1] - points[-2]))]
        self.strokes.append(Stroke((_xy(points),), style))

    def head(self, tip: complex, way: complex, size: float = 1) -> None:
        back = way * _HEAD * size
        self.strokes.append(
            Stroke((_xy([tip, tip - back * (1 + 0.18j), tip - back * (1 - 0.18j)]),), "none", True, "black")
        )

    def dimension(self, shape: Shape, first: complex, second: complex, pieces: tuple[Piece, ...]) -> None:
        side, offset = shape.spec.side, 6 if shape.spec.offset is None else shape.spec.offset
        out = _direction(side) if side in ("above", "below", "left", "right") else _unit(second - first) * 1j

        def depth(point: complex) -> float:
            return (point / out).real

        level = max(depth(first), depth(second))
        if shape.clear is not None:
            level = depth((complex(shape.clear, shape.clear) - self.origin) * self.scale)
        a, b = (point + out * (level + offset - depth(point)) for point in (first, second))
        for point, end in ((first, a), (second, b)):
            if abs(end - point) > 1:
                self.line([point + _unit(end - point) * _GAP, end + _unit(end - point) * 1.2], "thin")
        along, span = _unit(b - a), abs(b - a)
        inward = -1 if span < 2.5 * _HEAD else 1  # a short dimension has its arrows outside
        tail = along * (_HEAD + 1.2) * (inward < 0)
        self.line([a - tail, b + tail], "thin")
        self.head(a, -along * inward)
        self.head(b, along * inward)
        places = []
        if abs(along.real) < 1e-6 and width_of(pieces) < span - 1:
            places = [Label(_xy([(a + b) / 2 + way * (_HEIGHT / 2 + 0.5)])[0], pieces, False) for way in (-1, 1)]
        across = 1j if abs(along.imag) < 1e-6 else out
        starts = (((a + b) / 2, across), (b + tail, along), (a - tail, -along), ((a + b) / 2, -across))
        others = (_beside(pieces, point, way, gap) for gap in (0.0, 1.0, 2.5) for point, way in starts)
        self.wishes += [itertools.chain(places, others)] if pieces else []

    def near(self, pieces: tuple[Piece, ...], point: complex, way: complex, gap: float) -> None:
        ways = [way * turn for turn in (1, 1 + 1j, 1 - 1j, 1j, -1j)] if way else [0, 1j, -1j, 1, -1]
        self.wishes += [(_beside(pieces, point, w, gap + more) for more in (0, 1.5, 3) for w in ways)] if pieces else []

    def finish(self) -> Drawing:
        segments = [
            pair
            for stroke in self.strokes
            if stroke.style != "none" or stroke.fill == "black"
            for path in stroke.paths
            for pair in itertools.pairwise((*path, path[0]) if stroke.closed else path)
        ]
        labels: list[Label] = []
        collisions = []
        for places in self.wishes:
            best = next(places)
            apart = (p for p in itertools.chain([best], places) if not any(_overlap(p, other) for other in labels))
            free = (place for place in apart if not _crossed(place, segments))
            if (label := next(free, None)) is None:
                collisions.append("".join(piece.text for piece in best.pieces))
            labels.append(label or best)
        corners = [
            (one.centre[0] + s * one.half[0], one.centre[1] + s * one.half[1]) for one in labels for s in (-1, 1)
        ]
        left, bottom, right, top = _bounds([*corners, *(point for pair in segments for point in pair)] or [(0, 0)])
        return Drawing(
            tuple(self.strokes), tuple(labels), (left - 1, bottom - 1, right + 1, top + 1), tuple(collisions)
        )


def _beside(pieces: tuple[Piece, ...], point: complex, way: complex, gap: float) -> Label:
    x, y = (0 if abs(part) < 0.3 else math.copysign(1, part) for part in (way.real, way.imag))
    centre = point + complex(x * (width_of(pieces) / 2 + _GAP + gap), y * (_HEIGHT / 2 + 0.5 + gap))
    return Label((centre.real, centre.imag), pieces)


def _circle(centre: complex, radius: float) -> list[complex]:
    sides = 4 * min(16, max(3, round(3 * math.sqrt(abs(radius)))))
    return [centre + radius * complex(math.cos(a), math.sin(a)) for a in (math.tau * n / sides for n in range(sides))]


@lru_cache(maxsize=512)
def _hatched(paths: tuple[tuple[Point, ...], ...], lean: int) -> Stroke:
    return Stroke(tuple(map(_xy, _hatching([[complex(*point) for point in path] for path in paths], lean))), "hatch")


def _hatching(rings: list[list[complex]], lean: int) -> Iterator[list[complex]]:
    """Lines at 45 degrees on one grid, so that the hatching of neighbouring pieces of a part lines up."""
    turn = _unit(complex(1, lean))
    edges = [(a / turn, b / turn) for ring in rings for a, b in itertools.pairwise([*ring, ring[0]])]
    heights = [a.imag for a, _ in edges] or [0]
    for row in range(math.ceil(min(heights) / _HATCH), math.floor(max(heights) / _HATCH) + 1):
        y = row * _HATCH
        cuts = sorted(
            a.real + (b - a).real * (y - a.imag) / (b - a).imag for a, b in edges if (a.imag <= y) != (b.imag <= y)
        )
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            yield [complex(start, y) * turn, complex(end, y) * turn]


def _overlap(one: Label, other: Label) -> bool:
    across, up = abs(one.centre[0] - other.centre[0]), abs(one.centre[1] - other.centre[1])
    return across < one.half[0] + other.half[0] + 0.4 and up < one.half[1] + other.half[1]


def _crossed(label: Label, segments: list[tuple[Point, Point]]) -> bool:
    (cx, cy), (hx, hy) = label.centre, label.half
    left, right, low, high = cx - hx, cx + hx, cy - hy, cy + hy
    for (x0, y0), (x1, y1) in segments:
        if (y0 < low and y1 < low) or (y0 > high and y1 > high):
            continue
        if (x0 < left and x1 < left) or (x0 > right and x1 > right):
            continue
        if abs((x1 - x0) * (cy - y0) - (y1 - y0) * (cx - x0)) <= abs(x1 - x0) * hy + abs(y1 - y0) * hx:
            return True
    return False
