"""Corners, seams, bases and offsets, from a file to a drawing that ezdxf reads and SciPy evaluates."""

import json
import re
import unittest

import ezdxf
import numpy as np
from harness import CliCase
from scipy.interpolate import BSpline


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def distances(points, polyline):
    start, step = polyline[:-1], np.diff(polyline, axis=0)
    offset = points[:, None] - start
    along = np.clip((offset * step).sum(2) / np.maximum((step * step).sum(1), 1e-300), 0, 1)
    return np.linalg.norm(offset - along[..., None] * step, axis=2).min(1)


def peak_curvature(p):
    a, b = p[1:-1] - p[:-2], p[2:] - p[1:-1]
    return abs(2 * cross(a, b) / (np.hypot(*a.T) * np.hypot(*b.T) * np.hypot(*(a + b).T))).max()


def section(count=31, thickness=0.12, base=0.0):
    """A symmetric four-digit section with a base of the given height, in Selig order."""
    x = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    y = 5 * thickness * (0.2969 * x**0.5 - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1036 * x**4) + base / 2 * x
    y[-1] = base / 2
    return np.r_[np.c_[x, y][::-1], np.c_[x, -y][1:]]


def egg(count=60):
    """Counter-clockwise from its thin end at (1, 0), which is not repeated."""
    t = np.linspace(0, 2 * np.pi, count, endpoint=False)
    t -= 0.35 * np.sin(2 * t)
    return np.c_[(1 + np.cos(t)) / 2, 0.14 * np.sin(t) * (1 - 0.35 * np.cos(t))]


def notched_rib():
    p = 200 * section(base=0.004)
    return np.r_[p[:19], [[p[18, 0], 5], [p[19, 0], 5]], p[19:]]


class OutlineCase(CliCase):
    def table(self, points, name="in.dat", decimals=12):
        np.savetxt(self.folder / name, points, fmt=f"%.{decimals}f", header="outline", comments="")
        return name

    def drawing(self, points, name="in.dxf"):
        document = ezdxf.new(units=4)
        document.modelspace().add_lwpolyline(points, format="xyb", close=True)
        document.saveas(self.folder / name)
        return name

    def curves(self, name="out.dxf"):
        """Of each entity: its type, and points, unit tangents and curvatures along it."""
        document = ezdxf.readfile(self.folder / name)
        self.assertFalse(document.audit().has_errors)
        found = []
        for entity in document.modelspace():
            if entity.dxftype() == "LINE":
                curve = BSpline([0, 0, 1, 1], np.array([entity.dxf.start, entity.dxf.end])[:, :2], 1)
            else:
                curve = BSpline(np.array(entity.knots), np.array(entity.control_points)[:, :2], entity.dxf.degree)
            knots = np.unique(curve.t)
            u = np.interp(np.linspace(0, len(knots) - 1, 8 * len(knots) - 7), np.arange(len(knots)), knots)
            speed = np.hypot(*curve(u, 1).T)
            found.append((entity.dxftype(), curve(u), curve(u, 1) / speed[:, None], cross(curve(u, 1), curve(u, 2)) / speed**3))
        return found

    def closed_outline(self, name="out.dxf"):
        pieces = [points for _, points, _, _ in self.curves(name)]
        for one, following in zip(pieces, pieces[1:] + pieces[:1]):
            np.testing.assert_allclose(one[-1], following[0], atol=1e-9)
        return np.concatenate(pieces)

    def codes(self, *arguments):
        return [message["code"] for message in self.json(*arguments)["messages"]]


