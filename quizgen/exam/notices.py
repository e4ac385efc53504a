"""How long work speaks to whoever started it, at a terminal or in a browser."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

Notify = Callable[[str], None]
Track = Callable[[Sequence[Any], str], Iterable[Any]]  # wraps long work in a progress bar


def untracked(items: Sequence[Any], _: str) -> Iterable[Any]:
    return items


def some(names: Sequence[str], most: int = 10) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
