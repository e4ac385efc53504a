"""A student's own scheme, with what they wrote and what it earned."""

from dataclasses import replace

from grader.marking import CORRECT
from grader.policy import Verdict
from quizgen.exam import papers
from quizgen.exam.scripts import Answer, Script
from quizgen.publish.compose import Composer
from quizgen.publish.document import Document, Question, Response
from quizgen.publish.questions import marks_text
from quizgen.publish.wording import Wording

_LONGEST_QUOTE = 1500


def feedback(composer: Composer, script: Script) -> Document:
    say = composer.say

    def marked(question: papers.Question) -> Question:
        attempt = script.attempts[question.slot.key]
        worked = composer.writer(question).for_scheme(question.item.number)
        responses = {answer.label: response(answer, say) for answer in attempt.answers}
        steps = tuple(replace(step, response=responses.get(step.label)) for step in worked.steps)
        if question.slot.key not in script.counted:
            remark = say("not_counted" if attempt.is_attempted else "not_chosen")
            return replace(worked, steps=steps if attempt.is_attempted else (), remark=remark, marks="–")
        remark = "" if attempt.is_marked else say("dropped" if question.slot.spec.dropped else "full_marks")
        return replace(
            worked,
            steps=steps,
            remark=remark,
            marks=f"{marks_text(attempt.marks)} / {marks_text(question.slot.out_of)}",
        )

    score = say("feedback", marks=marks_text(script.total or 0), out_of=marks_text(script.exam.root.out_of))
    subtitle = score + f" ({say('provisional')})" * bool(script.waiting)
    asked = [attempt.question for attempt in script.attempts.values()]
    document = composer.document("scheme", subtitle, script.student, marked, asked)
    return replace(document, heading=replace(document.heading, facts=()))


def response(answer: Answer, say: Wording) -> Response:
    mark = answer.mark
    verdict = say(mark.verdict.value)
    why = "" if mark.verdict is Verdict.BLANK else mark.feedback.removeprefix(CORRECT).strip()
    if answer.is_decided:
        is_moot = mark.verdict is Verdict.REVIEW or answer.marks != mark.marks
        verdict, why = say("examiner"), "" if is_moot else why
    tone = "good" if answer.marks >= answer.box.marks else "part" if answer.marks else "bad"
    typed = mark.text[:_LONGEST_QUOTE] + "…" * (len(mark.text) > _LONGEST_QUOTE)
    comment = answer.decision.comment[:_LONGEST_QUOTE] if answer.decision else ""
    comment = f"{say('comment')}: {comment}" if comment else ""
    waits = answer.is_waiting and not answer.is_decided
    return Response(
        typed.strip() or "–",
        verdict,
        why,
        comment,
        "?" if waits else marks_text(answer.marks),
        "none" if waits else tone,
    )
