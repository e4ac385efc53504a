"""Finds follow-through that follows another paper's key rather than the student's own slip."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate, islice
from typing import Any

from grader.chain import Box, Chain, Kind, Mark, Value
from grader.compare import ENTRY_MARGIN, accepted_range
from grader.errors import ReworkError
from grader.marking import mark_chain
from grader.policy import NOISE, Verdict

_SEVERAL = 3
_SLIPS = 200
_MILESTONES = 1024  # sets that a column keeps ready; each takes a bit for every key


@dataclass(frozen=True)
class Match:
    paper: str
    steps: tuple[str, ...]  # the answers that equal that paper's key
    held: tuple[str, ...]  # those of them that earned marks only by following through


class Keys:
    """Every paper's reference answers to one problem."""

    def __init__(self, keys: Mapping[str, Mapping[str, Value]]) -> None:
        alike: dict[tuple[Value, ...], list[str]] = {}  # in a large class, many papers have the same numbers
        for paper, key in keys.items():
            alike.setdefault(tuple(key.values()), []).append(paper)
        self._papers = list(alike.values())
        self._keys = [keys[papers[0]] for papers in self._papers]
        self._columns: dict[str, _Column] = {}

    def match(self, paper: str, boxes: Sequence[Box], marks: Mapping[str, Mark]) -> Match | None:
        answered = [(box, marks[box.name], self._column(box)) for box in boxes if marks[box.name].value is not None]
        for start, (box, mark, _) in enumerate(answered):
            if mark.verdict in (Verdict.CORRECT, Verdict.FOLLOW_THROUGH) or isinstance(mark.value, str):
                continue
            if not any(later.from_own_working and later.marks for _, later, _ in answered[start:]):
                return None
            # Many papers share a standard size and all that follows from it, so a size alone is no evidence.
            first = start if box.kind is Kind.NUMBER else 0
            others, end = -1, first
            while end < len(answered) and (fitting := others & answered[end][2].admitting(answered[end][1].value)):
                others, end = fitting, end + 1
            telling = sum(one.verdict is not Verdict.CORRECT for _, one, _ in answered[start:end])
            if telling == _SEVERAL - 1 and end == len(answered):  # enough, if the whole question matches
                for _, earlier, column in answered[:start]:
                    others &= column.admitting(earlier.value)
            elif telling < _SEVERAL:
                continue
            rising = answered[first][2].rising(others)
            for other, code in islice(((n, code) for n in rising for code in self._papers[n] if code != paper), 1):
                matching = [(b.name, m) for b, m, column in answered[start:] if column.admits(other, m.value)]
                if held := tuple(name for name, m in matching if m.from_own_working and m.marks):
                    return Match(code, tuple(name for name, _ in matching), held)
        return None

    def chance(self, paper: str, chain: Chain, boxes: Sequence[Box], step: str) -> float | None:
        """The share of honest slips at a step, from half to twice its value, that would be held like a copy."""
        asked, right = [box for box in boxes if box.marks], float(chain.values[step])
        sizes = next(box.sizes for box in boxes if box.name == step)
        slips = [size.value for size in sizes if size.value != right and right / 2 <= size.value <= right * 2]
        held = []
        for slip in slips or [right * 2 ** ((2 * n + 1) / _SLIPS - 1) for n in range(_SLIPS)]:
            values = {**chain.values, step: slip}
            with suppress(ReworkError):
                for box in boxes:
                    if box.name != step and chain.inputs(box.name):
                        values[box.name] = chain.rework(box.name, values)
                marks = mark_chain(chain, {box.name: str(values[box.name]) for box in asked}, boxes)
                if marks[step].verdict is not Verdict.CORRECT:
                    held.append(self.match(paper, asked, marks) is not None)
        return sum(held) / len(held) if held else None

    def _column(self, box: Box) -> "_Column":
        if box.name not in self._columns:
            self._columns[box.name] = _Column(box, [key[box.name] for key in self._keys])
        return self._columns[box.name]


class _Column:
    """The answers to one step that each key admits. A set of keys is an integer, with a bit for each position."""

    def __init__(self, box: Box, keys: list[Value]) -> None:
        ranges = {key: _admitted(box, key) for key in set(keys)}
        self._keys: list[Any] = keys
        self._ranges: list[tuple[Any, Any]] = [ranges[key] for key in keys]
        self._order = sorted(range(len(keys)), key=keys.__getitem__)
        self._lows, self._highs = ([self._ranges[n][end] for n in self._order] for end in (0, 1))
        self._stride = len(keys) // _MILESTONES + 1
        starts = range(0, len(keys), self._stride)
        self._milestones = list(accumulate((self._among(n, n + self._stride) for n in starts), initial=0))

    def admits(self, key: int, value: Any) -> bool:
        return bool(self._ranges[key][0] <= value <= self._ranges[key][1])

    def admitting(self, value: Any) -> int:
        return self._lowest(bisect_right(self._lows, value)) & ~self._lowest(bisect_left(self._highs, value))

    def rising(self, keys: int) -> list[int]:
        bits = bin(keys)[:1:-1]
        return sorted((one.start() for one in re.finditer("1", bits)), key=self._keys.__getitem__)

    def _lowest(self, count: int) -> int:
        return self._milestones[count // self._stride] + self._among(count - count % self._stride, count)

    def _among(self, start: int, end: int) -> int:
        return sum([1 << n for n in self._order[start:end]])


def _admitted(box: Box, key: Value) -> tuple[Value, Value]:
    if isinstance(key, str):
        return key, key
    low, high = accepted_range(box, key)
    margin = abs(key) * (NOISE if box.kind is Kind.NUMBER else ENTRY_MARGIN)
    return low - margin, high + margin
