"""Grading and regrading an exam's folder."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.sheets import LARGEST_FILE
from quizgen.cores import Crew
from quizgen.errors import Place, QuizgenError
from quizgen.exam.answer_sheet import KEY, write_key
from quizgen.exam.cautions import key_rows, of_an_upload, of_answers_left_out, of_the_marks
from quizgen.exam.exam import read_exam
from quizgen.exam.ledger import open_ledger
from quizgen.exam.marks import ClassKeys
from quizgen.exam.notices import Notify, Track, some, untracked
from quizgen.exam.printed import require_same_boxes, successor
from quizgen.exam.record import RECORD, Paper, Record, Student, find_record, open_record, save_record
from quizgen.exam.responses import Responses, read_responses
from quizgen.exam.results import MARKS, Results, marks_heading, read_results, write_marks
from quizgen.exam.review import REVIEW, read_review, write_review
from quizgen.exam.roster import SheetOptions
from quizgen.exam.schema import Repeats
from quizgen.exam.tally import Tally, markers, tally_class
from quizgen.files import archive, locked, path_from, read_bytes
from quizgen.problem.folder import File

_Sheets = dict[str, tuple[Path, Responses]]  # by source


@dataclass(frozen=True)
class Graded:
    results: Results
    tallies: list[Tally]

    def changes_from(self, before: "Graded") -> list[tuple[Student, float, float]]:
        earlier = {tally.student.id: tally.total or 0 for tally in before.tallies}
        pairs = [(tally.student, earlier.get(tally.student.id, 0), tally.total or 0) for tally in self.tallies]
        return [(student, old, new) for student, old, new in pairs if old != new]


@dataclass(frozen=True)
class GradeOptions:
    sheet: SheetOptions = SheetOptions()
    repeats: Repeats | None = None  # remembered for later runs
    forget: Sequence[str] = ()  # students or files whose answers no longer count


def grade(
    folder: Path, paths: Sequence[Path], options: GradeOptions, notify: Notify, track: Track = untracked
) -> Graded:
    """Takes in new answers and the review sheet, then writes the marks. A bad file changes nothing."""
    record = open_record(folder)
    with markers(record) as crew:
        sheets = _read_sheets(folder, paths, record, options.sheet, notify)
        with locked(folder):
            for source, (path, found) in list(sheets.items()):
                if path.name == KEY and found.submissions and key_rows(record, found.submissions) == found.submissions:
                    if len(sheets) == 1:
                        return _try_key(folder, Results(record, found.submissions, {}), crew, notify, track)
                    notify(f"{path} is the key, so it is left out.")
                    del sheets[source]
            _take_review(folder, record)
            _store(folder, sheets, record, options, notify)
            for caution in of_answers_left_out(folder, record, sheets):
                notify(caution)
            sheets.clear()  # the ledger has them now
            return _publish(folder, record, crew, notify, track)


def _read_sheets(folder: Path, paths: Sequence[Path], record: Record, options: SheetOptions, notify: Notify) -> _Sheets:
    sheets = {}
    for path in paths:
        if path.resolve() != (folder / REVIEW).resolve():  # that one is read in any case
            source = path_from(folder, path)
            sheets[source] = path, read_responses(path, source, record, options)
    for _, responses in sheets.values():
        for notice in responses.notices:
            notify(notice)
    return sheets


def _store(folder: Path, sheets: _Sheets, record: Record, options: GradeOptions, notify: Notify) -> None:
    with open_ledger(folder) as ledger:
        if options.repeats:
            ledger.set("repeats", options.repeats)
        for name in options.forget:
            if not ledger.set_aside(name) + ledger.set_aside(path_from(folder, Path(name))):
                raise QuizgenError(f"no answers are held for a student or from a file named '{name}'")
        for source, (path, found) in sheets.items():
            for caution in of_an_upload(path, source, found.submissions, record, ledger):
                notify(caution)
            ledger.add_upload(source, read_bytes(path, LARGEST_FILE), found.submissions, found.unmatched)


def latest_results(folder: Path, notify: Notify, track: Track = untracked) -> Results:
    """The marks as they stand, with whatever has been decided in the review sheet since the last grading."""
    graded = grade(folder, [], GradeOptions(), notify, track)
    if any(tally.total is not None for tally in graded.tallies):
        for message in graded.results.unmatched:
            notify(f"NOT IN THE MARKS: {message}")
        if unread := [tally.student.id for tally in graded.tallies if tally.unread]:
            notify(f"Written answers that were neither typed in nor marked in {REVIEW} count as zero: {some(unread)}.")
        return graded.results
    with open_ledger(folder, write=False) as ledger:
        if not ledger.setting("key_tried"):
            raise QuizgenError("no answers have been graded yet", "Run `quizgen grade` first.", Place(str(folder)))
    notify("Only the key has been graded, so these are its marks and not the students'.")
    return grade(folder, [folder / KEY], GradeOptions(), lambda _: None, track).results


def _try_key(folder: Path, results: Results, crew: Crew[ClassKeys], notify: Notify, track: Track) -> Graded:
    """Were the key stored, every absent student would later have full marks."""
    notify("This is the key, so it is a trial: nothing is stored, and the next `quizgen grade` rewrites marks.csv.")
    with open_ledger(folder) as ledger:
        ledger.set("key_tried", True)
    return _write_marks(folder, results, crew, track)


def _take_review(folder: Path, record: Record) -> None:
    changes = read_review(folder, lambda: read_results(folder, record).scripts)
    with open_ledger(folder) as ledger:
        held = ledger.decisions()
        ledger.decide((key, decision) for key, decision in changes if held.get(key) != decision)


def _write_marks(folder: Path, results: Results, crew: Crew[ClassKeys], track: Track) -> Graded:
    tallies = tally_class(results, crew, track)
    crew.dismiss()
    write_marks([marks_heading(results.record), *(tally.marks for tally in tallies)], folder)
    return Graded(results, tallies)


def _publish(folder: Path, record: Record, crew: Crew[ClassKeys], notify: Notify, track: Track) -> Graded:
    graded = _write_marks(folder, read_results(folder, record), crew, track)
    for caution in of_the_marks(graded.results, graded.tallies):
        notify(caution)
    write_review([tally.review for tally in graded.tallies], folder)
    return graded


def regrade(folder: Path, exam_path: Path | None, notify: Notify, track: Track = untracked) -> tuple[Graded, Graded]:
    """The results before and after reading the exam, its problems and the bank afresh. Printed numbers are frozen."""
    find_record(folder)  # before the lock, which would make the folder
    with locked(folder):
        old = open_record(folder)
        exam_path = exam_path or folder / old.source
        exam = read_exam(File.at(exam_path))
        require_same_boxes(exam, old, "A regrade can change formulas, tolerances and marks, but not what was printed.")
        papers = {
            code: Paper(
                paper.holder, tuple(replace(i, problem=successor(exam, old, i.slot, i.problem)) for i in paper.items)
            )
            for code, paper in old.papers.items()
        }
        new = replace(old, exam=exam, papers=papers, source=path_from(folder, exam_path))
        for code in new.papers:
            for question in new.questions(code):
                _ = question.variant  # a corrected formula must work for every paper before anything is stored
        _take_review(folder, old)
        with markers(old) as crew:
            before = Graded(results := read_results(folder, old), tally_class(results, crew, track))
        archive(folder, [RECORD, MARKS], copy=True)
        save_record(new, folder)
        write_key(new, folder)
        if (folder / "schemes").is_dir():
            notify("The schemes and key.pdf are still as they were printed. Build again to bring them up to date.")
        with markers(new) as crew:
            return before, _publish(folder, new, crew, notify, track)
