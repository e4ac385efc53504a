"""Text, mathematics and drawings as LaTeX. Whatever an author or a student typed stays text."""

import re
from collections.abc import Iterable
from functools import lru_cache

from grader.units import SUPERSCRIPTS
from quizgen.problem.drawing import STYLES, Drawing, Label, Stroke
from quizgen.problem.maths import (
    COMMANDS,
    THIN,
    WIDE,
    Accent,
    Fenced,
    Fraction,
    Maths,
    Radical,
    Run,
    Script,
    Sign,
    Upright,
)
from quizgen.problem.prose import Line, Span
from quizgen.publish.fonts import WESTERN, runs

_SIGNS = {sign: f"\\{name} " for name, sign in COMMANDS.items()} | {sign: f"\\{sign}" for sign in "%{}#&_$"}
_SIGNS |= {THIN: r"\,", WIDE: r"\quad ", "−": "-", "°": r"{}^\circ ", "′": "'", "√": r"\surd ", "⌈": r"\lceil "}
_SIGNS |= {"⌉": r"\rceil ", "⌊": r"\lfloor ", "⌋": r"\rfloor "}
_RAISED = {chr(raised): chr(digit) for digit, raised in SUPERSCRIPTS.items()}
_IN_TEXT = {sign: rf"\ensuremath{{{code}}}" for sign, code in _SIGNS.items() if not sign.isascii() and sign not in "°…"}
_IN_TEXT |= {sign: rf"\textsuperscript{{{digit}}}" for sign, digit in _RAISED.items()}
_IN_TEXT |= {sign: rf"\textsubscript{{{digit}}}" for digit, sign in enumerate("₀₁₂₃₄₅₆₇₈₉")}
# Braces keep TeX from making ligatures of -- << ,, and the like.
_IN_TEXT |= {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}", "\u00a0": "~"}
_IN_TEXT |= {"`": r"\textasciigrave{}", "-": "-{}", ",": ",{}", "'": "'{}", "*": "{*}", "·": r"\ensuremath{{\cdot}}"}
_GREYS = {"grey": 0.82, "white": 1, "black": 0}
_HALF_EX = 0.64  # mm, from the middle of a label to its baseline
_MM = f"{72 / 25.4:.5f}"  # in points


@lru_cache(maxsize=8192)
def text(value: object) -> str:
    from pylatex.utils import escape_latex

    parts = []
    for run in runs(str(value)):
        if run.family is None:
            parts.append("?" * len(run.text))
        elif run.family:
            escaped = str(escape_latex(run.text))
            parts.append(rf"\{'RightToLeft' if run.is_right_to_left else 'InFont'}{{{run.family}}}{{{escaped}}}")
        else:
            escaped = "".join(map(_letter, run.text))
            escaped = re.sub(r"(?<=[-,'])\{\}(?=[\w ])", "", escaped)
            parts.append(re.sub(f"[^{WESTERN}]", lambda found: rf"\Unicode{{{found[0]}}}", escaped))
    return "".join(parts)


@lru_cache(maxsize=1024)
def _letter(letter: str) -> str:
    from pylatex.utils import escape_latex

    return _IN_TEXT.get(letter) or str(escape_latex(letter))


@lru_cache(maxsize=4096)
def _sign(sign: str) -> str:
    is_plain = re.fullmatch(r"[A-Za-z0-9.+=<>()\[\]|/,:;!?*]*", sign)
    return _SIGNS.get(sign) or (sign if is_plain else rf"\text{{{text(sign)}}}")


