"""Reads one typed answer, with the words around it. The reference value plays no part."""

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.errors import UnreadableError, WrongUnitError
from grader.numbers import Number, read_number
from grader.unit_text import parse_unit, plain, typed_unit
from grader.units import Turning, Unit, convert
from grader.vocabulary import words

LONGEST_ANSWER = 300

_SAY = re.compile(
    r"(?i)[,;(]?\s*(?:(?:\b(?:so|hence|therefore|or|let's|lets|we)\b|∴)[\s,]*)*"
    r"(?:\b(?:say|take|taking|use|adopt|choose|select|round(?:ed|ing)?(?: up| off)? to)\b|→|⇒|->|=>|≈|≃|~)"
)
_SIMPLE = re.compile(r"([0-9]{1,15}(?:\.([0-9]{1,15}))?)(?: (\S+))?")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")  # 1.250 has another reading
_LABEL = re.compile(r"[^\W\d][\w',{}\\]*(?: ?\([^\W\d]+\))?")
_MULTIPLIERS = {"thousand": 1e3, "lakh": 1e5, "lac": 1e5, "million": 1e6, "crore": 1e7, "billion": 1e9}
_PUNCTUATION = ".,;:!()[]"


@dataclass(frozen=True, slots=True)
class Reading:
    """An answer in the unit of its box."""

    value: float
    place: float = 0.0  # the value of one in the last digit typed
    other: float | None = None  # the value under the other reading of a comma or point
    unit: Unit | None = None  # as typed
    adopted: "Reading | None" = None  # the 50 of "48.7 say 50"


def read_quantity(text: str, unit: str) -> float:
    """The value of typed text in `unit`, or a ValueError that names the cause.

    A bare number is taken to be in `unit`. Of "48.7 say 50 mm", this is the first number.
    """
    return read_answer(text, parse_unit(unit)).value


def is_blank(text: str) -> bool:
    return not text.strip() or text.strip() in words("blank")


@lru_cache(maxsize=50_000)
def read_answer(text: str, box: Unit) -> Reading:
    simple = _SIMPLE.fullmatch(text)
    if simple and simple[3] in (None, box.text, box.pretty):  # most answers are of this kind
        other = float(simple[1].replace(".", "")) if _THOUSANDS.fullmatch(simple[1]) else None
        return Reading(float(simple[1]), 10.0 ** -len(simple[2] or ""), other, box if simple[3] else None)
    if len(text) > LONGEST_ANSWER:
        raise UnreadableError(f"it is longer than {LONGEST_ANSWER} characters")
    text = re.sub(r"^([^\d=]*[^\W\d]) ?(?::-|(?<= )-) ", r"\1: ", plain(text))  # "Ans:- 90"
    *earlier, last = _SAY.split(text)
    pieces = [piece for piece in earlier if not _is_padding(piece)] + ([] if _only_filler(last) else [last])
    if len(pieces) > 2:
        raise UnreadableError("it holds more than one number")
    if len(pieces) < 2:
        reading = _restated(pieces[0] if pieces else "", box, None)
        may_be_a_dash = reading.other is None and re.match(r"[^\d=]*[^\W\d][.:]?-\d", text)  # "dia-90"
        return replace(reading, other=-reading.value) if may_be_a_dash else reading
    # A number with no unit takes the other's, or the box's: whichever makes the two nearest.
    units = [_restated(piece, box, None).unit for piece in pieces] + [None] + [Unit()] * (box.text == "%")
    pairs = [[_restated(piece, box, unit) for piece in pieces] for unit in units[: 4 if any(units[:2]) else 1]]
    first, adopted = min(
        pairs, key=lambda pair: abs(pair[0].value - pair[1].value) / (max(abs(one.value) for one in pair) or 1)
    )
    return replace(first, unit=first.unit or adopted.unit, adopted=adopted)


def _is_padding(piece: str) -> bool:
    """True of what comes before the sign in "d ≈ 50"."""
    piece = piece.strip(" =:")
    return _only_filler(piece) or (bool(_LABEL.fullmatch(piece)) and len(piece) < 12 and piece.lower() != "not")


def _only_filler(text: str, *, counted: bool = False) -> bool:
    allowed = words("filler") | words("counted") if counted else words("filler")
    return all(word in allowed for word in re.split(rf"[\s{re.escape(_PUNCTUATION)}]+", text.lower()) if word)


