"""Runs whole commands, as a user would, and reports on them. It needs Linux or macOS."""

import os
import subprocess
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path

EXAM = """\
title: Benchmark
seed: 1
questions: [shaft-strength-rigidity, axle-bending, coupling-muff, spring-design, key-length]
"""
QUIZGEN = [sys.executable, "-m", "quizgen"]


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak: on Linux of all its processes together, elsewhere of the largest

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def run(command: list[str], folder: Path) -> Cost:
    start = time.perf_counter()
    with (folder / "log.txt").open("wb") as log:
        process = subprocess.Popen(command, cwd=folder, stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        done, sizes = threading.Event(), [0.0]

        def watch() -> None:
            while not done.wait(0.1):
                sizes.append(_megabytes(process.pid))

        threading.Thread(target=watch).start()
        _, status, usage = os.wait4(process.pid, 0)
        done.set()
    if status:
        sys.exit((folder / "log.txt").read_text(errors="replace"))
    largest = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - start, max(largest, *sizes))


def _megabytes(pid: int) -> float:
    """What a process and its descendants hold just now."""
    try:
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
        children = " ".join(path.read_text() for path in Path(f"/proc/{pid}/task").glob("*/children"))
    except OSError:
        return 0
    return own + sum(_megabytes(int(child)) for child in children.split())


def build(folder: Path, students: int, out: str, *options: str) -> Cost:
    (folder / "exam.yaml").write_text(EXAM)
    (folder / "roster.csv").write_text("id,name\n" + "".join(f"S{n},Student {n}\n" for n in range(students)))
    return run([*QUIZGEN, "build", "exam.yaml", "--roster", "roster.csv", "--out", out, *options], folder)


def report(work: str, figure: object, target: str = "", is_met: bool | None = None) -> None:
    verdict = "" if is_met is None else f"  [{'met' if is_met else 'MISSED'}: {target}]"
    print(f"{work:<52}{figure}{verdict}", flush=True)
