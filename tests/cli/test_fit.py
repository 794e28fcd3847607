"""Lean splines, from a file to what ezdxf, SciPy and FreeCAD make of them."""

import json
import sys
import unittest
from math import comb
from pathlib import Path

import ezdxf
import numpy as np
from harness import CliCase
from scipy.interpolate import BSpline
from scipy.spatial import cKDTree

FREECAD = Path("/usr/lib/freecad-python3/lib")
IN_FREECAD = f"""
import json, sys
sys.path.append("{FREECAD}")
import FreeCAD, Part
wire = Part.Wire(Part.sortEdges(Part.read(sys.argv[1]).Edges)[0])
face = Part.Face(wire)
json.dump({{"closed": wire.isClosed(), "valid": face.isValid(), "volume": face.extrude(FreeCAD.Vector(0, 0, 10)).Volume,
           "degrees": sorted(getattr(edge.Curve, "Degree", 1) for edge in wire.Edges), "skin": face.makeOffset2D(-1).isValid(),
           "points": [(p.x, p.y) for p in wire.discretize(8000)]}}, open(sys.argv[2], "w"))
"""


def traced(splines):
    return np.concatenate([spline(np.linspace(spline.t[0], spline.t[-1], 40000)) for spline in splines])


def farthest(points, curve):
    return cKDTree(curve).query(points)[0].max()


def curvature(spline, t):
    velocity, acceleration = spline(t, 1) @ [1, 1j], spline(t, 2) @ [1, 1j]
    return (velocity.conjugate() * acceleration).imag / abs(velocity) ** 3


