"""An exam under way: who has answered, sheets of answers, feedback, reports and downloads."""

import io
import zipfile

from flask import Blueprint, Response, abort, request, send_file, url_for
from werkzeug.wrappers import Response as Reply

from quizgen.exam.grade import GradeOptions, grade, latest_results, regrade
from quizgen.exam.marks_workbook import marks_workbook
from quizgen.exam.notices import some
from quizgen.exam.results import Results, read_results
from quizgen.exam.sitting import RELEASED
from quizgen.exam.tables_out import csv_bytes
from quizgen.export.formats import FILE_NAMES, export
from quizgen.files import write_atomic
from quizgen.publish.press import PressOptions
from quizgen.publish.report import class_report, write_reports
from quizgen.web.jobs import Job
from quizgen.web.pages import go, keep_upload, page, room_named, sheet_options, start
from quizgen.web.site import Room

running = Blueprint("running", __name__, url_prefix="/exam/<name>")
_ON_DISK = ("papers.pdf", "key.pdf", "answers.xlsx", "answers.csv")
_ZIPPED = ("papers", "schemes", "feedback")


def _job(title: str, name: str, onward: tuple[str, str] | None = None) -> Job:
    back = url_for(".exam", name=name)
    return Job(title, back, onward or (back, "Back to the exam"))


@running.get("/")
def exam(name: str) -> Response:
    room = room_named(name)
    results = read_results(room.folder, room.record)
    with room.ledger(write=False) as ledger:
        received, drafts, released = ledger.last_received(), ledger.drafts(), ledger.setting(RELEASED)
    has_pdfs = (room.folder / "papers.pdf").exists()
    return page(
        "exam", room=room, results=results, received=received, drafts=drafts, released=released, has_pdfs=has_pdfs
    )


@running.post("/grade")
def upload(name: str) -> Reply:
    folder = room_named(name).folder
    sheet, options = keep_upload("answers", folder), GradeOptions(sheet_options())

    def work(job: Job) -> None:
        results = grade(folder, [sheet] if sheet else [], options, job.notify, job.track).results
        job.notices += [f"Not in the marks: {message}" for message in results.unmatched]

    return start(_job("Marking the answers", name), work)


@running.post("/regrade")
def mark_again(name: str) -> Reply:
    folder = room_named(name).folder

    def work(job: Job) -> None:
        before, after = regrade(folder, None, job.notify, job.track)
        changes = [f"{student.id} from {old:g} to {new:g}" for student, old, new in after.changes_from(before)]
        job.notify(f"Totals that changed: {some(changes, 200) or 'none'}.")

    return start(_job("Regrading", name), work)


@running.post("/release")
def release(name: str) -> Reply:
    with room_named(name).ledger() as ledger:
        ledger.set(RELEASED, request.form.get("released") == "yes")
    return go(url_for(".exam", name=name))


@running.post("/feedback")
def feedback(name: str) -> Reply:
    folder = room_named(name).folder

    def work(job: Job) -> None:
        write_reports(latest_results(folder, job.notify, job.track), folder, PressOptions(), job.notify, job.track)

    onward = url_for(".download", name=name, file="feedback.zip"), "Download feedback.zip"
    return start(_job("Typesetting the feedback", name, onward), work)


@running.post("/export")
def export_to(name: str) -> Reply:
    folder, to = room_named(name).folder, request.form.get("to", "")
    file = FILE_NAMES.get(to) or abort(404)

    def work(job: Job) -> None:
        write_atomic(folder / "exports" / file, export(folder, to, job.notify, job.track), durable=False)

    return start(_job("Exporting", name, (url_for(".download", name=name, file=file), f"Download {file}")), work)


def _marked(room: Room) -> Results:
    results = read_results(room.folder, room.record)
    return results if any(script.is_present for script in results.scripts) else abort(404, "Nobody has answered yet.")


@running.get("/report")
def report(name: str) -> Response:
    room = room_named(name)
    policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"
    return Response(class_report(_marked(room), room.folder / "templates"), headers={"Content-Security-Policy": policy})


@running.get("/download/<file>")
def download(name: str, file: str) -> Response:
    """Only these names are served, so no address can reach another file."""
    room = room_named(name)
    if file == "marks.csv":
        data = csv_bytes(_marked(room).rows())
    elif file == "marks.xlsx":
        data = marks_workbook(_marked(room))
    elif file == "codes.csv":
        address = room.record.exam.terms.spec.address or request.host_url
        rows = [(s.id, s.name, (own := room.access[s.id]).spaced_code, own.link(address)) for s in room.record.students]
        data = csv_bytes([("id", "name", "code", "link"), *rows])
    elif file in [f"{folder}.zip" for folder in _ZIPPED]:
        out = io.BytesIO()
        with zipfile.ZipFile(out, "w") as archive:
            for path in sorted((room.folder / file.removesuffix(".zip")).glob("*.pdf")):
                archive.write(path, path.name)
        data = out.getvalue()
    else:
        path = room.folder / file if file in _ON_DISK else room.folder / "exports" / file
        data = path.read_bytes() if file in (*_ON_DISK, *FILE_NAMES.values()) and path.is_file() else abort(404)
    return send_file(io.BytesIO(data), as_attachment=True, download_name=file)
