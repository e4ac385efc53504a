"""Text, mathematics and drawings as LaTeX. Whatever an author or a student typed stays text."""

import re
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
_FILLS = {"grey": "black!18", "white": "white", "black": "black"}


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
    from pylatex import Command, NoEscape, TikZ, TikZNode, TikZOptions
    from pylatex.tikz import TikZCoordinate

    left, bottom, right, top = (round(edge, 2) for edge in figure.bounds)
    picture = TikZ(options=NoEscape("x=1mm, y=1mm, line join=round, even odd rule, inner sep=0pt"))
    picture.append(NoEscape(rf"\useasboundingbox ({left},{bottom}) rectangle ({right},{top});"))
    picture.append(Command("fontsize", ["8.5", "10"]))
    picture.append(Command("selectfont"))
    picture.extend(NoEscape(code) for code in map(_stroke, figure.strokes) if code)
    picture.append(NoEscape(r"\pgfsetfillcolor{black}"))
    for label in figure.labels:
        options = TikZOptions("anchor=mid", f"rotate={0 if label.upright else 90}")
        at = TikZCoordinate(*(round(value, 2) for value in label.centre))
        picture.append(TikZNode(at=at, options=options, text=_label(label)))
    return str(picture.dumps())


@lru_cache(maxsize=1024)
def _stroke(stroke: Stroke) -> str:
    """In the basic layer, because TikZ takes several times longer to parse a section full of hatching."""
    code = [rf"\pgfsetfillcolor{{{_FILLS[stroke.fill]}}}"] if stroke.fill else []
    if stroke.style != "none":
        width, dashes = STYLES[stroke.style]
        pattern = "".join(f"{{{dash}mm}}" for dash in dashes)
        code.append(rf"\pgfsetlinewidth{{{width}mm}}\pgfsetdash{{{pattern}}}{{0mm}}")
    for path in stroke.paths:
        code += [rf"\{'Ln' if n else 'Mv'}{{{x:.2f}}}{{{y:.2f}}}" for n, (x, y) in enumerate(path)]
        code += [r"\pgfpathclose"] * stroke.closed
    action = ",".join(["fill"] * bool(stroke.fill) + ["stroke"] * (stroke.style != "none"))
    rows = ("".join(code[start : start + 8]) for start in range(0, len(code), 8))
    return "%\n".join(rows) + rf"\pgfusepath{{{action}}}" if stroke.paths and action else ""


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
