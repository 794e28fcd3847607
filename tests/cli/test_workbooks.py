"""Workbooks as people keep them, and a fin's table of stations however it was saved."""

import io
import unittest

import numpy as np
import openpyxl
from test_formats import LOWER, UPPER, WING, FormatCase, packed, rows

THIN = WING * [1, 0.5]
MATERIALS = [["Material", "Density", "Modulus"], ["foam", 160, 3e9], ["carbon", 1600, 7e10], ["glass", 1900, 4e10],
             ["balsa", 60, 5e7], ["resin", 1200, 3e9]]


def table(heading, *columns):
    return [heading, *np.column_stack(columns).tolist()]


def book(hidden_rows=(), **sheets):
    """Each sheet has its tables by their first cells."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, tables in sheets.items():
        sheet = workbook.create_sheet(name)
        for corner, content in tables.items():
            for i, row in enumerate(content):
                for j, value in enumerate(row):
                    sheet[corner].offset(i, j).value = value
        for row in hidden_rows:
            sheet.row_dimensions[row].hidden = True
    file = io.BytesIO()
    workbook.save(file)
    return file.getvalue()


class UntidyWorkbooks(FormatCase):
    def test_settings_sums_and_materials_are_passed_over(self):
        settings = [["Station", 120], ["Nose radius", 1.5], ["Edge radius", 0.2]]
        sheet = {"A1": settings, "B6": table(["x", "upper", "lower"], UPPER, LOWER[:, 1]), "F8": [[3.5, 7.25, 1.5]], "H1": MATERIALS}
        self.expect(book(Stock={"A1": MATERIALS}, Blade=sheet), saying="B7:D23. Blade")

    def test_sums_that_touch_the_table(self):
        self.expect(book(Wing={"A1": table(["x", "y"], WING), "C2": [[4], [9], [2.5]]}))

    def test_a_table_far_to_the_right_with_its_unit_in_a_title(self):
        self.expect(book(Wing={"A1": [["Units:", "mm"]], "CA4": table(["x", "y"], WING)}), saying="CA5:CB37")
        self.assertEqual(self.json("inspect", "in")["unit"], "mm")

    def test_profiles_side_by_side_are_listed_best_first(self):
        short = THIN[::2]
        for headed in (True, False):
            heading = ["x", "y"] if headed else [None, None]
            content = book(Stock={"A1": MATERIALS}, Ribs={"A1": table(heading, short), "C1": table(heading, WING)})
            self.read(content, status=1)
            self.assertRegex(self.messages, r"(?s)1: cells C2:D34.*Ribs.*2: cells A2:B18.*3: cells B2:C6.*Stock")
            self.expect(content, "--outline", "2", points=short)
            self.expect(content, "--columns", "1,2", points=short)

    def test_profiles_that_share_their_stations(self):
        content = book(Ribs={"A1": table(["x", "y root", "y tip"], WING, THIN[:, 1])})
        self.refuse(content, "A2:A34, C2:C34")
        self.expect(content, "--outline", "2", points=THIN)

    def test_a_sheet_that_was_saved_as_text(self):
        text = "root x,root y,mid x,mid y,tip x,tip y\n" + rows(np.c_[WING, THIN, 2 * WING], "{},{},{},{},{},{}\n")
        self.refuse(text, "3 outlines")
        self.expect(text, "--outline", "2", points=THIN)

    def test_materials_alone_are_no_profile(self):
        self.refuse(book(Stock={"A1": MATERIALS}), "looks like a profile")

    def test_two_quantities_over_one_column_are_no_sides(self):
        radius = np.linspace(0, 0.1, 20)
        angles = table(["r", "a", "b"], radius, 70 * radius, 70 * radius - 2 * np.sin(10 * np.pi * radius))
        self.refuse(book(Rotor={"A1": angles}), "looks like a profile")

    def test_a_passed_over_table_is_no_remark(self):
        self.expect(rows(WING) + "Loads\n" + "1 7 3 9 5\n8 2 6 4 0.5\n3 9 1 7 2\n", saying="to line 37 was not read")
        self.assertNotIn("remark", self.messages)

    def test_the_sides_on_two_sheets_or_apart_on_one(self):
        upper, lower = table(["x", "y"], UPPER), table(["x", "y"], LOWER)
        self.expect(book(Lower={"A1": lower}, Notes={"A1": [["none"]]}, Upper={"A1": upper}), saying="joined")
        self.expect(book(Wing={"A1": upper, "E3": lower}), saying="joined")
        self.refuse(book(Monday={"A1": upper}, Tuesday={"A1": lower}), "2 outlines")

    def test_a_bad_cell_is_named_by_its_row(self):
        content = table(["x", "y"], WING)
        content[9][1] = "0.O5"
        self.refuse(book(Wing={"A1": MATERIALS, "B11": content}), "line 20")

    def test_formulas_without_values_and_hidden_rows_are_named(self):
        self.refuse(book(Wing={"A1": [["x", "y"], *([x, f"=A{n}/10"] for n, x in enumerate(WING[:, 0], 2))]}), "33, the first in B2")
        self.expect(book(hidden_rows=(5, 6, 7), Wing={"A1": table(["x", "y"], WING)}), saying="hidden, and were read too: 5-7")

    def test_rows_for_columns(self):
        self.expect(book(Wing={"A3": [["x", *UPPER[:, 0]], ["upper", *UPPER[:, 1]], ["lower", *LOWER[:, 1]]]}))

    def test_a_heading_in_several_runs_of_text(self):
        heading = "<table-cell><p><span>{}</span> <span>mm</span></p></table-cell>"
        body = rows(WING, '<table-row>\n <table-cell value="{0}"/>\n <table-cell value="{1}"/></table-row>')
        self.expect(packed({"content.xml": f"<document-content><body><spreadsheet><table><table-row>{heading.format('x')}"
                            f"{heading.format('y')}</table-row>{body}</table></spreadsheet></body></document-content>"}))
        self.assertEqual(self.json("inspect", "in")["unit"], "mm")


class Stations(FormatCase):
    def lofted(self, content, status=0):
        (self.folder / "fin").write_bytes(content.encode() if isinstance(content, str) else content)
        if status:
            return self.cli("loft", "fin", status=status).stderr
        return [(station["span"], station["chord"]) for station in self.json("loft", "fin")["stations"]]

    def test_each_way_of_saving_gives_the_same_fin(self):
        cells = [["Fin, issue C"], [], ["Section", "Span", "Chord", "Drawing"], [None, "m", "mm"], ["naca0012", 0, 1400, "F-1"],
                 ["naca0012", 1.125, 490.5, "F-2"]]
        for content in (book(Stock={"A1": MATERIALS}, Fin={"B2": cells}),
                        "sep=;\nsection;span [mm];chord\nnaca0012;0;1.400\nnaca0012;1 125,0;490,5\n",
                        'Section,Span position,Chord in mm\nnaca0012,0,"1,400"\nnaca0012,"1,125",490.5\nTotal,1125,\n\nChecked,,\n',
                        "All lengths in cm\nairfoil  span  chord\nnaca0012  0  140\nnaca0012  112.5  49.05\n"):
            np.testing.assert_allclose(self.lofted(content), [(0, 1400), (1125, 490.5)], rtol=1e-3)

    def test_what_may_change_the_fin_is_not_passed_over(self):
        self.assertIn("“sweep”", self.lofted("section,span,chord,sweep\nnaca0012,0,400,0\nnaca0012,500,300,20\n", 1))
        self.assertIn("“1,400”", self.lofted("section\tspan\tchord\nnaca0012\t0\t1,400\nnaca0012\t500\t300\n", 1))

    def test_a_file_for_another_command_is_named(self):
        self.refuse("section,span,chord\nnaca0012,0,400\nnaca0012,500,300\n", "loft")
        facet = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n"
        self.refuse(f"solid a\n{facet}endsolid\n", "loft")
        self.assertIn("AVL", self.lofted("Plane\n0.0\n0 0 0.0\n9 1 9\nSURFACE\nWing\n8 1.0\nSECTION\n0 0 0 1 0\nSECTION\n0 4 0 1 0\n", 1))
        self.assertIn("windIO", self.lofted("airfoils:\n  - name: Wing\n    coordinates:\n      x: [1, 0, 1]\n      y: [0.1, 0, 0]\n", 1))


if __name__ == "__main__":
    unittest.main()
