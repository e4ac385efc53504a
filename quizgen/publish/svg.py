"""A drawing as SVG."""

from functools import lru_cache
from html import escape

from quizgen.problem.drawing import STYLES, Drawing, Label, Stroke
from quizgen.problem.lettering import SCRIPT_SCALE, SIZE

_FILLS = {None: "none", "grey": "#d1d1d1", "white": "#fff", "black": "#000"}
_FONTS = "'New Computer Modern', 'Latin Modern Roman', 'Times New Roman', serif"


def svg(figure: Drawing) -> str:
    left, top = figure.bounds[0], figure.bounds[3]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{figure.width:.1f}mm" height="{figure.height:.1f}mm" '
        f'viewBox="{left:.2f} {-top:.2f} {figure.width:.2f} {figure.height:.2f}" fill-rule="evenodd" '
        f'stroke-linejoin="round" font-family="{_FONTS}" font-size="{SIZE}" text-anchor="middle">'
        + "".join((*map(_stroke, figure.strokes), *map(_label, figure.labels)))
        + "</svg>"
    )


@lru_cache(maxsize=1024)
def _stroke(stroke: Stroke) -> str:
    paths = "".join(
        "M" + "L".join([f"{x:.2f} {-y:.2f}" for x, y in path]) + "Z" * stroke.closed for path in stroke.paths
    )
    style = f'fill="{_FILLS[stroke.fill]}"'
    if stroke.style != "none":
        width, dashes = STYLES[stroke.style]
        style += f' stroke="#000" stroke-width="{width}"' + f' stroke-dasharray="{" ".join(map(str, dashes))}"' * bool(
            dashes
        )
    return f'<path d="{paths}" {style}/>' if paths else ""


def _label(label: Label) -> str:
    spans, level = [], 0
    for piece in label.pieces:
        style = ' font-style="italic"' * piece.italic + f' font-size="{SIZE * SCRIPT_SCALE:.2f}"' * bool(piece.level)
        shift = f' dy="{(level - piece.level) * SIZE * 0.25:.2f}"' * (level != piece.level)
        words = "".join(letter for letter in piece.text.replace(" ", "\u00a0").replace("·", "\u00a0") if letter >= " ")
        spans.append(f"<tspan{style}{shift}>{escape(words)}</tspan>")
        level = piece.level
    x, y = label.centre
    turn = "" if label.upright else " rotate(-90)"
    return f'<text transform="translate({x:.2f} {-y:.2f}){turn}" y="{SIZE * 0.25:.2f}">{"".join(spans)}</text>'
