"""What a command says when its work is done."""

import statistics
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

from grader.policy import Verdict
from quizgen.cli.console import count, notify, say, table
from quizgen.exam.exam import Group
from quizgen.exam.grade import Graded
from quizgen.exam.notices import some
from quizgen.exam.results import MARKS, Results
from quizgen.exam.review import REVIEW
from quizgen.exam.tables_out import number

if TYPE_CHECKING:
    from quizgen.publish.build import Built


def print_built(built: "Built", folder: Path) -> None:
    record = built.record
    spares = f" and {count(len(record.spares), 'unnamed paper')}" if record.spares else ""
    engine = {"latex": "LaTeX", "typst": "Typst"}.get(built.engine)
    typeset = f"; {count(len(built.typeset), 'PDF')} typeset with {engine}" if engine else ""
    papers = count(len(record.students), "student") + spares
    say(f"{record.exam.spec.title}: {papers}, out of {record.exam.root.marks:g}{typeset}.", bold=True)
    files = [
        ("papers.pdf", "every paper, ready to print on both sides"),
        ("papers", "each student's paper"),
        ("schemes", "each paper's marking scheme"),
        ("key.pdf", "the whole class's answers, for marking by hand"),
    ] * bool(engine)
    files.append(("answers.xlsx", "type the students' answers in here, or in answers.csv"))
    table([(str(folder / name), use) for name, use in files], "  ")
    fresh = [str(folder / name) for name in built.typeset if name.startswith("papers/")]
    if 0 < len(fresh) < len(record.students) + len(record.spares):
        say(f"New or changed, to print: {some(fresh)}")


def print_results(graded: Graded, folder: Path) -> None:
    results, tallies = graded.results, graded.tallies
    totals = [tally.total for tally in tallies if tally.total is not None]
    absent = [tally.student.id for tally in tallies if tally.total is None]
    spread = f": mean {statistics.fmean(totals):.1f}, lowest {min(totals):g}, highest {max(totals):g}" if totals else ""
    say(f"Marked {count(len(totals), 'student')} out of {results.record.exam.root.out_of:g}{spread}.", bold=True)
    verdicts: Counter[Verdict] = Counter()
    for tally in tallies:
        verdicts.update(tally.verdicts)
    if verdicts:
        say("  Answers: " + ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in Verdict if verdicts[verdict]))
    if absent:
        say(f"  Absent, with no mark: {some(absent)}")
    say(f"  The marks are in {folder / MARKS}")
    if any(isinstance(part, Group) and part.shuffle for part in results.record.exam.root.members):
        say("  Its questions are numbered as in the exam file, not as on each shuffled paper.")
    if waiting := sum(tally.waiting for tally in tallies):
        say(
            f"  Waiting for you: {count(waiting, 'answer')}. "
            f"Give marks in {folder / REVIEW}, then run: quizgen grade {folder}"
        )
    if unread := sum(tally.unread for tally in tallies):
        say(f"  Not typed in: {count(unread, 'written answer')}. Mark any that are on the scripts in {folder / REVIEW}")
    for message in results.unmatched:
        notify(f"NOT IN THE MARKS: {message} Correct the row and grade that file again.")


def print_changes(before: Graded, after: Graded) -> None:
    rows = [(who.id, who.name, number(old), "->", number(new)) for who, old, new in after.changes_from(before)]
    say(f"The total changed for {count(len(rows), 'student')}.", bold=True)
    table(rows, "  ")


def print_reports(results: Results, folder: Path, *, pdf: bool) -> None:
    from quizgen.publish.report import FEEDBACK, REPORT, WORKBOOK  # late, since grading needs no typesetting

    files = [(REPORT, "the class report; open it in a browser"), (WORKBOOK, "totals, questions and steps")]
    files += [(FEEDBACK, "a PDF for each student who answered")] * pdf
    table([(str(folder / name), use) for name, use in files], "  ")
    if waiting := sum(script.waiting for script in results.scripts):
        notify(f"The marks are provisional: {count(waiting, 'answer')} in {folder / REVIEW} still wait for you.")
