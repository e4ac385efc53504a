"""A problem as one exam sets it: its givens narrowed, its steps chosen and its marks scaled."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from grader.chain import Box, Kind
from quizgen.errors import suggest
from quizgen.exam.schema import QuestionSpec
from quizgen.problem.document import Cursor
from quizgen.problem.given_reader import DRAWN, with_options
from quizgen.problem.handbook import Handbook
from quizgen.problem.model_reader import step_specs
from quizgen.problem.problem import Definition
from quizgen.problem.rule_reader import RuleReader, way_of
from quizgen.problem.settings import Settings, with_settings
from quizgen.solver.model import Model

MOST_BOXES = 26
Layers = Sequence[tuple[Settings, Cursor]]


@dataclass(frozen=True, eq=False)
class Setting:
    problem: Definition
    model: Model
    boxes: tuple[Box, ...]  # a step that is not asked has no marks

    @cached_property
    def asked(self) -> tuple[Box, ...]:
        return tuple(box for box in self.boxes if box.marks)

    @cached_property
    def has_choices(self) -> bool:
        return any(box.kind is Kind.CHOICE for box in self.asked)

    @cached_property
    def marks(self) -> float:
        return round(sum(box.marks for box in self.boxes), 9)


def set_problem(problem: Definition, spec: QuestionSpec, cursor: Cursor, layers: Layers, book: Handbook) -> Setting:
    """`layers` are the exam's settings, then those of each question that this one stands in, then its own."""
    steps = step_specs(problem.spec, problem.cursor)
    for key, names in (("ask", spec.ask), ("steps", spec.steps)):
        for name in names:
            if name not in steps:
                raise (cursor / key).error(f"{problem.listing.id} has no step '{name}'", suggest(name, steps))
    boxes = []
    for box in problem.model.boxes:
        # From the widest setting to the narrowest, so that the narrowest wins.
        box = with_settings(box, *layers[0], for_step=False)
        box = with_settings(box, problem.spec, problem.cursor, for_step=False)
        box = with_settings(box, *steps[box.name], for_step=True)
        for settings, here in layers[1:]:
            box = with_settings(box, settings, here, for_step=False)
        marks = ((box.marks or 1.0) if box.name in spec.ask else 0.0) if spec.ask else box.marks
        if change := spec.steps.get(box.name):
            box = with_settings(box, change, cursor / "steps" / box.name, for_step=True)
            marks = change.marks or marks
        boxes.append(replace(box, marks=marks))
    if not 0 < sum(bool(box.marks) for box in boxes) <= MOST_BOXES:
        raise cursor.error(f"a question must ask from 1 to {MOST_BOXES} steps", "Choose them with 'ask'.")
    if spec.marks:
        shares = share_out(spec.marks, [box.marks for box in boxes])
        boxes = [replace(box, marks=share) for box, share in zip(boxes, shares, strict=True)]
    return Setting(problem, _narrowed(problem.model, spec, cursor / "given", book), tuple(boxes))


def share_out(total: float, weights: Sequence[float]) -> list[float]:
    """Splits marks in proportion, into the roundest pieces that stay within a quarter of each true share."""
    exact = [total * weight / sum(weights) for weight in weights]
    if all(math.isclose(share * 4, round(share * 4)) for share in exact):
        return [round(share * 4) / 4 for share in exact]
    for piece in (0.5, 0.25, 0.1, 0.05, 0.01):
        counts = [int(share / piece + 1e-9) for share in exact]
        by_remainder = sorted(range(len(exact)), key=lambda n: round(counts[n] - exact[n] / piece, 9))
        for index in by_remainder[: round(total / piece) - sum(counts)]:
            counts[index] += 1
        shares = [round(count * piece, 2) for count in counts]
        if math.isclose(sum(shares), total) and all(abs(s - e) <= e / 4 for s, e in zip(shares, exact, strict=True)):
            return shares
    return exact


def _narrowed(model: Model, spec: QuestionSpec, cursor: Cursor, handbook: Handbook) -> Model:
    givens = dict(model.givens)
    for name, change in spec.given.items():
        here = cursor / name
        if name not in givens:
            raise here.error(f"'{name}' is not a given of this problem", suggest(name, givens))
        old = givens[name]
        if way_of(change, here) not in DRAWN[:-1] or change.model_fields_set & {"unit", "name", "symbol", "default"}:
            raise here.error("an exam can give a value, a range or choices", "Write any unit after its number.")
        new = with_options(old, change, here, RuleReader(handbook, model.units))
        if old.unit is None and not old.rule and name in model.used and not set(new.options) <= set(old.options):
            raise here.error(f"{name} cannot be that word", suggest("", map(str, old.options)))
        if old.group:  # keep the rows that fit, so that the other columns still belong to them
            wanted = [new.options[n] for n in range(min(len(new.options), 10_000))]
            rows = [n for n in range(len(old.options)) if old.options[n] in wanted]
            if not rows:
                shown = ", ".join(re.sub(r"\.0$", "", str(option)) for option in old.options)
                raise here.error(f"{name} is drawn with other givens, and no row fits", f"Its rows have: {shown}.")
            for other in [given for given in givens.values() if given.group == old.group]:
                givens[other.name] = replace(other, options=tuple(other.options[n] for n in rows))
        else:
            givens[name] = replace(new, rule=None)
    return replace(model, givens=givens) if spec.given else model