def _restated(text: str, box: Unit, assumed: Unit | None) -> Reading:
    """Reads "T = 5305 N m = 5.305 kN m": labels are passed over, and the values must agree."""
    text = re.sub(r"^(?:[^\d=:]*?(?::|\b(?:is|are)\b))\s*", "", text.strip())
    if ratio := re.fullmatch(r"(.*\d)\s*:\s*1", text):
        text = ratio[1] if not box.dimension else text
    *earlier, last = text.split("=")
    pieces = [piece for piece in earlier if re.search(r"\d", piece) and not _LABEL.fullmatch(piece.strip())]
    if bracketed := re.fullmatch(r"(.*\d[^()^]*)\((\s*\d[^()]*)\)\.?", last.strip()):
        pieces.append(bracketed[2])
        last = bracketed[1]
    reading = _single(last, box, assumed)
    for piece in pieces:
        if not math.isclose(_single(piece, box, assumed).value, reading.value, rel_tol=0.002):
            raise UnreadableError("it holds more than one number")
    return reading


def _single(text: str, box: Unit, assumed: Unit | None) -> Reading:
    text = re.sub(r"(?i)\bminus\s+(?=[.\d])", "-", text) if not re.search(r"\d.*minus", text.lower()) else text
    if box.fits(parse_unit("ohm")):  # the resistor code: 4k7, 390R
        text = re.sub(r"\b(\d+)([kKM])(\d+)\b\s*", r"\1.\3 \2", text)
        text = re.sub(r"\b(\d+)R(\d*)\b(?:\s*(?:Ω|ohms?))?", r"\1.\2 ohm", text)
    start = re.search(r"[-+]?\s*[.,]?\d", text)
    if not start:
        raise UnreadableError("there is no number in it")
    begin = start.start()
    if text[begin] == "." and text[begin - 1 : begin].isalpha():
        begin += 1  # the full stop of "approx.50"
    if not _only_filler(text[:begin], counted=True):
        raise UnreadableError(f"'{text[:begin].strip()}' before the number is not understood")
    number, rest = read_number(text[begin:].strip())
    if minutes := re.fullmatch(r"°\s*([0-5]?\d(?:\.\d+)?)'(?:\s*([0-5]?\d)(?:\"|''))?", rest):
        extra = float(minutes[1]) / 60 + float(minutes[2] or 0) / 3600
        number, rest = Number(number.value + math.copysign(extra, number.value)), "°"
    word, _, after = rest.partition(" ")
    scale = _MULTIPLIERS.get(word.lower().removesuffix("s"))
    unit = _unit(after if scale else rest, box) or assumed
    if scale and not unit and not box.dimension:
        unit = Unit()  # "120 million" in a box of Mrev
    source = unit or box

    def in_box(value: float) -> float:
        return convert(value * (scale or 1), source, box)

    other = None if number.other is None else in_box(number.other)
    return Reading(in_box(number.value), abs(in_box(number.place) - in_box(0)), other, unit)


def _unit(rest: str, box: Unit) -> Unit | None:
    """The longest start of `rest` that is a unit and leaves only filler."""
    if re.search(r"(?i)(?:^|[\s,;(])(?<!\^\()[-+]?\d|^[x×]\d", rest) and not rest.startswith("1/"):
        raise UnreadableError("it holds more than one number")
    counted = not box.dimension and box.turning is Turning.NONE
    if counted and _only_filler(rest, counted=True):
        return None
    failures: list[ValueError] = []
    for cut in reversed([gap.start() for gap in re.finditer(r"[\s,;(]|$", rest)]):
        candidate = rest[:cut].strip(" .,;")
        candidate = candidate[1:-1] if re.fullmatch(r"\[.*\]", candidate) else candidate
        if candidate.strip("()") and _only_filler(re.sub(r"^\s*in\b", "", rest[cut:])):
            try:
                return typed_unit(candidate, box)
            except (UnreadableError, WrongUnitError) as error:
                failures.append(error)
    # "5 A" and "5 min" hold units, though the same words may be filler.
    if _only_filler(rest) and not any(isinstance(error, WrongUnitError) for error in failures):
        return None
    wrong = [error for error in failures if isinstance(error, WrongUnitError)]
    raise (wrong or failures or [UnreadableError(f"'{rest}' after the number is not understood")])[-1]