class Corners(OutlineCase):
    def test_notches_stay_square_under_every_method_and_contour(self):
        rib = notched_rib()
        for name in (self.drawing(rib), self.table(rib)):
            self.assertEqual(self.json("inspect", name)["corners"], [19, 20, 21, 22])
        commands = [("fair", "--method", method) for method in ("optimal", "stepwise", "release")]
        for command, *options in commands + [("contour", "--kind", kind) for kind in ("fair", "bspline", "bezier", "integral")]:
            with self.subTest(options=options):
                self.assertIn("corners_found", self.codes(command, "in.dxf", *options, "-o", "out.dxf"))
                self.assertEqual([kind for kind, *_ in self.curves()], ["SPLINE", "LINE", "LINE", "LINE", "SPLINE", "LINE"])
                self.assertLess(distances(self.closed_outline(), np.r_[rib, rib[:1]]).max(), 0.4)

    def test_a_corner_is_no_inflection_and_no_finding(self):
        report = self.json("inspect", self.table(notched_rib()))
        self.assertEqual((report["inflections"], report["findings"]), (0, []))

    def test_polygons_and_lines_between_arcs_keep_their_edges(self):
        quarter = np.tan(np.pi / 8)
        shapes = {
            "rectangle": ([(0, 0, 0), (200, 0, 0), (200, 30, 0), (0, 30, 0)], 6000),
            "triangle": ([(0, 0, 0), (200, 0, 0), (50, 30, 0)], 3000),
            "diamond": ([(200, 0, 0), (100, 10, 0), (0, 0, 0), (100, -10, 0)], 2000),
            "ell": ([(0, 0, 0), (90, 0, 0), (90, 20, 0), (20, 20, 0), (20, 60, 0), (0, 60, 0)], 2600),
            "hexagon": ([(50 * np.cos(a), 50 * np.sin(a), 0) for a in np.arange(6) * np.pi / 3], 3750 * 3**0.5),
            "slot": ([(0, 0, 0), (200, 0, 1), (200, 20, 0), (0, 20, 1)], 4000 + 100 * np.pi),
            "fillet": ([(0, 0, 0), (190, 0, quarter), (200, 10, 0), (200, 40, 0), (0, 40, 0)], 7900 + 25 * np.pi),
        }
        for name, (vertices, area) in shapes.items():
            with self.subTest(name):
                self.cli("fair", self.drawing(vertices), "-o", "out.dxf")
                outline = self.closed_outline()
                self.assertAlmostEqual(abs(cross(outline[:-1], outline[1:]).sum()) / 2, area, delta=1e-3 * area)

    def test_noise_a_stray_point_and_a_coarse_nose_are_no_corners(self):
        rng = np.random.default_rng(1)
        stray = section()
        stray[12, 1] += 0.04
        outlines = [stray] + [section(count, thickness) for count in (5, 7, 10, 16) for thickness in (0.03, 0.06, 0.2)]
        flat_bottom = np.c_[[0.0125, 0.025, 0.05, *np.linspace(0.1, 1, 10)], np.full(13, -0.008)]
        outlines.append(np.r_[section(15)[:15], flat_bottom])
        for count in (30, 100, 400, 3000):
            outlines += [section(count) + rng.normal(0, noise, (2 * count - 1, 2)) for noise in (1e-4, 5e-4, 2e-3)]
        for number, points in enumerate(outlines):
            for name in (self.table(points), self.drawing(points))[: 2 if number else 1]:
                self.assertEqual(self.json("inspect", name, "--bad-rows", "keep-far")["corners"], [], (number, name))

    def test_the_user_overrules_what_was_found(self):
        name = self.table(notched_rib())
        self.assertEqual(self.json("inspect", name, "--not-corner", "19-20", "--corner", "5")["corners"], [5, 21, 22])
        self.assertEqual(self.json("inspect", name, "--corner", "20", "--no-corners")["corners"], [20])
        self.assertNotIn("corners_found", self.codes("fair", name, "--no-corners", "-o", "out.batten"))
        self.assertEqual(self.json("inspect", "out.batten")["corners"], [])
        self.cli("inspect", name, "--seam", "smooth", status=1)

    def test_a_flat_back_is_no_skin_however_it_is_listed(self):
        p = section(thickness=0.3, base=0.08)
        base = np.c_[np.ones(5), np.linspace(-0.04, 0.04, 7)[1:-1]]
        listings = [(p, base[2:3]), (base[2:3], p), (p, base), (base, p), (base[2:], p, base[:3]), (p, base, p[:1])]
        listings.append((base[3:] + [[1e-4, 0], [-1e-4, 0]], p, base[:3]))
        for number, parts in enumerate(listings):
            for step in (1, -1):
                self.cli("convert", self.table(np.concatenate(parts)[::step]), "-o", "out.csv")
                np.testing.assert_allclose(self.points("out.csv"), p, atol=1e-11, err_msg=str((number, step)))

    def assert_keeps_to(self, name, points, slack):
        self.cli("convert", name, "--close", "-o", "out.dxf")
        self.assertLess(distances(self.closed_outline(), np.r_[points, points[:1]]).max(), slack)

    def test_a_step_behind_one_long_edge_is_no_stray_point(self):
        p = 200 * section(base=0.002)
        stepped = np.r_[p[:1], [[p[15, 0], 3]], p[15:]]
        self.assert_keeps_to(self.table(stepped), stepped, 0.15)

    def test_a_notch_at_the_nose_has_three_corners(self):
        p = 200 * section(base=0.004)
        notched = np.r_[p[:28], [[9, 0]], p[33:]]
        for name in (self.drawing(notched), self.table(notched)):
            self.assertEqual(self.json("inspect", name)["corners"], [28, 29, 30])

    def test_polygons_of_many_sides_stay_polygons(self):
        tabbed = np.array([[0, 0], [12, 0], [12, -9], [66, -9], [66, 0], [80, 0], [96, 28], [96, 55], [70, 55], [22, 14]])
        self.assert_keeps_to(self.drawing(tabbed), tabbed, 1e-6)
        hexagon = np.array([[1, 0], [0.7, 0.03], [0.3, 0.03], [0, 0], [0.3, -0.03], [0.7, -0.03], [1, 0]])
        self.assert_keeps_to(self.table(hexagon), hexagon, 1e-9)

    def test_a_belly_over_an_unmarked_edge_is_named(self):
        p = 200 * section(17, 0.18, 0.004)
        name = self.table(np.r_[p[:15], p[18:]])
        self.assertIn("curve_bellies", self.codes("fair", name, "--no-corners", "-o", "out.dxf"))
        for options in (("--dxf", "arcs"), ("--offset", "0.1")):
            self.assertIn("curve_bellies", self.codes("fair", name, "--no-corners", *options, "-o", "out.dxf"))
        self.assertNotIn("curve_bellies", self.codes("fair", name, "--corner", "15,16", "-o", "out.dxf"))
        self.assertNotIn("curve_bellies", self.codes("fair", self.table(p), "-o", "out.dxf"))

    def test_a_mirrored_side_without_a_nose_gets_none(self):
        self.cli("convert", self.table(200 * section(base=0.004)[:22]), "--mirror", "-o", "out.dxf", "--close")
        self.assertAlmostEqual(self.closed_outline()[:, 0].min(), 200 * section()[21, 0], 6)

    def test_a_template_keeps_its_box_and_its_leads_however_coarse_its_curve(self):
        for count in (9, 15, 60):
            side = 200 * section(count, 0.2)[:count]
            template = np.r_[[[220, -30], [220, 0]], side, [[-20, 0], [-20, -30]]]
            for name in (self.drawing(template), self.table(np.r_[template, template[:1]])):
                self.cli("convert", name, "--close", "-o", "out.dxf")
                drawn = self.closed_outline()
                beside = drawn[(drawn[:, 0] < -1) | (drawn[:, 0] > 200) | (drawn[:, 1] < 0)]
                self.assertLess(distances(beside, np.r_[template, template[:1]]).max(), 1e-6, (count, name))

    def test_a_seat_for_a_rod_has_two_horns(self):
        p = 200 * section(41, base=0.004)
        angle = np.linspace(np.pi / 2, -np.pi / 2, 9)[1:-1]
        seat = np.c_[p[36, 0] + p[36, 1] * np.cos(angle), p[36, 1] * np.sin(angle)]
        self.assertEqual(self.json("inspect", self.drawing(np.r_[p[:37], seat, p[44:]]))["corners"], [37, 45])

    def test_the_sides_of_a_plate_in_a_table_are_straight(self):
        end = 4 * np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 9))
        plate = np.r_[196 + end, 4 - end, 196 + end[0]]
        self.assert_keeps_to(self.table(np.c_[plate.real, plate.imag]), np.c_[plate.real, plate.imag], 0.1)

    def test_the_tail_of_a_strut_is_no_stray_point(self):
        nose = 20 + 20 * np.exp(1j * np.linspace(1.46, 2 * np.pi - 1.46, 31))
        strut = np.r_[[[200, 0]], np.c_[nose.real, nose.imag], [[200, 0]]]
        self.assert_keeps_to(self.table(strut), strut, 0.05)

    def test_the_middle_of_a_thin_base_is_no_skin(self):
        p = section(base=0.005)
        self.cli("convert", self.table(np.r_[p, [[1, 0]]]), "-o", "out.dat")
        np.testing.assert_allclose(self.points("out.dat"), p, atol=1e-9)


