"""One solved problem as it appears on a paper, and in a scheme."""

from collections.abc import Mapping
from dataclasses import replace

from grader.chain import Box, Kind
from grader.compare import accepted_range
from quizgen.exam.setting import share_out
from quizgen.exam.tables_out import number
from quizgen.problem.drawing import Drawing, lay_out
from quizgen.problem.figure import Figure
from quizgen.problem.passage import show_number, show_value
from quizgen.problem.picture import Picture
from quizgen.problem.problem import Definition
from quizgen.problem.prose import Line, Paragraph, Prose, Span
from quizgen.publish.document import AnswerBox, Question, WorkedStep
from quizgen.publish.wording import Wording
from quizgen.publish.working import Working
from quizgen.solver.rules import Calculation
from quizgen.solver.solution import Variant

_KINDS = {Kind.CONCLUSION: "word", Kind.CHOICE: "choice", Kind.WRITTEN: "written"}
_SPLIT = {"split_data": 1, "split_formula": 3, "split_substitution": 2, "split_answer": 2}


def marks_text(marks: float) -> str:
    return number(round(marks, 2))


def one_line(prose: Prose) -> Line:
    return tuple(part for block in prose if isinstance(block, Paragraph) for part in (Span(" "), *block.line))[1:]


class QuestionWriter:
    """`boxes` are the asked steps, by label."""

    def __init__(self, problem: Definition, variant: Variant, boxes: Mapping[str, Box], say: Wording) -> None:
        self.problem, self.variant, self.boxes, self.say = problem, variant, boxes, say
        self.values = variant.values

    def for_paper(self, number: str, lines: int | None = None) -> Question:
        """`lines` is the room for each written answer, where the exam sets it."""
        boxes = tuple(self._box(label, box) for label, box in self.boxes.items())
        boxes = boxes if lines is None else tuple(replace(box, lines=lines) for box in boxes)
        return replace(self._question(number, scheme=False), boxes=boxes)

    def for_scheme(self, number: str, *, split: bool = False) -> Question:
        model, working = self.variant.model, Working(self.problem, self.variant, self.say)
        asked = {box.name: (label, box) for label, box in self.boxes.items()}
        # Steps that carry no marks in the problem's own file are the author's working, and are always shown.
        needed = model.needed_for([*asked, *(name for name, step in model.steps.items() if not step.box.marks)])
        steps = []
        if data := [name for name in model.givens if name in needed and model.units[name] is not None]:
            line = tuple(part for name in data for part in (Span(", "), working.stated(name, self.values)))[1:]
            steps.append(WorkedStep("", self.say("given"), (line,)))
        for name, step in model.steps.items():
            if name in needed:
                steps.append(self._step(*asked.get(name, ("", replace(step.box, marks=0))), working, split))
        if explanation := self.problem.explanation.fill(self.values):
            steps.append(WorkedStep("", "", prose=explanation))
        return replace(self._question(number, scheme=True), steps=tuple(steps))

    def _question(self, number: str, *, scheme: bool) -> Question:
        figure = self.problem.figure
        drawn: Drawing | Picture | None = (
            lay_out(figure, self.values, scheme=scheme) if isinstance(figure, Figure) else figure
        )
        marks = marks_text(sum(box.marks for box in self.boxes.values()))
        return Question(number, self.problem.question.fill(self.values), marks, drawn)

    def _options(self, name: str) -> tuple[tuple[str, Line], ...]:
        return tuple((letter, one_line(text)) for letter, text in self.problem.options(name, self.values).items())

    def _title(self, name: str) -> str:
        return self.variant.model.steps[name].title if self.problem.spec.steps else self.say("answer")

    def _box(self, label: str, box: Box) -> AnswerBox:
        words = [option.value for option in box.options] if box.kind is Kind.CONCLUSION else []
        return AnswerBox(
            label,
            self._title(box.name),
            _KINDS.get(box.kind, "number"),
            marks_text(box.marks),
            self.problem.symbols[box.name] if box.is_numeric and self._title(box.name) != box.name else None,
            "deg" if box.unit.pretty == "°" else box.unit.pretty,
            " / ".join(sorted(words, key=lambda word: (word.removeprefix("not "), len(word))))
            if len(words) < 7
            else "",
            self._options(box.name),
            min(26, 2 + round(2 * box.marks)) if box.kind is Kind.WRITTEN else 0,
        )

    def _step(self, label: str, box: Box, working: Working, split: bool) -> WorkedStep:
        name, value = box.name, self.values[box.name]
        step = WorkedStep(label, self._title(name), prose=self.problem.texts[name].note.fill(self.values))
        step = replace(step, marks=marks_text(box.marks) if box.marks else "")
        if box.kind is Kind.WRITTEN:
            return replace(step, prose=self._model_answer(box) + step.prose)
        if box.kind is Kind.CHOICE:
            lines = [(Span(f"{letter}. ", bold=letter == value), *line) for letter, line in self._options(name)]
            return replace(step, lines=(*lines, (Span(f"{self.say('right_option')}: {value}", bold=True),)))
        step = replace(step, lines=tuple(working.lines(name)))
        if box.marks and not isinstance(value, str):
            low, high = accepted_range(box, value)
            if high > low:
                digits = box.digits(value)
                first = show_number(_inside(low, 1, digits), digits)
                last = show_value(_inside(high, -1, digits), box.unit, digits)
                step = replace(step, accepted=self.say("accept", low=first, high=last))
        if split and box.marks >= 2 and isinstance(self.variant.model.steps[name].rule, Calculation):
            shares = share_out(box.marks, list(_SPLIT.values()))
            step = replace(step, split=tuple((self.say(k), marks_text(s)) for k, s in zip(_SPLIT, shares, strict=True)))
        return step

    def _model_answer(self, box: Box) -> Prose:
        text = self.problem.texts[box.name]
        blocks = list(text.model_answer.fill(self.values))
        scale = box.marks / (self.variant.model.steps[box.name].box.marks or box.marks)
        blocks += [Paragraph((Span(self.say("rubric"), bold=True),))] if text.rubric else []
        for item in text.rubric:
            marks = marks_text(item.marks * scale)
            worth = self.say("any_of", count=item.any, marks=marks) if item.any else marks
            blocks.append(Paragraph((*one_line(item.point.fill(self.values)), Span(f" [{worth}]")), "•", 1))
            blocks += [Paragraph(one_line(point.fill(self.values)), "–", 2) for point in item.of]
        return tuple(blocks)


def _inside(end: float, inward: int, digits: int) -> float:
    """An end of a range, rounded inward, so that whatever it admits the grader admits."""
    rounded = float(f"{end:.{digits}g}")
    if (rounded - end) * inward >= -1e-12 * abs(end):
        return rounded
    return float(f"{rounded + inward * 10.0 ** (int(f'{end:e}'.split('e')[1]) - digits + 1):.{digits}g}")
