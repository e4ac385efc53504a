"""Answer boxes on a form: what was typed in them, and how it is read."""

from flask import request

from grader.chain import Box, Kind
from grader.compare import read_for
from grader.errors import GraderError
from grader.quantity import is_blank
from grader.units import figures, with_unit
from grader.words import read_word
from quizgen.exam.papers import column_of
from quizgen.exam.record import Record


def _boxes_of(record: Record, paper: str) -> dict[str, Box]:
    return {column_of(label): box for question in record.questions(paper) for label, box in question.boxes.items()}


def typed_answers(record: Record, paper: str) -> dict[str, str]:
    return {
        column: text for column in _boxes_of(record, paper) if not is_blank(text := request.form.get(f"q{column}", ""))
    }


def readings(record: Record, paper: str) -> dict[str, dict[str, object]]:
    boxes = _boxes_of(record, paper)
    return {f"q{column}": _reading(text, boxes[column]) for column, text in typed_answers(record, paper).items()}


def _reading(text: str, box: Box) -> dict[str, object]:
    """It sees the box and never the variant, so it cannot hint at the answer."""

    def shown(value: float) -> str:
        return with_unit(figures(value, 9), box.unit)

    try:
        if not box.is_numeric:
            return {"ok": True, "text": "" if box.kind is Kind.WRITTEN else f"Read as {read_word(text, box)}"}
        reading = read_for(text, box)
    except GraderError as error:
        return {"ok": False, "text": f"Cannot be read: {error}."}
    more = f", then taken as {shown(reading.adopted.value)}" if reading.adopted else ""
    comma = ". For decimals, use a point." if reading.other is not None and "," in text else ""
    return {"ok": True, "text": f"Read as {shown(reading.value)}{more}{comma}"}
