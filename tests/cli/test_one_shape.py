"""Every file that is written of one state of a project is one shape, read back by ezdxf."""

import json
import unittest

import ezdxf
import numpy as np
from harness import ROOT, CliCase
from scipy.interpolate import BSpline
from scipy.spatial import cKDTree

AGREEMENT = 2.5e-5


def drawn_points(path):
    """Points of a DXF's splines, so close that the nearest stands for the curve."""
    curves = []
    for entity in ezdxf.readfile(path).modelspace().query("SPLINE"):
        knots = np.array(entity.knots)
        t = np.interp(np.linspace(0, 1, 8000), np.linspace(0, 1, len(set(knots))), np.unique(knots))
        curves.append(BSpline(knots, np.array(entity.control_points)[:, :2], entity.dxf.degree)(t))
    return np.concatenate(curves)


def gaps(points, polygon):
    nearest = cKDTree(polygon).query(points)[1]
    found = []
    for start in (np.maximum(nearest - 1, 0), np.minimum(nearest, len(polygon) - 2)):
        a, along = polygon[start], polygon[start + 1] - polygon[start]
        share = np.clip(np.sum((points - a) * along, axis=1) / np.maximum(np.sum(along**2, axis=1), 1e-300), 0, 1)
        found.append(np.linalg.norm(a + share[:, None] * along - points, axis=1))
    return np.minimum(*found)


