import io

import pikepdf
import pypdf
import pytest
import typst
from PIL import Image

from quizgen.errors import QuizgenError
from quizgen.publish.binding import bind


def typeset(path, source):
    path.write_bytes(typst.compile(source.encode(), root=path.parent))
    return path


def test_pages_keep_their_order_size_links_and_images(tmp_path):
    image = io.BytesIO()
    Image.new("RGBA", (8, 8), (0, 0, 128, 99)).save(image, "PNG")
    (tmp_path / "logo.png").write_bytes(image.getvalue())
    address = "https://example.org/a( 1 0 R )b)"  # it looks like a reference to an object
    sources = [
        f'#set page(paper: "a5")\n#link("{address}")[one] #image("logo.png")',
        'two #image("logo.png") #pagebreak() three',
        "four #pagebreak() five #pagebreak() six",
    ]
    bind([typeset(tmp_path / f"{n}.pdf", source) for n, source in enumerate(sources)], tmp_path / "all.pdf")

    pages = pypdf.PdfReader(tmp_path / "all.pdf", strict=True).pages
    assert [page.extract_text().strip() for page in pages] == ["one", "", "two", "three", "four", "five", "six", ""]
    assert [round(page.mediabox.width) for page in pages[:3]] == [420, 420, 595]
    assert pages[0]["/Annots"][0].get_object()["/A"]["/URI"] == address
    assert [page.images[0].image.getpixel((0, 0)) for page in (pages[0], pages[2])] == [(0, 0, 128, 99)] * 2
    with pikepdf.open(tmp_path / "all.pdf", attempt_recovery=False) as whole:
        assert len(whole.pages) == 8 and not whole.get_warnings()


def test_a_font_that_papers_share_is_stored_once(tmp_path):
    paper = typeset(tmp_path / "one.pdf", "#lorem(30)")
    bind([paper] * 4, tmp_path / "all.pdf")
    with pikepdf.open(tmp_path / "all.pdf") as whole:
        fonts = [font for page in list(whole.pages)[::2] for font in page.Resources.Font.values()]
        assert len(fonts) == 4 and len({f.DescendantFonts[0].FontDescriptor.FontFile3.objgen for f in fonts}) == 1


def test_a_damaged_paper_is_named_and_the_earlier_volume_stands(tmp_path):
    (tmp_path / "all.pdf").write_text("earlier")
    (tmp_path / "torn.pdf").write_text("not a PDF")
    with pytest.raises(QuizgenError, match=r"torn\.pdf: this PDF is damaged"):
        bind([typeset(tmp_path / "one.pdf", "one"), tmp_path / "torn.pdf"], tmp_path / "all.pdf")
    assert (tmp_path / "all.pdf").read_text() == "earlier" and not list(tmp_path.glob(".quizgen*"))
