"""Start-up, printing, and a very large class."""

import shutil
import statistics
import sys
from pathlib import Path

from benchmarks.measure import QUIZGEN, build, report, run
from benchmarks.stages import stages

_SAMPLE = 10  # students whose paper and scheme make the baseline


def start_up(folder: Path) -> None:
    def median(*command: str) -> float:
        return statistics.median(run(list(command), folder).seconds for _ in range(7))

    report("Baseline: Python, doing nothing", f"{median(sys.executable, '-c', 'pass'):.2f} s")
    for arguments, limit in ((["--help"], 0.3), (["show", "coupling-muff"], 1.5)):
        seconds = median(*QUIZGEN, *arguments)
        report("quizgen " + " ".join(arguments), f"{seconds:.2f} s", f"{limit} s", seconds <= limit)


def printing(folder: Path) -> None:
    hundred = build(folder, 100, "typst", "--engine", "typst")
    if shutil.which("pdflatex"):
        files = [f"S{n}{kind}.tex" for n in range(_SAMPLE) for kind in ("", ".scheme")]
        each = statistics.fmean(
            run(["pdflatex", "-halt-on-error", file], folder / "typst/tex").seconds for file in files
        )
        report(f"Baseline: one pdflatex run a PDF ({len(files)} runs)", f"{each:.3f} s a PDF")
        for name, cost, times in (
            ("Typst", hundred, 20),
            ("LaTeX", build(folder, 100, "latex", "--engine", "latex"), 4),
        ):
            gain = each / (cost.seconds / 200)
            report(
                f"100 students, 200 PDFs, {name}", f"{cost}; {gain:.1f} times faster", f"{times} times", gain >= times
            )
    else:
        report("100 students, 200 PDFs, Typst (no TeX to compare)", hundred)

    python, layout = stages(folder / "typst")
    report("  Composing and rendering alone", f"{python:.1f} s of processor time")
    report("  Typst alone on those sources", f"{layout:.1f} s of processor time")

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
    costs = {"Drawing": build(folder, 10_000, "out", "--no-pdf")}
    simulate = (
        "import pathlib; from quizgen.exam import record, simulate; "
        "pathlib.Path('answers.csv').write_bytes(simulate.simulated_sheet(record.open_record(pathlib.Path('out'))))"
    )
    run([sys.executable, "-c", simulate], folder)
    costs["Grading"] = run([*QUIZGEN, "grade", "out", "answers.csv"], folder)
    for name, cost in costs.items():
        report(f"{name} 10,000 students, no PDFs", cost, "10 s, 500 MB", cost.seconds < 10 and cost.megabytes < 500)
