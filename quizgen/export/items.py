"""An exam's questions as a platform takes them: for each, its distinct variants, written out in HTML."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from xml.etree import ElementTree

from grader.chain import Box
from quizgen.exam import papers
from quizgen.exam.exam import Group, Slot
from quizgen.exam.moodle_responses import variant_code
from quizgen.exam.notices import Notify
from quizgen.exam.record import Record
from quizgen.problem.drawing import Drawing
from quizgen.publish import html
from quizgen.publish.compose import Composer
from quizgen.publish.data_sheet import data_tables
from quizgen.publish.document import AnswerBox, Question
from quizgen.publish.svg import svg

Attach = Callable[[str, bytes], str]  # stores an image, and gives the address to show it by


@dataclass(frozen=True)
class Variant:
    code: str
    question: papers.Question
    composer: Composer

    @cached_property
    def _printed(self) -> Question:
        return self.composer.writer(self.question).for_paper("")

    def printed(self, box: Box) -> AnswerBox:
        return self._printed.boxes[self.question.setting.asked.index(box)]

    def statement(self, attach: Attach) -> str:
        return f"{html.prose(self._printed.text)}{_image(self._printed, f'{self.code}-question', attach)}"

    def caption(self, box: Box) -> str:
        printed = self.printed(box)
        return html.text(printed.title) + (f", {html.line((printed.symbol,))}" if printed.symbol else "")

    def closing(self) -> str:
        """The conventions, the tables and the variant's code."""
        say, boxes = self.composer.say, self.question.setting.boxes
        notes = [say("numbers_only")] * any(box.is_numeric for box in boxes)
        notes += [say("no_shop_rounding")] * any(box.shop_step for box in boxes)
        parts = [f"<p><em>{html.text(' '.join(notes))}</em></p>"] * bool(notes)
        for table in data_tables([self.question.setting]):
            parts.append(f"<p><strong>{html.text(table.title)}</strong> {html.text(table.series)}</p>")
            parts.append(html.prose(table.strips))
        return "".join(parts) + f"<p><small>{html.text(say('variant'))} {self.code}</small></p>"

    def solution(self, attach: Attach) -> str:
        worked = self.composer.writer(self.question).for_scheme("")
        parts = [_image(worked, f"{self.code}-solution", attach) if isinstance(worked.figure, Drawing) else ""]
        for step in worked.steps:
            parts += [f"<p><strong>{html.text(step.title)}</strong></p>"] * bool(step.title)
            parts += [*(f"<p>{html.line(line, True)}</p>" for line in step.lines), html.prose(step.prose)]
        return "".join(parts)


def _image(question: Question, name: str, attach: Attach) -> str:
    figure = question.figure
    if figure is None:
        return ""
    address = (
        attach(f"{name}.svg", svg(figure).encode()) if isinstance(figure, Drawing) else attach(figure.name, figure.data)
    )
    return f'<p><img src="{address}" alt="{html.describe(figure)}" width="{round(4.5 * figure.width)}"></p>'


def variants_by_slot(record: Record, notify: Notify) -> Iterator[tuple[Slot, list[Variant]]]:
    composer = Composer(record)
    found: dict[str, dict[str, Variant]] = {key: {} for key in record.exam.slots}
    for paper in record.papers:
        for question in record.questions(paper):
            code = variant_code(question.item)
            found[question.slot.key].setdefault(code, Variant(code, question, composer))
    groups = [one for part in record.exam.root.members if isinstance(part, Group) for one in (part, *part.members)]
    if any(isinstance(group, Group) and group.answer_any for group in groups):
        notify("A quiz cannot offer 'answer any' or 'either ... or'. All are exported; remove any you do not want.")
    for key, slot in record.exam.slots.items():
        if not slot.spec.dropped:
            yield slot, list(found[key].values())


def element(parent: ElementTree.Element, tag: str, text: str | None = None, **attributes: str) -> ElementTree.Element:
    child = ElementTree.SubElement(parent, tag, attributes)
    child.text = None if text is None else html.printable(text)
    return child


def xml_bytes(root: ElementTree.Element) -> bytes:
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True)) + b"\n"