class Seams(OutlineCase):
    def test_a_loop_starts_at_its_round_trailing_edge_from_wherever_it_was_listed(self):
        ring = egg()
        for start in (0, 13, 30, 41):
            for step in (1, -1):
                points = np.roll(ring, -start, axis=0)[::step]
                for listed in (points, np.r_[points, points[:1]]):
                    report = self.json("inspect", self.table(listed))
                    self.assertEqual((report["periodic"], report["points"], report["corners"]), (True, 61, []))
                    self.assertAlmostEqual(report["chord"], 1, delta=0.005)
                    self.assertLess(report["section"]["thickness_position"], 0.45)

    def test_every_method_and_contour_runs_smoothly_through_the_seam(self):
        name = self.table(egg() + np.random.default_rng(2).normal(0, 5e-6, (60, 2)))
        commands = [("fair", "--method", method) for method in ("optimal", "stepwise", "release")] + [("fair", "--free-ends")]
        for command, *options in commands + [("contour", "--kind", kind) for kind in ("fair", "bspline", "bezier", "integral")]:
            with self.subTest(options=options):
                self.cli(command, name, *options, "-o", "out.dxf")
                self.closed_outline()
                (_, _, tangents, curvatures), = self.curves()
                np.testing.assert_allclose(tangents[0], tangents[-1], atol=1e-7)
                if "bezier" not in options:
                    self.assertAlmostEqual(curvatures[0] / curvatures[-1], 1, delta=1e-4)

    def test_fairing_takes_the_noise_out_of_the_seam_too(self):
        name = self.table(egg() + np.random.default_rng(3).normal(0, 5e-5, (60, 2)))
        report = self.json("fair", name, "-o", "out.csv")
        self.assertGreater(report["before"]["curvature_extrema"], 10)
        self.assertEqual((report["after"]["inflections"], report["after"]["curvature_extrema"]), (0, 4))
        self.assertLessEqual(report["max_deviation"], 5.01e-4)

    def test_the_seam_can_be_made_sharp_and_is_kept_by_operations_and_projects(self):
        name = self.table(egg())
        self.assertFalse(self.json("inspect", name, "--seam", "sharp")["periodic"])
        self.cli("convert", name, "--scale-thickness", "1.1", "--repanel", "81", "--flip", "--rotate", "5", "-o", "out.batten")
        self.assertTrue(self.json("inspect", "out.batten")["periodic"])
        self.assertFalse(self.json("inspect", self.table(section()))["periodic"])

    def test_a_loop_that_closes_within_rounding_gains_no_point(self):
        t = np.linspace(0, 2 * np.pi, 61)
        seen = self.json("inspect", self.table(np.c_[40 * np.cos(t), 8 * np.sin(t)], decimals=20))
        self.assertEqual(seen["points"], 61)
        self.assertAlmostEqual(seen["section"]["thickness"], 16, 2)

    def test_a_loop_that_starts_just_past_its_cusp(self):
        p = section(61)[:-1]
        self.cli("convert", self.table(np.r_[p[1:], p[:2]]), "-o", "out.dat")
        np.testing.assert_allclose(self.points("out.dat"), section(61), atol=1e-9)


