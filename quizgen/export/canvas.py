"""A QTI 1.2 package for Canvas's Classic Quizzes: a group of variants for each question."""

import hashlib
import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.chain import Box, Kind
from quizgen.errors import QuizgenError
from quizgen.exam.notices import Notify, Track
from quizgen.exam.record import Record
from quizgen.export.items import Attach, Variant, element, variants_by_slot, xml_bytes
from quizgen.export.ranges import Range, correct_ranges, decimal
from quizgen.publish import html

_LIMITS = (
    "A Canvas question has one box and is right or wrong: no follow-through, no units and no partial credit. "
    "So each numeric question asks for one answer, which carries all its marks; `ask` in the exam file chooses another."
)
_DECIMALS = 4  # some versions of Canvas round what is typed to this


def canvas_package(record: Record, notify: Notify, track: Track) -> bytes:
    title = record.exam.spec.title
    quiz = "quizgen_" + hashlib.sha256(record.exam.cursor.file.read()).hexdigest()[:16]
    files: dict[str, bytes] = {}

    def attach(name: str, data: bytes) -> str:
        files[f"images/{name}"] = data
        return f"%24IMS-CC-FILEBASE%24/images/{name}"

    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    sections = element(
        element(root, "assessment", ident=quiz, title=html.printable(title)), "section", ident="root_section"
    )
    total = 0.0
    for slot, variants in track(list(variants_by_slot(record, notify)), "Writing"):
        total += slot.marks
        group = element(sections, "section", ident=f"{quiz}_{slot.key}", title=f"Q{slot.key}")
        selection = element(element(group, "selection_ordering"), "selection")
        element(selection, "selection_number", "1")
        element(element(selection, "selection_extension"), "points_per_item", decimal(slot.marks))
        for variant in variants:
            _item(group, variant, attach)
        asked = (one.question.step_title(_asked(one)) for one in variants if len(one.question.boxes) > 1)
        if titles := "; ".join(dict.fromkeys(asked)):
            notify(f"Question {slot.key} asks only for: {titles}.")
    notify(_LIMITS)
    meta = Element("quiz", identifier=quiz, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    settings = {"title": title, "description": html.prose(record.exam.instructions), "shuffle_answers": "false"}
    for tag, value in (settings | {"quiz_type": "assignment", "points_possible": decimal(total)}).items():
        element(meta, tag, value)
    files |= {"imsmanifest.xml": _manifest(quiz, list(files)), f"{quiz}/{quiz}.xml": xml_bytes(root)}
    files[f"{quiz}/assessment_meta.xml"] = xml_bytes(meta)
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return out.getvalue()


def _manifest(quiz: str, images: list[str]) -> bytes:
    root = Element("manifest", identifier=f"{quiz}_manifest", xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
    metadata = element(root, "metadata")
    element(metadata, "schema", "IMS Content")
    element(metadata, "schemaversion", "1.1.3")
    element(root, "organizations")
    resources = element(root, "resources")
    main = element(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    element(main, "file", href=f"{quiz}/{quiz}.xml")
    element(main, "dependency", identifierref=f"{quiz}_0")
    others = [(f"{quiz}/assessment_meta.xml", "associatedcontent/imscc_xmlv1p1/learning-application-resource")]
    for index, (path, kind) in enumerate(others + [(image, "webcontent") for image in images]):
        element(element(resources, "resource", identifier=f"{quiz}_{index}", type=kind, href=path), "file", href=path)
    return xml_bytes(root)


def _asked(variant: Variant) -> Box:
    """The last number; a verdict alone could be guessed."""
    boxes = variant.question.setting.asked
    return next((box for box in reversed(boxes) if box.is_numeric), boxes[-1])


def _item(group: Element, variant: Variant, attach: Attach) -> None:
    box, slot = _asked(variant), variant.question.slot
    kind = "numerical" if box.is_numeric else "essay" if box.kind is Kind.WRITTEN else "multiple_choice"
    item = element(group, "item", ident=variant.code, title=f"Q{slot.key} {variant.code}")
    metadata = element(element(item, "itemmetadata"), "qtimetadata")
    for label, entry in (("question_type", f"{kind}_question"), ("points_possible", decimal(slot.marks))):
        field = element(metadata, "qtimetadatafield")
        element(field, "fieldlabel", label)
        element(field, "fieldentry", entry)
    power, ranges = _scaled(variant, box) if box.is_numeric else (0, [])
    unit = f"10<sup>−{power}</sup> " * bool(power) + html.text(variant.printed(box).unit)
    prompt = f"{html.text(variant.composer.say('find_only'))}: {variant.caption(box)}" + f" ({unit})" * bool(unit)
    prompt = f"<p><strong>{prompt}</strong></p>" if variant.question.setting.problem.spec.steps else ""
    presentation = element(item, "presentation")
    _material(presentation, variant.statement(attach) + prompt + variant.closing())
    processing = element(item, "resprocessing")
    element(element(processing, "outcomes"), "decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = element(processing, "respcondition", **{"continue": "Yes"})
    element(element(always, "conditionvar"), "other")
    element(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    response = element(
        presentation,
        "response_lid" if kind == "multiple_choice" else "response_str",
        ident="response1",
        rcardinality="Single",
    )
    if kind == "multiple_choice":
        choices = element(response, "render_choice")
        for index, (value, text) in enumerate(_options(variant, box), 1):
            _material(element(choices, "response_label", ident=str(index)), text)
            if value == variant.question.variant.values[box.name]:
                element(_full_marks(processing), "varequal", str(index), respident="response1")
    else:
        element(
            element(response, "render_fib", fibtype="Decimal" if ranges else "String"),
            "response_label",
            ident="answer1",
        )
    for low, high in ranges:
        condition = _full_marks(processing)
        element(condition, "vargte", decimal(low), respident="response1")
        element(condition, "varlte", decimal(high), respident="response1")
    _material(element(element(item, "itemfeedback", ident="general_fb"), "flow_mat"), variant.solution(attach))


def _options(variant: Variant, box: Box) -> Iterator[tuple[str, str]]:
    yield from ((letter, str(html.line(option))) for letter, option in variant.printed(box).options)
    if box.kind is Kind.CONCLUSION:
        yield from sorted((option.value, html.text(option.value)) for option in box.options)


def _scaled(variant: Variant, box: Box) -> tuple[int, list[Range]]:
    """The power of ten in which to ask, so that four decimals are enough, and the right answers in it."""
    value = float(variant.question.variant.values[box.name])
    ranges = correct_ranges(box, value)
    for power in (0, 3, 6, 9):
        scaled = value * 10**power
        is_short = abs(round(scaled, _DECIMALS) - scaled) <= 1e-12 * abs(scaled) and abs(scaled) < 1e6
        # Rounding must move an answer by no more than a twentieth of its tolerance.
        is_wide = (ranges[0][1] - ranges[0][0]) * 10**power >= 20 * 10**-_DECIMALS
        if is_wide or (is_short and (box.kind is not Kind.NUMBER or not box.policy.tolerance.amount)):
            return power, [(low * 10**power, high * 10**power) for low, high in ranges]
    cause = f"in question {variant.question.slot.key}, Canvas could mark the right value of {box.name} wrong"
    raise QuizgenError(cause, "It keeps four decimals: give the step a wider tolerance or a smaller unit.")


def _full_marks(processing: Element) -> Element:
    condition = element(processing, "respcondition", **{"continue": "No"})
    test = element(condition, "conditionvar")
    element(condition, "setvar", "100", action="Set", varname="SCORE")
    return test


def _material(parent: Element, text: str) -> None:
    element(element(parent, "material"), "mattext", text, texttype="text/html")
