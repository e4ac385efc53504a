"""Reads xlsx, xls and ods cells as the text that their author saw."""

import datetime
import io
import re
import unicodedata
import zipfile
from collections.abc import Iterator
from functools import reduce
from xml.etree import ElementTree

from grader.errors import SheetError

_LARGEST_UNPACKED = 400 * 2**20
_MOST_CELLS = 10_000_000
_Place = tuple[str, int, int]  # tab, row and column


def read_workbook(data: bytes) -> dict[str, list[tuple[str, ...]]]:
    from python_calamine import CalamineWorkbook

    try:
        percent = set(_percent_cells(data))
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        return {
            tab: [
                tuple(["" if cell == "" else _text(cell, (tab, r, c) in percent) for c, cell in enumerate(row)])
                for r, row in enumerate(book.get_sheet_by_name(tab).to_python(skip_empty_area=False))
            ]
            for tab in book.sheet_names
        }
    except SheetError:
        raise
    except Exception as error:  # each format's reader fails in its own ways on a damaged file
        raise SheetError(f"it is damaged, has a password or is not a spreadsheet ({error})") from None


def _text(cell: object, is_percent: bool) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return f"{cell * 100:.13g} %" if is_percent else f"{cell:.15g}"
    if isinstance(cell, datetime.date | datetime.time):
        return cell.isoformat()  # never a number, so "3/8" turned into a date goes to a person
    return unicodedata.normalize("NFC", str(cell)).strip()


def _percent_cells(data: bytes) -> Iterator[_Place]:
    """A cell typed as 69.2% holds 0.692, and calamine does not report formats."""
    if not zipfile.is_zipfile(io.BytesIO(data)) or not data.startswith(b"PK"):
        yield from _xls_percent_cells(data)
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNPACKED:
            raise SheetError(f"it unpacks to more than {_LARGEST_UNPACKED // 2**20} MB")
        for name in archive.namelist():
            if name.startswith("xl/worksheets/"):
                _refuse_vast(archive.read(name))
        if "xl/styles.xml" in archive.namelist():
            yield from _xlsx_percent_cells(archive)
        elif "content.xml" in archive.namelist():
            yield from _ods_percent_cells(ElementTree.fromstring(archive.read("content.xml")))


def _refuse_vast(tab: bytes) -> None:
    """A tab is read as a whole rectangle, so one value in a far corner would take all the memory."""
    filled = re.findall(rb'<(?:\w+:)?c [^>]*?\br="([A-Z]{1,3})(\d{1,9})"[^>/]*>', tab)
    columns = max((_column_number(letters.decode()) for letters in {letters for letters, _ in filled}), default=0)
    if columns * max((int(row) for _, row in filled), default=0) > _MOST_CELLS:
        raise SheetError(f"a tab spans more than {_MOST_CELLS:,} cells; look for a stray value far from the rest")


def _column_number(letters: str) -> int:
    return reduce(lambda number, letter: 26 * number + ord(letter) - 64, letters, 0)


def _is_percent(number_format: str) -> bool:
    return "%" in re.sub(r'"[^"]*"|\\.', "", number_format)


def _attribute(element: ElementTree.Element, name: str, default: str = "") -> str:
    return next((value for key, value in element.attrib.items() if key.rpartition("}")[2] == name), default)


def _xlsx_percent_cells(archive: zipfile.ZipFile) -> Iterator[_Place]:
    def part(name: str) -> ElementTree.Element:
        return ElementTree.fromstring(archive.read(name.lstrip("/") if name.startswith("/") else "xl/" + name))

    styles = part("styles.xml")
    custom = {f.get("numFmtId") for f in styles.iterfind("{*}numFmts/*") if _is_percent(f.get("formatCode", ""))}
    formats = enumerate(styles.iterfind("{*}cellXfs/*"))
    percent = {str(index) for index, style in formats if style.get("numFmtId") in {"9", "10", *custom}}
    if not percent:
        return
    targets = {link.get("Id"): link.get("Target", "") for link in part("_rels/workbook.xml.rels")}
    for tab in part("workbook.xml").iterfind("{*}sheets/*"):
        for cell in part(targets[_attribute(tab, "id")]).iterfind(".//{*}c"):
            if cell.get("s") in percent and (place := re.fullmatch(r"([A-Z]+)(\d+)", cell.get("r", ""))):
                yield tab.get("name", ""), int(place[2]) - 1, _column_number(place[1]) - 1


def _ods_percent_cells(content: ElementTree.Element) -> Iterator[_Place]:
    for tab in content.iterfind(".//{*}table"):
        r = 0
        for row in tab.iterfind(".//{*}table-row"):
            height, c = int(_attribute(row, "number-rows-repeated", "1")), 0
            for cell in row:
                width = int(_attribute(cell, "number-columns-repeated", "1"))
                if _attribute(cell, "value-type") == "percentage" and width * height < 10**6:
                    name = _attribute(tab, "name")
                    yield from ((name, r + down, c + along) for down in range(height) for along in range(width))
                c += width
            r += height


def _xls_percent_cells(data: bytes) -> Iterator[_Place]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())
    percent = {
        n for n, style in enumerate(book.xf_list) if _is_percent(book.format_map[style.format_key].format_str or "")
    }
    for tab in book.sheets():
        for r in range(tab.nrows):
            yield from ((tab.name, r, c) for c in range(tab.ncols) if tab.cell_xf_index(r, c) in percent)
