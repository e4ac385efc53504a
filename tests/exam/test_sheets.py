"""Rosters and answer sheets as people and platforms save them."""

import csv
import datetime
import io

import openpyxl
import pytest
import xlwt
from odf.opendocument import OpenDocumentSpreadsheet
from odf.table import Table, TableCell, TableRow
from odf.text import P

PEOPLE = [["Roll No", "Student Name"], ["007", "Ann Lee"], ["B12", "Zoë Müller"], ["C3", "Raj Rao"]]
ANSWERS = [["Roll No", "Q1a Torque", "Q1b", "Q1c"], ["007", "955 N·m", "48,7", 50], ["B12", 6000, 89.94, "100"]]
TOTALS = {"007": 5, "B12": 2.5, "C3": None}


def delimited(encoding, delimiter=",", newline="\r\n"):
    def save(rows):
        out = io.StringIO()
        csv.writer(out, delimiter=delimiter, lineterminator=newline).writerows(rows)
        return out.getvalue().encode(encoding)

    return save


def xlsx(rows, formats=()):
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    for cell, number_format in formats:
        book.active[cell].number_format = number_format
    book.save(out)
    return out.getvalue()


def xls(rows, formats=()):
    book, out = xlwt.Workbook(), io.BytesIO()
    tab = book.add_sheet("one")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            tab.write(r, c, cell, xlwt.easyxf(num_format_str=dict(formats).get(f"{'ABCDEF'[c]}{r + 1}", "General")))
    book.save(out)
    return out.getvalue()


def ods(rows, formats=()):
    book, tab, out = OpenDocumentSpreadsheet(), Table(name="one"), io.BytesIO()
    for r, row in enumerate(rows):
        tab.addElement(line := TableRow())
        for c, value in enumerate(row):
            kind = "percentage" if f"{'ABCDEF'[c]}{r + 1}" in dict(formats) else "float"
            cell = TableCell(valuetype="string") if isinstance(value, str) else TableCell(valuetype=kind, value=value)
            cell.addElement(P(text=str(value)))
            line.addElement(cell)
    book.spreadsheet.addElement(tab)
    book.write(out)
    return out.getvalue()


def untidy(rows):
    head, *body = ([*reversed(row), "x"] for row in rows)
    return xlsx([["Class list, first term"], [], [f" {cell.upper()} " for cell in head], [], *body])


