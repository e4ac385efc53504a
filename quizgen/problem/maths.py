"""Printed mathematics as a tree: what authors' LaTeX and generated working become, and what writers start from."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Sign:
    """One letter or sign, a number, or a space."""

    text: str


@dataclass(frozen=True)
class Upright:
    """Words, a unit or, as an operator, a function's name."""

    text: str
    operator: bool = False


@dataclass(frozen=True)
class Run:
    items: tuple["Maths", ...]


@dataclass(frozen=True)
class Fraction:
    top: "Maths"
    bottom: "Maths"


@dataclass(frozen=True)
class Radical:
    body: "Maths"
    index: "Maths | None" = None


@dataclass(frozen=True)
class Script:
    base: "Maths"
    below: "Maths | None" = None
    above: "Maths | None" = None


@dataclass(frozen=True)
class Fenced:
    body: "Maths"
    left: str = "("
    right: str = ")"


@dataclass(frozen=True)
class Accent:
    name: str
    body: "Maths"


Maths = Sign | Upright | Run | Fraction | Radical | Script | Fenced | Accent

THIN, WIDE = "\u2009", "\u2003"
ACCENTS = {"bar": "\u0304", "hat": "\u0302", "dot": "\u0307", "ddot": "\u0308", "vec": "\u20d7", "tilde": "\u0303"}
GREEK = dict(
    zip(
        "alpha beta gamma delta varepsilon epsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho "
        "sigma tau upsilon varphi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega".split(),
        "αβγδεϵζηθϑικλμνξπρστυφϕχψωΓΔΘΛΞΠΣΦΨΩ",
        strict=True,
    )
)
COMMANDS = GREEK | dict(
    pair.split(":")
    for pair in "times:× cdot:⋅ div:÷ pm:± mp:∓ le:≤ ge:≥ ne:≠ approx:≈ sim:∼ equiv:≡ propto:∝ ll:≪ gg:≫ to:→ "
    "leftarrow:← Rightarrow:⇒ Leftrightarrow:⇔ infty:∞ partial:∂ nabla:∇ sum:∑ prod:∏ int:∫ oint:∮ circ:∘ prime:′ "
    "angle:∠ perp:⊥ parallel:∥ therefore:∴ ldots:… cdots:⋯ ell:ℓ in:∈ triangle:△ varnothing:∅".split()
)


def run(*items: Maths) -> Maths:
    flat: list[Maths] = []
    for item in items:
        flat += item.items if isinstance(item, Run) else (item,)
    return flat[0] if len(flat) == 1 else Run(tuple(flat))


def symbol_for(name: str) -> Maths:
    """tau_key is τ with the subscript "key"; d1 is d with the subscript 1."""

    def piece(text: str) -> Maths:
        text = GREEK.get(text, text)
        return Sign(text) if len(text) == 1 or text.isdigit() else Upright(text)

    base, *below = [part for part in re.sub(r"^([^\W\d_]+)(\d)", r"\1_\2", name).split("_") if part]
    parts = [item for text in below for item in (Sign(","), piece(text))][1:]
    return Script(piece(base), run(*parts)) if parts else piece(base)
