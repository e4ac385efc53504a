"""The text of a figure as short pieces that TikZ and SVG can both set, and the room that it takes."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from quizgen.problem.maths import ACCENTS, Accent, Fenced, Fraction, Maths, Radical, Run, Script, Sign, Upright
from quizgen.problem.prose import Line, Span

SIZE = 3.0  # mm: 8.5 pt
SCRIPT_SCALE = 0.72
_WIDTHS = {**dict.fromkeys("iIjlft.,:;'()[]· \u00a0", 0.34), **dict.fromkeys("mwMW=+−×%", 0.84)}  # in ems


class Piece(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # -1 below the line, 1 above it


def pieces_of(line: Line) -> tuple[Piece, ...]:
    merged: list[Piece] = []
    for part in line:
        for piece in [Piece(part.text, part.italic)] if isinstance(part, Span) else _pieces(part, 0):
            if merged and merged[-1].level == piece.level and not merged[-1].italic and not piece.italic:
                piece = Piece(merged.pop().text + piece.text, False, piece.level)
            merged.append(piece)
    return tuple(merged)


def _pieces(node: Maths | None, level: int) -> Iterator[Piece]:
    parts: tuple[Maths, ...] = ()
    match node:
        case Sign(text):
            yield Piece(f" {text} " if text == "=" else text, text.isalpha(), level)
        case Upright(text):
            yield Piece(text, False, level)
        case Script(base, below, above):
            yield from (*_pieces(base, level), *_pieces(below, -1), *_pieces(above, 1))
        case Run(items):
            parts = items
        case Fraction(top, bottom):
            parts = top, Sign("/"), bottom
        case Radical(body):
            parts = Sign("√"), Fenced(body)
        case Fenced(body, left, right):
            parts = Sign(left), body, Sign(right)
        case Accent(name, body):
            parts = body, Sign(ACCENTS[name])
    for part in parts:
        yield from _pieces(part, level)


@lru_cache(maxsize=1024)
def width_of(pieces: tuple[Piece, ...]) -> float:
    return SIZE * sum(
        _WIDTHS.get(letter, 0.76 if letter.isupper() else 0.53) * (SCRIPT_SCALE if piece.level else 1)
        for piece in pieces
        for letter in piece.text
    )
