"""What the grader needs to know of a problem, and what it gives back."""

import math
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from typing import Protocol

from grader.policy import Policy, Verdict
from grader.units import Unit, figures, with_unit

Value = float | str  # a number is in the unit of its own step


class Kind(Enum):
    NUMBER = "number"  # judged within a tolerance
    EXACT = "exact"  # a count, or an entry read from a table
    SIZE = "size"  # chosen from a series
    CONCLUSION = "conclusion"  # a word that follows from numbers
    CHOICE = "choice"  # a letter
    WRITTEN = "written"  # a person marks it


@dataclass(frozen=True)
class Size:
    value: float
    name: str = ""  # M24, SWG 3
    also: tuple[float, ...] = ()  # other values that books print for it


@dataclass(frozen=True)
class Option:
    value: str
    spellings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Box:
    """One step, as something to be answered."""

    name: str
    kind: Kind
    unit: Unit = Unit()
    marks: float = 1.0
    policy: Policy = Policy()
    sizes: tuple[Size, ...] = ()
    options: tuple[Option, ...] = ()
    can_be_negative: bool = False
    shop_step: float | None = None  # the answer may be rounded up as far as the next multiple of this

    def __hash__(self) -> int:
        return hash(self.name)  # boxes key several caches, and hashing every field is slow

    @cached_property
    def without_shop_step(self) -> "Box":
        return replace(self, shop_step=None)

    @cached_property
    def is_numeric(self) -> bool:
        return self.kind in (Kind.NUMBER, Kind.EXACT, Kind.SIZE)

    @cached_property
    def entries(self) -> tuple[list[float], list[Size]]:
        """Every value by which a size is known, rising, and the size of each."""
        pairs = sorted(((value, size) for size in self.sizes for value in (size.value, *size.also)), key=lambda p: p[0])
        return [value for value, _ in pairs], [size for _, size in pairs]

    @cached_property
    def named_sizes(self) -> list[Size]:
        """The longest names first."""
        return sorted((size for size in self.sizes if size.name), key=lambda size: -len(size.name))

    @cached_property
    def has_numbered_sizes(self) -> bool:
        """Whether a name can look like a plain number, as a bearing's does."""
        return any(not re.search("[a-z]", size.name.lower().removesuffix("mm")) for size in self.named_sizes)

    def digits(self, value: float) -> int:
        """Four significant figures, or as many as a tight tolerance needs."""
        width = self.policy.tolerance.width(value, self.unit) if self.kind is Kind.NUMBER else 0.0
        return min(10, max(4, math.ceil(math.log10(2 * abs(value) / width)) + 1)) if width and value else 7

    def show(self, value: Value) -> str:
        if isinstance(value, str):
            return value
        text = with_unit(figures(value, self.digits(value)), self.unit)
        name = next((size.name for size in self.named_sizes if size.value == value), "")
        return f"{name} ({text})" if name else text


class Chain(Protocol):
    """A solved problem whose steps can be worked again from other values."""

    @property
    def boxes(self) -> Sequence[Box]:
        """Every step, asked or not, each after those that it uses."""

    @property
    def values(self) -> Mapping[str, Value]:
        """The givens and the reference answers."""

    def inputs(self, step: str) -> Collection[str]: ...

    def rework(self, step: str, values: Mapping[str, Value]) -> Value:
        """Raises ReworkError where the step has no value."""

    def suffices(self, step: str, size: float, values: Mapping[str, Value]) -> bool:
        """Whether a size, standard or not, is large enough."""

    def mistakes(self, step: str, values: Mapping[str, Value]) -> Iterable[tuple[Value, str]]:
        """What each known mistake would give, and what to say of it."""


@dataclass(frozen=True, slots=True)
class Mark:
    verdict: Verdict
    marks: float
    out_of: float
    feedback: str
    mistake: str | None = None
    text: str = ""  # exactly as it was typed
    value: Value | None = None  # as it was read
    from_own_working: bool = False


@dataclass(frozen=True)
class Marked(Mapping[str, Mark]):
    """The marks of one problem, by step."""

    _marks: Mapping[str, Mark]

    def __getitem__(self, step: str) -> Mark:
        return self._marks[step]

    def __iter__(self) -> Iterator[str]:
        return iter(self._marks)

    def __len__(self) -> int:
        return len(self._marks)

    @property
    def score(self) -> float:
        return round(sum(mark.marks for mark in self._marks.values()), 9)

    @property
    def out_of(self) -> float:
        return round(sum(mark.out_of for mark in self._marks.values()), 9)
