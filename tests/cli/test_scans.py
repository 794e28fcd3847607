"""Simulated measurements of shapes with closed forms, recovered and compared by batten-cli."""

import json
import unittest

import ezdxf
import numpy as np
from harness import SAMPLES, CliCase
from scipy.interpolate import BSpline
from scipy.spatial import cKDTree

ANGLE = np.linspace(0, 2 * np.pi, 40001)
X = (1 + np.cos(ANGLE)) / 2
SIDE = np.where(ANGLE <= np.pi, 1, -1)


def naca(thickness=0.12, sharp=False):
    """A symmetric four-digit section of 400 mm, which is convex throughout."""
    y = 5 * thickness * (0.2969 * X**0.5 - 0.126 * X - 0.3516 * X**2 + 0.2843 * X**3 - (0.1036 if sharp else 0.1) * X**4)
    return 400 * np.c_[X, SIDE * y]


def outwards(curve):
    step = np.gradient(curve, axis=0)
    return step[:, ::-1] * [1, -1] / np.hypot(*step.T)[:, None]


def along(curve, count):
    arc = np.r_[0, np.cumsum(np.hypot(*np.diff(curve, axis=0).T))]
    return np.transpose([np.interp(np.linspace(0, arc[-1], count), arc, column) for column in curve.T])


def distances(points, curve):
    start = cKDTree(curve[:-1]).query(points, k=8)[1]
    step, offset = curve[start + 1] - curve[start], points[:, None] - curve[start]
    share = ((offset * step).sum(2) / (step**2).sum(2)).clip(0, 1)
    return np.linalg.norm(offset - share[..., None] * step, axis=2).min(1)


def moved(points, degrees, shift):
    turned = (points @ [1, 1j]) * np.exp(1j * np.radians(degrees))
    return np.c_[turned.real, turned.imag] + shift


def turns(points):
    steps = np.diff(points @ [1, 1j])
    return np.angle(steps[1:] / steps[:-1])


class ScanCase(CliCase):
    def setUp(self):
        super().setUp()
        self.rng = np.random.default_rng(5)

    def measure(self, points, noise, shuffle=True, name="scan.csv"):
        points = points + self.rng.normal(0, noise, points.shape)
        self.order = self.rng.permutation(len(points)) if shuffle else np.arange(len(points))
        np.savetxt(self.folder / name, points[self.order], fmt="%.5f", delimiter=",", header="x [mm],y [mm]", comments="")
        return self.points(name)

    def numbers(self, indices):
        return sorted(1 + np.argsort(self.order)[indices])

    def recover(self, *options):
        report = self.json("fair", "scan.csv", "--tolerance", "auto", "--samples", "2000", "-o", "curve.csv", *options)
        return report, self.points("curve.csv")

    def assert_near(self, curve, truth, noise, rms=0.15, worst=4):
        errors = distances(along(curve, 1500), truth) / noise
        self.assertLess(np.sqrt(np.mean(errors**2)), rms)
        self.assertLess(max(errors.max(), distances(truth[::20], curve).max() / noise), worst)


