"""Decides who gets which paper."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from string import ascii_uppercase

from quizgen.errors import suggest
from quizgen.exam.exam import Exam
from quizgen.exam.identity import loose_id
from quizgen.exam.notices import Notify, Track, some
from quizgen.exam.papers import deal
from quizgen.exam.record import Paper, Record, Student
from quizgen.files import safe_name
from quizgen.solver.draw import pick

_CODE_LETTERS = "ACDEFHJKLMNPRTUVWXY"  # none that handwriting confuses with a digit; no spreadsheet alters them


def issue(
    exam: Exam, source: str, roster: Sequence[Student], old: Record | None, notify: Notify, track: Track
) -> Record:
    papers = dict(old.papers) if old else {}
    codes = {paper.holder: code for code, paper in papers.items()}
    sets = exam.spec.sets

    def paper_for(holder: str, position: int) -> str:
        code = ascii_uppercase[position % sets] if sets else ""
        holder = f"\x1fset {code}" if sets else holder
        if holder not in codes:
            codes[holder] = code or _new_code(exam.spec.seed, holder, papers)
            papers[codes[holder]] = Paper(holder, deal(exam, holder))
        return codes[holder]

    students = _merged(old.students if old else (), roster, notify)
    for unknown in exam.terms.extensions.keys() - {student.id for student in students}:
        fix = suggest(unknown, (student.id for student in students))
        raise (exam.cursor / "online" / "extensions" / unknown).error(f"'{unknown}' is not on the roster", fix)
    taken = {student.file.casefold() for student in students if student.file}
    for position, student in enumerate(track(students, "Drawing numbers")):
        if not student.paper:
            paper = paper_for(student.id, position)
            students[position] = replace(student, paper=paper, file=safe_name(student.id, taken))
    spares = list(old.spares) if old else []
    while len(spares) < max(exam.spec.spares, 0 if students else sets or 1):
        spares.append(paper_for(f"\x1fspare {len(spares) + 1}", len(spares)))
    record = Record(exam, source, papers, tuple(students), tuple(spares))
    _report_twins(record, notify)
    return record


def _new_code(seed: str, holder: str, taken: dict[str, Paper]) -> str:
    attempt = 0
    while True:
        code = "".join(_CODE_LETTERS[pick(len(_CODE_LETTERS), seed, holder, attempt, n)] for n in range(5))
        if code not in taken:
            return code
        attempt += 1


def _merged(issued: Sequence[Student], roster: Sequence[Student], notify: Notify) -> list[Student]:
    students = {student.id: student for student in issued}
    listed = {student.id for student in roster}
    absent = {(loose_id(student.id), student.name): student.id for student in issued if student.id not in listed}
    for student in roster:
        if known := absent.pop((loose_id(student.id), student.name), None):
            notify(f"The roster's {student.id} is taken to be {known}, who already has a paper.")
        elif old := students.get(student.id):
            students[student.id] = replace(old, name=student.name, details={**old.details, **student.details})
        else:
            students[student.id] = student
    if issued and len(students) > len(issued):
        notify(f"Added {len(students) - len(issued)} late student(s); the papers already issued are unchanged.")
    if roster and absent:
        notify(f"Not on this roster, but keeping their papers: {some(list(absent.values()))}.")
    return list(students.values())


def _report_twins(record: Record, notify: Notify) -> None:
    holders: dict[tuple[object, ...], list[str]] = defaultdict(list)
    for code, paper in record.papers.items():
        numbers = (
            (question.item.problem, *(v for n, v in question.item.givens.items() if n in question.setting.model.used))
            for question in record.questions(code)
        )
        holders[tuple(numbers)].append(paper.holder.strip("\x1f"))
    if twins := [" = ".join(group[:5]) + " = ..." * (len(group) > 5) for group in holders.values() if len(group) > 1]:
        notify(f"Some papers have the same numbers throughout: {some(twins)}. Seat them apart, or widen the ranges.")
