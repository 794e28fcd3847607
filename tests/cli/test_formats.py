"""Printed tables, workbooks, SVG and other programs' formats, each written here around one known section."""

import io
import os
import unittest
import zipfile
from pathlib import Path

import ezdxf
import numpy as np
import openpyxl
from harness import CliCase

X = np.round((1 - np.cos(np.linspace(0, np.pi, 17))) / 2, 4)
HALF = 0.6 * (0.2969 * np.sqrt(X) - 0.126 * X - 0.3516 * X**2 + 0.2843 * X**3 - 0.1015 * X**4)
UPPER, LOWER = (np.c_[X, np.round(0.08 * X * (1 - X) + side * HALF, 4)] for side in (1, -1))
WING = np.r_[UPPER[::-1], LOWER[1:]]


def rows(points, pattern="{0:.4f} {1:.4f}\n"):
    return "".join(pattern.format(*point, n=n) for n, point in enumerate(points, 1))


def joined(values, separator=" "):
    return separator.join(f"{value:.4f}" for value in values)


def packed(parts):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as file:
        for name, text in parts.items():
            file.writestr(name, text)
    return archive.getvalue()


def svg(body, page='width="300mm" height="100mm" viewBox="0 0 300 100"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {page}>{body}</svg>'


def cpacs(*sections):
    airfoils = "".join(
        f'<wingAirfoil uID="a{n}"><pointList><x>{joined(p[:, 0], ";")}</x><y>{joined(0 * p[:, 0], ";")}</y>'
        f'<z>{joined(p[:, 1], ";")}</z></pointList></wingAirfoil>' for n, p in enumerate(sections))
    return f"<cpacs><vehicles><profiles><wingAirfoils>{airfoils}</wingAirfoils></profiles></vehicles></cpacs>"


class FormatCase(CliCase):
    def read(self, content, *options, status=0):
        data = content.encode() if isinstance(content, str) else content
        (self.folder / "in").write_bytes(data)
        # BATTEN_SEEDS collects these files for the fuzzers.
        if (seeds := os.environ.get("BATTEN_SEEDS")) and len(data) < 50_000:
            Path(seeds, str(len(os.listdir(seeds)))).write_bytes(data)
        self.messages = self.cli("convert", "in", "-o", "out.csv", *options, status=status).stderr
        return self.points("out.csv") if status == 0 else None

    def expect(self, content, *options, points=WING, saying=""):
        np.testing.assert_allclose(self.read(content, *options), points, atol=1e-9)
        self.assertIn(saying, self.messages)

    def refuse(self, content, saying, *options):
        self.read(content, *options, status=1)
        self.assertIn(saying, self.messages)


class PrintedTables(FormatCase):
    def test_dots_and_brackets_in_two_columns(self):
        text = f"Wing\n1.0000  ......\n1.0000  ({WING[0, 1]})\n{rows(WING[1:-1])}1.0000  ({WING[-1, 1]})\n"
        self.expect(text, saying="empty cell")
        self.expect(text + "100.00  0.0000\n", saying="in percent")
        self.expect(text + "1.0000  0.0000\n", saying="base")

    def test_a_minus_apart_from_its_number(self):
        self.expect(rows(np.c_[UPPER, LOWER[:, 1]], "{0:.4f}  {1:.4f}  {2:.4f}\n").replace("-", "- "))
        self.expect(rows(WING).replace("-", "- "), "--bad-rows", "skip")

    def test_a_dash_for_an_empty_cell_is_no_minus(self):
        text = rows(np.c_[UPPER, LOWER[:, 1]], "{0:.4f}  {1:.4f}  {2:.4f}\n").replace(f"{UPPER[5, 1]:.4f}", "---")
        self.expect(text, points=np.delete(WING, 11, 0), saying="empty cell")

    def test_rows_for_columns(self):
        self.expect(f"x {joined(X)}\nupper {joined(UPPER[:, 1])}\nlower {joined(LOWER[:, 1])}\n", saying="as columns")

    def test_no_side_is_lost_across_the_page(self):
        self.expect(f"x {joined(X)}\nextrados {joined(UPPER[:, 1])}\nlower {joined(LOWER[:, 1])}\n")
        accounted = " ".join(f"({-y:.4f})" for y in LOWER[1:, 1])
        self.refuse(f"x {joined(X)}\nupper {joined(UPPER[:, 1])}\nlower 0.0 {accounted}\n", "line 3")

    def test_skipping_cannot_take_a_side_away(self):
        self.refuse(rows(WING).replace("-", "~"), "Too much", "--bad-rows", "skip")

    def test_node_numbers_are_no_coordinate(self):
        self.expect(rows(WING, "{n}0 {0} {1}\n"))

    def test_scatter_about_a_plane_is_reported(self):
        heights = 50 + 0.02 * (-1) ** np.arange(len(WING))
        self.expect(rows(np.c_[200 * WING, heights], "{0:.4f} {1:.4f} {2:.4f}\n"), points=200 * WING, saying="0.02")

    def test_a_damaged_first_row_in_space_is_named(self):
        (self.folder / "in").write_text("O.0 0.0 0.0\n1.2 1.0 0.5\n2.5 1.5 2.0\n3.1 1.0 4.0\n4.7 0.0 7.0\n")
        self.assertIn("O.0", self.cli("contour", "in", "--kind", "bezier", "-o", "out.csv", status=1).stderr)

    def test_a_short_side_gets_no_point(self):
        self.expect(rows(WING[:-3]), points=WING[:-3], saying="No point was added")

    def test_utf32_without_a_mark(self):
        for encoding in ("utf-32-le", "utf-32-be"):
            self.expect(rows(WING).encode(encoding))


class Order(FormatCase):
    def test_shuffled_and_sorted_rows(self):
        self.expect(rows(np.random.default_rng(1).permutation(WING)), saying="put in order")
        self.expect(rows(WING[np.argsort(WING[:, 0])]), saying="put in order")

    def test_the_sides_of_a_cusp_do_not_cross(self):
        x = np.r_[1, 0.996, 0.985, X[-3::-1], X[1:-2], 0.986, 0.997, 1]
        side = np.sign(np.argmin(x) - np.arange(len(x)))
        cusp = np.round(np.c_[x, 0.3 * x * (1 - x) + side * 0.2 * np.sqrt(x) * (1 - x) ** 1.3], 6)
        self.expect(rows(np.random.default_rng(1).permutation(cusp), "{0} {1}\n"), points=cusp)

    def test_two_rows_swapped(self):
        for first in (0, 7, 22):
            swapped = WING.copy()
            swapped[[first, first + 1]] = WING[[first + 1, first]]
            self.expect(rows(swapped), saying=f"Points {first + 1} and {first + 2}")

    def test_points_without_an_outline_are_refused(self):
        self.refuse(rows(np.random.default_rng(2).uniform(size=(200, 2))), "no order")


class OtherPrograms(FormatCase):
    def test_openvsp(self):
        head = "DEMO GEOM AIRFOIL FILE\nWing\n{}\tSym Flag (0 - No, 1 - Yes)\n17\tNum Pnts Upper\n17\tNum Pnts Lower\n"
        self.expect(head.format(0) + rows(UPPER) + "\n" + rows(LOWER))
        self.expect(head.format(1) + rows(UPPER), points=np.r_[UPPER[::-1], UPPER[1:] * [1, -1]], saying="mirrored")
        self.refuse(head.format(0) + rows(UPPER) + "\n" + rows(LOWER[:9]), "announces 17")

    def test_aerodyn(self):
        self.expect(f"  34  NumCoords  ! with the reference\n! x/c y/c\n0.25 0\n! shape\n{rows(WING)}")
        self.refuse('@"wing.txt"  NumCoords\n1  NumTabs\n-10 -0.8 0.02\n0 0.2 0.01\n10 1.1 0.02\n', "wing.txt")

    def test_pointwise(self):
        self.expect("".join("17\n" + rows(side, "{0} {1} 0.0\n") for side in (UPPER, LOWER)))

    def test_ansys(self):
        self.expect("#group point x y z\n" + rows(WING, "1 {n} {0} {1} 0\n") + "1 0\n")

    def test_plot3d(self):
        self.expect(f"1\n33 1\n{joined(WING[:, 0])}\n{joined(WING[:, 1])}\n")
        wake = np.array([[3.0, 0], [2.0, 0]])
        sharp = np.r_[[[1, 0]], WING[1:-1], [[1, 0]]]
        wall = np.r_[wake, sharp, wake[::-1]]
        grid = np.r_[wall, 2 * wall - [0.5, 0]]
        self.expect(f"1\n37 2 1\n{joined(grid[:, 0])}\n{joined(grid[:, 1])}\n74*0.0\n", points=sharp, saying="wake")

    def test_plot3d_walls_on_any_edge_and_behind_a_blunt_base(self):
        def grid(*lines):
            nodes = np.array(lines)
            return f"1\n{nodes.shape[1]} {len(nodes)}\n{joined(nodes[..., 0].ravel())}\n{joined(nodes[..., 1].ravel())}\n"

        far = (WING - [0.5, 0]) * [9, 70]
        self.expect(grid(far, (far + WING) / 2, WING))
        self.expect(grid(*np.stack([far, WING], 1)))
        wake = np.array([[9, 0], [4, 0], [1.5, 0], [0.1, 0]])
        self.expect(grid(np.r_[WING[0] + wake, WING, WING[-1] + wake[::-1]]), saying="wake")

    def test_plot3d_sizes_over_several_lines(self):
        blocks = "".join(f"{joined(WING[:, 0])}\n{joined(k * WING[:, 1])}\n33*{k}.0\n" for k in (2, 1, 3))
        self.expect("3\n33 1 1 33\n1 1 33 1\n1\n" + blocks, "--outline", "2")

    def test_cpacs_kinks_and_curves(self):
        self.expect(cpacs(WING).replace("</pointList>", "<kinkIndices>6;25</kinkIndices></pointList>"), saying="points: 6, 25.")
        self.refuse(cpacs(WING).replace("</pointList>", "<kinkIndices>34</kinkIndices></pointList>"), "kinkIndices")
        curve = f"<pointList><x>{joined(X, ';')}</x><y>{joined(UPPER[:, 1], ';')}</y></pointList>"
        self.expect(f"<cpacs><curveProfile>{curve}</curveProfile></cpacs>", points=UPPER)

    def test_cpacs_sections_are_chosen_as_outlines_are(self):
        self.expect(cpacs(WING))
        self.refuse(cpacs(WING * [1, 2], WING), "--outline")
        self.expect(cpacs(WING * [1, 2], WING), "--outline", "2")

    def test_javafoil(self):
        points = rows(WING, "<point><x>{0}</x><y>{1}</y><z>0</z></point>\n")
        self.expect(f"<airfoil><name>Wing</name><elements><element><coordinates>{points}</coordinates></element></elements></airfoil>")

    def test_windio(self):
        text = "airfoils:\n  - name: Wing\n    coordinates:\n      x: [{}]\n      y: [{}]\n"
        self.expect(text.format(joined(WING[:, 0], ", "), joined(WING[:, 1], ", ")))
        self.refuse(text.format(joined(WING[:, 0], ", "), joined(WING[1:, 1], ", ")), "33 and 32")

    def test_a_format_that_is_not_read_is_named(self):
        for name, content in {"PDF": "%PDF-1.4\n1 0 obj\n", "DWG": b"AC1027\0\0\0", "DOCX": packed({"word/document.xml": "<a/>"}),
                              "STEP": "ISO-10303-21;\n#1=CARTESIAN_POINT(0.,1.,2.);\n"}.items():
            self.refuse(content, name)
            self.assertNotIn("--columns", self.messages)

    def test_limits(self):
        self.refuse(svg("<g>" * 500 + "</g>" * 500), "nested")
        self.refuse(svg('<g id="a"><use href="#a"/></g>'), "nested")
        self.refuse("airfoils:\n  x: " + "[" * 5000, "nested")
        self.refuse(packed({"content.xml": bytes(129 << 20)}), "128 MB")


class Workbooks(FormatCase):
    def test_xlsx(self):
        book = openpyxl.Workbook()
        book.active.append(["Measured on 3 days"])
        for name, points in (("Wing", WING), ("Old", 3 * WING)):
            sheet = book.create_sheet(name)
            for row in [["Root"], [], [None, "x", "y"], *([None, *point] for point in points)]:
                sheet.append(row)
        book["Old"].sheet_state = "hidden"
        file = io.BytesIO()
        book.save(file)
        self.expect(file.getvalue(), saying="Hidden")
        self.refuse(file.getvalue()[:-200], "damaged")

    def test_ods_gives_values_and_not_what_is_shown(self):
        cell = '<table:table-cell office:value-type="float" office:value="{%d}"><text:p>0,0</text:p></table:table-cell>'
        table = rows(WING, f"<table:table-row>{cell % 0}{cell % 1}</table:table-row>")
        padding = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
        text = ('<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"><office:body><office:spreadsheet>'
                f'<table:table table:name="Wing">{table}{padding}</table:table></office:spreadsheet></office:body></office:document>')
        self.expect(text)
        self.expect(packed({"content.xml": text.replace("office:document", "office:document-content")}))


class Drawings(FormatCase):
    def test_svg_units_transforms_and_hidden_shapes(self):
        shape = f'<polyline points="{rows(WING, "{0},{1} ")}"/>'
        self.expect(svg(f'<g transform="translate(10 60) scale(200 -200)">{shape}</g>'
                        f'<g style="display:none" transform="scale(290)">{shape}</g>'), points=200 * WING + [10, 40], saying="Hidden")

    def test_svg_style_sheets_and_entities(self):
        shape = f'<polyline points="{rows(WING, "{0},{1} ")}"'
        for rule in ("polyline.b{display:none}", "g > .a.b, x{/* ; */ display: none !important} .b{display:inline}",
                     "@media print{polyline{display:none}} #old .a{visibility:hidden} g.b{display:none}"):
            body = f'<style>{rule}</style>{shape} class="a" transform="&up;"/><g id="old">{shape} class="a b" transform="scale(290)"/></g>'
            self.expect('<!DOCTYPE svg [<!ENTITY up "translate(10 60) scale(200 -200)">]>' + svg(body), points=200 * WING + [10, 40])

    def test_svg_transforms_of_css(self):
        shape = f'<polyline points="{rows(200 * WING * [1, -1], "{0},{1} ")}" style="%s"/>'
        self.expect(svg(shape % "transform: translateX(0.125in) translate(0, 50%)"), points=200 * WING + [12, 50])
        self.expect(svg(shape % "transform: rotate(0.5turn); transform-origin: center"), points=[300, 0] - 200 * WING)
        halved = shape % "transform: scaleX(0.5); transform-origin: right; transform-box: fill-box"
        self.expect(svg(halved), points=WING * [100, 200] + [100, 100])
        self.expect(svg(shape % "" + '<rect width="2ex" height="1em"/>'), points=200 * WING + [0, 100], saying="“2ex”")

    def test_svg_halves_that_nearly_meet(self):
        half = np.c_[X, HALF - HALF[-1] * X] * 200 - [0, 0.07]
        points = self.read(svg("".join(f'<polyline points="{rows(half * [1, side], "{0},{1} ")}"/>' for side in (1, -1))))
        np.testing.assert_allclose(points[[0, 16, 32]], [[200, 100], [0, 100], [200, 100]], atol=1e-9)

    def test_svg_arcs_lie_on_their_ellipse(self):
        points = self.read(svg('<path d="M250 50a100 20 0 0 0-200 0 100 20 0 00200 0z"/>'))
        np.testing.assert_allclose(np.hypot(*((points - [150, 50]) / [100, 20]).T), 1, atol=1e-5)
        self.assertGreater(np.ptp(points[:, 1]), 39.9)

    def dxf(self, drawing):
        drawing.saveas(self.folder / "made.dxf")
        return (self.folder / "made.dxf").read_bytes()

    def test_dxf_leaves_out_what_is_not_shown(self):
        drawing = ezdxf.new()
        drawing.layers.add("frozen").freeze()
        drawing.layers.add("off").off()
        drawing.modelspace().add_lwpolyline(WING)
        for attributes in ({"layer": "FROZEN"}, {"layer": "off"}, {"color": 77}):
            drawing.modelspace().add_lwpolyline(5 * WING + len(str(attributes)), dxfattribs=attributes)
        # ezdxf does not write the group that makes an entity invisible.
        self.expect(self.dxf(drawing).replace(b" 62\n77\n", b" 60\n1\n"), saying="left out: 3")

    def test_dxf_code_page_commas_and_decimetres(self):
        drawing = ezdxf.new("R2000", units=14)
        drawing.encoding = "cp1251"
        for layer, shift in (("Крыло", 0), ("Киль", 2)):
            drawing.modelspace().add_lwpolyline(WING + [0, shift], dxfattribs={"layer": layer})
        self.refuse(self.dxf(drawing), "Крыло")
        self.expect(self.dxf(drawing).replace(b".", b","), "--outline", "1", points=100 * WING)


if __name__ == "__main__":
    unittest.main()
