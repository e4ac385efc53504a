"""Joins PDFs into one.

pikepdf reads them, but its own joining holds every paper in memory. Here each is written out before the next is opened.
"""

import hashlib
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO

from quizgen.errors import Place, QuizgenError
from quizgen.files import replacing

_CATALOGUE, _PAGES = 1, 2
# qpdf escapes every bracket inside a string, so a string is easily passed over.
_STRING_OR_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(?<= )(\d+) (\d+) R", re.DOTALL)


def bind(pdfs: Iterable[Path], target: Path) -> None:
    """Each starts on a fresh sheet when the whole is printed on both sides."""
    import pikepdf

    with replacing(target, durable=False) as file:
        volume = _Volume(file)
        for path in pdfs:
            try:
                with pikepdf.open(path) as pdf:
                    volume.add(pdf)
            except pikepdf.PdfError:
                raise QuizgenError("this PDF is damaged", "Delete it, and build again.", Place(str(path))) from None
        volume.finish()


class _Volume:
    def __init__(self, file: BinaryIO) -> None:
        self.file = file
        self.offsets = [0, 0, 0]  # by object number
        self.kids: list[int] = []
        self.pages = 0
        self.streams: dict[bytes, int] = {}  # papers cut from one run of TeX each carry the same fonts
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, pdf: Any) -> None:
        """The paper's own tree of pages becomes a branch of the volume's."""
        import pikepdf

        if len(pdf.pages) % 2:
            _, _, width, height = map(float, pdf.pages[0].mediabox)
            pdf.add_blank_page(page_size=(width, height))
        tree = pdf.Root.Pages
        numbers = {tree.objgen: self._reserve()}
        waiting: list[Any] = []

        def renumbered(found: re.Match[bytes]) -> bytes:
            if not found[1]:
                return found[0]
            if (old := (int(found[1]), int(found[2]))) not in numbers:
                item = pdf.get_object(old)
                if isinstance(item, pikepdf.Stream) and not re.search(rb" \d+ \d+ R", _head(item)):
                    numbers[old] = self._shared(item)
                else:
                    numbers[old] = self._reserve()
                    waiting.append((numbers[old], item))
            return b"%d 0 R" % numbers[old]

        branch = _STRING_OR_REFERENCE.sub(renumbered, _head(tree)).removesuffix(b">>")
        self._write(numbers[tree.objgen], branch + b"/Parent %d 0 R >>" % _PAGES)
        while waiting:
            number, item = waiting.pop()
            data = item.read_raw_bytes() if isinstance(item, pikepdf.Stream) else None
            self._write(number, _STRING_OR_REFERENCE.sub(renumbered, _head(item)), data)
        self.kids.append(numbers[tree.objgen])
        self.pages += len(pdf.pages)

    def finish(self) -> None:
        kids = b" ".join(b"%d 0 R" % kid for kid in self.kids)
        self._write(_PAGES, b"<< /Type /Pages /Kids [ %b ] /Count %d >>" % (kids, self.pages))
        self._write(_CATALOGUE, b"<< /Type /Catalog /Pages %d 0 R >>" % _PAGES)
        start, size = self.file.tell(), len(self.offsets)
        self.file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.file.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets[1:])
        self.file.write(b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n" % (size, _CATALOGUE, start))

    def _shared(self, stream: Any) -> int:
        head, data = _head(stream), stream.read_raw_bytes()
        digest = hashlib.sha256(head + data).digest()
        if digest not in self.streams:
            self.streams[digest] = self._reserve()
            self._write(self.streams[digest], head, data)
        return self.streams[digest]

    def _reserve(self) -> int:
        self.offsets.append(0)
        return len(self.offsets) - 1

    def _write(self, number: int, head: bytes, data: bytes | None = None) -> None:
        self.offsets[number] = self.file.tell()
        stream = b"" if data is None else b"\nstream\n%b\nendstream" % data
        self.file.write(b"%d 0 obj\n%b%b\nendobj\n" % (number, head, stream))


def _head(item: Any) -> bytes:
    """An object as it is written, without the data if it is a stream."""
    import pikepdf

    if isinstance(item, pikepdf.Stream):
        return bytes(pikepdf.Dictionary({**item.stream_dict, "/Length": len(item.read_raw_bytes())}).unparse())
    if isinstance(item, pikepdf.Object):
        return bytes(item.unparse(resolved=True))
    return bytes(pikepdf.Array([item]).unparse().strip(b"[ ]"))  # a number or a null comes as Python's own
