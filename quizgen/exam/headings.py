"""Which answer box a column's heading names, and in what unit."""

import re
from contextlib import suppress

from grader.errors import GraderError
from grader.unit_text import plain, typed_unit
from quizgen.exam.answer_sheet import answer_columns
from quizgen.exam.papers import column_of, label_order
from quizgen.exam.record import Record

_LABEL = re.compile(
    r"(?i)\s*(?:q(?:n|uestion)?\.?[\s_]*)?0*(\d{1,3})(?:([a-z])|\s*[.(_-]\s*([a-z])\)?)?(?:\.(\d+))?(?![^\W_])"
)
PLATFORM_COLUMNS = re.compile(r"(?i)^(?:points|feedback) - |\[(?:score|feedback)\]$")


class Headings:
    def __init__(self, record: Record) -> None:
        self.known = answer_columns(record)

    def column(self, heading: str) -> str | None:
        found = None if PLATFORM_COLUMNS.search(heading) else _LABEL.match(heading)
        if not found:
            return None
        letter = (found[2] or found[3] or "").lower()
        # "Q1 d" or "Q1.T" may name a step, where "Q1d" names the fourth box.
        word = re.match(r"\W*(\w+)", heading[found.end(1) :])
        if word and not found[2]:
            steps = {
                box.name: key
                for key, (label, box) in self.known.items()
                if box and re.match(rf"{found[1]}(?!\d)", label)
            }
            lettered = column_of(found[1] + word[1].lower())
            if word[1] in steps:
                return steps[word[1]] if lettered not in self.known or lettered == steps[word[1]] else None
            is_article = re.match(r"\W*A [a-z]", heading[found.end(1) :])
            if not letter and len(word[1]) == 1 and lettered in self.known and not is_article:
                return lettered
        column = column_of(found[1] + letter + (f".{found[4]}" if found[4] else ""))
        if not letter and f"{found[1]}b" in self.known and self.known.get(column, ("", None))[1] is not None:
            return None  # a bare "Q1" does not say which of its boxes
        return column if column in self.known else None

    def contradiction(self, heading: str, column: str) -> str | None:
        """The label of another box, where a heading such as "Q1a d (mm)" has that box's symbol."""
        named, own = re.fullmatch(r"\S+\s+(\w+)(?:\s*\(.*\))?", heading), self.known[column][1]
        if not named or not own or named[1] == own.name:
            return None
        siblings = (pair for key, pair in self.known.items() if label_order(key)[0] == label_order(column)[0])
        return next((label for label, box in siblings if box and box.name == named[1]), None)

    def other_unit(self, heading: str, column: str) -> str:
        """A unit in the heading that fits the box, but is not the box's own."""
        stated, box = re.search(r"(?:[(\[]|\bin )(?:in )?([^()\[\]]+)[)\]]?$", heading), self.known[column][1]
        with suppress(GraderError):
            if stated and box and box.unit.text and box.is_numeric:
                # Headings get recased whole, and nobody then means megametres or millipascals.
                text = re.sub(r"\bMm(?![a-z])", "mm", stated[1])
                is_own = text.casefold() in (box.unit.text.casefold(), box.unit.pretty.casefold())
                return "" if is_own or typed_unit(plain(text), box.unit).factor == box.unit.factor else text
        return ""


def in_unit(text: str, unit: str) -> str:
    """A bare number takes the unit that its sheet states."""
    return f"{text} {unit}" if unit and re.fullmatch(r"[-+−]?[\d., ]+(?:[eE][-+]?\d+)?", text) else text
