import io
import re
import subprocess

import pypdf
import pytest
from PIL import Image

from quizgen.problem.bank import open_problem
from quizgen.problem.drawing import lay_out
from quizgen.publish.svg import svg
from quizgen.solver.solution import read_values, solve
from tests.desk import SHAFT

EXAM = "questions: [shaft.yaml, essay.yaml, choice.yaml]"
ONE = "id,name\nA1,Ann Lee\n"


def test_paper_and_scheme(desk, engine):
    desk.build(EXAM + "\ninstitution: A College\nsplit_marks: true", ONE, f"--engine {engine}")
    paper, scheme = desk.text("out/papers/A1.pdf"), desk.text("out/schemes/A1.pdf")
    for expected in ("ACollege", "AnnLee", "A1", "20kW", "Page1of1", "Maximummarks:10", "Standardshaftdiameters"):
        assert expected in paper
    for secret in ("954.9", "48.74", "SECRET", "Rightoption"):
        assert (
            secret in scheme and secret not in paper and secret not in (desk.path / "out/tex/A1.tex").read_text("utf-8")
        )
    assert "Accept945.4to964.4" in scheme and "Substitution0.5" in scheme
    assert "48.74" in desk.text("out/key.pdf")


@pytest.mark.parametrize("layout", ["boxes", "working", "answer_sheet"])
def test_each_paper_starts_on_a_fresh_sheet_and_numbers_its_pages(desk, engine, layout):
    desk.build(
        f"layout: {layout}\npaper_size: Letter\nquestions: [shaft.yaml, coupling-muff]", options=f"--engine {engine}"
    )
    pages = [page.replace(" ", "") for page in desk.pages("out/papers.pdf")]
    firsts = [n for n, page in enumerate(pages) if "Page1of" in page]
    assert len(firsts) == 3 and all(n % 2 == 0 for n in firsts)
    own = desk.pages("out/papers/C3.pdf")
    assert all(f"Page{n}of{len(own)}" in page.replace(" ", "") and "C3" in page for n, page in enumerate(own, 1))
    assert pypdf.PdfReader("out/papers.pdf").pages[0].mediabox.width == pytest.approx(612, abs=0.1)
    if layout != "answer_sheet":
        (muff,) = [page.replace(" ", "") for page in own if "cast-iron" in page.replace(" ", "")]
        assert "Isthecouplingsafe" in muff


NAMES = ["Ann_Lee & Co #2", "A // B $x$ 100% {b}", r"\input{x} #read(1) *a* @b <c>", "Tùng Nguyễn"]


def test_names_and_text_print_as_typed(desk, engine):
    desk.write(
        "shaft.yaml", SHAFT.replace("A shaft", r"\newpage#panic(1) 5% a_b A shaft").replace("Torque", '"]#x \\\\y"')
    )
    desk.build(
        roster="id,name\n" + "".join(f"{n},{name}\n" for n, name in enumerate(NAMES)), options=f"--engine {engine}"
    )
    for n, name in enumerate(NAMES):
        assert name.replace(" ", "") in desk.text(f"out/papers/{n}.pdf")
    assert r"\newpage#panic(1)5%a_b" in desk.text("out/papers/0.pdf") and r"]#x\y" in desk.text("out/schemes/0.pdf")


@pytest.mark.fonts
def test_other_scripts_use_a_system_font_and_a_missing_one_is_reported(desk, engine):
    printed = desk.build(roster="id,name\n1,अनिल\n2,محمد\n3,Lu \U0010fff0\n", options=f"--engine {engine}")
    assert re.findall(r"No font .* \((\d)\)", printed) == ["3"]
    assert "Lu?" in desk.text("out/papers/3.pdf")
    for number, script in ((1, "Devanagari"), (2, "Arabic")):
        fonts = pypdf.PdfReader(f"out/papers/{number}.pdf").pages[0]["/Resources"]["/Font"].values()
        assert any(script in font.get_object()["/BaseFont"] for font in fonts)


@pytest.mark.tex
@pytest.mark.parametrize("program", ["pdflatex", "xelatex"])
def test_a_tex_file_compiles_alone(desk, program):
    desk.build("questions: [coupling-muff]", ONE, "--engine typst")
    for name in ("A1", "A1.scheme"):
        subprocess.run(
            [program, "-halt-on-error", f"{name}.tex"], cwd="out/tex", check=True, capture_output=True, input=b""
        )
        assert "AnnLee" in desk.text(f"out/tex/{name}.pdf")


