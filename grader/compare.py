"""Pure comparisons of one reading with one target."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable
from functools import lru_cache

from grader.chain import Box, Kind, Size
from grader.policy import NOISE, Verdict
from grader.quantity import Reading, read_answer
from grader.unit_text import plain

ENTRY_MARGIN = 0.005
_NO_NAME = re.compile(r"[0-9.]+(?: mm)?")
_SAME = 5e-5  # 6.4008 mm, worked from the gauge in inches, is the table's 6.401


def entry_margin(entry: float) -> float:
    """How far from a table's entry a value may lie, however many digits it was typed with."""
    return (1e-9 if entry == round(entry) else _SAME) * abs(entry)


def is_entry(reading: Reading, entry: float) -> bool:
    """Whether a table's entry rounds to the digits typed, and lies close to them."""
    gap = abs(reading.value - entry)
    if gap <= entry_margin(entry):
        return True
    return gap <= reading.place / 2 * (1 + 1e-9) and gap <= ENTRY_MARGIN * abs(reading.value)


def find_size(reading: Reading, box: Box) -> Size | None:
    values, sizes = box.entries
    above = bisect_left(values, reading.value)
    if above < len(values) and values[above] == reading.value:
        return sizes[above]
    matching = [n for n in (above - 1, above) if 0 <= n < len(values) and is_entry(reading, values[n])]
    return sizes[min(matching, key=lambda n: abs(values[n] - reading.value))] if matching else None


def accepted_range(box: Box, target: float) -> tuple[float, float]:
    """The numbers that are correct against `target`."""
    width = box.policy.tolerance.width(target, box.unit) if box.kind is Kind.NUMBER else 0.0
    shop = math.ceil(target / box.shop_step - 1e-9) * box.shop_step if box.shop_step else target
    return target - width, max(target + width, shop)


def agrees(reading: Reading, target: float, box: Box) -> bool:
    if box.kind is Kind.NUMBER and box.policy.tolerance.holds(reading.value, target, box.unit):
        return True
    if box.shop_step and target <= reading.value <= accepted_range(box, target)[1] + NOISE * abs(target):
        return True
    if box.kind is Kind.NUMBER:
        return False
    size = find_size(reading, box)
    return size.value == target if size else is_entry(reading, target)


def compare(reading: Reading, target: float, box: Box, suffices: Callable[[float], bool]) -> Verdict:
    if agrees(reading, target, box):
        return Verdict.CORRECT
    if box.kind is not Kind.SIZE or reading.value <= 0:
        return Verdict.WRONG
    size = find_size(reading, box)
    value = size.value if size else reading.value
    next_size = min((size.value for size in box.sizes if size.value > target), default=target)
    if value < target and not suffices(value):
        return Verdict.UNDERSIZE
    if size:
        return Verdict.OVERSIZE if value == next_size else Verdict.WRONG
    return Verdict.NON_STANDARD if value < next_size else Verdict.WRONG


def read_for(text: str, box: Box) -> Reading:
    """Reads an answer to a numeric box, where a size may go by its name."""
    if box.named_sizes and len(text) < 100 and (box.has_numbered_sizes or not _NO_NAME.fullmatch(text)):
        text = plain(text)
        for size in box.named_sizes:
            # A bearing's 6311 is a name, unless it is also a size.
            if not size.name.isdecimal() or float(size.name) not in box.entries[0]:
                text = _name_pattern(size.name).sub(f" {size.value!r} {box.unit.text}", text)
    reading = read_answer(text, box.unit)
    return reading.adopted if reading.adopted and box.kind is Kind.SIZE else reading


@lru_cache(maxsize=1024)
def _name_pattern(name: str) -> re.Pattern[str]:
    """Matches M24, m 24 and M24x3; SWG 3, 3 swg and S.W.G. No. 3."""
    spelling = re.escape(name)
    if parts := re.fullmatch(r"([A-Za-z]+) ?(\d[\d./]*)", name):
        letters, number = r"\.?".join(parts[1]) + r"\.?", re.escape(parts[2])
        spelling = rf"{letters}[ -]*(?:no\.? ?|#)?{number}(?: ?[x×] ?\d(?:\.\d+)?)?"
        if len(parts[1]) > 1:  # "24 m" is a length
            spelling += rf"|(?:no\.? ?)?{number} ?(?:{letters}|gauge)|gauge {number}"
    return re.compile(rf"(?<![\w./])(?:{spelling})(?: ?mm)?(?![\w/]|[.,]\d)", re.IGNORECASE)
