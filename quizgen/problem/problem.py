"""A problem: its chain of formulas and its words."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.chain import Kind
from quizgen.problem.document import Cursor, load
from quizgen.problem.figure import Figure, read_figure
from quizgen.problem.folder import BANK, File
from quizgen.problem.handbook import Handbook
from quizgen.problem.maths import Maths, symbol_for
from quizgen.problem.maths_reader import read_maths
from quizgen.problem.model_reader import read_model, step_specs
from quizgen.problem.passage import Passage, read_passage
from quizgen.problem.picture import Picture, read_picture
from quizgen.problem.prose import Prose
from quizgen.problem.schema import ProblemSpec, StepSpec, TheorySpec
from quizgen.solver.draw import draw
from quizgen.solver.evaluate import Values
from quizgen.solver.model import Model
from quizgen.solver.rules import LETTERS
from quizgen.solver.solution import Solution, read_values, solve


@dataclass(frozen=True)
class RubricItem:
    point: Passage
    marks: float
    any: int | None
    of: tuple[Passage, ...]


@dataclass(frozen=True)
class StepText:
    note: Passage
    options: tuple[Passage, ...]  # the right one first
    model_answer: Passage
    rubric: tuple[RubricItem, ...]


@dataclass(frozen=True)
class Listing:
    id: str
    title: str
    topic: str
    kind: str
    difficulty: str
    minutes: int | None


@dataclass(frozen=True, eq=False)
class Definition:
    """Everything that a problem file says, read and checked."""

    listing: Listing
    model: Model
    question: Passage
    explanation: Passage
    texts: Mapping[str, StepText]
    symbols: Mapping[str, Maths]
    figure: Figure | Picture | None
    spec: ProblemSpec
    cursor: Cursor

    def options(self, step: str, values: Values) -> dict[str, Prose]:
        """A multiple-choice step's options by letter, in one variant's order."""
        texts, order = self.texts[step].options, str(values.get(f"order:{step}", ""))
        return {LETTERS[n]: texts[int(digit)].fill(values) for n, digit in enumerate(order)}


class Problem:
    """What `quizgen.load_problem` returns."""

    def __init__(self, definition: Definition) -> None:
        self._model = definition.model
        self.id = definition.listing.id
        self.title = definition.listing.title

    def draw(self, seed: int | str = 0) -> Solution:
        """A fair variant. The same seed always gives the same one."""
        return Solution(draw(self._model, str(seed)))

    def solve(self, given: Mapping[str, object]) -> Solution:
        """Solves for givens that may lie outside their ranges and rules. Naming a step pins it."""
        return Solution(solve(self._model, read_values(self._model, given)))


def listing_of(file: File, spec: ProblemSpec) -> Listing:
    parts: list[TheorySpec] = [*spec.steps.values()] or [spec]
    kinds = {Kind.CHOICE.value if p.right else Kind.WRITTEN.value if p.model_answer else "numeric" for p in parts}
    kind = next(kind for kind in ("numeric", "written", "choice") if kind in kinds)
    topic = spec.topic or (file.key.split("/")[1] if file.key.startswith(BANK) else "")
    return Listing(file.stem, spec.title, topic, kind, spec.difficulty, spec.minutes)


def read_problem(file: File, handbook: Handbook) -> Definition:
    spec, cursor = load(file, ProblemSpec)
    model = read_model(spec, cursor, handbook.with_tables(spec.tables, cursor / "tables"))
    steps = step_specs(spec, cursor)
    stated = [(name, step.symbol, here) for name, (step, here) in steps.items()]
    for key, given in spec.given.items():
        sources = {name: column.symbol for name, column in given.columns.items()} or {key: given.symbol}
        stated += [(name, source, cursor / "given" / key) for name, source in sources.items()]
    symbols = {}
    for name, source, here in stated:
        with (here / "symbol").blame():
            symbols[name] = read_maths(source.strip("$")) if source else symbol_for(name)
    figure: Figure | Picture | None = None
    with (cursor / "figure").blame():
        if spec.figure and spec.figure.image:
            figure = read_picture(file, spec.figure.image).within(spec.figure.width, spec.figure.height)
        elif spec.figure:
            figure = read_figure(spec.figure, cursor / "figure", model, symbols)
    return Definition(
        listing_of(file, spec),
        model,
        read_passage(spec.question, model.units, cursor / "question", model.steps),
        read_passage(spec.explanation, model.units, cursor / "explanation"),
        {name: _step_text(step, here, model) for name, (step, here) in steps.items()},
        symbols,
        figure,
        spec,
        cursor,
    )


def _step_text(spec: StepSpec, cursor: Cursor, model: Model) -> StepText:
    def passage(source: str | None, here: Cursor) -> Passage:
        return read_passage(source or "", model.units, here)

    options = [(spec.right, cursor / "right")] if spec.right else []
    options += [(wrong.text, cursor / "wrong" / n) for n, wrong in enumerate(spec.wrong)]
    rubric = []
    for index, item in enumerate(spec.rubric):
        here = cursor / "rubric" / index
        points = tuple(passage(point, here / "of" / n) for n, point in enumerate(item.of))
        rubric.append(RubricItem(passage(item.point, here), item.marks, item.any, points))
    return StepText(
        passage(spec.note, cursor / "note"),
        tuple(read_passage(source, model.units, here, model.steps) for source, here in options),
        passage(spec.model_answer, cursor / "model_answer"),
        tuple(rubric),
    )