class Recovery(ScanCase):
    def test_a_cloud_with_outliers_gives_its_shape_its_noise_and_their_numbers(self):
        truth = moved(naca(), 20, [900, -300])
        points, spikes = along(truth, 4000), np.arange(50, 4000, 130)
        points[spikes] += outwards(points)[spikes] * self.rng.uniform(0.8, 5, (len(spikes), 1))
        points = self.measure(points, 0.08)
        report, curve = self.recover()
        self.assert_near(curve, truth, 0.08)
        self.assertAlmostEqual(report["noise"], 0.08, delta=0.004)
        self.assertEqual(report["outliers"], self.numbers(spikes))
        self.assertGreater(turns(curve).min(), -1e-5)
        farthest = distances(np.delete(points, np.array(report["outliers"]) - 1, axis=0), curve).max()
        self.assertTrue(0.8 * report["tolerance"] < farthest <= report["tolerance"])

    def test_sharp_round_and_open_shapes(self):
        ellipse = np.c_[200 * np.cos(ANGLE), 40 * np.sin(ANGLE)]
        wave = np.c_[60 * ANGLE, 30 * np.sin(ANGLE)]
        for name, truth in {"sharp": naca(sharp=True), "round": ellipse, "open": wave}.items():
            with self.subTest(name):
                self.measure(along(truth, 3000), 0.05)
                curve = self.recover()[1]
                self.assert_near(curve, truth, 0.05, rms=0.17)
                self.assertEqual(np.array_equal(curve[0], curve[-1]), name != "open")

    def test_the_corners_of_a_rectangle_are_found(self):
        corners = np.array([[100.0, 0], [100, 50], [0, 50], [0, 0], [100, 0]])
        self.measure(along(corners, 3000), 0.02)
        curve = self.recover()[1]
        self.assertLess(cKDTree(curve).query(corners)[0].max(), 0.02)

    def test_the_base_of_a_flat_back_belongs_to_neither_side(self):
        truth = naca() + np.c_[0 * X, 8 * X * SIDE]
        for _ in range(3):
            self.measure(along(np.r_[truth, truth[:1]], 4000), 0.08)
            report, curve = self.recover()
            self.assert_near(curve, truth, 0.08, rms=0.2, worst=6)
            self.assertIn("scan_base", [message["code"] for message in report["messages"]])

    def test_passes_are_merged_and_a_gap_is_bridged_and_named(self):
        points = along(naca(), 4000)
        self.measure(np.r_[points[2100:900:-1], points[750::-1], points[1900:]], 0.05, shuffle=False)
        report, curve = self.recover()
        self.assert_near(curve, naca(), 0.05)
        (gap,) = report["defects"]
        self.assertEqual(gap["kind"], "gap")
        self.assertAlmostEqual(gap["length"], np.hypot(*(points[901] - points[750])), delta=0.5)
        self.assertAlmostEqual(gap["x"], points[825, 0], delta=3)

    def test_a_dent_is_a_finding_and_no_outlier(self):
        points = along(naca(), 4000)
        self.measure(points - outwards(points) * 0.5 * np.exp(-(((np.arange(4000) - 1200) / 25) ** 2))[:, None], 0.04)
        report, curve = self.recover()
        self.assert_near(curve, naca(), 0.04)
        (dent,) = report["defects"]
        self.assertEqual((dent["kind"], report["outliers"]), ("dent", []))
        self.assertAlmostEqual(dent["depth"], 0.5, delta=0.06)
        self.assertAlmostEqual(dent["x"], points[1200, 0], delta=3)
        self.assertGreater(report["tolerance"], 0.5)

    def test_a_step_is_a_finding(self):
        points = along(naca(), 4000)
        self.measure(points + outwards(points) * 0.4 * (np.arange(4000) < 1000)[:, None], 0.04)
        (step,) = self.recover()[0]["defects"]
        self.assertEqual(step["kind"], "step")
        self.assertAlmostEqual(step["depth"], 0.4, delta=0.06)
        self.assertAlmostEqual(step["x"], points[1000, 0], delta=4)

    def test_a_ball_is_taken_off_once(self):
        self.measure((naca() + 1.5 * outwards(naca()))[::250], 0.01, shuffle=False)
        self.assert_near(self.recover("--probe-radius", "1.5mm")[1], naca(), 0.01, rms=0.6)
        self.cli("fair", "scan.csv", "--tolerance", "auto", "--probe-radius", "3mm", "-o", "wrong.batten")
        self.cli("fair", "wrong.batten", "--probe-radius", "1.5mm", "-o", "right.batten")
        self.cli("fair", "right.batten", "--samples", "2000", "-o", "again.csv")
        self.assert_near(self.points("again.csv"), naca(), 0.01, rms=0.6)
        self.cli("fair", "scan.csv", "--tolerance", "0.04mm", "--probe-radius", "1.5mm", "-o", "given.csv")
        self.assertLess(distances(self.points("given.csv"), naca()).max(), 0.08)
        self.assertIn("cannot have touched", self.cli("fair", "scan.csv", "--probe-radius", "40mm", "-o", "no.csv", status=1).stderr)

    def test_an_anchor_holds_in_points_and_in_a_cubic(self):
        points = self.measure(along(naca(), 2000), 0.05)
        self.cli("fair", "scan.csv", "--tolerance", "auto", "--anchor", "7", "-o", "points.csv")
        self.assertLess(cKDTree(self.points("points.csv")).query(points[6])[0], 1e-9)
        self.cli("fit", "scan.csv", "--tolerance", "auto", "--anchor", "7", "--degree", "3", "--samples", "20000", "-o", "cubic.csv")
        self.assertLess(distances(points[6:7], self.points("cubic.csv"))[0], 1e-4)

    def test_a_project_loses_no_point_and_recovers_to_the_same_curve(self):
        report = self.json("fair", SAMPLES / "scan.csv", "--tolerance", "auto", "-o", "scan.batten")
        project = json.loads((self.folder / "scan.batten").read_text())
        held = dict(zip(project["scan"]["numbers"], project["measured"]["points"]))
        held |= {point["number"]: point["position"] for point in project["scan"]["aside"]}
        given = self.points(SAMPLES / "scan.csv")
        np.testing.assert_array_equal([held[number + 1] for number in range(len(given))], given)
        self.assertEqual(self.json("fair", "scan.batten", "-o", "again.batten")["outliers"], report["outliers"])
        self.assertEqual(json.loads((self.folder / "again.batten").read_text()), project)
        self.assertEqual([finding["code"] for finding in self.json("inspect", "scan.batten")["findings"] if "toler" in finding["code"]], [])

    def test_a_drawing_holds_a_lean_convex_spline_within_the_tolerance(self):
        points = self.measure(along(naca(), 3000), 0.05)
        for command in ("fair", "fit"):
            report = self.json(command, "scan.csv", "--tolerance", "auto", "-o", "out.dxf")
            entities = ezdxf.readfile(self.folder / "out.dxf").modelspace().query("SPLINE")
            sides = [BSpline(e.knots, np.array(e.control_points)[:, :2], e.dxf.degree) for e in entities if e.dxf.degree == 3]
            curve = np.concatenate([side(np.linspace(side.t[0], side.t[-1], 1000, endpoint=side is sides[-1])) for side in sides])
            # `fair` keeps its quintic, of which the drawing has a close copy; `fit` makes the cubic the shape.
            self.assertLess(sum(len(side.c) for side in sides), 60 if command == "fair" else 40)
            self.assertGreater(turns(curve).min(), -1e-5)
            self.assert_near(curve, naca(), 0.05)
            self.assertLessEqual(distances(points, curve).max(), report["tolerance"])

    def test_a_tight_tolerance_names_its_cause_and_one_that_works(self):
        points = along(naca(), 1000)
        self.measure(points, 0.05, shuffle=False)
        points[[200, 700], 1] += [1.5, -1]
        self.measure(points, 0.05, shuffle=False, name="spikes.csv")
        for name, given, code in (("scan.csv", "0.05mm", "tight_for_noise"), ("spikes.csv", "0.25mm", "tight_for_outliers")):
            report = self.json("fair", name, "--tolerance", given, "-o", "out.csv")
            self.assertIn(code, [message["code"] for message in report["messages"]])
            wider = self.json("fair", name, "--tolerance", f"{report['workable_tolerance']}mm", "-o", "out.csv")
            self.assertLessEqual(wider["after"]["inflections"], 2)
            self.assertNotIn("workable_tolerance", wider)

    def test_points_along_no_curve_are_refused(self):
        self.measure(np.zeros((2000, 2)), 10)
        self.assertIn("do not lie along one curve", self.cli("fit", "scan.csv", "--tolerance", "auto", "-o", "out.dxf", status=1).stderr)
        self.measure(np.r_[along(naca(), 3000), along(naca(), 1500) * 0.4 + [440, -40]], 0.04)
        self.cli("fit", "scan.csv", "--tolerance", "auto", "-o", "out.dxf", status=1)
        self.assertFalse((self.folder / "out.dxf").exists())

    def test_places_that_were_touched_several_times(self):
        truth = naca(sharp=True)
        for points in (np.tile(along(truth, 90), (3, 1)), np.repeat(along(truth, 90), 8, 0)):
            self.measure(points, 0.02, shuffle=False)
            report, curve = self.recover()
            self.assert_near(curve, truth, 0.02, rms=0.4)
            self.assertEqual(report["defects"], [])
            self.assertAlmostEqual(report["noise"], 0.02, delta=0.003)

    def test_sparse_sides_between_dense_edges_are_no_outliers(self):
        dense = along(naca(), 4001)
        self.measure(np.r_[dense[:160:2], dense[160:1840:80], dense[1840:2160], dense[2160:3840:80], dense[3840::2]], 0.02)
        report, curve = self.recover()
        self.assert_near(curve, naca(), 0.02, rms=0.7)
        self.assertEqual(report["outliers"], [])

    def test_points_that_crowd_at_a_sharp_edge(self):
        self.measure(naca(sharp=True), 0.02)
        report, curve = self.recover()
        self.assertLess(report["tolerance"], 6 * 0.02)
        self.assertEqual(report["after"]["inflections"], 0)


