"""Reads a conclusion or a multiple-choice letter."""

import re
from functools import lru_cache

from grader.chain import Box, Kind, Option
from grader.errors import UnreadableError
from grader.unit_text import plain
from grader.vocabulary import section

# None of these changes what a conclusion says. "not" is absent on purpose.
_PADDING = re.compile(
    r"\b(?:the|it|its|it's|this|is|are|will|be|so|hence|therefore|thus|ans|answer|design|by|in|of|governs|"
    r"shaft|key|keys|muff|sleeve|hub|flange|bolts?|spring|gear|joint|weld|screw|coupling)\b"
)


def read_word(text: str, box: Box) -> str:
    """The option that the text names."""
    return (_remembered if len(text) < 100 else _named)(text, box.kind, box.options)


def _named(text: str, kind: Kind, options: tuple[Option, ...]) -> str:
    typed = _bare(text)
    spellings = {
        option.value: {_bare(s) for s in (option.value, *option.spellings, *_same_words(option.value, kind))}
        for option in options
    }
    if kind is Kind.CHOICE:
        # An option's text can itself be a letter, and the letter printed beside it wins.
        letter = re.sub(r"^(?:ans(?:wer)?|option|choice)\b(?: is)? ?", "", typed)
        for value, texts in spellings.items():
            if letter == value.lower() or (letter[:2] == value.lower() + " " and letter[2:] in texts):
                return value
        if typed in map(str, range(1, len(options) + 1)):
            raise UnreadableError("it may be an option's place in the list, and a letter was asked for")
    named = [value for value, texts in spellings.items() if typed in texts]
    if not named and kind is Kind.CONCLUSION:
        named = _in_a_sentence(text, spellings)
    if len(named) != 1:
        raise UnreadableError("it is not clearly one of: " + ", ".join(spellings))
    return named[0]


_remembered = lru_cache(maxsize=1024)(_named)


def _in_a_sentence(text: str, spellings: dict[str, set[str]]) -> list[str]:
    """Reads "No, the key is not safe": each clause must name the same option."""
    meanings: list[str] = []
    for clause in re.split(r"[,;.]", plain(text).lower().replace("isn't", "is not")):
        if core := _core(_bare(clause)):
            meanings += [v for v, texts in spellings.items() if core in map(_core, texts)] or ["", "?"]
    return list(dict.fromkeys(meanings))


def _same_words(value: str, kind: Kind) -> list[str]:
    return list(section("same_words").get(value.lower(), ())) if kind is Kind.CONCLUSION else []


def _core(text: str) -> str:
    return " ".join(_PADDING.sub(" ", text).split())


def _bare(text: str) -> str:
    text = re.sub(r"(?<=[^\W\d])-(?=[^\W\d])|[.,](?!\d)|[()\[\]:;!_\"]", " ", plain(text[:500]).casefold())
    return " ".join(text.split())
