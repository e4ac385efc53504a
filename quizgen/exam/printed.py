"""Refuses any change to an exam that would contradict the papers already handed out."""

from pathlib import Path

from quizgen.errors import Place, QuizgenError
from quizgen.exam.exam import Exam, read_exam
from quizgen.exam.papers import deal, questions_of
from quizgen.exam.record import Record
from quizgen.exam.setting import Setting
from quizgen.problem.folder import BANK, File

_FORCE = "Undo the change, build into a new folder, or add --force if no paper has been handed out."


def reread(exam_path: Path, old: Record | None) -> Exam:
    """The exam file as it is now. The bank's files come from the record, so an upgrade changes no paper."""
    file = File.at(exam_path)
    if old:
        file.store.files.update({key: data for key, data in old.files.items() if key.startswith(BANK)})
    exam = read_exam(file)
    if old and any(old.files.get(key) != data for key, data in file.store.files.items()):
        _require_same_papers(exam, old, Place(str(exam_path)))
    return exam


def _require_same_papers(exam: Exam, old: Record, place: Place) -> None:
    if exam.spec.sets != old.exam.spec.sets:
        raise QuizgenError("changing 'sets' would change papers that are already issued", _FORCE, place)
    for code, paper in old.papers.items():
        # After a regrade the printed numbers may not be what a fresh deal gives, so compare two fresh ones.
        if (items := deal(exam, paper.holder)) != paper.items and items != deal(old.exam, paper.holder):
            fix = _FORCE + " To correct the key and keep the printed numbers, use `quizgen regrade`."
            raise QuizgenError(f"this would change the numbers or questions of the issued paper {code}", fix, place)
    require_same_boxes(exam, old, _FORCE)
    for code, paper in old.papers.items():
        for before, after in zip(old.questions(code), questions_of(exam, paper.items), strict=True):
            if any(before.variant.values[box.name] != after.variant.values[box.name] for box in after.setting.asked):
                fix = "Run `quizgen regrade` to apply the correction, then build again."
                raise QuizgenError(f"this would change the answers to question {after.slot.key}", fix, place)


def successor(exam: Exam, old: Record, slot: str, problem: str) -> str:
    """A corrected copy may take the place of the one problem that a question named."""
    before, after = old.exam.slots[slot].settings, exam.slots[slot].settings
    return next(iter(after)) if len(before) == len(after) == 1 else problem


def require_same_boxes(exam: Exam, old: Record, fix: str) -> None:
    """Whatever else is corrected, the printed questions, boxes and units stand."""
    if exam.slots.keys() != old.exam.slots.keys():
        fix = f"To leave a question out of the marks, keep it and add dropped: true. {fix}"
        raise exam.cursor.error("the questions are not those that were printed", fix)
    for key, problem in {(item.slot, item.problem) for paper in old.papers.values() for item in paper.items}:
        slot, before = exam.slots[key], old.exam.slots[key].settings[problem]
        problem = successor(exam, old, key, problem)
        if problem not in slot.settings:
            raise slot.cursor.error(f"question {key} was printed as {before.problem.listing.id}", fix)
        after = slot.settings[problem]
        if [(box.name, box.unit) for box in before.asked] != [(box.name, box.unit) for box in after.asked]:
            raise slot.cursor.error(f"question {key} no longer has the boxes and units that were printed", fix)
        if problem not in old.exam.slots[key].settings and not _asks_alike(before, after):
            raise slot.cursor.error(f"question {key} was printed as {before.problem.listing.id}", fix)
        for name, given in before.model.givens.items():
            if name not in after.model.givens or after.model.givens[name].unit != given.unit:
                raise slot.cursor.error(f"the given {name} of question {key} is no longer as it was printed", fix)
        for name in after.model.givens.keys() - before.model.givens.keys():
            if name in after.model.used and len(after.model.givens[name].options) > 1:
                raise slot.cursor.error(f"the given {name} of question {key} was not printed", "Give it one value.")


def _asks_alike(before: Setting, after: Setting) -> bool:
    """Any two theory questions have the same boxes, so there the words must agree."""
    return bool(before.problem.spec.steps) or before.problem.spec.question == after.problem.spec.question
