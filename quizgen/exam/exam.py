"""An exam file, read into parts, questions and the problems that fill them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from quizgen.errors import suggest
from quizgen.exam.schema import ExamSpec, PoolSpec, QuestionSpec, SectionSpec
from quizgen.exam.setting import Layers, Setting, set_problem, share_out
from quizgen.exam.terms import Terms, read_terms
from quizgen.problem.bank import bank_problem, problem_files
from quizgen.problem.document import Cursor, load
from quizgen.problem.folder import File, Store, is_yaml_path
from quizgen.problem.handbook import read_handbook
from quizgen.problem.passage import read_passage
from quizgen.problem.picture import Picture, read_picture
from quizgen.problem.problem import Definition, listing_of, read_problem
from quizgen.problem.prose import Prose
from quizgen.problem.schema import ProblemSpec


@dataclass(frozen=True, eq=False)
class Slot:
    """A place on the paper that one problem fills."""

    key: str  # its number in the exam file's own order: 3, or 3a
    settings: Mapping[str, Setting]  # by file; a pool has several
    spec: QuestionSpec
    cursor: Cursor

    @property
    def marks(self) -> float:
        return next(iter(self.settings.values())).marks

    @cached_property
    def out_of(self) -> float:
        return 0.0 if self.spec.dropped else self.marks

    def slots(self) -> Iterator["Slot"]:
        yield self


@dataclass(frozen=True, eq=False)
class Group:
    """A part, a choice between questions, or one question's sub-questions."""

    kind: str  # exam, part, either or subquestions
    members: tuple["Slot | Group", ...]
    answer_any: int | None = None
    title: str = ""
    instructions: Prose = ()
    shuffle: bool = False

    @property
    def marks(self) -> float:
        return round(sum(member.marks for member in self.members[: self.answer_any]), 9)

    @cached_property
    def out_of(self) -> float:
        return round(sum(member.out_of for member in self.members[: self.answer_any]), 9)

    def slots(self) -> Iterator[Slot]:
        for member in self.members:
            yield from member.slots()


@dataclass(frozen=True, eq=False)
class Exam:
    spec: ExamSpec
    cursor: Cursor
    root: Group  # its members are the parts; an exam without any has one with no title
    instructions: Prose
    logo: Picture | None
    terms: Terms

    @cached_property
    def slots(self) -> dict[str, Slot]:
        return {slot.key: slot for slot in self.root.slots()}


def read_exam(file: File) -> Exam:
    spec, cursor = load(file, ExamSpec)
    if bool(spec.parts) == bool(spec.questions):
        raise cursor.error("an exam has either 'questions' or 'parts'", "List problem ids under questions.")
    if spec.parts and spec.answer_any:
        raise (cursor / "answer_any").error("in an exam with parts, answer_any belongs to a part")
    reader = _Reader(spec, cursor)
    parts = [
        replace(reader.part(part, here := cursor / "parts" / n), title=part.title, instructions=_prose(part, here))
        for n, part in enumerate(spec.parts)
    ]
    root = Group("exam", tuple(parts or [reader.part(spec, cursor)]))
    _check_total(spec.total, root, cursor)
    with (cursor / "logo").blame():
        logo = read_picture(file, spec.logo).within(28, 18) if spec.logo else None
    return Exam(spec, cursor, root, _prose(spec, cursor), logo, read_terms(spec.online, cursor / "online"))


def _prose(spec: SectionSpec, cursor: Cursor) -> Prose:
    return read_passage(spec.instructions, {}, cursor / "instructions").fill({})


def _check_total(stated: float | None, group: Group, cursor: Cursor) -> None:
    if stated is not None and not math.isclose(stated, group.marks):
        fix = "Correct the total, or give questions other 'marks'."
        raise (cursor / "total").error(
            f"the total is stated as {stated:g}, but the marks add up to {group.marks:g}", fix
        )


def _choice(group: Group, cursor: Cursor) -> Group:
    if group.answer_any is None:
        return group
    if group.answer_any > len(group.members):
        raise cursor.error(f"{group.answer_any} answers are asked for, of only {len(group.members)} questions")
    if len(marks := dict.fromkeys(f"{member.marks:g}" for member in group.members)) > 1:
        raise cursor.error(
            f"the questions to choose from carry {' and '.join(marks)} marks", "Give them equal 'marks'."
        )
    for slot in group.slots():
        if slot.spec.dropped:
            fix = "Use full_marks: true, which credits everyone."
            raise (slot.cursor / "dropped").error("dropping one of a choice would harm those who chose it", fix)
    return group


def _named(questions: list[QuestionSpec]) -> Iterator[str]:
    for question in questions:
        yield question.problem or ""
        yield from _named(question.either or question.subquestions or [])