class Promises(OutlineCase):
    def test_fairing_does_not_sharpen_a_circular_nose(self):
        turn = np.linspace(np.pi / 2, 3 * np.pi / 2, 9)
        x = np.linspace(0, 1, 25)[1:]
        side = np.c_[x, 0.2 * x * (1 - x) * x]
        points = np.r_[side[::-1] + [0, 0.008], 0.008 * np.c_[np.cos(turn), np.sin(turn)], side - [0, 0.008]]
        name = self.table(points, decimals=5)
        for method in ("optimal", "release"):
            self.cli("fair", name, "--method", method, "--tolerance", "0.2%c", "-o", "out.csv")
            self.assertLess(peak_curvature(self.points("out.csv")), 1.1 * peak_curvature(self.points(name)))

    def test_the_reported_inflections_are_those_of_the_drawing(self):
        hooked = np.r_[[[1.0008, 0]], section(20, base=0.003), [[1.0008, 0]]]
        report = self.json("fair", self.table(hooked), "-o", "out.dxf")
        bends = np.concatenate([curvatures for *_, curvatures in self.curves()])
        self.assertEqual(report["after"]["inflections"], np.count_nonzero(np.diff(np.sign(bends[abs(bends) > 0.01]))))
        self.assertEqual(report["after"]["inflections"], 0)
        self.assertIn("curve_adds_inflections", self.codes("contour", "in.dat", "--kind", "bspline", "-o", "out.dxf"))

    def test_points_far_closer_than_the_tolerance_do_not_tangle(self):
        p = 200 * section(61, base=0.01)
        edge = 200 + np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 181))[1:-1]
        loop = np.r_[p[:-1] + np.random.default_rng(3).normal(0, 0.005, (120, 2)), p[-1:], np.c_[edge.real, edge.imag]]
        self.cli("fair", self.drawing(loop), "-o", "out.csv")
        steps = np.diff(self.points("out.csv") @ [1, 1j])
        self.assertLess(abs(np.angle(steps[1:] / steps[:-1])).max(), 0.6)

    def test_free_ends_of_a_sharp_edge_move_together(self):
        p = section()
        p[[0, -1], 1] = 3e-4
        for command in ("fair", "fit"):
            self.cli(command, self.table(p), "--free-ends", "-o", "out.dat")
            first, last = self.points("out.dat")[[0, -1]]
            np.testing.assert_array_equal(first, last)
            self.assertGreater(np.hypot(*(first - p[0])), 1e-5)

    def test_a_demand_on_one_side_of_a_symmetric_section_holds_on_both(self):
        self.cli("fair", self.table(section()), "--shape", "2-7=straight", "--tolerance", "0.5%c", "-o", "out.dat")
        p = self.points("out.dat")
        self.assertLess(max(peak_curvature(p[:8]), peak_curvature(p[-8:])), 1e-3)

    def test_the_lean_spline_does_not_sharpen_a_nose_above_a_flat_bottom(self):
        upper = section(25)[:25] * [1, 1.4]
        lower = [[0.001, -0.0027], [0.0045, -0.0056], [0.013, -0.0072]] + [[x, 0.0073 * (x - 1)] for x in np.linspace(0.05, 1, 14)]
        name = self.table(np.r_[upper, lower])
        peaks = []
        for command in ("convert", "fit"):
            self.cli(command, name, "-o", "out.dxf")
            peaks.append(max(abs(curvatures).max() for _, _, _, curvatures in self.curves()))
        self.assertLess(peaks[1], 1.15 * peaks[0])

    def test_a_target_out_of_reach_leaves_no_file(self):
        nearly_symmetric = section() + [0, 3e-5] * np.sin(7 * section()[:, :1])
        for target in (("--camber", "2%c"), ("--thickness", "12")):
            self.cli("convert", self.table(nearly_symmetric), *target, "-o", "out.dat", status=1)
        self.assertFalse((self.folder / "out.dat").exists())