class Comparison(ScanCase):
    def setUp(self):
        super().setUp()
        np.savetxt(self.folder / "nominal.dat", naca()[::250] / 400, header="nominal", comments="")
        self.measure(naca()[::250], 0, shuffle=False, name="nominal.csv")

    def test_the_best_fit_finds_the_move_despite_outliers_and_scales_a_nominal_in_chords(self):
        points = along(naca(), 3000)
        points[100:1400:20] += 4 * outwards(points)[100:1400:20]
        self.measure(moved(points, -7, [50, 120]), 0.02)
        report = self.json("compare", "scan.csv", "nominal.dat", "-o", "out.csv")
        self.assertAlmostEqual(report["rotation_degrees"], -7, delta=0.003)
        self.assertAlmostEqual(report["twist_degrees"], 7, delta=0.02)
        self.assertAlmostEqual(report["scale"], 400, delta=0.08)
        self.assertAlmostEqual(report["upper"]["max_deviation"], 4, delta=0.1)
        self.assertLess(max(report["lower"]["max_deviation"], -report["min_deviation"]), 0.1)
        rows = np.loadtxt(self.folder / "out.csv", delimiter=",", skiprows=1, usecols=(0, 7))
        self.assertEqual(sorted(rows[rows[:, 1] > 1, 0]), self.numbers(np.arange(100, 1400, 20)))

    def test_a_skin_shows_as_it_lies_and_fails_a_band(self):
        self.measure((naca() + 0.3 * outwards(naca()))[::200], 0, shuffle=False)
        report = self.json("compare", "scan.csv", "nominal.csv", "--align", "none", "--band", "0.35mm")
        np.testing.assert_allclose([report[key] for key in ("min_deviation", "max_deviation", "rms_deviation")], 0.3, atol=0.005)
        self.assertAlmostEqual(report["thickness"]["difference"], 0.6, delta=0.005)
        self.assertAlmostEqual(report["nose_radius"]["difference"], 0.3, delta=0.15)
        self.assertTrue(report["pass"])
        self.assertFalse(self.json("compare", "scan.csv", "nominal.csv", "--align", "none", "--band", "0.25mm", status=3)["pass"])

    def test_camber_shows_by_the_chord_from_either_side(self):
        built = (naca() + np.c_[0 * X, 400 * 0.02 * X**2 * (1 - X)])[::200]
        for mirror in (1, -1):
            self.measure(moved(built * [mirror, 1], 3, [10, 10]), 0, shuffle=False)
            report = self.json("compare", "scan.csv", "nominal.csv", "--align", "chord")
            self.assertAlmostEqual(report["rotation_degrees"], 3, delta=0.01)
            self.assertAlmostEqual(abs(report["camber"]["difference"]), 8 * 4 / 27, delta=0.02)
            self.assertAlmostEqual(report["upper"]["max_deviation"], 8 * 4 / 27, delta=0.02)
            self.assertAlmostEqual(report["lower"]["min_deviation"], -8 * 4 / 27, delta=0.02)

    def test_a_drooped_edge_is_measured_from_its_own_side(self):
        self.measure(naca(sharp=True)[::250], 0, shuffle=False, name="nominal.csv")
        self.measure((naca(sharp=True) - np.c_[0 * X, 2 * X**6])[::200], 0, shuffle=False)
        report = self.json("compare", "scan.csv", "nominal.csv", "--align", "none")
        self.assertLess(report["upper"]["max_deviation"], 0.01)
        self.assertAlmostEqual(report["upper"]["min_deviation"], -2, delta=0.03)

    def test_a_nominal_in_percent_is_scaled(self):
        np.savetxt(self.folder / "percent.dat", naca()[::250] / 4, header="nominal", comments="")
        self.measure(along(naca(), 1500), 0.02)
        self.assertLess(self.json("compare", "scan.csv", "percent.dat")["rms_deviation"], 0.03)

    def test_a_nose_alone_has_no_figures_of_a_section(self):
        self.measure(along(naca()[12000:28000], 1500), 0.02)
        run = self.cli("compare", "scan.csv", "nominal.csv", "--align", "none")
        self.assertIn("only a part", run.stderr)
        self.assertNotIn("camber", run.stdout)


if __name__ == "__main__":
    unittest.main()
