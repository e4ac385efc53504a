"""Reads a spreadsheet, however it was saved, as rows of text."""

import codecs
import csv
import io
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass

from grader.errors import SheetError
from grader.workbooks import read_workbook

LARGEST_FILE = 50 * 2**20
_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_CODE_PAGES = ["cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "mac_roman", "cp850"]
_CODE_PAGES += ["cp932", "gb18030", "big5", "cp949", "cp874"]


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]

    def __getitem__(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: tuple[Row, ...]  # empty rows are left out
    notices: tuple[str, ...] = ()


def read_sheets(data: bytes, encoding: str | None = None) -> list[Sheet]:
    """The sheets of a CSV, TSV, xlsx, xls or ods file. The content decides which it is, not the file's name."""
    if len(data) > LARGEST_FILE:
        raise SheetError(f"it is larger than {LARGEST_FILE // 2**20} MB")
    if data.startswith((_ZIP, _OLE)):
        tabs = read_workbook(data).items()
        return [Sheet(name, tuple(Row(n, row) for n, row in enumerate(rows, 1) if any(row))) for name, rows in tabs]
    if data.startswith(b"%PDF"):
        raise SheetError("it is a PDF, not a spreadsheet")
    text, guess = decode(data, encoding)
    notices = (f"The file is not sound UTF-8, and was read as {guess}; check the accents, or give --encoding.",)
    return [Sheet("", _delimited(text), notices if guess else ())]


def decode(data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and the code page if one had to be guessed."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if encoding is None and data[:2000].count(0) > len(data[:2000]) / 4:
        encoding = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    guess = None
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise SheetError(f"'{encoding}' is not a known encoding") from None
    except UnicodeDecodeError:
        if encoding:
            raise SheetError(f"it is not valid {encoding}") from None
        guess = _code_page(data)
        text = data.decode(guess, errors="replace")
    text = text.rstrip("\x00\x1a")
    if "\x00" in text:
        raise SheetError("it is not a text file or a spreadsheet")
    return unicodedata.normalize("NFC", text.replace("\ufeff", "")), guess


def _code_page(data: bytes) -> str:
    from charset_normalizer import from_bytes

    damaged = data.decode(errors="replace")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", damaged)) > 2 * damaged.count("\ufffd"):
        return "utf-8"  # with a stray byte or two
    # Detection is poor on a few accents in English text, and that case is nearly always a Western code page.
    if not re.search(rb"[\x80-\xff]{3}", data):
        is_old_mac = b"\r" in data and b"\n" not in data
        for name in ("mac_roman", "cp1252") if is_old_mac else ("cp1252", "mac_roman"):
            text = data.decode(name, errors="replace")
            if not re.search(r"\ufffd|[a-z][À-ÞŠŽŒ]|[A-Za-z][‘‚„†‡ˆ‰‹›˜™•¤¢£¥¦§¨©ª«¬®¯¹¼½¾¿][a-z]", text):
                return name
    best = from_bytes(data, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def _delimited(text: str) -> tuple[Row, ...]:
    if fenced := re.fullmatch(r"(\s*)```\w*([\r\n].*)```\s*", text, re.DOTALL):  # pasted from a chat
        text = fenced[1] + fenced[2]
    declared = re.match(r"\"?sep=(.)\"?\r?\n", text)
    if declared:
        text = "\n" + text[declared.end() :]
    delimiter = declared[1] if declared else max("\t;,|", key=lambda mark: _regularity(text[:50_000], mark))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            rows.append(Row(line, tuple([cell and _unguard(cell) for cell in cells])))
            line = reader.line_num + 1
    except csv.Error as error:
        raise SheetError(f"line {line} cannot be read ({error}); is a quotation mark left open?") from None
    _refuse_open_quote(text, delimiter)
    return tuple(row for row in rows if any(row.cells))


def _refuse_open_quote(text: str, delimiter: str) -> None:
    """An unclosed quotation mark would swallow every later student into one cell."""
    reader = csv.reader(io.StringIO(text + "\n\x01", newline=""), delimiter=delimiter, skipinitialspace=True)
    line, last, start = 1, [""], 1
    for last in reader:  # noqa: B007
        start, line = line, reader.line_num + 1
    if last != ["\x01"]:
        raise SheetError(f"line {start} opens a quotation mark that is never closed")


def _regularity(sample: str, delimiter: str) -> tuple[int, int]:
    """How many rows the delimiter cuts into the same number of cells, and that number."""
    try:
        widths = Counter(len(row) for row in csv.reader(io.StringIO(sample, newline=""), delimiter=delimiter))
    except csv.Error:
        return 0, 0
    return max(((count, width) for width, count in widths.items() if width > 1), default=(0, 0))


def guard(text: str) -> str:
    """Text for a CSV cell, made harmless where a spreadsheet would take it for a formula."""
    is_risky = text.lstrip().startswith(("=", "+", "-", "@")) and not re.fullmatch(r"-[\d.]+(?:e[-+]?\d+)?", text)
    return "'" + text if is_risky else text


def _unguard(cell: str) -> str:
    cell = cell.strip().strip("\u200b")
    if not cell.startswith(("=", "'")):
        return cell
    cell = re.sub(r'^="([^"]*)"$', r"\1", cell)
    return cell[1:] if re.match(r"'[-=+@\d]", cell) else cell