class Writing(OutlineCase):
    def test_the_base_is_drawn_on_request(self):
        name = self.table(section(base=0.01))
        self.assertEqual(self.codes("fair", name, "-o", "out.dxf")[-2:], ["base_left_open", "drawing_without_unit"])
        self.assertEqual(len(self.curves()), 1)
        self.cli("convert", name, "--close", "--chord", "200mm", "-o", "out.dxf")
        np.testing.assert_allclose(self.closed_outline()[[-9, -1]], [[200, -1], [200, 1]])
        for kind in ("polyline", "arcs"):
            self.cli("convert", name, "--close", "--dxf", kind, "-o", "out.dxf")
            self.assertTrue(ezdxf.readfile(self.folder / "out.dxf").modelspace()[0].closed)

    def test_r12_is_metric_and_has_no_vanishing_bulge(self):
        self.cli("convert", self.drawing(notched_rib()), "--format", "dxf-r12", "--dxf", "arcs", "-o", "out.dxf")
        text = (self.folder / "out.dxf").read_text()
        self.assertIn("$MEASUREMENT\n 70\n1\n", text)
        self.assertGreater(min(abs(float(bulge)) for bulge in re.findall(r"^ 42\n(.*)", text, re.M)), 1e-9)

    def test_svg_is_a_closed_path_of_cubics_on_the_curve(self):
        turn = np.linspace(0, 2 * np.pi, 24, endpoint=False)
        self.cli("convert", self.table(40 * np.c_[np.cos(turn), np.sin(turn)]), "--unit", "mm", "-o", "out.svg")
        start, *cubics, end = re.search(r' d="([^"]*)"', (self.folder / "out.svg").read_text())[1].split("\n")
        self.assertEqual((start[0], {cubic[0] for cubic in cubics}, end), ("M", {"C"}, "Z"))
        self.assertLess(len(cubics), 500)
        control = np.array(" ".join(step[1:] for step in [start] + cubics).split(), float).reshape(-1, 2)
        middles = (control[:-1:3] + 3 * control[1::3] + 3 * control[2::3] + control[3::3]) / 8
        np.testing.assert_allclose(np.hypot(*(middles - 42).T), 40, atol=1e-3)

    def test_an_offset_keeps_its_distance_and_has_no_loops(self):
        for points in (200 * section(), 200 * section(base=0.03), 200 * egg(), notched_rib()):
            name = self.table(points)
            self.cli("convert", name, "--unit", "mm", "--close", "-o", "out.dxf")
            source = self.closed_outline()
            for by in (0.2, -1.5, -4):
                with self.subTest(points=len(points), by=by):
                    self.cli("convert", name, "--unit", "mm", "--offset", f"{by}mm", "-o", "out.dxf")
                    outline = self.closed_outline()
                    np.testing.assert_allclose(distances(outline[::7], source), abs(by), atol=3e-3)
                    self.assertEqual(np.ptp(outline[:, 1]) > np.ptp(source[:, 1]), by > 0)
        self.assertIn("leaves nothing", self.cli("convert", name, "--offset", "-30", "-o", "out.dxf", status=1).stderr)

    def test_an_offset_is_a_length_on_the_output(self):
        self.cli("convert", self.table(egg()), "--chord", "200mm", "--offset", "1mm", "-o", "out.csv")
        self.assertAlmostEqual(np.ptp(self.points("out.csv")[:, 0]), 202, delta=1e-3)

    def test_solidworks_can_have_a_curve_for_each_side(self):
        points = section()
        self.assertIn("curve_ends_coincide", self.codes("fair", self.table(points), "-o", "out.sldcrv"))
        self.cli("convert", "in.dat", "--split-sides", "-o", "fin.sldcrv")
        np.testing.assert_allclose(np.loadtxt(self.folder / "fin-upper.sldcrv")[:, :2], points[:31], atol=1e-11)
        np.testing.assert_allclose(np.loadtxt(self.folder / "fin-lower.sldcrv")[:, :2], points[30:], atol=1e-11)

    def test_a_dat_file_suits_xfoil(self):
        self.assertIn("too_many_for_xfoil", self.codes("fair", self.table(section()), "--samples", "1001", "-o", "out.dat"))
        self.cli("convert", "in.dat", "-o", "in.batten")
        project = json.loads((self.folder / "in.batten").read_text())
        project["measured"]["name"] = "1/4 scale fin"
        (self.folder / "in.batten").write_text(json.dumps(project))
        self.cli("convert", "in.batten", "-o", "out.dat")
        self.assertTrue((self.folder / "out.dat").read_text().startswith("Profile 1/4 scale fin\n"))

    def test_two_sides_do_not_go_to_a_stream(self):
        (self.folder / "sink.sldcrv").symlink_to("/dev/null")
        self.cli("convert", self.table(section()), "--split-sides", "-o", "sink.sldcrv", status=1)
        self.assertEqual(list(self.folder.glob("sink-*")), [])

    def test_a_tolerance_that_is_scaled_with_the_output_is_named(self):
        report = self.json("fair", self.table(200 * section()), "--unit", "mm", "--tolerance", "0.1mm", "--chord", "1m", "-o", "out.csv")
        self.assertIn("0.0005 m", report["messages"][-1]["text"])


if __name__ == "__main__":
    unittest.main()