def maths(node: Maths, *, large: bool = False) -> str:
    match node:
        case Sign():
            return _sign(node.text)
        case Upright(words, operator):
            return (
                rf"\operatorname{{{words}}}"
                if operator and words.isascii() and words.isalnum()
                else rf"\textnormal{{{text(words)}}}"
            )
        case Run(items):
            return "".join([maths(item, large=large) for item in items])
        case Fraction(top, bottom):
            return rf"\{'d' * large}frac{{{maths(top)}}}{{{maths(bottom)}}}"
        case Radical(body, index):
            return r"\sqrt" + (f"[{{{maths(index)}}}]" if index else "") + f"{{{maths(body, large=large)}}}"
        case Script(base, below, above):
            code = maths(base, large=large)
            code = code if isinstance(base, Upright) or code.rstrip() in (r"\sum", r"\int") else f"{{{code}}}"
            return code + (f"_{{{maths(below)}}}" if below else "") + (f"^{{{maths(above)}}}" if above else "")
        case Fenced(body, left, right):
            opening, closing = (_SIGNS.get(fence, fence or ".") for fence in (left, right))
            return rf"\mathopen{{}}\left{opening}{maths(body, large=large)}\right{closing}\mathclose{{}}"
        case Accent(name, body):
            return rf"\{name}{{{maths(body)}}}"


def line(parts: Line, large: bool = False) -> str:
    return "".join(_span(part) if isinstance(part, Span) else rf"\({maths(part, large=large)}\)" for part in parts)


def _span(span: Span) -> str:
    body = text(span.text)
    body = rf"\textit{{{body}}}" if span.italic else body
    return rf"\textbf{{{body}}}" if span.bold else body


@lru_cache(maxsize=256)
def drawing(figure: Drawing) -> str:
    from pylatex import Command, NoEscape, TikZ

    left, bottom, right, top = (round(edge, 2) for edge in figure.bounds)
    picture = TikZ(options=NoEscape("x=1mm, y=1mm, line join=round"))
    picture.append(NoEscape(rf"\useasboundingbox ({left},{bottom}) rectangle ({right},{top});"))
    picture.append(Command("fontsize", ["8.5", "10"]))
    picture.append(Command("selectfont"))
    picture.append(NoEscape(_lines(figure.strokes)))
    picture.extend(NoEscape(_placed(label)) for label in figure.labels)
    return str(picture.dumps())


def _lines(strokes: Iterable[Stroke]) -> str:
    """As PDF's own operators, in mm. Given the points one by one, TeX spends most of its time on them."""
    rows = "\n".join(filter(None, map(_stroke, strokes)))
    return rf"\csname pgfsys@invoke\endcsname{{q {_MM} 0 0 {_MM} 0 0 cm 0 G" + f"\n{rows} Q}}"


@lru_cache(maxsize=1024)
def _stroke(stroke: Stroke) -> str:
    code = [f"{_GREYS[stroke.fill]} g"] if stroke.fill else []
    if is_drawn := stroke.style != "none":
        width, dashes = STYLES[stroke.style]
        code.append(f"{width} w [{' '.join(map(str, dashes))}] 0 d")
    for path in stroke.paths:
        code += [f"{x:.2f} {y:.2f} {'l' if n else 'm'}" for n, (x, y) in enumerate(path)] + ["h"] * stroke.closed
    code.append("S" if not stroke.fill else "B*" if is_drawn else "f*")
    rows = (" ".join(code[start : start + 8]) for start in range(0, len(code), 8))
    return "\n".join(rows) if stroke.paths and (stroke.fill or is_drawn) else ""


def _placed(label: Label) -> str:
    """In the basic layer, which is several times quicker than a node."""
    x, y = label.centre
    x, y, turn = (x, y - _HALF_EX, "") if label.upright else (x + _HALF_EX, y, ", rotate=90")
    return rf"\pgftext[base, at=\pgfqpoint{{{x:.2f}mm}}{{{y:.2f}mm}}{turn}]{{{_label(label)}}}"


def _label(label: Label) -> str:
    parts = []
    for piece in label.pieces:
        body = (
            rf"\({maths(Sign(piece.text))}\)"
            if piece.italic and len(piece.text) == 1
            else _span(Span(piece.text, italic=piece.italic))
        )
        parts.append(rf"\text{'super' if piece.level > 0 else 'sub'}script{{{body}}}" if piece.level else body)
    return "".join(parts)
