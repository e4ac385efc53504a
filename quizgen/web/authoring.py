"""Browsing the bank, and editing one's own files with a preview."""

import hashlib
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, abort, jsonify, request, url_for
from werkzeug.wrappers import Response as Reply

from quizgen.errors import QuizgenError
from quizgen.exam.exam import read_exam
from quizgen.exam.record import Record, Student
from quizgen.exam.sitting import practice_paper
from quizgen.files import archive, starter, write_atomic
from quizgen.problem.bank import DEFAULT_HANDBOOK, kind_of, listings, open_problem, problem_file, search
from quizgen.problem.check import check_problem
from quizgen.problem.document import yaml_text
from quizgen.problem.folder import LARGEST_TEXT, File, Store
from quizgen.problem.handbook import read_handbook
from quizgen.problem.problem import read_problem
from quizgen.publish.catalogue import alone
from quizgen.publish.compose import Composer
from quizgen.publish.wording import Wording
from quizgen.solver.draw import draw
from quizgen.web.pages import go, page, state, yaml_named
from quizgen.web.teach import own_files

authoring = Blueprint("authoring", __name__)
_PREVIEW_DRAWS = 10


def handbooks() -> list[str]:
    shipped = [Path(key).stem for key in Store(Path()).bank_files() if "/handbooks/" in key]
    return [*shipped, *(name for name, kind in own_files().items() if kind == "handbook")]


@cache
def _words(problem: str) -> str:
    return problem + " " + yaml_text(problem_file(problem)).casefold()


def _known(problem: str) -> str:
    return problem if any(entry.id == problem for entry in listings()) else abort(404)


@authoring.get("/bank")
def bank() -> Response:
    asked = {key: request.args.get(key, "") for key in ("words", "topic", "kind", "difficulty")}
    found = search(asked["topic"] or None, asked["kind"] or None, asked["difficulty"] or None)
    found = [entry for entry in found if all(word in _words(entry.id) for word in asked["words"].casefold().split())]
    return page("bank", found=found, asked=asked, topics=sorted({entry.topic for entry in listings()}))


@authoring.get("/bank/<problem>")
def preview(problem: str) -> Response:
    opened, seed = open_problem(_known(problem)), request.args.get("seed", 0, int)
    writer = alone(opened, draw(opened.model, str(seed)))
    return page(
        "problem",
        entry=opened.listing,
        seed=seed,
        paper=writer.for_paper(""),
        scheme=writer.for_scheme(""),
        say=Wording(),
    )


@authoring.post("/copy")
def copy() -> Reply:
    problem = request.form.get("problem")
    path = state().site.new_file(f"my-{problem or 'problem'}")
    write_atomic(path, problem_file(_known(problem)).read() if problem else starter("problem", path))
    return go(url_for(".edit", name=path.name))


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _typed() -> bytes:
    data = request.form.get("text", "").replace("\r\n", "\n").encode()
    return data if len(data) <= LARGEST_TEXT else abort(413)


@authoring.route("/edit/<name>", methods=["GET", "POST"])
def edit(name: str) -> Reply:
    path, note = yaml_named(name), ""
    if request.method == "POST":
        note = "Saved."
        if _version(path.read_bytes()) != request.form.get("version"):
            note += (
                f" The file had been changed elsewhere; that version is in {archive(path.parent, [name], copy=True)}."
            )
        write_atomic(path, _typed())
    file = File.at(path)
    return page(
        "edit",
        name=name,
        text=yaml_text(file),
        version=_version(file.read()),
        note=note,
        kind=own_files()[name],
        handbooks=handbooks(),
    )


@authoring.post("/edit/<name>/preview")
def try_text(name: str) -> Response:
    """The text as it stands in the editor, saved or not."""
    file, seed = File.holding(yaml_named(name), _typed()), str(request.form.get("seed", 0, int))
    html, errors = "", []
    try:
        kind = kind_of(file)
        if kind == "exam":
            record, who = practice_paper(Record(read_exam(file), "", {}, (), ()), Student("", ""), seed)
            composer = Composer(record)
            html = page("preview", doc=composer.paper(who), say=composer.say).get_data(as_text=True)
        elif kind == "problem":
            book = request.form.get("handbook", DEFAULT_HANDBOOK)
            problem = read_problem(file, read_handbook(file.find(book, "handbook")))
            writer = alone(problem, draw(problem.model, seed))
            html = page("preview", paper=writer.for_paper(""), scheme=writer.for_scheme(""), say=Wording()).get_data(
                as_text=True
            )
            errors = check_problem(problem, _PREVIEW_DRAWS, count=False).failures
    except QuizgenError as error:
        errors = [error]
    return jsonify(html=html, errors=[_beside_its_line(error, file) for error in errors])


def _beside_its_line(error: QuizgenError, file: File) -> dict[str, object]:
    if error.place and error.place.file == file.label and error.place.line:
        return {"line": error.place.line, "text": str(QuizgenError(error.cause, error.fix))}
    return {"line": 0, "text": str(error)}