class OneShapeTest(CliCase):
    def test_all_exports_of_a_state_agree(self):
        self.noisy_naca("4412", "in.dat")
        states = {
            "as read": [["convert"]],
            "faired": [["fair"]],
            "fitted, faired looser": [["fit", "--tolerance", "0.02%c"], ["fair", "--tolerance", "0.1%c", "--objective", "fairest"]],
            "fitted, deflected": [["fit"], ["convert", "--deflect", "12"]],
        }
        for state, steps in states.items():
            with self.subTest(state):
                source = "in.dat"
                for command, *options in steps:
                    self.cli(command, source, *options, "-o", "state.batten")
                    source = "state.batten"
                self.cli("convert", source, "--curve", "lean", "-o", "lean.dxf")
                lean = drawn_points(self.folder / "lean.dxf")
                self.cli("convert", source, "--curve", "points", "-o", "contour.dxf")
                self.assertLess(gaps(drawn_points(self.folder / "contour.dxf"), lean).max(), AGREEMENT)
                self.cli("convert", source, "--curve", "lean", "-o", "lean.step")
                for command in ([source], [source, "--curve", "points", "--samples", "300"], ["lean.step"]):
                    self.cli("convert", *command, "-o", "out.csv")
                    self.assertLess(gaps(self.points("out.csv"), lean).max(), AGREEMENT, command)

    def test_convert_never_fairs(self):
        self.noisy_naca("4412", "in.dat")
        for degree in (3, 5):
            self.cli("convert", "in.dat", "--curve", "lean", "--degree", degree, "-o", "lean.dxf")
            self.assertLess(gaps(self.points("in.dat"), drawn_points(self.folder / "lean.dxf")).max(), AGREEMENT / 2)
            self.assertEqual({e.dxf.degree for e in ezdxf.readfile(self.folder / "lean.dxf").modelspace().query("SPLINE")}, {degree})

    def test_an_old_project_with_two_shapes_says_so_and_gives_either(self):
        project = json.loads((ROOT / "tests/fixtures/version-2.batten").read_text())
        del project["further_sections"]
        (self.folder / "old.batten").write_text(json.dumps(project))
        self.assertIn("A section has one shape", self.cli("convert", "old.batten", "--curve", "points", "-o", "points.csv").stderr)
        np.testing.assert_array_equal(self.points("points.csv"), project["working"])
        self.assertIn("of the project’s lean spline", self.cli("convert", "old.batten", "--curve", "lean", "-o", "lean.csv").stderr)
        self.assertGreater(np.abs(self.points("lean.csv") - project["working"]).max(), 100 * AGREEMENT)
        for choice, same in (("points", "points.csv"), ("spline", "lean.csv")):
            self.assertEqual(self.cli("convert", "old.batten", "--keep", choice, "-o", "new.batten").stderr, "")
            self.assertEqual(self.cli("convert", "new.batten", "-o", "out.csv").stderr, "")
            np.testing.assert_array_equal(self.points("out.csv"), self.points(same))

    def test_an_old_project_keeps_the_objective_of_its_day(self):
        self.cli("convert", "--naca", "0012", "-o", "new.batten")
        measured = json.loads((self.folder / "new.batten").read_text())["measured"]
        for version, settings, objective in ((1, {}, "fairest"), (2, {}, "fairest"), (2, {"objective": "least-change"}, "least-change")):
            section = {"measured": measured, "working": measured["points"], **({"fairing": settings} if settings else {})}
            project = {"format": "batten-project", "version": version, **section, "further_sections": [section]}
            (self.folder / "old.batten").write_text(json.dumps(project))
            self.cli("convert", "old.batten", "-o", "again.batten")
            again = json.loads((self.folder / "again.batten").read_text())
            self.assertEqual([s["fairing"]["objective"] for s in (again, *again["further_sections"])], [objective] * 2)

    def test_a_sign_change_inside_the_dead_band_is_told(self):
        x = np.linspace(0, 1, 41)
        np.savetxt(self.folder / "wave.dat", np.c_[x, 0.05 * x**5 - 0.002 * x**2], header="wave", comments="")
        options = ["fair", "wave.dat", "--method", "release", "--tolerance", "1e-9", "-o", "out.dxf"]
        self.assertRegex(self.cli(*options).stdout, r"inflections 0 → 0 \(and 1 inside the dead band\)")
        self.assertEqual(self.json(*options)["uncounted_sign_changes"], 1)

    def test_the_report_has_the_change_of_pressure_and_the_tolerance_used(self):
        self.noisy_naca("2412", "in.dat")
        report = self.json("fair", "in.dat", "--tolerance", "0.05%c", "--method", "release", "-o", "out.dat")
        self.assertAlmostEqual(report["tolerance_used"], report["max_deviation"] / 5e-4, delta=1e-3)
        place = [report["cp_change_at"][axis] for axis in "xy"]
        cp = []
        for name in ("in.dat", "out.dat"):
            self.cli("pressure", name, "--alpha", "3", "-o", "cp.csv")
            table = self.points("cp.csv")
            fine = np.array([np.interp(np.arange(0, len(table) - 1, 0.01), np.arange(len(table)), column) for column in table.T]).T
            cp.append(fine[np.linalg.norm(fine[:, :2] - place, axis=1).argmin(), 2])
        self.assertAlmostEqual(report["cp_change"], cp[1] - cp[0], delta=0.05 * abs(report["cp_change"]))

    def test_an_option_that_does_not_apply_is_named(self):
        notes = self.cli("convert", "--naca", "0012", "--degree", "5", "--close", "--cst-weights", "6", "-o", "out.csv").stderr
        self.assertEqual([line.split()[0] for line in notes.splitlines()], ["--degree", "--close", "--cst-weights"])
        drawing = ["--chord", "1m", "--curve", "lean", "--degree", "5", "--whole", "--close", "-o", "out.dxf"]
        self.assertEqual(self.cli("convert", "--naca", "0012", *drawing).stderr, "")

    def test_a_curve_that_loops_between_its_points_is_not_written(self):
        self.cli("convert", "--naca", "0006", "--te-gap", "0", "--repanel", "21", "-o", "in.csv")
        points = np.insert(np.delete(self.points("in.csv"), [1, 2], axis=0), 1, [[0.995, 0.003], [0.99, 0.0005]], axis=0)
        np.savetxt(self.folder / "in.dat", points, header="hooked", comments="")
        self.cli("convert", "in.dat", "--no-corners", "--dxf", "polyline", "-o", "out.dxf")
        for curve in ("points", "lean"):
            refused = self.cli("convert", "in.dat", "--no-corners", "--curve", curve, "-o", "loop.dxf", status=1)
            self.assertRegex(refused.stderr, "swings far|would cross itself")
        refused = self.cli("contour", "in.dat", "--no-corners", "--kind", "bspline", "-o", "loop.dxf", status=1)
        self.assertIn("would cross itself", refused.stderr)
        self.assertFalse((self.folder / "loop.dxf").exists())

    def test_a_count_that_is_too_small_is_out_of_reach_for_fair_too(self):
        self.cli("convert", "--naca", "4412", "-o", "in.batten")
        project = json.loads((self.folder / "in.batten").read_text())
        (self.folder / "in.batten").write_text(json.dumps(project | {"fit": {"control_points": 6}}))
        self.assertIn("control points would do", self.cli("fair", "in.batten", "-o", "out.csv", status=3).stderr)

    def test_inspect_names_a_wave_that_fairing_would_remove(self):
        self.cli("convert", "--naca", "0012", "-o", "in.dat")
        x, y = self.points("in.dat").T
        np.savetxt(self.folder / "in.dat", np.c_[x, y + (y > 0) * 4e-4 * np.exp(-(((x - 0.5) / 0.06) ** 2))], header="ramp", comments="")
        (wave,) = [found for found in self.json("inspect", "in.dat")["findings"] if found["code"] == "finding_design_wave"]
        self.assertTrue(x[wave["last"] - 1] < 0.5 < x[wave["first"] - 1])

    def test_the_export_of_a_raw_scan_says_so(self):
        self.cli("convert", "--naca", "2412", "--repanel", "1001", "-o", "in.dat")
        self.assertNotIn("raw scan", self.cli("convert", "in.dat", "-o", "out.csv").stderr)
        points = self.points("in.dat")
        points[1:-1, 1] += np.random.default_rng(1).normal(0, 1e-4, len(points) - 2)
        np.savetxt(self.folder / "scan.dat", points, header="scan", comments="")
        self.assertIn("raw scan", self.cli("convert", "scan.dat", "-o", "out.csv").stderr)
        self.assertIn("raw scan", self.cli("convert", "scan.dat", "--curve", "lean", "-o", "out.dxf", status=1).stderr)
        self.assertNotIn("raw scan", self.cli("fair", "scan.dat", "--tolerance", "auto", "-o", "out.dxf").stderr)

    def test_holes_go_with_the_section(self):
        self.cli("convert", "--naca", "0018", "--chord", "200mm", "--close", "-o", "rib.dxf")
        drawing = ezdxf.readfile(self.folder / "rib.dxf")
        drawing.modelspace().add_circle((60, 0), 8)
        drawing.modelspace().add_lwpolyline([(150, -2), (160, -2), (160, 2), (150, 2)], close=True)
        drawing.saveas(self.folder / "rib.dxf")
        self.cli("convert", "rib.dxf", "--deflect", "30", "-o", "rib.batten")
        self.cli("convert", "rib.batten", "--chord", "100mm", "-o", "out.dxf")
        holes = {entity.dxftype(): entity for entity in ezdxf.readfile(self.folder / "out.dxf").modelspace().query("*[layer=='HOLES']")}
        np.testing.assert_allclose([*holes["CIRCLE"].dxf.center.vec2, holes["CIRCLE"].dxf.radius], [30, 0, 4], atol=1e-3)
        np.testing.assert_allclose(np.mean(holes["LWPOLYLINE"].get_points("xy"), axis=0), [70 + 7.5 * 0.75**0.5, -3.75], atol=0.01)
        self.cli("convert", "rib.batten", "-o", "out.svg")
        self.assertEqual((self.folder / "out.svg").read_text().count("Z"), 3)
        self.assertIn("holes were left out: 2", self.cli("convert", "rib.batten", "-o", "out.dat").stderr)


if __name__ == "__main__":
    unittest.main()
