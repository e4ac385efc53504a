"""Finds a font on this system for text that the papers' own font lacks."""

import itertools
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from quizgen.problem.maths import COMMANDS

# What Latin Modern and New Computer Modern both hold, or what the writers build from mathematics.
WESTERN = r"\x20-\x7e\xa0-\u0125\u0128-\u0137\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017e\u0218-\u021b–—‘’“”•…€"
_VIETNAMESE = r"\u01a0\u01a1\u01af\u01b0\u1ea0-\u1ef9"
_SIGNS = "".join(COMMANDS.values()) + "⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉−√\u2009\u2003"
_FOREIGN = f"[^{WESTERN}{_VIETNAMESE}{_SIGNS}]"
_UNSEEN = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")  # control codes, line ends and surrogates
# A Greek word is a name, where one Greek letter is a symbol.
_RUN = re.compile(rf"(?:[\u0370-\u03ff]{{3,}}|{_FOREIGN})(?: ?(?:[\u0370-\u03ff]|{_FOREIGN}))*")


@dataclass(frozen=True)
class Run:
    text: str
    family: str | None = ""  # "" for the papers' own font; None where no font has it

    @property
    def is_right_to_left(self) -> bool:
        return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in self.text)


def runs(text: str) -> Iterator[Run]:
    text = _UNSEEN.sub(" ", text)
    position = 0
    for found in _RUN.finditer(text):
        yield Run(text[position : found.start()])
        if family := family_for(found[0]):
            yield Run(found[0], family)
        else:  # several scripts side by side
            for index, (family, words) in enumerate(itertools.groupby(found[0].split(" "), family_for)):
                yield from (Run(" " * bool(index)), Run(" ".join(words), family))
        position = found.end()
    yield Run(text[position:])


def unprintable(text: str) -> bool:
    return any(run.family is None for run in runs(text))


@lru_cache(maxsize=4096)
def family_for(text: str) -> str | None:
    codes = {ord(letter) for letter in text if unicodedata.category(letter) not in ("Cf", "Zs")}
    script = unicodedata.name(text[0], "?").split()[0].lower()
    script = {"hiragana": "cjk", "katakana": "cjk", "hangul": "cjk"}.get(script, script)
    # Reading a font is slow, so those named after the script are tried first.
    for family, path, index in sorted(
        _installed(), key=lambda f: (script not in f[0].lower(), "Serif" not in f[0], len(f[0]))
    ):
        if codes <= _coverage(path, index):
            return family
    return None


@cache
def _installed() -> list[tuple[str, str, int]]:
    import typst

    found: dict[str, tuple[str, str, int]] = {}
    for font in sorted(
        typst.Fonts(include_embedded_fonts=False).fonts(), key=lambda f: (f.style != "normal", abs(f.weight - 400))
    ):
        if (
            font.path
            and re.fullmatch(r"[A-Za-z0-9 ]+", font.family)
            and not re.search("Emoji|Last ?Resort", font.family)
        ):
            found.setdefault(font.family, (font.family, font.path, font.index))
    return sorted(found.values())


@cache
def _coverage(path: str, index: int) -> frozenset[int]:
    from fontTools.ttLib import TTFont

    try:
        with TTFont(path, fontNumber=index, lazy=True) as font:
            return frozenset(font.getBestCmap() or ())
    except Exception:  # a damaged font on the system is simply no candidate
        return frozenset()
