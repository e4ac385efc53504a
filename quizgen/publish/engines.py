"""The two ways from source to PDF: an installed LaTeX, or the embedded Typst."""

import io
import itertools
import os
import re
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from quizgen.errors import QuizgenError

_TEX_SECONDS = 300
_USE_TYPST = "--engine typst needs no TeX."
_UNSHARED = "LaTeX's pages could not be shared out between the papers"
_DEBIAN = "texlive-xetex, texlive-latex-recommended, texlive-pictures and lmodern"


class MissingTexError(QuizgenError):
    """LaTeX, or a package of it, is not installed."""


@dataclass(frozen=True)
class Batch:
    """Documents of one kind that share a preamble."""

    kind: str
    preamble: str
    bodies: Sequence[str]
    files: Mapping[str, bytes]  # their images


class Engine(Protocol):
    language: str
    batch: int  # documents a run
    ahead: int  # batches kept ready for each core

    def compile(self, batch: Batch) -> list[bytes]: ...

    def close(self) -> None: ...


def _unpack(files: Mapping[str, bytes], folder: Path) -> None:
    for name, data in files.items():
        if not (folder / name).exists():  # an image is named after its content
            (folder / name).write_bytes(data)


def whole_tex(preamble: str, *bodies: str) -> str:
    return preamble + "\\begin{document}\n" + "".join(bodies) + "\\end{document}\n"


