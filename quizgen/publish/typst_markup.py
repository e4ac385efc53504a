"""Text, mathematics and drawings as Typst. Text only ever travels inside a string, where it cannot be markup."""

import re
from functools import lru_cache

from quizgen.problem.drawing import Drawing
from quizgen.problem.maths import THIN, WIDE, Accent, Fenced, Fraction, Maths, Radical, Run, Script, Sign, Upright
from quizgen.problem.prose import Line, Span
from quizgen.publish.fonts import runs
from quizgen.publish.svg import svg

_SIGNS = {THIN: "thin", WIDE: "quad", "°": 'class("normal", degree)', "/": 'class("normal", \\/)'}
_DOTS = "·", "⋅"
_ACCENTS = {"bar": "macron", "ddot": "dot.double", "vec": "arrow"}
_EMBEDDED = re.compile(r"[ \u0386-\u03ce\u0400-\u045f]+")  # the embedded font has Greek and Cyrillic


def _string(value: str) -> str:
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=8192)
def text(value: object) -> str:
    parts = []
    for run in runs(str(value)):
        if run.family == "" or _EMBEDDED.fullmatch(run.text):
            # The font's own middle dot is too wide for N·m.
            parts.append(
                '$class("normal", dot)$'.join(f"#{_string(part)};" for part in run.text.split("·")) if run.text else ""
            )
        elif run.family:
            parts.append(f"#text(font: {_string(run.family)}, {_string(run.text)});")
        else:
            parts.append(f'#"{"?" * len(run.text)}";')
    return "".join(parts)


@lru_cache(maxsize=4096)
def _sign(sign: str) -> str:
    if sign in _SIGNS or re.fullmatch(r"[0-9]+(?:\.[0-9]+)?|[A-Za-z]", sign):
        return _SIGNS.get(sign, sign)
    return f"\\u{{{ord(sign):x}}}" if len(sign) == 1 else _string(sign)


def maths(node: Maths, *, large: bool = False) -> str:
    match node:
        case Sign():
            return _sign(node.text)
        case Upright(words, operator):
            return (
                f"op({_string(words)})" if operator else f'class("normal", upright({_string(words.replace(*_DOTS))}))'
            )
        case Run(items):
            return " ".join([maths(item, large=large) for item in items]) or '""'
        case Fraction(top, bottom):
            fraction = f"frac({maths(top)}, {maths(bottom)})"
            return f"display({fraction})" if large else fraction
        case Radical(body, index):
            return f"root({maths(index)}, {maths(body, large=large)})" if index else f"sqrt({maths(body, large=large)})"
        case Script(base, below, above):
            scripts = "".join(f", {key}: {maths(part)}" for key, part in (("b", below), ("t", above)) if part)
            return f"attach({maths(base, large=large)}{scripts})"
        case Fenced(body, left, right):
            opening, closing = (maths(Sign(fence)) if fence else "" for fence in (left, right))
            return f"lr({opening} {maths(body, large=large)} {closing})"
        case Accent(name, body):
            return f"{_ACCENTS.get(name, name)}({maths(body)})"


def line(parts: Line, large: bool = False) -> str:
    return "".join(_span(part) if isinstance(part, Span) else f"${maths(part, large=large)}$" for part in parts)


def _span(span: Span) -> str:
    body = text(span.text)
    body = f"#emph[{body}];" if span.italic else body
    return f"#strong[{body}];" if span.bold else body


@lru_cache(maxsize=256)
def drawing(figure: Drawing, widest: float = 149) -> str:
    return f'#image(bytes({_string(svg(figure))}), format: "svg", width: {min(figure.width, widest):.1f}mm);'
