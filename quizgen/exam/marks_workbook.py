"""The marks as a workbook: totals, questions and steps."""

from quizgen.exam.analysis import slot_label
from quizgen.exam.papers import label_order
from quizgen.exam.results import Results
from quizgen.exam.tables_out import Cell, Tab, xlsx_bytes

_TOTALS = 6  # the columns of marks.csv that come before the questions


def marks_workbook(results: Results) -> bytes:
    rows = results.rows()
    headings: dict[tuple[str, str, str], tuple[str, str]] = {}
    earned = []
    for script in results.scripts:
        marks = {}
        for slot, attempt in script.attempts.items():
            for answer in attempt.answers if script.is_present and attempt.is_marked else ():
                key = slot, attempt.question.item.problem, answer.box.name
                if key not in headings:
                    label, title = slot_label(attempt, answer), attempt.question.step_title(answer.box)
                    headings[key] = label, f"Q{label} [{answer.box.marks:g}]\n{title}"
                marks[key] = answer.marks if slot in script.counted else None
        earned.append(marks)
    keys = sorted(headings, key=lambda key: (label_order(key[0]), key[1]))
    steps: list[list[Cell]] = [["id", "name", *(headings[key][1] for key in keys)]]
    steps += [[*row[:2], *map(marks.get, keys)] for row, marks in zip(rows[1:], earned, strict=True)]
    widths = (14, 26)
    return xlsx_bytes(
        [
            Tab("Totals", [row[:_TOTALS] for row in rows], widths),
            Tab("Questions", [[*row[:3], *row[_TOTALS:]] for row in rows], (*widths, *[8] * len(rows[0]))),
            Tab("Steps", steps, widths),
        ]
    )
