"""Typesets documents into a folder, on every core, and only those that have changed."""

import hashlib
import json
import math
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from quizgen.cores import core_count
from quizgen.exam.notices import Notify, Track, untracked
from quizgen.files import archive, shipped, write_atomic
from quizgen.publish.document import Document
from quizgen.publish.engines import Batch, Engine, Latex, MissingTexError, Typst, whole_tex
from quizgen.publish.render import Renderer
from quizgen.publish.wording import Wording

STAMPS = ".typeset.json"


@dataclass(frozen=True)
class Job:
    pdf: str  # paths are from the folder
    compose: Callable[[], Document]  # called late, so that a large class is never all in memory
    tex: str | None = None
    inputs: str = ""  # all that the document depends on; while that is the same, it is not even composed


@dataclass(frozen=True)
class PressOptions:
    engine: str = "auto"
    templates: Path | None = None


@dataclass(frozen=True)
class _Source:
    job: Job
    kind: str
    preamble: str
    body: str
    files: dict[str, bytes]


class Press:
    def __init__(
        self, folder: Path, say: Wording, options: PressOptions, notify: Notify, track: Track = untracked
    ) -> None:
        self.folder, self.options, self.notify, self.track = folder, options, notify, track
        templates = options.templates or folder / "templates"
        self.renderers = {name: Renderer(name, say, templates) for name in ("latex", "typst")}
        self._tools = _state_of(templates, shipped("templates"), Path(__file__).parent)
        self.stamps: dict[str, str] = {}
        self.engine: Engine = Typst()
        self.made: list[str] = []

    def run(self, jobs: Sequence[Job], title: str, *, remember: bool = True) -> None:
        """`remember` keeps a note in the folder of what each PDF was made from."""
        with suppress(OSError, ValueError):
            self.stamps = dict(json.loads((self.folder / STAMPS).read_bytes())) if remember else {}
        try:
            if self.options.engine != "typst":
                try:
                    self.engine = Latex()
                    self._typeset(jobs, title)
                    return
                except MissingTexError as error:
                    if self.options.engine == "latex":
                        raise
                    if isinstance(self.engine, Latex):
                        self.notify(f"{error.cause}, so the embedded Typst is used.")
            self.engine = Typst()
            self._typeset(jobs, title)
        finally:
            if remember:
                write_atomic(self.folder / STAMPS, json.dumps(self.stamps).encode(), durable=False)

    def _typeset(self, jobs: Sequence[Job], title: str) -> None:
        cores = core_count()
        size = max(min(self.engine.batch, math.ceil(len(jobs) / cores)), 1)
        running: deque[tuple[list[_Source], Future[list[bytes]]]] = deque()
        with closing(self.engine), ThreadPoolExecutor(cores) as pool:
            for batch in self._batches(jobs, size, title):
                files = {name: data for source in batch for name, data in source.files.items()}
                work = Batch(batch[0].kind, batch[0].preamble, [source.body for source in batch], files)
                running.append((batch, pool.submit(self.engine.compile, work)))
                while len(running) > cores * self.engine.ahead:
                    self._finish(*running.popleft())
            for _ in self.track(range(len(running)), "Finishing"):
                self._finish(*running.popleft())

    def _batches(self, jobs: Sequence[Job], size: int, title: str) -> Iterator[list[_Source]]:
        batch: list[_Source] = []
        for job in self.track(jobs, title):
            is_there = all((self.folder / name).exists() for name in (job.pdf, job.tex) if name)
            if is_there and job.inputs and self.stamps.get(f"{job.pdf} inputs") == self._inputs(job):
                continue
            self.stamps.pop(f"{job.pdf} inputs", None)
            source = self._source(job)
            if is_there and self.stamps.get(job.pdf) == _stamp(source.preamble + source.body):
                self.stamps[f"{job.pdf} inputs"] = self._inputs(job)
            else:
                if len(batch) == size or (
                    batch and (batch[0].kind, batch[0].preamble) != (source.kind, source.preamble)
                ):
                    yield batch
                    batch = []
                batch.append(source)
        if batch:
            yield batch

    def _inputs(self, job: Job) -> str:
        return _stamp(job.inputs + self.engine.language + self._tools)

    def _source(self, job: Job) -> _Source:
        document = job.compose()
        files = {picture.name: picture.data for picture in document.pictures}
        texts = {
            language: (renderer.preamble(document), renderer.body(document))
            for language, renderer in self.renderers.items()
            if language == self.engine.language or (language == "latex" and job.tex)
        }
        if job.tex:
            self._write_tex(job.tex, whole_tex(*texts["latex"]), files)
        preamble, body = texts[self.engine.language]
        return _Source(job, document.kind, preamble, body, files)

    def _write_tex(self, name: str, source: str, files: dict[str, bytes]) -> None:
        """An instructor's edits stand until the paper itself changes, and are kept even then."""
        path = self.folder / name
        if path.exists() and self.stamps.get(name) == _stamp(source):
            return
        if path.exists() and _stamp(path.read_text("utf-8", "replace")) not in (self.stamps.get(name), _stamp(source)):
            self.notify(f"{name} had been edited; your version is in {archive(self.folder, [name], copy=True)}.")
        for file, data in {**files, path.name: source.encode()}.items():
            write_atomic(path.with_name(file), data, durable=False)
        self.stamps[name] = _stamp(source)

    def _finish(self, batch: list[_Source], future: Future[list[bytes]]) -> None:
        for source, pdf in zip(batch, future.result(), strict=True):
            self.stamps.pop(source.job.pdf, None)
            write_atomic(self.folder / source.job.pdf, pdf, durable=False)
            self.stamps[source.job.pdf] = _stamp(source.preamble + source.body)
            self.stamps[f"{source.job.pdf} inputs"] = self._inputs(source.job)
            self.made.append(source.job.pdf)


def _stamp(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()[:20]


def _state_of(*folders: Path) -> str:
    """It changes when a template is edited, or quizgen is upgraded."""
    files = (path for folder in folders for path in sorted(folder.rglob("*")) if path.suffix in (".j2", ".yaml", ".py"))
    return _stamp(repr([(str(path), path.stat().st_mtime_ns, path.stat().st_size) for path in files]))
