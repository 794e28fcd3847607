"""Drawings made by ezdxf are read right, and Batten's own pass its audit."""

import os
import shutil
import unittest
from pathlib import Path

import ezdxf
import ezdxf.path
import numpy as np
from harness import SAMPLES, CliCase


def distance_to(points, curve):
    start, step = curve[:-1], np.diff(curve, axis=0)
    along = np.clip(np.einsum("ijk,jk->ij", points[:, None] - start, step) / np.maximum((step**2).sum(1), 1e-30), 0, 1)
    return np.linalg.norm(points[:, None] - start - along[..., None] * step, axis=2).min(1).max()


class DxfTest(CliCase):
    def setUp(self):
        super().setUp()
        self.cli("convert", "--naca", "2412", "--repanel", "41", "--chord", "200mm", "-o", "wing.csv")
        self.wing = self.points("wing.csv")

    def read(self, draw, version="R2018", form="asc", *options, status=0):
        drawing = ezdxf.new(version)
        drawing.units = 4
        draw(drawing.modelspace())
        drawing.saveas(self.folder / "in.dxf", fmt=form)
        # BATTEN_SEEDS collects these drawings for the fuzzer.
        if seeds := os.environ.get("BATTEN_SEEDS"):
            shutil.copy(self.folder / "in.dxf", Path(seeds, f"{len(os.listdir(seeds))}.dxf"))
        self.messages = self.cli("convert", "in.dxf", "-o", "out.csv", *options, status=status).stderr
        return self.points("out.csv") if status == 0 else None

    def expect_wing(self, draw, *arguments):
        np.testing.assert_allclose(self.read(draw, *arguments), self.wing, atol=1e-9)

    def test_polylines_of_every_version_and_form(self):
        for version in ("R12", "R2000", "R2004", "R2010", "R2018"):
            for form in ("asc", "bin"):
                with self.subTest(version=version, form=form):
                    self.expect_wing(lambda space: space.add_polyline2d(self.wing, close=True), version, form)
        self.expect_wing(lambda space: space.add_lwpolyline(np.roll(self.wing, 9, axis=0)[::-1], close=True), "R2018", "bin")
        self.assertEqual(self.json("inspect", "in.dxf")["unit"], "mm")
        self.expect_wing(lambda space: space.add_polyline3d([(x, 5, y) for x, y in self.wing]))

    def test_loose_lines_and_points_in_any_order(self):
        order = np.random.default_rng(1).permutation(40)

        def lines(space):
            for i in order:
                space.add_line(*self.wing[i : i + 2][:: 1 if i % 3 else -1], dxfattribs={"layer": "AB"[i // 20]})

        self.expect_wing(lines)
        self.expect_wing(lambda space: [space.add_point(point) for point in self.wing])
        self.expect_wing(lambda space: [space.add_point(self.wing[i]) for i in [40, *order]])

    def test_extrusion_and_nested_blocks(self):
        self.expect_wing(lambda space: space.add_lwpolyline(self.wing * [-1, 1], dxfattribs={"extrusion": (0, 0, -1)}))

        def nested(space):
            space.doc.blocks.new("inner", base_point=(1, 2)).add_lwpolyline(self.wing @ [[0, -0.5], [0.5, 0]] + [1, 2])
            space.doc.blocks.new("outer").add_blockref("inner", (0, 0), dxfattribs={"rotation": 90})
            space.add_blockref("outer", (0, 0), dxfattribs={"xscale": 2, "yscale": 2})

        self.expect_wing(nested)

    def test_evident_outline_is_taken_and_the_rest_counted(self):
        def sheet(space):
            space.add_lwpolyline([(-50, -90), (300, -90), (300, 90), (-50, 90)], close=True)
            space.add_circle((60, 3), 5)
            space.add_text("rib")
            space.add_lwpolyline(self.wing, close=True)

        self.expect_wing(sheet)
        self.assertIn("Skipped 1 × TEXT", self.messages)
        self.read(lambda space: [space.add_lwpolyline(self.wing + [0, y]) for y in (0, 50)], status=1)
        self.assertIn("--outline", self.messages)

    def test_curves_are_followed(self):
        def plate(space):
            space.add_line((10, -10), (200, -10))
            space.add_arc((-10, 0), 10, -90, 90, dxfattribs={"extrusion": (0, 0, -1)})
            space.add_line((10, 10), (200, 10))

        def periodic(space):
            space.add_spline().set_closed([(x, y, 0) for x, y in self.wing[1::4]])

        for name, draw in {
            "arc": plate,
            "bulge": lambda space: space.add_lwpolyline([(200, 10, 0), (10, 10, 1), (10, -10, 0), (200, -10, 0)], "xyb", close=True),
            "ellipse": lambda space: space.add_ellipse((0, 0), (100, 20), 0.2, 0.3, 3),
            "rational": lambda space: space.add_rational_spline(self.wing[::4], [1, 2, 1, 0.5, 1, 3, 1, 1, 2, 1, 1], degree=5),
            "two splines": lambda space: [space.add_open_spline(side) for side in (self.wing[20::-1], self.wing[20:])],
            "periodic": periodic,
        }.items():
            with self.subTest(name):
                got = self.read(draw)
                for entity in ezdxf.readfile(self.folder / "in.dxf").modelspace():
                    if entity.dxftype() == "SPLINE":
                        degree, knots = entity.dxf.degree, entity.knots
                        true = entity.construction_tool().points(np.linspace(knots[degree], knots[-degree - 1], 300) - knots[0])
                    else:
                        true = ezdxf.path.make_path(entity).flattening(0.001)
                    self.assertLess(distance_to(np.array([p.xyz[:2] for p in true if p.x < 199.9]), got), 0.05)
        self.expect_wing(lambda space: space.add_spline(self.wing))

    def test_exports_pass_the_audit(self):
        for options in (["--dxf", "spline"], ["--dxf", "polyline"], ["--dxf", "arcs"], ["--format", "dxf-r12"], ["--format", "dxf-r12", "--dxf", "arcs"]):
            with self.subTest(options):
                self.cli("convert", "wing.csv", *options, "--with", "points,measured,triangles", "-o", "out.dxf")
                drawing = ezdxf.readfile(self.folder / "out.dxf")
                audit = drawing.audit()
                self.assertEqual((audit.errors, audit.fixes), ([], []))
                self.assertEqual(drawing.header["$INSUNITS"], 4)
                self.assertEqual({e.dxf.layer for e in drawing.modelspace()}, {"PROFILE", "POINTS", "MEASURED", "TRIANGLES"})
                self.cli("convert", "out.dxf", "-o", "back.csv")
                self.assertLess(distance_to(self.wing, self.points("back.csv")), 0.02)

    def test_corners_split_the_spline_and_read_back(self):
        self.cli("convert", SAMPLES / "spiral-10.csv", "--corner", "4", "-o", "out.dxf")
        self.assertEqual(len(ezdxf.readfile(self.folder / "out.dxf").modelspace().query("SPLINE")), 2)
        self.cli("convert", "out.dxf", "-o", "back.csv")
        self.assertLess(distance_to(self.points(SAMPLES / "spiral-10.csv"), self.points("back.csv")), 0.02)


if __name__ == "__main__":
    unittest.main()
