"""The student's pages. The private link is the only credential, and it leads to one paper."""

import re
import secrets
from collections.abc import Mapping
from datetime import UTC, datetime

from flask import Blueprint, Response, abort, jsonify, request
from werkzeug.wrappers import Response as Reply

from quizgen.exam.identity import loose_id
from quizgen.exam.ledger import Submission
from quizgen.exam.marks import Marker
from quizgen.exam.record import Record, Student
from quizgen.exam.sitting import Sitting, practice_paper
from quizgen.publish.compose import Composer
from quizgen.publish.feedback import feedback
from quizgen.web.boxes import readings, typed_answers
from quizgen.web.pages import go, page, state
from quizgen.web.site import Seat

student = Blueprint("student", __name__)
_LARGEST_FORM = 2**20


@student.before_request
def _limit_size() -> None:
    request.max_content_length = _LARGEST_FORM


@student.get("/")
def door() -> Response:
    return page("door", message="", ask_id=state().by_address.is_spent(request.remote_addr))


@student.post("/")
def enter() -> Reply:
    """Once an address has guessed too often, a code works only with its owner's id, and each id has its own limit.

    So a class behind one address can always get in, while a guesser can no longer try codes against everyone at once.
    """
    limits, address = state(), request.remote_addr
    code, claimed = (
        re.sub(r"[\W_]", "", request.form.get("code", "")).upper(),
        loose_id(request.form.get("id", "")[:200]),
    )
    seat = limits.site.seat(code) if len(code) < 20 else None
    if limits.by_address.is_spent(address):
        if not claimed:
            return page("door", 429, ask_id=True, message="Many wrong codes came from this network. Give your ID too.")
        if limits.by_student.is_spent((address, claimed)):
            return page("door", 429, ask_id=True, message="Too many tries. Wait a minute, or use your private link.")
        if not seat or loose_id(seat.student.id) != claimed:
            limits.by_student.count((address, claimed))
            seat = None
    if seat:
        return go(seat.path)
    limits.by_address.count(address)
    return page(
        "door", 403, ask_id=limits.by_address.is_spent(address), message="That is not right. Check it and try again."
    )


def _seat(token: str) -> Seat:
    seat = state().site.seat(token) if len(token) > 20 else None  # a short code must pass the door's limits
    return seat or abort(404, "This link opens no paper. Check that you have all of it.")


@student.get("/p/<token>")
def paper(token: str) -> Reply:
    seat = _seat(token)
    with seat.room.sitting(seat.student, write=False) as sitting:
        is_open, draft, receipts = sitting.is_open, sitting.draft(), sitting.receipts
        if not is_open or (receipts and "again" not in request.args):
            return _standing(seat, sitting)
    if sitting.terms.spec.practice:
        return go(f"{seat.path}/practice/{secrets.token_hex(4)}")
    latest = draft or (receipts[-1] if receipts else None)
    note = "Your draft is saved. It counts only when you submit it." if draft else ""
    return _form(seat, sitting, latest.answers if latest else {}, note)


def _form(seat: Seat, sitting: Sitting, answers: Mapping[str, str], note: str, status: int = 200) -> Response:
    document = seat.room.composer.paper(seat.student)
    return page(
        "paper",
        status,
        doc=document,
        say=seat.room.composer.say,
        sitting=sitting,
        path=seat.path,
        answers=answers,
        note=note,
    )


def _standing(seat: Seat, sitting: Sitting, *, refused: bool = False) -> Response:
    labels = [label for question in sitting.record.questions(seat.student.paper) for label in question.boxes]
    return page("standing", 409 if refused else 200, sitting=sitting, path=seat.path, labels=labels, refused=refused)


@student.post("/p/<token>")
def submit(token: str) -> Reply:
    seat = _seat(token)
    answers = typed_answers(seat.room.record, seat.student.paper)
    with seat.room.sitting(seat.student) as sitting:
        if sitting.terms.spec.practice:
            abort(404)
        if not answers and sitting.is_open:
            return _form(seat, sitting, {}, "Every box is empty, so nothing was submitted.", 400)
        if not answers or not sitting.submit(answers):
            return _standing(seat, sitting, refused=True)
    return go(seat.path)  # only now, with the attempt on the disk, is there a receipt


@student.post("/p/<token>/draft")
def draft(token: str) -> Reply:
    seat = _seat(token)
    answers = typed_answers(seat.room.record, seat.student.paper)
    with seat.room.sitting(seat.student) as sitting:
        if not sitting.is_open:
            return _standing(seat, sitting, refused=True)
        sitting.save_draft(answers)
    return Response(status=204) if "quietly" in request.args else go(seat.path + "?again")


@student.post("/p/<token>/read")
def read(token: str) -> Response:
    seat = _seat(token)
    if seat.room.record.exam.terms.is_early(datetime.now(UTC)):  # even the boxes' units are secret until then
        abort(403)
    return jsonify(readings(seat.room.record, seat.student.paper))


@student.get("/p/<token>/feedback")
def marked(token: str) -> Response:
    seat = _seat(token)
    with seat.room.sitting(seat.student, write=False) as sitting:
        if not sitting.may_see_feedback:
            abort(403, "Feedback has not been released yet.")
        script = sitting.script()
    return page("feedback", doc=feedback(seat.room.composer, script), say=seat.room.composer.say, again="")


def _practice(seat: Seat, round_: str) -> tuple[Record, Student]:
    with seat.room.sitting(seat.student, write=False) as sitting:
        if not sitting.terms.spec.practice or not sitting.is_open:
            abort(403, "Practice is not open.")
    return practice_paper(seat.room.record, seat.student, round_)


@student.route("/p/<token>/practice/<round_>", methods=["GET", "POST"])
def practise(token: str, round_: str) -> Response:
    seat = _seat(token)
    record, who = _practice(seat, round_)
    composer = Composer(record)
    if request.method == "GET":
        return page(
            "paper", doc=composer.paper(who), say=composer.say, sitting=None, path=request.path, answers={}, note=""
        )
    attempt = Submission(who.id, who.name, who.paper, "", "", typed_answers(record, who.paper))
    return page(
        "feedback", doc=feedback(composer, Marker(record, {}).script(who, [attempt])), say=composer.say, again=seat.path
    )


@student.post("/p/<token>/practice/<round_>/read")
def read_practice(token: str, round_: str) -> Response:
    record, who = _practice(_seat(token), round_)
    return jsonify(readings(record, who.paper))