class Latex:
    language = "latex"
    batch = 50
    ahead = 1

    def __init__(self) -> None:
        self._programs = {name: path for name in ("pdflatex", "xelatex") if (path := shutil.which(name))}
        if not self._programs:
            raise MissingTexError("LaTeX is not installed", f"Install TeX Live or MiKTeX; {_USE_TYPST}")

    def _program_for(self, preamble: str, bodies: Sequence[str]) -> str:
        """pdfLaTeX is the quicker, but only XeLaTeX prints every script."""
        if "{fontspec}" not in preamble and not re.search(r"\\(?:InFont|RightToLeft|Unicode)\{", "".join(bodies)):
            return next(iter(self._programs))
        if "xelatex" not in self._programs:
            raise MissingTexError("pdfLaTeX cannot print every letter here", "Install XeLaTeX, or use --engine typst.")
        return "xelatex"

    def compile(self, batch: Batch) -> list[bytes]:
        """Starting TeX costs as much as several papers, so they go in one run and are cut apart afterwards.

        "Page x of y" takes two runs. But papers are nearly all as long as the first, so only the others get two.
        """
        preamble, bodies = batch.preamble, batch.bodies
        with tempfile.TemporaryDirectory(prefix="quizgen-") as name:
            folder = Path(name)
            _unpack(batch.files, folder)
            made: dict[int, bytes] = {}
            if len(bodies) > 3:
                (usual,) = self._lengths(folder, preamble, bodies[:1], draft=True)
                labels = (f"\\newlabel{{end{n}}}{{{{}}{{{usual}}}{{}}{{}}{{}}}}\n" for n in range(1, len(bodies) + 1))
                (folder / "batch.aux").write_text("".join(labels))
                lengths = self._lengths(folder, preamble, bodies)
                made = {n: pdf for n, pdf in enumerate(_cut(folder / "batch.pdf", lengths)) if lengths[n] == usual}
            if rest := [n for n in range(len(bodies)) if n not in made]:
                self._lengths(folder, preamble, [bodies[n] for n in rest], draft=True)
                lengths = self._lengths(folder, preamble, [bodies[n] for n in rest])
                made |= dict(zip(rest, _cut(folder / "batch.pdf", lengths), strict=True))
            return [made[n] for n in range(len(bodies))]

    def close(self) -> None:
        """Each run has cleared up after itself."""

    def _lengths(self, folder: Path, preamble: str, bodies: Sequence[str], *, draft: bool = False) -> list[int]:
        """Runs TeX once, and gives the number of pages in each body."""
        marked = [body + "\\clearpage\\typeout{PAGES=\\the\\ReadonlyShipoutCounter}\n" for body in bodies]
        (folder / "batch.tex").write_bytes(whole_tex(preamble, *marked).encode())
        program = self._program_for(preamble, bodies)
        log = self._run(folder, self._programs[program], *["-no-pdf" if program == "xelatex" else "-draftmode"] * draft)
        ends = [int(count) for count in re.findall(r"^PAGES=(\d+)", log, re.MULTILINE)]
        if len(ends) != len(bodies):
            raise QuizgenError(_UNSHARED, _USE_TYPST)
        return [end - start for start, end in itertools.pairwise([0, *ends])]

    def _run(self, folder: Path, program: str, *flags: str) -> str:
        command = [program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", *flags, "batch.tex"]
        paranoid = {"openin_any": "p", "openout_any": "p", "shell_escape": "f", "max_print_line": "1000"}
        try:
            done = subprocess.run(
                command,
                cwd=folder,
                env=os.environ | paranoid,
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_TEX_SECONDS,
            )
        except subprocess.TimeoutExpired:
            raise QuizgenError(f"LaTeX did not finish in {_TEX_SECONDS} s", _USE_TYPST) from None
        except OSError as error:
            raise MissingTexError(f"LaTeX cannot be started ({error.strerror})", _USE_TYPST) from None
        log = (done.stdout + done.stderr).decode(errors="replace")
        if done.returncode:
            raise explain_tex(log)
        return log


def explain_tex(log: str) -> QuizgenError:
    if missing := re.search(r"File `([^']+?)(?:\.sty|\.cls)?' not found|Font .*?=\[?([\w -]+).* not loadable", log):
        fix = f"Add it with your TeX's package manager (on Debian and Ubuntu: {_DEBIAN}); {_USE_TYPST}"
        return MissingTexError(
            f"LaTeX lacks the {'package' if missing[1] else 'font'} '{missing[1] or missing[2]}'", fix
        )
    if error := re.search(r"^! (.*)(?s:.*?)^l\.\d+ (.*)", log, re.MULTILINE):
        return QuizgenError(
            f"LaTeX stopped at '{error[2][-60:]}': {error[1]}", f"Check any template of your own; {_USE_TYPST}"
        )
    return MissingTexError(
        f"LaTeX does not work here ({(log.strip().splitlines() or ['no message'])[-1][:200]})", _USE_TYPST
    )


def _cut(pdf: Path, lengths: Sequence[int]) -> list[bytes]:
    import pikepdf

    parts = []
    with pikepdf.open(pdf) as whole:
        pages = list(whole.pages)
        if len(pages) != sum(lengths):
            raise QuizgenError(_UNSHARED, _USE_TYPST)
        for start, end in itertools.pairwise(itertools.accumulate(lengths, initial=0)):
            with pikepdf.new() as part, io.BytesIO() as out:
                part.pages.extend(pages[start:end])
                part.save(out)
                parts.append(out.getvalue())
    return parts


class Typst:
    """A compiler reuses what it laid out for the papers before, so each thread keeps one for the whole run."""

    language = "typst"
    batch = 4
    ahead = 4

    def __init__(self) -> None:
        self._local = threading.local()
        self._lock = threading.Lock()
        self._roots = ExitStack()
        self._fonts: Any = None

    def compile(self, batch: Batch) -> list[bytes]:
        import typst

        own = self._local
        if not hasattr(own, "compiler"):
            with self._lock:
                self._fonts = self._fonts or typst.Fonts()
                # The root is a folder that holds only the declared images, so nothing else can be read.
                own.root = Path(self._roots.enter_context(tempfile.TemporaryDirectory(prefix="quizgen-")))
            own.compiler = typst.Compiler(root=own.root, font_paths=self._fonts)
        _unpack(batch.files, own.root)
        made = []
        try:
            for body in batch.bodies:
                made.append(own.compiler.compile((batch.preamble + body).encode(), pdf_tags=False))
                # Typst keeps its work for ten more runs, which for a class's key is 100 MB.
                for _ in range(11 if batch.kind == "tables" else 0):
                    own.compiler.compile(b"", pdf_tags=False)
        except typst.TypstError as error:
            raise QuizgenError(f"Typst stopped: {error.message}", "Check any template of your own.") from None
        return made

    def close(self) -> None:
        self._roots.close()
