"""Start-up, printing, and a very large class."""

import shutil
import statistics
import sys
from collections.abc import Iterable
from pathlib import Path

from benchmarks.measure import QUIZGEN, Cost, build, report, run
from benchmarks.stages import stages

_RUNS = 3
_SAMPLE = 5  # students whose paper and scheme make the baseline


def start_up(folder: Path) -> None:
    def median(*command: str) -> float:
        return statistics.median(run(list(command), folder).seconds for _ in range(7))

    report("Baseline: Python, doing nothing", f"{median(sys.executable, '-c', 'pass'):.2f} s")
    for arguments, limit in ((["--help"], 0.3), (["show", "coupling-muff"], 1.5)):
        seconds = median(*QUIZGEN, *arguments)
        report("quizgen " + " ".join(arguments), f"{seconds:.2f} s", f"{limit} s", seconds <= limit)


def _median(costs: Iterable[Cost]) -> Cost:
    return sorted(costs, key=lambda cost: cost.seconds)[_RUNS // 2]


def _beside_pdflatex(folder: Path, engine: str) -> tuple[Cost, float]:
    """A build, and the baseline's seconds a PDF. They take turns, since a shared machine's speed drifts."""
    costs, baseline = [], []
    files = [f"S{n}{kind}.tex" for n in range(_SAMPLE) for kind in ("", ".scheme")] if shutil.which("pdflatex") else []
    for _ in range(_RUNS):
        shutil.rmtree(folder / engine, ignore_errors=True)
        costs.append(build(folder, 100, engine, "--engine", engine))
        baseline += [run(["pdflatex", "-halt-on-error", file], folder / engine / "tex").seconds for file in files]
    return _median(costs), statistics.fmean(baseline or [0])


def _report_gain(name: str, cost: Cost, each: float, times: int) -> None:
    report(f"Baseline: one pdflatex run a PDF ({2 * _SAMPLE * _RUNS} runs)", f"{each:.3f} s a PDF")
    gain = each / (cost.seconds / 200)
    report(f"100 students, 200 PDFs, {name}", f"{cost}; {gain:.1f} times faster", f"{times} times", gain >= times)


def printing(folder: Path) -> None:
    hundred, each = _beside_pdflatex(folder, "typst")
    if each:
        _report_gain("Typst", hundred, each, 20)
        _report_gain("LaTeX", *_beside_pdflatex(folder, "latex"), 4)
    else:
        report("100 students, 200 PDFs, Typst (no TeX to compare)", hundred)
    python, layout = stages(folder / "typst")
    report("With Typst: composing and rendering alone", f"{python:.1f} s of processor time")
    report("With Typst: its own work on those sources", f"{layout:.1f} s of processor time")

    before = {path: path.stat().st_mtime_ns for path in folder.glob("typst/*/*.pdf")}
    late = build(folder, 101, "typst", "--engine", "typst")
    made = sum(path.stat().st_mtime_ns != before.get(path) for path in folder.glob("typst/*/*.pdf"))
    report("One late student", f"{late}; {made} students' PDFs typeset", "2", made == 2)

    thousand = build(folder, 1000, "thousand", "--engine", "typst")
    ratio, growth = thousand.seconds / hundred.seconds, thousand.megabytes / hundred.megabytes
    figure = f"{thousand}; {ratio:.1f} times the time of 100, {growth:.2f} times the memory"
    report("1,000 students, Typst", figure, "11 times; 1.5 times", ratio <= 11 and growth <= 1.5)


def large_class(folder: Path) -> None:
    report("Baseline: drawing 1 student, no PDFs", build(folder, 1, "one", "--no-pdf"))
    costs = {"Drawing": _median(build(folder, 10_000, f"out{n}", "--no-pdf") for n in range(_RUNS))}
    simulate = (
        "import pathlib; from quizgen.exam import record, simulate; "
        "pathlib.Path('answers.csv').write_bytes(simulate.simulated_sheet(record.open_record(pathlib.Path('out0'))))"
    )
    run([sys.executable, "-c", simulate], folder)
    costs["Grading"] = _median(run([*QUIZGEN, "grade", f"out{n}", "answers.csv"], folder) for n in range(_RUNS))
    for name, cost in costs.items():
        report(f"{name} 10,000 students, no PDFs", cost, "10 s, 500 MB", cost.seconds < 10 and cost.megabytes < 500)
