"""Fairing keeps lift and moment, judged by `pressure` on its own, finer panels."""

import unittest

import numpy as np
from harness import CliCase


def rippled(count=41, ripple=4e-4):
    """A cambered section whose mean line has a wave near the trailing edge, lower than the tolerance."""
    x = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    thickness = 0.6 * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4)
    camber = 0.12 * x * (1 - x) + ripple * np.sin(np.pi * np.clip((x - 0.8) / 0.2, 0, 1)) ** 2 * np.sin(40 * x)
    camber += ripple * np.sin(np.pi * x**8)
    return np.r_[np.c_[x, camber + thickness][::-1], np.c_[x, camber - thickness][1:]]


def edge_directions(points):
    return np.degrees([np.arctan2(*(points[i] - points[j])[::-1]) for i, j in ((0, 1), (-1, -2))])


class HeldLift(CliCase):
    def table(self, points):
        np.savetxt(self.folder / "in.dat", points, header="section", comments="")
        return "in.dat"

    def forces(self, name):
        flow = self.json("pressure", name, "--alpha", "3")
        return np.array([flow["cl"], flow["cm"]])

    def test_lift_moment_and_the_trailing_edge_are_held_and_the_change_is_reported(self):
        for count in (21, 41, 81):
            with self.subTest(count):
                points = rippled(count)
                given = self.forces(self.table(points))
                changes = []
                for options in (["--free-lift"], []):
                    report = self.json("fair", "in.dat", "--objective", "fairest", *options, "-o", "out.dat")
                    changes.append(self.forces("out.dat") - given)
                    np.testing.assert_allclose([report["cl_change"], report["cm_change"]], changes[-1], atol=2e-5)
                    self.assertLess(report["after"]["curvature_extrema"], report["before"]["curvature_extrema"])
                free, held = np.abs(changes)
                self.assertGreater(free[0], 0.005)
                np.testing.assert_array_less(held, [0.002, 0.001])
                np.testing.assert_allclose(edge_directions(self.points("out.dat")), edge_directions(points), atol=1.3)

    def test_the_default_gives_back_a_part_of_its_small_change(self):
        self.table(rippled())
        free, held = (abs(self.json("fair", "in.dat", *options, "-o", "out.dat")["cl_change"]) for options in (["--free-lift"], []))
        self.assertLess(held, min(0.8 * free, 0.006))

    def test_anchors_demands_and_the_tolerance_come_first(self):
        points = rippled()
        self.cli("fair", self.table(points), "--anchor", "4", "--shape", "10-15=straight", "--tolerance", "0.3%c", "-o", "out.dat")
        result = self.points("out.dat")
        np.testing.assert_array_equal(result[3], points[3])
        self.assertLessEqual(np.hypot(*(result - points).T).max(), 0.003 * (1 + 1e-6))
        steps = np.diff(result[8:16], axis=0)
        self.assertLess(np.ptp(steps[:, 1] / steps[:, 0]), 1e-3)

    def test_an_open_curve_has_no_lift_to_hold(self):
        name = self.table(rippled()[:35])
        self.assertIsNone(self.json("fair", name, "-o", "held.dat")["cl_change"])
        self.cli("fair", name, "--free-lift", "-o", "free.dat")
        np.testing.assert_array_equal(self.points("held.dat"), self.points("free.dat"))

    def test_a_project_keeps_the_switch(self):
        self.cli("fair", self.table(rippled()), "--free-lift", "-o", "free.batten")
        self.assertGreater(abs(self.json("fair", "free.batten", "-o", "out.dat")["cl_change"]), 0.005)


if __name__ == "__main__":
    unittest.main()
