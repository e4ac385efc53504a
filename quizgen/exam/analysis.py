"""What a class's marks say about the class and about the exam."""

import statistics
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.policy import Verdict
from grader.statistics import discrimination, reliability
from quizgen.exam.exam import Exam, Group, Slot
from quizgen.exam.marks import ClassKeys
from quizgen.exam.papers import label_order
from quizgen.exam.results import Results
from quizgen.exam.scripts import Answer, Attempt, Script

FEWEST_FOR_CORRELATION = 20  # with fewer, a correlation's 95 % interval is wider than about ±0.45
FEWEST_ITEMS = 3
_FEWEST_TO_DOUBT = 5
_DOUBTFUL = 0.2  # the share who got a step right, at or below which the key deserves a look
_MOST_MATCHES_TRIED = 200
_BINS = 10


@dataclass(frozen=True)
class StepResult:
    label: str  # as in the exam file's own order
    problem: str
    title: str
    marks: float
    students: int
    share: float | None  # of its marks that the class earned
    discrimination: float | None
    answered: int
    right: int

    @property
    def is_doubtful(self) -> bool:
        return self.answered >= _FEWEST_TO_DOUBT and self.right <= _DOUBTFUL * self.answered


@dataclass(frozen=True)
class Attainment:
    outcome: str
    questions: tuple[str, ...]
    students: int
    mean: float
    reached: int


@dataclass(frozen=True)
class Held:
    student: str
    question: str
    paper: str
    owner: str
    boxes: tuple[str, ...]
    chance: float | None
    is_decided: bool