class Fit(CliCase):
    def setUp(self):
        super().setUp()
        self.noisy_naca("4412", "in.dat")
        self.given = self.points("in.dat")

    def entities(self, name="out.dxf"):
        document = ezdxf.readfile(self.folder / name)
        self.assertFalse(document.audit().has_errors)
        return list(document.modelspace())

    def splines(self, name="out.dxf"):
        found = [entity for entity in self.entities(name) if entity.dxftype() == "SPLINE"]
        return [BSpline(list(e.knots), np.array(e.control_points)[:, :2], e.dxf.degree) for e in found]

    def test_a_drawing_is_cubic_split_at_the_nose_and_closed(self):
        report = self.json("fit", "in.dat", "-o", "out.dxf")
        self.assertEqual([entity.dxftype() for entity in self.entities()], ["SPLINE", "SPLINE", "LINE"])
        upper, lower = self.splines()
        self.assertEqual((upper.k, report["degree"]), (3, 3))
        self.assertEqual(report["written_control_points"], len(upper.c) + len(lower.c) - 1)
        self.assertLess(np.linalg.norm(self.given - upper.c[-1], axis=1).min(), 1e-9)
        self.assertAlmostEqual(curvature(upper, upper.t[-1]) / curvature(lower, lower.t[0]), 1, 6)
        self.assertAlmostEqual(farthest(self.given, traced([upper, lower])), report["max_deviation"], delta=2e-6)
        self.assertLessEqual(report["max_deviation"], 5.002e-4)

    def test_the_count_is_exact_or_the_advice_works(self):
        self.cli("fit", "in.dat", "-o", "out.dxf", "--degree", 5, "--whole", "--control-points", 17)
        self.assertEqual([(spline.k, len(spline.c)) for spline in self.splines()], [(5, 17)])
        refused = self.json("fit", "in.dat", "-o", "no.dxf", "--control-points", 5, status=3)
        self.assertFalse((self.folder / "no.dxf").exists())
        self.cli("fit", "in.dat", "-o", "out.dxf", "--control-points", refused["sufficient_control_points"])
        self.cli("fit", "in.dat", "-o", "out.dxf", "--control-points", 5, "--tolerance", f"{refused['smallest_tolerance']}%c")
        self.cli("fit", "in.dat", "-o", "out.dxf", "--degree", 4, status=2)

    def test_the_reported_change_of_lift_is_small_and_true(self):
        self.cli("convert", "--naca", "6409", "--repanel", 61, "-o", "in.dat")
        before = self.json("pressure", "in.dat", "--alpha", 3)["cl"]
        held = self.json("fit", "in.dat", "-o", "out.dat", "--samples", 199)["cl_change"]
        self.assertLess(abs(held), 0.003)
        self.assertAlmostEqual(self.json("pressure", "out.dat", "--alpha", 3)["cl"] - before, held, delta=5e-4)

    def test_points_lie_on_the_spline(self):
        self.cli("fit", "in.dat", "-o", "out.dxf", "--degree", 5)
        for options, count in (((), len(self.given)), (("--samples", 333), 333)):
            self.cli("fit", "in.dat", "-o", "out.csv", *options)
            self.assertEqual(len(self.points("out.csv")), count)
            self.assertLess(farthest(self.points("out.csv"), traced(self.splines())), 3e-5)

    def test_cst_weights_give_the_shape(self):
        self.cli("convert", "--naca", "0012", "-o", "in.dat")
        self.cli("fit", "in.dat", "-o", "out.cst", "--cst-weights", 7)
        cst, x = json.loads((self.folder / "out.cst").read_text()), np.linspace(0, 1, 100000) ** 2
        shape = sum(weight * comb(6, i) * x**i * (1 - x) ** (6 - i) for i, weight in enumerate(cst["upper_weights"]))
        upper = np.c_[x, x**0.5 * (1 - x) * shape + x * cst["TE_thickness"] / 2]
        self.assertLess(farthest(self.points("in.dat")[:81], upper), 5e-4 + cst["max_error"])
        self.cli("inspect", "out.cst", status=1)

    def test_a_project_keeps_its_spline_through_a_flip_and_new_panels(self):
        self.cli("fit", "in.dat", "-o", "a.batten")
        self.cli("convert", "a.batten", "--flip", "-o", "b.batten")
        self.cli("convert", "b.batten", "--repanel", 50, "-o", "c.batten")
        a, b, c = (json.loads((self.folder / f"{name}.batten").read_text())["spline"] for name in "abc")
        np.testing.assert_array_equal(np.array(a["pieces"][0]["control_points"])[::-1] * [1, -1], b["pieces"][0]["control_points"])
        self.assertEqual(c, b)
        self.cli("convert", "b.batten", "--degree", 5, "--whole", "-o", "out.dxf")
        np.testing.assert_array_equal(self.splines()[0].c, b["pieces"][0]["control_points"])

    def test_an_edited_spline_is_written_as_it_is_with_its_broken_promise(self):
        self.cli("fit", "in.dat", "-o", "a.batten")
        project = json.loads((self.folder / "a.batten").read_text())
        project["spline"]["pieces"][0]["control_points"][2][1] += 0.02
        (self.folder / "a.batten").write_text(json.dumps(project | {"spline_edited": True}))
        self.assertIn("leaves the tolerance", self.cli("convert", "a.batten", "--whole", "--degree", 5, "-o", "out.dxf").stderr)
        np.testing.assert_array_equal(self.splines()[0].c, project["spline"]["pieces"][0]["control_points"])
        project["spline"]["pieces"][0]["knots"].pop()
        (self.folder / "a.batten").write_text(json.dumps(project))
        self.cli("convert", "a.batten", "-o", "out.dxf", status=1)

    def test_a_batch_goes_on_past_a_bad_file(self):
        (self.folder / "bad.dat").write_text("nothing\n")
        report = self.json("fit", "bad.dat", "in.dat", "--out-dir", "lean", "--format", "dxf", status=1)
        self.assertEqual((report["done"], report["failed"]), (1, 1))
        self.assertEqual(len(self.splines("lean/in.dxf")), 2)

    def test_step_and_iges_open_again(self):
        for name in ("out.step", "out.igs"):
            self.cli("fit", "in.dat", "--chord", "10in", "-o", name)
            report = self.json("inspect", name)
            self.assertEqual(report["kind"], "airfoil")
            self.assertAlmostEqual(report["chord"] * {"mm": 1, "in": 25.4}[report["unit"]], 254, delta=0.2)

    @unittest.skipUnless(FREECAD.exists(), "needs freecad-python3")
    def test_freecad_extrudes_and_offsets_a_step_file(self):
        self.cli("fit", "in.dat", "--chord", "250mm", "-o", "out.step")
        self.cli("convert", "in.dat", "--chord", "250mm", "-o", "scaled.csv")
        self.run_program(sys.executable, "-c", IN_FREECAD, "out.step", "seen.json")
        seen, given = json.loads((self.folder / "seen.json").read_text()), self.points("scaled.csv")
        self.assertTrue(seen["closed"] and seen["valid"] and seen["skin"])
        self.assertEqual(seen["degrees"], [1, 5, 5])
        self.assertLess(farthest(given, seen["points"]), 0.1253)
        area = np.cross(given, np.roll(given, -1, 0)).sum() / 2
        self.assertAlmostEqual(seen["volume"] / (10 * area), 1, delta=0.02)

    def test_a_contour_and_an_offset_have_the_right_volume_in_freecad(self):
        for command in (("fair", "--close"), ("fit", "--offset", "-1mm")):
            self.cli(*command, "in.dat", "--chord", "250mm", "-o", "out.step")
            self.run_program(sys.executable, "-c", IN_FREECAD, "out.step", "seen.json")
            seen = json.loads((self.folder / "seen.json").read_text())
            area = abs(np.cross(seen["points"], np.roll(seen["points"], -1, 0)).sum()) / 2
            self.assertAlmostEqual(seen["volume"] / (10 * area), 1, delta=0.02)

    def test_the_offset_of_a_lean_spline_is_lean(self):
        self.assertLess(self.json("fit", "in.dat", "--offset", "-0.4%c", "-o", "out.dxf")["written_control_points"], 45)

    def test_a_fitted_project_is_faired_afresh(self):
        self.cli("fit", "in.dat", "-o", "fitted.batten")
        self.cli("fair", "fitted.batten", "--tolerance", "0.2%c", "-o", "faired.batten")
        self.cli("convert", "faired.batten", "--unit", "m", "-o", "out.csv")
        self.cli("fair", "in.dat", "--tolerance", "0.2%c", "-o", "direct.csv")
        np.testing.assert_allclose(self.points("out.csv"), self.points("direct.csv"), atol=1e-12)
        self.assertIn("(m)", (self.folder / "out.csv").read_text())


if __name__ == "__main__":
    unittest.main()