FORMS = {
    "utf-8": delimited("utf-8", newline="\n"),
    "marked utf-8": delimited("utf-8-sig"),
    "windows, semicolons": delimited("cp1252", ";"),
    "old mac": delimited("mac_roman", newline="\r"),
    "utf-16, tabs": delimited("utf-16", "\t"),
    "xlsx": xlsx,
    "xls": xls,
    "ods": ods,
    "untidy": untidy,
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_marks(desk, form):
    desk.build(roster=FORMS[form](PEOPLE))
    desk.grade(FORMS[form](ANSWERS))
    assert desk.totals() == TOTALS
    assert desk.rows("out/marks.csv")[1]["name"] == "Zoë Müller"


@pytest.mark.parametrize("save", [xlsx, xls, ods])
def test_a_percentage_cell_is_a_percentage(desk, save):
    desk.write("eta.yaml", "title: e\nquestion: q\nsteps: {eta: {formula: 0.692, unit: '%'}}")
    desk.build("questions: [eta.yaml]")
    desk.grade(save([["id", "Q1"], ["C3", 0.692], ["B12", 69.2]], [("B2", "0.0%")]))
    assert desk.totals() == {"007": None, "B12": 1, "C3": 1}


def test_a_fraction_that_became_a_date_goes_to_a_person(desk):
    desk.build()
    assert "1 review" in desk.grade(xlsx([["id", "Q1c"], ["C3", datetime.date(2026, 3, 8)]]))


def test_one_row_an_answer(desk):
    desk.build()
    desk.grade("id,question,step,answer\nC3,1,T,955\nB12,1c,,50\nC3,1,d_min,48.7\n")
    assert desk.totals() == {"007": None, "B12": 1, "C3": 4}


def test_the_written_workbook_reads_back(desk):
    desk.build()
    book = openpyxl.load_workbook("out/answers.xlsx")
    assert (
        book.active.freeze_panes == "C2" and book.active["C2"].number_format == "@" and "N·m" in book.active["C1"].value
    )
    book.active["C2"] = "955"
    book.save("out/answers.xlsx")
    desk.run("grade out out/answers.xlsx")
    assert desk.totals() == {"007": 2, "B12": None, "C3": None}


CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Lee, Ann",51,007,alee,ME A,
"Student, Test",99,,0f3c9a,ME A,
"""
MOODLE = "\ufeffFirst name,Last name,ID number,Email address\nAnn,Lee,007,ann@example.edu\nA,Teacher,,t@example.edu\n"


@pytest.mark.parametrize(("roster", "name"), [(CANVAS, "Lee, Ann"), (MOODLE, "Ann Lee")])
def test_platform_rosters(desk, roster, name):
    desk.build(roster=roster)
    assert [(row["id"], row["name"]) for row in desk.rows("out/answers.csv")] == [("007", name)]


def test_google_form_goes_by_time_and_microsoft_form_ignores_its_counter(desk):
    desk.build(roster=MOODLE + "Bo,Kim,1,bo@example.edu\n")
    printed = desk.grade(
        "Timestamp,Username,Q1a Torque \n2026/03/09 1:04:19 PM GMT+1,ann@example.edu,955\n"
        "2026/03/09 9:58:07 AM GMT+1,ann@example.edu,1\n"
    )
    assert "more than once, and the last counts" in printed
    head = ["ID", "Start time", "Completion time", "Email", "Student ID", "Q1c Diameter", "Points - Q1c Diameter"]
    desk.grade(xlsx([head, [1, "", "", "anonymous", 7, "50 mm", 0]]), "forms.xlsx")
    assert desk.totals() == {"007": 3, "1": None}


@pytest.mark.parametrize(
    ("roster", "message"),
    [
        ("Roll No,Reg. No.,Name\n1,900,A\n", "Say which with --id-column"),
        ("who,name\n1,A\n", "no column of student ids"),
        ("id,name\n1,A\n1,B\n", "line 3: the id 1 also stands on line 2"),
        ("id,name\n,A\n2,B\n", "line 2: A has no id"),
        ("id,name\n2.1E+11,A\n", "cut the id short"),
        ('id,name\n1,"A\n2,B\n', "line 2 opens a quotation mark"),
        (b"PK\x03\x04broken", "damaged"),
    ],
)
def test_bad_rosters(desk, roster, message):
    assert message in desk.build(roster=roster, fails=True)


def test_nothing_is_dropped_quietly(desk):
    desk.build(roster="id,name\n007,A\nB12,B\n01,C\n001,D\n")
    printed = desk.grade("id,Q1a,Q9z\n7.0,955,1\nb12,955,\n1,955,\nNOBODY,955,\n")
    assert "7 as 007, b12 as B12" in printed and "'Q9z'" in printed
    assert "line 4: '1' could be 001 or 01" in printed and "line 5: 'NOBODY' is not on the roster" in printed
    assert desk.totals() == {"007": 2, "B12": 2, "01": None, "001": None}
    assert "NOBODY" in desk.run("grade out")


@pytest.mark.parametrize(("rule", "total"), [("first", 1), ("best", 4), ("last", 2)])
def test_repeats(desk, rule, total):
    desk.build()
    desk.grade("id,Q1a,Q1b,Q1c\nC3,,,50\nC3,955,48.7,\nC3,955,,\n", options=f"--repeats {rule}")
    assert desk.totals()["C3"] == total


def test_files_add_up_and_one_can_be_forgotten(desk):
    desk.build()
    desk.grade("id,Q1a\nC3,955")
    desk.grade("id,Q1c\nC3,50\nB12,50", "late.csv")
    assert desk.totals() == {"007": None, "B12": 1, "C3": 3}
    desk.run("grade out --forget late.csv")
    assert desk.totals() == {"007": None, "B12": None, "C3": 2}


def test_headings_and_unit_columns_are_heeded(desk):
    desk.build()
    assert "taken to be in kN*m" in desk.grade("id,Q1a T (kN*m),Q1c d (mm)\nC3,0.955,50\n007,955 Nm,")
    desk.grade("id,question,answer,unit\nB12,1c,5,cm", "long.csv")
    assert desk.totals() == {"007": 2, "B12": 1, "C3": 3}
    desk.write("bad.csv", "id,Q1b d (mm)\nC3,50")
    assert "has the symbol of box 1c" in desk.fail("grade out bad.csv")
    desk.write("bad.csv", "id,Q1 A shaft turns. Find its size\nC3,50")
    assert "no column holds answers" in desk.fail("grade out bad.csv")


def test_a_row_under_another_students_id_or_inside_a_cell_is_caught(desk):
    desk.build()
    assert "the id is C3, but the name is that of 007" in desk.grade("id,name,Q1a\nC3,Ann Lee,955")
    assert desk.totals()["C3"] is None
    desk.write("bad.csv", 'id,Q1c\n007,"50\nB12,2"\n')
    assert "swallowed the row of B12" in desk.fail("grade out bad.csv")


def test_editing_an_old_file_does_not_undo_a_later_correction(desk):
    desk.build()
    desk.grade("id,Q1a,Q1c\nC3,1,50")
    desk.grade("id,Q1a\nC3,955", "fix.csv")
    desk.grade("id,Q1a,Q1c\nC3,1,50 mm")
    assert desk.totals()["C3"] == 3
    assert "now leaves empty some boxes" in desk.grade("id,Q1b\nC3,48.7")


def test_answers_that_are_not_in_the_marks_are_pointed_out(desk):
    desk.build("questions: [shaft.yaml, essay.yaml]")
    desk.write("out/answers.csv", "id,Q1a\nC3,955")
    assert "answers.csv has answers that are NOT IN THE MARKS" in desk.run("grade out")
    assert "key, so it is left out" in desk.run("grade out out/key.csv out/answers.csv")
    printed = desk.run("export out --to moodle-grades --out g.csv")
    assert "count as zero: C3" in printed and "NOT IN THE MARKS" not in printed
    assert "copies of the key" in desk.grade((desk.path / "out/key.csv").read_bytes())


@pytest.mark.parametrize("headings", ["Q1A T (N*M),Q1B D Min (Mm)", "Q1A T (N·M),Q1B D_MIN (MM)"])
def test_recased_headings_keep_their_units(desk, headings):
    desk.build()
    assert "taken to be" not in desk.grade(f"Id,{headings}\nC3,955,48.7")
    assert desk.totals()["C3"] == 4


def test_a_roster_pasted_with_its_markdown_fence(desk):
    desk.build(roster="```csv\nid,name\nA1,Ann Lee\n```\n")
    assert [row["id"] for row in desk.rows("out/key.csv")] == ["A1"]