class Analysis:
    """Absent students take no part, and neither does an answer that still waits for a person."""

    def __init__(self, results: Results) -> None:
        self.record, self.exam = results.record, results.record.exam
        self.scripts = [script for script in results.scripts if script.is_present]
        self.totals = [script.total or 0.0 for script in self.scripts]
        self.absent = len(results.scripts) - len(self.scripts)
        self.waiting = sum(script.waiting for script in self.scripts)
        self._optional = {slot.key for item in _items(self.exam) if _is_choice(item) for slot in item.slots()}

    def summary(self) -> dict[str, float]:
        totals = self.totals
        found = {"Mean": statistics.fmean(totals), "Median": statistics.median(totals)}
        found |= {"Standard deviation": statistics.stdev(totals)} if len(totals) > 1 else {}
        return found | {"Lowest": min(totals), "Highest": max(totals)}

    def histogram(self) -> list[int]:
        """How many totals lie in each tenth of the marks; the top tenth includes full marks."""
        out_of = self.exam.root.out_of or 1
        counts = Counter(min(int(total / out_of * _BINS + 1e-9), _BINS - 1) for total in self.totals)
        return [counts[index] for index in range(_BINS)]

    def reliability(self) -> tuple[float | None, str]:
        """Cronbach's alpha, or why there is none."""
        items = [[slot.key for slot in item.slots()] for item in _items(self.exam) if item.out_of]
        if len(self.scripts) < FEWEST_FOR_CORRELATION:
            return None, f"it needs at least {FEWEST_FOR_CORRELATION} students"
        if len(items) < FEWEST_ITEMS:
            return None, f"it needs at least {FEWEST_ITEMS} questions that everyone faces"
        marks = [[sum(s.attempts[k].marks for k in keys if k in s.counted) for s in self.scripts] for keys in items]
        alpha = reliability(marks)
        return alpha, "everyone has the same total" if alpha is None else ""

    def _taken(self) -> Iterator[tuple[Script, Attempt]]:
        for script in self.scripts:
            for key, attempt in script.attempts.items():
                if key in script.counted and attempt.is_marked and (attempt.is_attempted or key not in self._optional):
                    yield script, attempt

    def steps(self) -> list[StepResult]:
        found: dict[tuple[str, str, str], list[tuple[Script, Attempt, Answer]]] = defaultdict(list)
        for script, attempt in self._taken():
            item = attempt.question.item
            for answer in attempt.answers:
                found[item.slot, item.problem, answer.box.name].append((script, attempt, answer))
        return [_step(found[key]) for key in sorted(found, key=lambda key: (label_order(key[0]), key[1]))]

    def mistakes(self) -> list[tuple[str, str, int]]:
        """Where, what and how many times, commonest first."""
        counts = Counter(
            (f"{slot_label(attempt, answer)} {attempt.question.step_title(answer.box)}", answer.mark.mistake)
            for _, attempt in self._taken()
            for answer in attempt.answers
            if answer.mark.mistake
        )
        return [(where, what, count) for (where, what), count in counts.most_common()]

    def verdicts(self) -> list[tuple[Verdict, int]]:
        counts = Counter(answer.mark.verdict for _, attempt in self._taken() for answer in attempt.answers)
        return [(verdict, counts[verdict]) for verdict in Verdict if counts[verdict]]

    def attainment(self) -> list[Attainment]:
        tagged: dict[tuple[int, str], list[Slot]] = defaultdict(list)
        for slot in self.exam.slots.values():
            for order, tags in enumerate((slot.spec.co, slot.spec.po, [slot.spec.bloom])):
                for tag in filter(None, tags if slot.out_of else ()):
                    tagged[order, tag].append(slot)
        found = []
        for (_, tag), slots in sorted(tagged.items(), key=lambda pair: (pair[0][0], len(pair[0][1]), pair[0][1])):
            faced = ([s.attempts[slot.key] for slot in slots if slot.key in s.counted] for s in self.scripts)
            shares = [sum(a.marks for a in own) / sum(a.question.slot.out_of for a in own) for own in faced if own]
            if shares:
                reached = sum(share >= self.exam.spec.attainment - 1e-9 for share in shares)
                keys = tuple(slot.key for slot in slots)
                found.append(Attainment(tag, keys, len(shares), statistics.fmean(shares), reached))
        return found

    def held(self) -> list[Held]:
        keys = ClassKeys(self.record)
        owners = {} if self.exam.spec.sets else {student.paper: student.id for student in self.record.students}
        found: list[Held] = []
        for script in self.scripts:
            for attempt in script.attempts.values():
                if match := attempt.match:
                    question, chance = attempt.question, None
                    if len(found) < _MOST_MATCHES_TRIED:
                        boxes, first = question.setting.boxes, match.steps[0]
                        chance = keys.of(question).chance(attempt.paper, question.variant, boxes, first)
                    labels = tuple(answer.label for answer in attempt.answers if answer.box.name in match.steps)
                    decided = all(answer.is_decided for answer in attempt.answers if answer.box.name in match.held)
                    owner = owners.get(match.paper, "")
                    found.append(
                        Held(script.student.id, question.item.number, match.paper, owner, labels, chance, decided)
                    )
        return found


def _is_choice(item: Slot | Group) -> bool:
    return isinstance(item, Group) and item.answer_any is not None


def _items(exam: Exam) -> Iterator[Slot | Group]:
    """What everyone faces: each compulsory question, and each choice as a whole."""
    for part in exam.root.members:
        yield from part.members if isinstance(part, Group) and not part.answer_any else (part,)


def slot_label(attempt: Attempt, answer: Answer) -> str:
    """A box's label before any shuffling, so that it is the same for the whole class."""
    return attempt.question.slot.key + answer.label.removeprefix(attempt.question.item.number)


def _step(entries: Sequence[tuple[Script, Attempt, Answer]]) -> StepResult:
    _, attempt, first = entries[0]
    settled = [(script, answer) for script, _, answer in entries if not answer.is_waiting]
    marks = [answer.marks for _, answer in settled]
    answered = [a for _, a in settled if a.is_answered]
    enough = len(settled) >= FEWEST_FOR_CORRELATION
    return StepResult(
        slot_label(attempt, first),
        attempt.question.setting.problem.listing.title,
        attempt.question.step_title(first.box),
        first.box.marks,
        len(settled),
        statistics.fmean(marks) / first.box.marks if marks else None,
        discrimination(marks, [script.total or 0 for script, _ in settled]) if enough else None,
        len(answered),
        sum(answer.marks >= answer.box.marks / 2 if answer.is_decided else answer.is_right for answer in answered),
    )
