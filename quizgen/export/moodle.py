"""Moodle XML: a category for each question, holding its variants."""

import base64
import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from html import escape
from xml.etree.ElementTree import Element

from grader.chain import Box, Kind
from quizgen.errors import QuizgenError
from quizgen.exam.moodle_responses import moodle_boxes
from quizgen.exam.notices import Notify, Track
from quizgen.exam.record import Record
from quizgen.export.items import Attach, Variant, element, variants_by_slot, xml_bytes
from quizgen.export.ranges import Range, correct_ranges, decimal, holds, partial_ranges
from quizgen.publish import html

_LIMITS = (
    "Moodle marks each box against the key alone: it cannot follow an error through, and it does not read units. "
    "For both, download its Responses report with the question text, and give that file to `quizgen grade`."
)


def moodle_xml(record: Record, notify: Notify, track: Track) -> bytes:
    quiz = Element("quiz")
    for slot, variants in track(list(variants_by_slot(record, notify)), "Writing"):
        path = f"$course$/top/quizgen/{record.exam.spec.title.replace('/', '//')}/Q{slot.key} ({slot.marks:g} marks)"
        element(element(element(quiz, "question", type="category"), "category"), "text", path)
        for variant in variants:
            _question(quiz, variant)
        if any(len(moodle_boxes(one.question)) < len(one.question.boxes) for one in variants):
            notify(f"Question {slot.key}: a Cloze question cannot hold a written answer, so that step is left out.")
    notify(_LIMITS)
    notify("Add one random question from each category, and set its maximum mark to the one in the category's name.")
    return xml_bytes(quiz)


def _question(quiz: Element, variant: Variant) -> None:
    boxes = list(moodle_boxes(variant.question).values())
    kind = (
        {Kind.WRITTEN: "essay", Kind.CHOICE: "multichoice"}.get(boxes[0].kind, "cloze") if len(boxes) == 1 else "cloze"
    )
    question = element(quiz, "question", type=kind)
    element(element(question, "name"), "text", f"Q{variant.question.slot.key} {variant.code}")
    blanks = "".join(_blanks(variant, boxes)) if kind == "cloze" else ""
    _rich(question, "questiontext", lambda attach: variant.statement(attach) + blanks + variant.closing())
    _rich(question, "generalfeedback", variant.solution)
    if kind != "cloze":
        element(question, "defaultgrade", decimal(boxes[0].marks))
    if kind == "essay":
        for tag, value in (("responseformat", "plain"), ("responserequired", "1"), ("responsefieldlines", "15")):
            element(question, tag, value)
        _rich(question, "graderinfo", variant.solution)
    if kind == "multichoice":
        # Each variant has its own order, and the letters let a downloaded response be read back.
        for tag, value in (("single", "true"), ("shuffleanswers", "0"), ("answernumbering", "none")):
            element(question, tag, value)
        values = variant.question.variant.values
        mistakes = dict(variant.question.variant.mistakes(boxes[0].name, values))
        for letter, option in variant.printed(boxes[0]).options:
            answer = element(
                question, "answer", fraction="100" if letter == values[boxes[0].name] else "0", format="html"
            )
            element(answer, "text", f"{letter}. {html.line(option)}")
            element(element(answer, "feedback", format="html"), "text", html.text(mistakes.get(letter, "")))


def _rich(question: Element, tag: str, write: Callable[[Attach], str]) -> None:
    field = element(question, tag, format="html")
    text = element(field, "text")

    def attach(name: str, data: bytes) -> str:
        element(field, "file", base64.b64encode(data).decode(), name=name, path="/", encoding="base64")
        return f"@@PLUGINFILE@@/{name}"

    text.text = write(attach)


def weights(marks: list[float]) -> list[int]:
    """Whole numbers in the same proportions. With a fraction there, Moodle would show students the answer."""
    exact = [Fraction(mark).limit_denominator(1000) or Fraction(1, 1000) for mark in marks]
    scale = math.lcm(*(mark.denominator for mark in exact))
    return [int(mark * scale) for mark in exact]


def _blanks(variant: Variant, boxes: list[Box]) -> Iterator[str]:
    for box, weight in zip(boxes, weights([box.marks for box in boxes]), strict=True):
        printed = variant.printed(box)
        yield "".join(f"<p>{letter}. {html.line(option)}</p>" for letter, option in printed.options)
        kind, choices = (
            ("NUMERICAL", _numbers(variant, box)) if box.is_numeric else ("MULTICHOICE", _words(variant, box))
        )
        yield f"<p>{variant.caption(box)}: {{{weight}:{kind}:{'~'.join(choices)}}} {html.text(printed.unit)}</p>"


def _numbers(variant: Variant, box: Box) -> Iterator[str]:
    """The first that matches wins, so the right answer stands first."""
    solved = variant.question.variant
    value = float(solved.values[box.name])
    right = correct_ranges(box, value)
    if box.kind is Kind.NUMBER and not holds(right, float(f"{value:.10g}")):
        cause = f"in question {variant.question.slot.key}, no typed number could match {box.name} in Moodle"
        raise QuizgenError(cause, "Give the step a tolerance, and run `quizgen regrade`.")
    yield from (f"={_span(one)}" for one in right)
    for one, share, say in partial_ranges(box, solved) if box.kind is Kind.SIZE else ():
        yield f"%{round(100 * share)}%{_span(one)}#{_inside_blank(say)}"
    for wrong, say in solved.mistakes(box.name, solved.values):
        width = box.policy.tolerance.width(float(wrong), box.unit) if box.kind is Kind.NUMBER else 0.0
        yield f"%0%{decimal(float(wrong))}:{decimal(width)}#{_inside_blank(say)}"


def _span(one: Range) -> str:
    low, high = one
    return f"{decimal((low + high) / 2)}:{decimal((high - low) / 2)}"


def _words(variant: Variant, box: Box) -> Iterator[str]:
    solved = variant.question.variant
    mistakes = dict(solved.mistakes(box.name, solved.values))
    for word in sorted(option.value for option in box.options):
        if word == solved.values[box.name]:
            yield f"={_inside_blank(word)}"
        else:
            yield f"%0%{_inside_blank(word)}" + (f"#{_inside_blank(mistakes[word])}" if word in mistakes else "")


def _inside_blank(text: str) -> str:
    """Moodle decodes references once as it imports a blank, and then takes the result for HTML."""
    twice = escape(escape(" ".join(html.printable(text).split()), quote=False), quote=False)
    return twice.translate(
        {ord("}"): "\\}", ord("#"): "\\#", ord("~"): "&#126;", ord("\\"): "&#92;", ord("{"): "&#123;"}
    )
