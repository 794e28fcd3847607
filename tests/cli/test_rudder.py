"""Deflecting, mixing and rounding the trailing edge, against theory and XFOIL."""

import json
import re
import unittest

import numpy as np
from harness import CliCase
from test_one_shape import AGREEMENT, drawn_points, gaps


class DeflectionTest(CliCase):
    def test_a_thin_section_follows_thin_airfoil_theory(self):
        for hinge in (0.6, 0.8):
            self.cli("convert", "--naca", "0002", "--hinge", f"{100 * hinge}%c", "--deflect", "4", "-o", "flap.batten")
            flow = self.json("pressure", "flap.batten", "--alpha", "0")
            theta, delta = np.arccos(1 - 2 * hinge), np.radians(4)
            self.assertAlmostEqual(flow["cl"] / (2 * (np.pi - theta + np.sin(theta)) * delta), 1, delta=0.025)
            self.assertAlmostEqual(flow["cm"] / (-np.sin(theta) * (1 - np.cos(theta)) * delta / 2), 1, delta=0.025)

    def test_it_agrees_with_the_flap_of_xfoil(self):
        self.cli("convert", "--naca", "0012", "-o", "foil.dat")
        # The second turns the line from nose to edge by more than the solver takes for a section that lies level.
        for hinge, height, degrees in ((0.7, 0.5, 15), (0.5, 0.25, -35)):
            with self.subTest(degrees):
                (self.folder / "polar").unlink(missing_ok=True)
                flap = f"gdes\nflap\n{hinge}\n999\n{height}\n{degrees}\nexec\n\nsave theirs{degrees}.dat\n"
                flow = "ppar\nn 300\n\n\noper\npacc\npolar\n\nalfa 2\n\nquit\n"
                self.run_program("xvfb-run", "-a", "xfoil", input=f"load foil.dat\n{flap}{flow}")
                _, cl, _, _, cm, *_ = map(float, re.findall(r"-?\d+\.\d+", (self.folder / "polar").read_text().splitlines()[-1]))
                self.cli("convert", "foil.dat", "--hinge", hinge, "--hinge-height", height, "--deflect", degrees, "-o", "flap.batten")
                ours = self.json("pressure", "flap.batten", "--alpha", "2")
                self.assertAlmostEqual(ours["cl"] / cl, 1, delta=0.005)
                self.assertAlmostEqual(ours["cm"] / cm, 1, delta=0.01)
                self.cli("convert", "flap.batten", "-o", "flap.dxf")
                self.assertLess(gaps(self.points(f"theirs{degrees}.dat"), drawn_points(self.folder / "flap.dxf")).max(), 1e-4)

    def test_it_is_a_setting_that_fairing_leaves_aside(self):
        self.noisy_naca("0012", "in.dat")
        self.cli("convert", "in.dat", "--deflect", "20", "-o", "flap.batten")
        self.cli("fair", "flap.batten", "-o", "flap.batten")
        self.cli("convert", "flap.batten", "--deflect", "0", "-o", "back.dat")
        self.cli("fair", "in.dat", "-o", "plain.dat")
        np.testing.assert_array_equal(self.points("back.dat"), self.points("plain.dat"))
        self.cli("convert", "flap.batten", "--chord", "200mm", "-o", "out.csv")
        edge = self.points("out.csv")[[0, -1]].mean(axis=0)
        np.testing.assert_allclose(edge, [140 + 60 * np.cos(np.radians(20)), -60 * np.sin(np.radians(20))], atol=0.02)

    def test_bad_values_are_refused(self):
        for options, status in ((["--hinge", "70%c"], 2), (["--deflect", "95"], 1), (["--deflect", "5", "--hinge", "70"], 1)):
            self.cli("convert", "--naca", "0012", *options, "-o", "out.csv", status=status)


class MixTest(CliCase):
    def test_two_symmetric_naca_sections_give_the_one_between(self):
        self.cli("convert", "--naca", "0018", "--chord", "300mm", "--rotate", "10", "--repanel", "75", "-o", "thick.csv")
        self.cli("convert", "--naca", "0010", "--mix", "thick.csv", "--share", "0.25", "-o", "mixed.csv")
        x, y = self.points("mixed.csv").T
        x = np.maximum(x, 0)
        exact = 0.6 * (0.2969 * np.sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1015 * x**4)
        np.testing.assert_allclose(np.abs(y), exact, atol=2e-5)
        np.testing.assert_allclose(y, -y[::-1], atol=1e-12)

    def test_a_mix_has_no_more_waves_than_either(self):
        self.cli("convert", "--naca", "23015", "--te-gap", "0", "-o", "other.dat")
        self.cli("convert", "--naca", "6409", "-o", "own.dat")
        self.cli("convert", "own.dat", "--mix", "other.dat", "-o", "mixed.dat")
        own, other, mixed = (self.json("inspect", name) for name in ("own.dat", "other.dat", "mixed.dat"))
        for count in ("inflections", "curvature_extrema"):
            self.assertLessEqual(mixed[count], max(own[count], other[count]))
        self.assertAlmostEqual(mixed["section"]["thickness"], 0.12, delta=1e-3)
        self.cli("convert", "own.dat", "--share", "0.3", "-o", "out.dat", status=2)


class RoundEdgeTest(CliCase):
    def test_the_edge_is_a_circle_that_touches_both_sides(self):
        for digits in ("0012", "4412"):
            with self.subTest(digits):
                self.cli("convert", "--naca", digits, "--te-gap", "0", "--chord", "200mm", "-o", "sharp.csv")
                self.cli("convert", "sharp.csv", "-o", "sharp.dxf")
                notes = self.cli("convert", "sharp.csv", "--round-edge", "0.8mm", "-o", "round.batten").stderr
                self.assertTrue(json.loads((self.folder / "round.batten").read_text())["measured"]["periodic"])
                self.cli("convert", "round.batten", "-o", "round.dxf")
                sharp, rounded = drawn_points(self.folder / "sharp.dxf"), drawn_points(self.folder / "round.dxf")
                tip = rounded[np.linalg.norm(rounded - rounded[rounded[:, 0].argmax()], axis=1) < 0.8]
                *centre, rest = np.linalg.lstsq(np.c_[2 * tip, np.ones(len(tip))], np.sum(tip**2, axis=1), rcond=None)[0]
                self.assertAlmostEqual(np.sqrt(rest + np.dot(centre, centre)), 0.8, delta=1e-3)
                for side in np.array_split(sharp, 2):
                    self.assertAlmostEqual(gaps(np.array([centre]), side)[0], 0.8, delta=1e-3)
                self.assertLess(gaps(rounded[rounded[:, 0] < centre[0] - 0.3], sharp).max(), 200 * AGREEMENT)
                self.assertAlmostEqual(float(re.search(r"takes (\S+) mm", notes)[1]), sharp[:, 0].max() - rounded[:, 0].max(), delta=0.02)
                # A concave side must turn convex for the circle.
                self.assertEqual(self.json("inspect", "round.batten")["inflections"] > 0, digits != "0012")

    def test_a_circle_that_does_not_fit_is_refused(self):
        self.assertIn("too thick", self.cli("convert", "--naca", "0012", "--round-edge", "0.05%c", "-o", "out.csv", status=1).stderr)
        self.assertIn("too thin", self.cli("convert", "--naca", "0012", "--round-edge", "7%c", "-o", "out.csv", status=1).stderr)


if __name__ == "__main__":
    unittest.main()
