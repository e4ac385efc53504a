"""Where a person marks: typing in scripts, the review queue, and one student's whole script."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from flask import Blueprint, Response, abort, jsonify, request, url_for
from werkzeug.wrappers import Response as Reply

from grader.chain import Kind
from quizgen.errors import QuizgenError
from quizgen.exam.ledger import Submission
from quizgen.exam.record import Student
from quizgen.exam.results import Results, read_results, write_marks
from quizgen.exam.review import read_marks, reason
from quizgen.exam.scripts import Answer, Attempt, Script
from quizgen.publish.document import WorkedStep
from quizgen.web.boxes import readings, typed_answers
from quizgen.web.pages import go, page, room_named
from quizgen.web.site import Room

marking = Blueprint("marking", __name__, url_prefix="/exam/<name>")
_TYPED = "(typed in)"
_QUEUE = 20  # answers on a page


@dataclass(frozen=True)
class Entry:
    """One answer, as a row of a form."""

    room: Room
    script: Script
    attempt: Attempt
    answer: Answer

    @property
    def field(self) -> str:
        return f"{self.script.student.file}:{self.attempt.question.slot.key}:{self.answer.box.name}"

    @property
    def reason(self) -> str:
        return reason(self.attempt, self.answer)

    @property
    def key(self) -> str:
        box = self.answer.box
        return "" if box.kind is Kind.WRITTEN else box.show(self.attempt.question.variant.values[box.name])

    @property
    def working(self) -> WorkedStep:
        question = self.attempt.question
        steps = self.room.composer.writer(question).for_scheme(question.item.number).steps
        return next(step for step in steps if step.label == self.answer.label)

    @property
    def comment(self) -> str:
        return " ".join(self.answer.decision.comment.split()) if self.answer.decision else ""


def _entries(room: Room, scripts: Sequence[Script]) -> Iterator[Entry]:
    for script in scripts:
        for attempt in script.attempts.values():
            yield from (Entry(room, script, attempt, answer) for answer in attempt.answers if attempt.is_marked)


def _decide(room: Room, scripts: Sequence[Script]) -> dict[str, str]:
    """Stores each row that was changed on the form, and gives the errors of the rest."""
    decisions, errors = [], {}
    for entry in _entries(room, scripts):
        if f"seen:{entry.field}" not in request.form:
            continue
        marks, comment, seen, was = (
            request.form.get(f"{p}:{entry.field}", "") for p in ("marks", "comment", "seen", "was")
        )
        if f"{marks}|{comment}" != was:  # an untouched row must not undo what was decided elsewhere meanwhile
            box = entry.answer.box
            try:
                decision = entry.answer.decided(read_marks(marks, box.marks), comment, seen)
            except QuizgenError:
                errors[entry.field] = f"Give a mark from 0 to {box.marks:g}."
            else:
                decisions.append(((entry.script.student.id, entry.attempt.question.slot.key, box.name), decision))
    with room.ledger() as ledger:
        ledger.decide(decisions)
    return errors


def _after_deciding(room: Room, file: str | None = None) -> tuple[list[Script], dict[str, str]]:
    """Everyone's script, or that of the student whose PDFs have this name."""

    def scripts(results: Results) -> list[Script]:
        return results.scripts if file is None else results.scripts_of(file)

    results, errors = read_results(room.folder, room.record), {}
    if request.method == "POST":
        errors = _decide(room, scripts(results))
        results = read_results(room.folder, room.record)
        write_marks(results.rows(), room.folder)
    return scripts(results), errors


@marking.route("/review", methods=["GET", "POST"])
def review(name: str) -> Response:
    room = room_named(name)
    scripts, errors = _after_deciding(room)
    waiting = [entry for entry in _entries(room, scripts) if entry.answer.is_waiting or entry.field in errors]
    waiting.sort(key=lambda entry: (entry.field not in errors, entry.attempt.question.slot.key))
    start = 0 if errors else min(request.args.get("start", 0, int), max(len(waiting) - 1, 0))
    entries = waiting[max(start, 0) :][:_QUEUE]
    return page(
        "review",
        400 if errors else 200,
        room=room,
        entries=entries,
        start=start,
        total=len(waiting),
        errors=errors,
        form=request.form,
    )


@marking.route("/script/<file>", methods=["GET", "POST"])
def script(name: str, file: str) -> Response:
    room = room_named(name)
    scripts, errors = _after_deciding(room, file)
    own = scripts[0] if scripts else abort(404)
    with room.sitting(own.student, write=False) as sitting:
        draft, receipts = sitting.draft(), sitting.receipts
    entries = list(_entries(room, [own]))
    return page(
        "script",
        400 if errors else 200,
        room=room,
        script=own,
        entries=entries,
        errors=errors,
        form=request.form,
        draft=draft,
        receipts=receipts,
    )


def _student(room: Room, file: str) -> Student:
    student = next((one for one in room.record.students if one.file == file), None) or abort(404)
    paper = request.args.get("paper", "").strip().upper() or student.paper
    return (
        replace(student, paper=paper) if paper in room.record.papers else abort(404, f"No paper has the code {paper}.")
    )


@marking.post("/script/<file>/draft")
def count_draft(name: str, file: str) -> Reply:
    room = room_named(name)
    with room.sitting(_student(room, file)) as sitting:
        if draft := sitting.draft():
            sitting.accept(draft.answers)
    return go(url_for(".script", name=name, file=file))


@marking.route("/type/<file>", methods=["GET", "POST"])
def type_in(name: str, file: str) -> Reply:
    room = room_named(name)
    student, students = _student(room, file), room.record.students
    with room.ledger() as ledger:
        earlier = ledger.submissions(student=student.id, source=_TYPED)
        if earlier and "paper" not in request.args:
            student = replace(student, paper=earlier[-1].paper)
        if request.method == "POST":
            answers = typed_answers(room.record, student.paper)
            if answers or earlier:
                ledger.replace(
                    _TYPED, [Submission(student.id, student.name, student.paper, _TYPED, "typed in", answers)]
                )
            following = students[[one.file for one in students].index(file) + 1 :]
            if following:
                return go(url_for(".type_in", name=name, file=following[0].file, saved=student.id if answers else None))
            return go(url_for("teach.running.exam", name=name))
    document, answers = room.composer.paper(student), dict(earlier[-1].answers) if earlier else {}
    return page("type", room=room, student=student, doc=document, answers=answers, saved=request.args.get("saved", ""))


@marking.post("/type/<file>/read")
def read(name: str, file: str) -> Response:
    room = room_named(name)
    return jsonify(readings(room.record, _student(room, file).paper))
