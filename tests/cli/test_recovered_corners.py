"""Corners, edges and demands under the automatic tolerance, and in fits that meet a line."""

import json
import unittest

import ezdxf
import numpy as np
from test_scans import ANGLE, ScanCase, along, distances, moved, naca, outwards, turns


def flap(count, degrees=15):
    """An exact section whose rear third is sheared down at two of its points."""
    points = naca()[np.linspace(0, 40000, count).round().astype(int)]
    hinge = points[count // 5, 0]
    return points - np.c_[0 * points[:, 0], np.tan(np.radians(degrees)) * np.maximum(points[:, 0] - hinge - 1e-9, 0)]


def cove_rib():
    """A flat bottom of two long spans, and a hollow for an aileron."""
    upper = naca()[7000:20001:1000] * [0.25, 0.4] + [0, 3]
    top = upper[0]
    share = np.linspace(0, 1, 40)[1:-1]
    cove = np.c_[top[0] - 5 * np.sin(np.pi * share), top[1] * share]
    return np.r_[upper, [[0.6, 1.4], [1.6, 0.6], [3, 0], [26, 0], [top[0], 0]], cove]


class RecoveredCorners(ScanCase):
    def draw(self, points):
        drawing = ezdxf.new(units=4)
        drawing.modelspace().add_lwpolyline(points, close=True)
        drawing.saveas(self.folder / "in.dxf")
        return "in.dxf"

    def pieces(self, *arguments):
        self.cli(*arguments, "-o", "out.batten")
        return [np.array(piece["control_points"]) for piece in json.loads((self.folder / "out.batten").read_text())["spline"]["pieces"]]

    def test_an_exact_flap_recovers_alike_from_any_count_of_points(self):
        for count in (201, 501, 1001, 2501):
            with self.subTest(count):
                self.measure(flap(count), 0, shuffle=False)
                report, curve = self.recover()
                self.assertEqual((report["after"]["inflections"], report["outliers"], report["defects"]), (0, [], []))
                self.assertLess(distances(flap(count), curve).max(), 0.02)

    def test_the_corners_of_a_drawing_do_not_depend_on_where_it_starts(self):
        found = set()
        for start in (0, 5, 16, 18, 30):
            for step in (1, -1):
                self.cli("convert", self.draw(np.roll(cove_rib(), -start, axis=0)[::step]), "-o", "out.batten")
                measured = json.loads((self.folder / "out.batten").read_text())["measured"]
                found.add(frozenset(tuple(np.round(measured["points"][i], 6)) for i in [0, *measured["corners"]]))
        self.assertEqual(len(found), 1)

    def test_a_straight_edge_between_two_corners_stays_straight(self):
        report = self.json("fair", self.draw(cove_rib()), "--tolerance", "auto", "--samples", "2000", "-o", "curve.csv")
        curve = self.points("curve.csv")
        self.assertLess(abs(curve[(curve[:, 0] > 3) & (curve[:, 0] < 65) & (curve[:, 1] < 2), 1]).max(), 1e-6)
        self.assertFalse([message for message in report["messages"] if "straight line" in message["text"]])

    def test_a_notch_in_the_edge_makes_no_loop(self):
        outline = np.r_[[[404, 0.1], [400, 0.1]], naca()[1500:38501:1000] * [0.99, 1], [[400, -0.1], [404, -0.1], [402, 0]]]
        self.cli("fair", self.draw(outline), "--samples", "3000", "-o", "curve.csv")
        curve = self.points("curve.csv")
        self.assertLess(distances(curve[curve[:, 0] > 390], along(np.r_[outline, outline[:1]], 20000)).max(), 0.3)

    def test_a_line_meets_an_arc_at_its_tangent(self):
        arc = np.linspace(np.pi / 2, 3 * np.pi / 2, 25)
        name = self.draw(np.r_[[[200, 20]], np.c_[20 * np.cos(arc), 20 * np.sin(arc)], [[200, -20]]])
        for options in ([], ["--objective", "fairest"], ["--tolerance", "auto"]):
            with self.subTest(options):
                (bow,) = (piece for piece in self.pieces("fit", name, *options) if len(piece) > 2)
                np.testing.assert_allclose([bow[1, 1], bow[-2, 1]], [bow[0, 1], bow[-1, 1]], atol=1e-7)

    def test_a_kink_behind_a_narrow_gap_is_no_round_edge(self):
        angle = ANGLE * 0.998 + 0.002 * np.pi
        truth = np.c_[300 * np.cos(angle) - 80 * abs(np.sin(angle / 2)), 250 * np.sin(angle)]
        self.measure(along(truth, 6000), 0.1)
        self.assert_near(self.recover()[1], truth, 0.1, worst=6)

    def test_noise_that_varies_makes_no_dents(self):
        points = along(naca(), 6000)
        noise = 0.02 + 0.13 * (abs(np.arange(6000) - 1500) < 500)
        for _ in range(3):
            self.measure(points + outwards(points) * (self.rng.normal(size=6000) * noise)[:, None], 0.005)
            report, curve = self.recover()
            self.assertEqual(report["defects"], [])
            self.assertLess(distances(naca()[::20], curve).max(), 0.04)

    def test_symmetry_and_shapes_are_met_when_they_are_asked_for(self):
        cambered = naca() + np.c_[0 * ANGLE, 0.3 * np.sin(np.pi * naca()[:, 0] / 400)]
        self.measure(moved(along(cambered, 2000), 10, [50, 0]), 0.02)
        curve = moved(self.recover("--symmetric")[1] - [50, 0], -10, [0, 0])
        self.assertLess(distances(naca()[::20], curve).max(), 0.06)
        hollow = naca() * np.c_[1 + 0 * ANGLE, 1 - 0.4 * (naca()[:, 0] / 400) ** 6]
        self.measure(along(hollow, 2000), 0.02, shuffle=False)
        self.assertGreater(self.recover()[0]["after"]["inflections"], 0)
        report, curve = self.recover("--shape", "all=convex")
        self.assertEqual(report["after"]["inflections"], 0)
        self.assertGreater(turns(curve).min(), -1e-5)
        self.assertLessEqual(distances(self.points("scan.csv"), curve).max(), report["tolerance"])


if __name__ == "__main__":
    unittest.main()
