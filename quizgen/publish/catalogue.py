"""Problems outside any exam: one by itself, or many as a catalogue with solutions."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from quizgen.exam.notices import Notify
from quizgen.problem.problem import Definition
from quizgen.publish.document import Document, Heading
from quizgen.publish.press import Job, Press, PressOptions
from quizgen.publish.questions import QuestionWriter
from quizgen.publish.wording import Wording
from quizgen.solver.draw import draw
from quizgen.solver.solution import Variant


def alone(problem: Definition, variant: Variant) -> QuestionWriter:
    asked = [box for box in problem.model.boxes if box.marks]
    labels = [chr(ord("a") + n) if n < 26 else str(n + 1) for n in range(len(asked))] if len(asked) > 1 else [""]
    return QuestionWriter(problem, variant, dict(zip(labels, asked, strict=False)), Wording())


def write_catalogue(
    problems: Sequence[Definition], seed: str, out: Path, options: PressOptions, notify: Notify
) -> None:
    questions = []
    topic = ""
    for number, problem in enumerate(problems, 1):
        entry = problem.listing
        facts = ", ".join(filter(None, (entry.id, entry.difficulty, f"{entry.minutes} min" if entry.minutes else "")))
        question = alone(problem, draw(problem.model, seed)).for_scheme(str(number))
        heading = entry.topic.replace("-", " ").capitalize() if entry.topic != topic else ""
        questions.append(replace(question, remark=f"{entry.title} ({facts})", part=heading))
        topic = entry.topic
    document = Document("scheme", Heading("Catalogue of problems"), questions=tuple(questions))
    Press(out.parent, Wording(), options, notify).run([Job(out.name, lambda: document)], "Typesetting", remember=False)
