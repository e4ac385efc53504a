"""Shares long work between this process and helpers on the other cores.

Helpers are spawned, never forked, so they behave alike on Windows, macOS and Linux. They only calculate: what a
helper does not deliver is done here instead.
"""

import atexit
import gc
import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import suppress
from typing import Any, Generic, Self, TypeVar

_State = TypeVar("_State")
_Piece = TypeVar("_Piece")
_Result = TypeVar("_Result")
_IN_HAND = 3  # pieces a helper, so that it never waits for the next
_FAILURES = (OSError, RuntimeError, NotImplementedError)  # no processes here, or one of them has died

_in_helper: dict[str, Any] = {}


def core_count() -> int:
    """Those that this process may use, which in a container can be fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Crew(Generic[_State]):
    """Each helper gets a copy of `state`, and runs `prepare` on it while this process does other things."""

    def __init__(self, state: _State, processes: int, prepare: Callable[[_State], object] = id) -> None:
        self.state = state
        self._pool: ProcessPoolExecutor | None = None
        self._helpers = helpers = min(processes, core_count()) - 1
        if helpers > 0:
            os.environ["PYTHONSAFEPATH"] = "1"  # or a helper would import from the current folder
            with suppress(*_FAILURES):
                context = multiprocessing.get_context("spawn")
                self._pool = ProcessPoolExecutor(helpers, context, _start, (pickle.dumps(state), gc.get_threshold()))
                for _ in range(helpers):
                    self._pool.submit(_prepare, prepare)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.dismiss()

    def dismiss(self) -> None:
        if self._pool:
            self._pool.shutdown()
            self._pool = None

    def map(self, work: Callable[[_State, _Piece], _Result], pieces: Sequence[_Piece]) -> Iterator[_Result]:
        """In order. This process works from the first piece and the helpers from the last, until they meet."""
        given: dict[int, Future[_Result]] = {}
        for index, piece in enumerate(pieces):
            with suppress(*_FAILURES):
                while self._pool and (last := len(pieces) - len(given) - 1) > index and not self._is_busy(given):
                    given[last] = self._pool.submit(_work, work, pieces[last])
            future = given.get(index)
            yield future.result() if future and not future.exception() else work(self.state, piece)

    def _is_busy(self, given: Mapping[int, Future[Any]]) -> bool:
        return sum(not future.done() for future in given.values()) >= _IN_HAND * self._helpers


def _start(state: bytes, collect_after: tuple[int, int, int]) -> None:
    def end_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent
        parent.join()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl+C
    threading.Thread(target=end_with_parent, daemon=True).start()
    gc.set_threshold(*collect_after)
    atexit.register(os._exit, 0)  # freeing a class object by object takes a second
    _in_helper["pickled"] = state


def _state() -> Any:
    if "state" not in _in_helper:
        _in_helper["state"] = pickle.loads(_in_helper.pop("pickled"))
    return _in_helper["state"]


def _prepare(prepare: Callable[[Any], object]) -> None:
    prepare(_state())


def _work(work: Callable[[Any, _Piece], _Result], piece: _Piece) -> _Result:
    return work(_state(), piece)
