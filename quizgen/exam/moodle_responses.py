"""Variant codes, and Moodle's download of responses, in which those codes say what each student was asked."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import PurePosixPath

from grader.chain import Box, Kind
from grader.quantity import is_blank
from grader.sheets import Row
from quizgen.errors import QuizgenError
from quizgen.exam.identity import Table, bare
from quizgen.exam.papers import Item, Question, column_of
from quizgen.exam.record import Record

_CODE = re.compile(r"\bQG-[0-9A-F]{10}\b")


def variant_code(item: Item) -> str:
    """It depends on what was asked and on nothing else, so it survives a regrade and fits no other exam's numbers."""
    asked = repr((item.slot, PurePosixPath(item.problem).stem, sorted(item.givens.items())))
    return "QG-" + hashlib.sha256(asked.encode()).hexdigest()[:10].upper()


def moodle_boxes(question: Question) -> dict[str, Box]:
    """A Cloze question has no room for a written answer."""
    return {label: box for label, box in question.boxes.items() if box.kind is not Kind.WRITTEN} or dict(question.boxes)


class MoodleSheet:
    def __init__(self, table: Table, record: Record) -> None:
        self.table, self.record = table, record
        # The headings follow the site's language, so a question's column is known by the codes in it.
        rows = [row for row in table.rows if "QG-" in "".join(row.cells)]
        found = sorted({n for row in rows for n, cell in enumerate(row.cells) if _CODE.search(cell)})
        self.columns = [n for n in found if n - 1 not in found]
        if (
            not self.columns
            and table.named("response1") is not None
            and table.named("started", "startedon") is not None
        ):
            fix = "In Moodle's Responses report, tick 'question text' and download it again."
            raise table.error(table.header, "no question here has a variant code", fix)
        papers = record.papers.items() if self.columns else ()
        self._variants = {variant_code(item): (code, item.slot) for code, paper in papers for item in paper.items}

    def is_unfinished(self, row: Row) -> bool:
        status = bare(row[self.table.named("status", "state")])
        return status in ("inprogress", "neversubmitted", "overdue") or row[self.table.named("completed")] == "-"

    def has_answers(self, row: Row) -> bool:
        return any(not is_blank(re.sub(r"(?:^|; )\S+ \d+: ?", "", row[n + 1])) for n in self.columns)

    def read(self, row: Row, paper: str) -> tuple[dict[str, str], dict[str, str]]:
        """The answers, under the labels of the student's own paper; and whose numbers each question had."""
        answers: dict[str, str] = {}
        variants: dict[str, str] = {}
        for column in self.columns:
            if not (code := _CODE.search(row[column])):
                continue
            if code[0] not in self._variants:
                raise QuizgenError(f"the variant {code[0]} is not of this exam")
            source, slot = self._variants[code[0]]
            if variants.setdefault(slot, source) != source:
                raise QuizgenError(f"the quiz drew question {slot} twice")
            boxes, response = moodle_boxes(self.record.borrowed(paper, slot, source)), row[column + 1]
            for label, text in zip(boxes, _parts(response, list(boxes.values())), strict=True):
                if not is_blank(text):
                    answers[column_of(label)] = text
        return answers, variants


def _parts(response: str, boxes: list[Box]) -> Iterator[str]:
    """Semicolons in what was typed are not escaped, so each part ends only where the next one's name stands."""
    if is_blank(response):
        yield from [""] * len(boxes)
    elif len(boxes) == 1 and boxes[0].kind in (Kind.WRITTEN, Kind.CHOICE):
        yield response[:1] if boxes[0].kind is Kind.CHOICE and response[1:2] == "." else response
    elif start := re.match(r"(\D+)1 ?:", response):
        rest = response[start.end() :]
        for number in range(2, len(boxes) + 1):
            typed, *more = re.split(rf"; ?{re.escape(start[1])}{number} ?:", rest, maxsplit=1)
            if not more:
                raise QuizgenError(f"'{response[:40]}' does not have {len(boxes)} parts")
            yield typed.strip()
            rest = more[0]
        yield rest.strip()
    else:
        raise QuizgenError(f"'{response[:40]}' is not a Cloze response")
