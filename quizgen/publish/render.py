"""Renders a document through the Jinja templates of one markup language."""

import operator
from functools import lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError, TemplateSyntaxError, Undefined
from jinja2.sandbox import SandboxedEnvironment

from quizgen.errors import Place, QuizgenError
from quizgen.files import shipped
from quizgen.problem.drawing import Drawing
from quizgen.problem.prose import Grid
from quizgen.publish import latex, typst_markup
from quizgen.publish.document import Document
from quizgen.publish.wording import Wording

_MOST_TURNS = 100_000
_LANGUAGES: dict[str, tuple[ModuleType, str]] = {"latex": (latex, "tex"), "typst": (typst_markup, "typ")}


class Markup(str):
    """Already in the target language."""


class _Sandbox(SandboxedEnvironment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """A field of the document model is plain data, so it needs none of the sandbox's slow tests."""
        if attribute in getattr(type(obj), "__dataclass_fields__", ()) and not attribute.startswith("_"):
            return getattr(obj, attribute)
        return super().getattr(obj, attribute)


class Renderer:
    """Every value that a template prints is escaped, unless a filter or a macro has made it markup."""

    def __init__(self, language: str, say: Wording, overrides: Path | None = None) -> None:
        writer, self.suffix = _LANGUAGES[language]
        folders = [folder / language for folder in (overrides, shipped("templates")) if folder]
        self.overrides = folders[0]

        def escaped(value: object) -> object:
            return value if isinstance(value, (Markup, Undefined)) else writer.text(str(value))

        self.environment = _Sandbox(
            *("<%", "%>", "<<", ">>", "<#", "#>"),
            loader=FileSystemLoader(folders),
            undefined=StrictUndefined,
            finalize=escaped,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._turns = 0
        self.environment.globals |= {"say": say, "range": self._range, "once": lru_cache(maxsize=64)(operator.call)}
        self.environment.filters |= {
            "markup": Markup,
            "line": lambda parts, large=False: Markup(writer.line(parts, large)),
            "drawing": lambda figure, *widest: Markup(writer.drawing(figure, *widest)),
        }
        self.environment.tests |= {
            "drawing": lambda item: isinstance(item, Drawing),
            "grid": lambda item: isinstance(item, Grid),
        }

    def preamble(self, document: Document) -> str:
        return self._render("preamble", document)

    def body(self, document: Document) -> str:
        return self._render(document.kind, document)

    def _range(self, *limits: int) -> range:
        self._turns += len(range(*limits))
        if self._turns > _MOST_TURNS:
            raise ValueError(f"its loops count past {_MOST_TURNS}")
        return range(*limits)

    def _render(self, name: str, document: Document) -> str:
        self._turns = 0
        name = f"{name}.{self.suffix}.j2"
        try:
            return self.environment.get_template(name).render(doc=document) + "\n"
        except TemplateSyntaxError as error:
            raise QuizgenError(
                f"the template cannot be read ({error.message})", place=Place(error.filename or name, error.lineno)
            ) from None
        except (TemplateError, TypeError, ValueError, ArithmeticError, RecursionError) as error:
            fix = "Compare it with a fresh copy from `quizgen templates`."
            raise QuizgenError(f"the template failed ({error})", fix, Place(str(self.overrides / name))) from None
