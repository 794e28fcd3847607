"""Exported splines, evaluated by ezdxf, pass through the points and are as fair as they are."""

import sys
import unittest

import ezdxf
import numpy as np
from harness import ROOT, SAMPLES, CliCase

sys.path.append(str(ROOT / "tests/benchmarks"))
import measures


class FairInCadTest(CliCase):
    def curvature_through(self, name, points, chord):
        (entity,) = ezdxf.readfile(self.folder / name).modelspace().query("SPLINE")
        self.assertEqual(entity.dxf.degree, 3, "LibreCAD draws no higher degree")
        self.assertEqual(len(entity.weights), 0)
        curve = entity.construction_tool()
        t = np.linspace(0, curve.max_t, 3000)
        at, velocity, acceleration = (np.array([d.xyz[:2] for d in order]) for order in zip(*curve.derivatives(t, 2)))
        for point in points:
            foot = t[np.linalg.norm(at - point, axis=1).argmin()]
            for _ in range(5):
                place, along = (np.array(d.xyz[:2]) for d in curve.derivative(foot, 1))
                foot = np.clip(foot + (point - place) @ along / (along @ along), 0, curve.max_t)
            self.assertLess(np.linalg.norm(place - point), 1e-6 * chord)
        return chord * np.cross(velocity, acceleration) / np.linalg.norm(velocity, axis=1) ** 3

    def test_published_tail_never_changes_sign(self):
        self.cli("convert", SAMPLES / "tail-published.csv", "-o", "tail.dxf")
        self.assertLess(self.curvature_through("tail.dxf", self.points(SAMPLES / "tail-published.csv"), 2066).max(), 0)

    def test_spiral_has_no_extremum(self):
        for kind in ("fair", "conic", "integral", "bspline", "bezier"):
            with self.subTest(kind):
                self.cli("contour", SAMPLES / "spiral-10.csv", "--kind", kind, "-o", "spiral.dxf")
                k = self.curvature_through("spiral.dxf", self.points(SAMPLES / "spiral-10.csv"), 236)
                self.assertEqual(measures.turns(k) == 0, kind == "fair")

    def test_faired_airfoils_gain_nothing(self):
        for digits in ("0009", "4412", "6409"):
            with self.subTest(digits):
                self.noisy_naca(digits, "noisy.dat")
                self.cli("fair", "noisy.dat", "-o", "fair.dat")
                self.cli("convert", "fair.dat", "-o", "fair.dxf")
                points = self.points("fair.dat")
                k, own = self.curvature_through("fair.dxf", points, 1), measures.point_curvature(points)
                self.assertLessEqual(measures.sign_changes(k), measures.sign_changes(own))
                self.assertLessEqual(measures.turns(k), measures.turns(own))


if __name__ == "__main__":
    unittest.main()