@pytest.mark.tex
def test_a_missing_package_is_named_and_auto_falls_back(desk):
    desk.run("templates own")
    preamble = desk.path / "own/latex/preamble.tex.j2"
    preamble.write_text(preamble.read_text() + "\\usepackage{nosuchpackage}\n")
    printed = desk.build(roster=ONE, options="--engine latex --templates own", fails=True)
    assert "lacks the package 'nosuchpackage'" in printed and len(printed) < 400
    assert "typeset with Typst" in desk.build(roster=ONE, options="--templates own")


def test_with_no_tex_auto_is_typst(desk, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "typeset with Typst" in desk.build(roster=ONE, options="")
    assert "LaTeX is not installed" in desk.build(roster=ONE, options="--engine latex", fails=True)


def test_wording_logo_tags_and_templates(desk, engine):
    image = io.BytesIO()
    Image.new("RGB", (30, 20), "navy").save(image, "PNG")
    desk.write("my logo.png", image.getvalue())
    desk.run("templates own")
    for template in desk.path.glob("own/*/paper.*"):
        template.write_text(
            template.read_text().replace("<< parts.start(doc)|markup >>", "<< parts.start(doc)|markup >>OWNWORDS")
        )
    body = "logo: my logo.png\nshow_outcomes: true\nwording: {name: Nom, page: '{page} sur {pages}'}\n"
    desk.build(
        body + "questions: [{problem: shaft.yaml, co: CO2, bloom: Apply}]", ONE, f"--engine {engine} --templates own"
    )
    assert all(part in desk.text("out/papers/A1.pdf") for part in ("Nom:", "1sur1", "(CO2,Apply)", "OWNWORDS"))
    assert len(pypdf.PdfReader("out/papers/A1.pdf").pages[0].images) == 1


def test_only_a_late_students_pages_are_typeset(desk):
    desk.build(options="--engine typst")
    before = {path: path.stat().st_mtime_ns for path in desk.path.glob("out/*/*.pdf")}
    printed = desk.build(roster="id,name\nLATE,Lou\n", options="--engine typst")
    assert re.search(r"(?m)to print: out.papers.LATE\.pdf$", printed)
    assert {path: path.stat().st_mtime_ns for path in before} == before
    assert "Lou" in desk.text("out/papers.pdf") and "AnnLee" in desk.text("out/papers.pdf")


def test_a_large_class_is_bound_in_parts(desk, monkeypatch):
    monkeypatch.setattr("quizgen.publish.build._KEY_PART", 2)
    desk.build(options="--engine typst")
    for name in ("key.pdf", "papers.pdf"):
        assert list(dict.fromkeys(re.findall("007|B12|C3", desk.text(f"out/{name}")))) == ["007", "B12", "C3"]


def test_each_paper_of_a_batch_counts_its_own_pages(desk, engine):
    pool = "{pool: {among: [choice.yaml, coupling-flange]}, marks: 10}"
    desk.build(f"questions: [shaft.yaml, {pool}]", "id\n" + "\n".join(map(str, range(9))), f"--engine {engine}")
    papers = [[page.replace(" ", "") for page in desk.pages(f"out/papers/{n}.pdf")] for n in range(9)]
    assert len(set(map(len, papers))) > 1 and all(f"Page1of{len(pages)}" in pages[0] for pages in papers)


def test_awkward_ids_get_safe_and_distinct_files(desk):
    ids = ["ME/21/1", "ME_21_1", "../x", "CON", "ab", "AB", "a.", "ab.scheme"]
    desk.exam(roster="id,name\n" + "".join(f"{one},N\n" for one in ids))
    desk.run("build exam.yaml --roster roster.csv --out 'année 1' --engine typst")
    names = {path.name.lower() for path in (desk.path / "année 1/papers").iterdir()}
    assert (
        len(names) == len(ids) and "con.pdf" not in names and len(list(desk.path.glob("année 1/tex/*"))) == 2 * len(ids)
    )


def test_the_figure_on_a_paper_does_not_follow_the_answers():
    problem = open_problem("coupling-muff")
    given = {"N": 140, "peak": 1.25, "tau": 30, "sigma_c": 80, "tau_ci": 15}
    small, large = (solve(problem.model, read_values(problem.model, given | {"P": power})).values for power in (10, 40))
    assert svg(lay_out(problem.figure, small, scheme=False)) == svg(lay_out(problem.figure, large, scheme=False))
    labels = lay_out(problem.figure, large, scheme=True).labels
    assert "D = 193\u00a0mm" in ["".join(piece.text for piece in label.pieces) for label in labels]