class _Reader:
    def __init__(self, spec: ExamSpec, cursor: Cursor) -> None:
        self.spec, self.cursor, self.store = spec, cursor, cursor.file.store
        with (cursor / "handbook").blame():
            self.handbook = read_handbook(cursor.file.find(spec.handbook, "handbook"))
        self.named = {name for section in (spec, *spec.parts) for name in _named(section.questions)}
        self.issued = Store(None, dict(self.store.files))  # the copies that an exam record holds
        self.problems: dict[str, Definition] = {}
        self.number = 0

    def part(self, spec: SectionSpec, cursor: Cursor) -> Group:
        members = self.questions(spec.questions, cursor / "questions", [(self.spec, self.cursor)], QuestionSpec())
        if not members:
            raise cursor.error("this part has no questions")
        group = Group("part", members, spec.answer_any, shuffle=spec.shuffle or self.spec.shuffle)
        _check_total(spec.total, _choice(group, cursor / "answer_any"), cursor)
        return group

    def questions(
        self, specs: list[QuestionSpec], cursor: Cursor, layers: Layers, outer: QuestionSpec
    ) -> tuple[Slot | Group, ...]:
        """Each takes its outcomes, and whether it is dropped, from the question that it stands in."""
        members: list[Slot | Group] = []
        inherited = outer.model_fields_set & {"co", "po", "bloom", "lines", "dropped", "full_marks"}
        inherited |= {"marks"} if outer.either and outer.marks else set()
        for index, spec in enumerate(specs):
            spec = spec.model_copy(update={key: getattr(outer, key) for key in inherited - spec.model_fields_set})
            here = cursor / index
            if sum(way is not None for way in (spec.problem, spec.pool, spec.either, spec.subquestions)) != 1:
                raise here.error("a question has exactly one of: problem, pool, either, subquestions")
            if not spec.problem and (stray := spec.model_fields_set & {"ask", "given", "steps"}):
                raise (here / min(stray)).error(f"'{min(stray)}' goes with one named problem")
            if (spec.either or spec.subquestions) and (outer.subquestions or (outer.either and spec.either)):
                raise here.error("this is nested too deep", "'either' may hold subquestions, and those hold problems.")
            if spec.either:
                options = self.questions(spec.either, here / "either", [*layers, (spec, here)], spec)
                members.append(_choice(Group("either", options, 1), here))
            elif spec.subquestions:
                members.append(self.subquestions(spec, here, [*layers, (spec, here)]))
            else:
                settings = self.settings(spec, here, [*layers, (spec, here)])
                for _ in range(spec.pool.count if spec.pool else 1):
                    self.number += not outer.subquestions
                    letter = chr(ord("a") + len(members)) if outer.subquestions else ""
                    members.append(Slot(f"{self.number}{letter}", settings, spec, here))
        return tuple(members)

    def subquestions(self, spec: QuestionSpec, cursor: Cursor, layers: Layers) -> Group:
        self.number += 1
        specs = spec.subquestions or []
        group = Group("subquestions", self.questions(specs, cursor / "subquestions", layers, spec))
        if len(group.members) > 26:
            raise cursor.error("a question can have at most 26 sub-questions")
        if spec.marks is None or math.isclose(spec.marks, group.marks):
            return group
        if any(sub.marks for sub in specs):
            raise (cursor / "marks").error(f"the sub-questions add up to {group.marks:g} marks, not {spec.marks:g}")
        slots = list(group.slots())
        scaled = []
        for slot, marks in zip(slots, share_out(spec.marks, [slot.marks for slot in slots]), strict=True):
            sub = slot.spec.model_copy(update={"marks": marks})
            scaled.append(replace(slot, settings=self.settings(sub, slot.cursor, [*layers, (sub, slot.cursor)])))
        return Group("subquestions", tuple(scaled))

    def settings(self, spec: QuestionSpec, cursor: Cursor, layers: Layers) -> dict[str, Setting]:
        with cursor.blame():
            files = self.pool(spec.pool, cursor / "pool") if spec.pool else [self.file(spec.problem or "")]
        for file in files:
            if file.key not in self.problems:
                self.problems[file.key] = read_problem(file, self.handbook)
        settings = {f.key: set_problem(self.problems[f.key], spec, cursor, layers, self.handbook) for f in files}
        if len({setting.marks for setting in settings.values()}) > 1:
            raise cursor.error("the problems of this pool carry different marks", "Give the question 'marks'.")
        return settings

    def file(self, name: str) -> File:
        return self.cursor.file.beside(name) if is_yaml_path(name) else bank_problem(self.store, name)

    def pool(self, pool: PoolSpec, cursor: Cursor) -> list[File]:
        found = [self.file(name) for name in pool.among]
        # A bank that has grown since the exam was built must not change the pool.
        for store in () if found else (self.issued, Store(self.store.root)):
            found = found or self.matching(pool, store, cursor)
        if len(found) < pool.count:
            raise cursor.error(f"this pool holds {len(found)} problem(s), too few", "`quizgen list` shows the bank.")
        return [File(self.store, file.key) for file in found]

    def matching(self, pool: PoolSpec, store: Store, cursor: Cursor) -> list[File]:
        listed = [(file, listing_of(file, load(file, ProblemSpec)[0])) for file in problem_files(store).values()]
        topics = sorted({entry.topic for _, entry in listed})
        for topic in pool.topic if store.root else ():
            if topic not in topics:
                raise (cursor / "topic").error(f"the bank has no topic '{topic}'", suggest(topic, topics))
        found = {
            file: entry.kind
            for file, entry in listed
            if entry.id not in self.named
            and entry.topic in (pool.topic or topics)
            and (not pool.difficulty or entry.difficulty in pool.difficulty)
            and pool.kind in (None, entry.kind)
        }
        if len(kinds := sorted(set(found.values()))) > 1:
            raise cursor.error(f"this pool mixes {' and '.join(kinds)} problems", "Say which 'kind' it draws.")
        return sorted(found, key=lambda file: file.key)
