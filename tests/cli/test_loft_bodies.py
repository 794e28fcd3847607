"""Fins from coarse exact meshes and CAD bodies, against the closed forms that those were made from."""

import unittest

import numpy as np
from fins import FREECAD, FinCase, binary_stl, half_thickness
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation


def naca(count=25, last=-0.1036):
    angle = np.linspace(0, 2 * np.pi, 2 * count - 1)
    x = (1 + np.cos(angle)) / 2
    return np.c_[x, np.sign(np.sin(angle)) * half_thickness(x, 0.12, last)][:-1]


def skin(rings, capped=True):
    """The triangles of rings of as many points each."""
    rings = np.asarray(rings, float)
    a, b, c, d = rings[:-1], np.roll(rings, -1, 1)[:-1], np.roll(rings, -1, 1)[1:], rings[1:]
    parts = [np.stack(three, 2).reshape(-1, 3, 3) for three in ((a, b, c), (a, c, d))]
    for ring in rings[[0, -1]] if capped else []:
        parts.append(np.stack([ring, np.roll(ring, -1, 0), np.broadcast_to(ring.mean(0), ring.shape)], 1))
    return np.concatenate(parts)


def ring(span, chord=200, x=0, y=0, section=None):
    points = (naca() if section is None else section) * chord + [x, y]
    return np.c_[points, np.full(len(points), span)]


def circle(count=24):
    angle = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return np.c_[np.cos(angle), np.sin(angle)] / 2


def cranked(spans, section=None):
    return [ring(z, np.interp(z, [0, 400, 1000], [400, 240, 100]), np.interp(z, [0, 400, 1000], [0, 200, 400]),
                 max(0, z - 400) / 10, section)
            for z in spans]


def round_tip(steps, section=None):
    angles = np.linspace(0, np.pi / 2, steps)
    return [ring(400 + 50 * np.sin(a), 200 * np.cos(a), 120 * (1 - np.cos(a)), section=section) for a in angles]


def codes(report):
    return [note["code"] for note in report["messages"]]


class BodyTest(FinCase):
    def mesh(self, *parts, name="body.stl"):
        (self.folder / name).write_bytes(binary_stl(np.concatenate(parts)))
        return name

    def lofted(self, *arguments):
        return self.json("loft", *arguments, "--unit", "mm")

    def off_naca(self, points):
        return cKDTree(200 * naca(20000)).query(points[:, :2])[0].max()

    def test_facets_are_no_shape_at_any_count_of_stations(self):
        prism = self.mesh(skin([ring(0), ring(600)]))
        for options, count in (((), 2), (("--stations", 12), 12)):
            report = self.lofted(prism, *options, "-o", "a.stl")
            self.assertEqual([station["inflections"] for station in report["stations"]], [0] * count)
            self.assertEqual(codes(report), [])
            self.assertLess(self.off_naca(self.stl_corners("a.stl").reshape(-1, 3)), 0.15)

    def test_one_long_facet_is_a_flat_side(self):
        x = (1 + np.cos(np.linspace(0, np.pi, 40))) / 2
        section = np.c_[x, half_thickness(x, 0.2, -0.1036)]
        self.lofted(self.mesh(skin([ring(0, section=section), ring(300, section=section)])), "-o", "a.stl")
        self.assertGreater(self.stl_corners("a.stl")[..., 1].min(), -0.2)

    def test_a_given_tolerance_is_kept_or_is_status_3(self):
        body = self.mesh(skin([ring(0)] + round_tip(16)))
        counts = []
        for tolerance in (0.04, 0.5):
            report = self.lofted(body, "--tolerance", f"{tolerance}mm")
            self.assertLessEqual(max(-report["mesh"]["min_deviation"], report["mesh"]["max_deviation"]), tolerance)
            self.assertLessEqual(max(station["max_deviation"] for station in report["stations"]), 2 * tolerance)
            counts.append(report["control_points"])
        self.assertGreater(counts[0], counts[1])
        wing = self.mesh(skin(cranked([0, 400, 1000])))
        self.assertIn("outside the tolerance", self.refused(wing, "--stations", 2, "--tolerance", "1mm", status=3))

    @unittest.skipUnless(FREECAD.exists(), "needs freecad-python3")
    def test_a_round_tip_is_closed_and_a_kink_is_an_edge(self):
        tip = self.lofted(self.mesh(skin([ring(0)] + round_tip(16))), "-o", "tip.step", "-o", "tip.stl")
        kink = self.lofted(self.mesh(skin(cranked(np.linspace(0, 1000, 11)))), "-o", "kink.step")
        self.assertEqual(([station["span"] for station in kink["stations"]], kink["creases"]), ([0, 400, 1000], [400]))
        self.assertEqual(codes(tip) + codes(kink), [])
        seen_tip, seen_kink = self.in_freecad("tip.step", "kink.step")
        self.assertEqual((seen_tip["valid"], seen_kink["valid"], seen_kink["faces"]), (True, True, 6))
        self.assertAlmostEqual(seen_tip["box"][5], 450, delta=0.1)
        x, y = naca(2000).T
        area = 200**2 * (x * np.roll(y, -1) - y * np.roll(x, -1)).sum() / 2
        self.assertAlmostEqual(self.stl_volume("tip.stl") / (area * (400 + 50 * 2 / 3)), 1, delta=0.01)

    def test_a_noisy_scan_keeps_its_kink_and_its_tip(self):
        section = naca(60)
        rings = np.array([ring(z, 200 + max(0, 150 - z) / 2, -max(0, 150 - z) / 2, section=section) for z in range(0, 400, 10)]
                         + round_tip(20, section)[:-1])
        report = self.lofted(self.mesh(skin(rings + np.random.default_rng(1).normal(0, 0.02, rings.shape), False)))
        self.assertLess(abs(np.array(report["creases"]) - 150).min(), 0.5)
        self.assertGreater(report["stations"][-1]["span"], 449)
        self.assertLess(report["mesh"]["percentile_99"], 0.35)

    def test_inner_loops_and_other_parts_are_left_out_and_named(self):
        spar = skin([ring(z, 12, 60, section=circle()) for z in (0, 600)])
        twin = skin([ring(z, 150, 0, 300) for z in (0, 500)])
        body = self.mesh(skin([ring(0), ring(600)]), spar, twin)
        report = self.lofted(body)
        self.assertEqual(codes(report), ["mesh_inner_left_out", "mesh_parts_left_out"])
        self.assertLess(-report["mesh"]["min_deviation"], 0.2)
        stations = self.lofted(body, "--near", "50,290,100")["stations"]
        np.testing.assert_allclose([(s["span"], s["chord"]) for s in stations], [(0, 150), (500, 150)], atol=0.2)

    def test_a_gap_is_never_filled(self):
        body = self.mesh(skin([ring(-800), ring(-50)]), skin([ring(50), ring(800)]))
        self.assertIn("gap from -50 mm to 50 mm", self.refused(body))
        for options, spans in ((("--near", "0,0,-300"), [-800, -50]), (("--between", "100,900"), [100, 800]),
                               (("--at", "60,700"), [60, 700])):
            np.testing.assert_allclose([station["span"] for station in self.lofted(body, *options)["stations"]], spans, atol=1e-6)

    def test_a_fin_is_taken_from_a_fuselage(self):
        fuselage = skin([ring(z, 60, section=circle()) for z in (-400, 400)])[..., [2, 1, 0]]
        body = self.mesh(fuselage, skin([ring(0, 200, 100), ring(250, 100, 220)]))
        stations = self.lofted(body, "--span", "z", "--between", "50,300")["stations"]
        np.testing.assert_allclose([(s["span"], s["chord"]) for s in stations], [(50, 180), (250, 100)], atol=0.2)

    def test_a_slanted_end_is_carried_on(self):
        slanted = ring(600)
        slanted[:, 2] += slanted[:, 1] / 3
        report = self.lofted(self.mesh(skin([ring(0), ring(300), slanted])))
        self.assertEqual(codes(report), ["mesh_end_carried_on"])
        np.testing.assert_allclose([report["stations"][-1][key] for key in ("span", "chord", "thickness")], [604, 200, 24], atol=0.3)

    def test_the_span_of_a_stubby_turned_part_is_found(self):
        turn = Rotation.from_rotvec([0.7, 0.3, -0.5])
        report = self.lofted(self.mesh(turn.apply(skin([ring(0), ring(40, 190, 10)]).reshape(-1, 3)).reshape(-1, 3, 3)))
        np.testing.assert_allclose(report["axes"]["span"], turn.apply([0, 0, 1]), atol=1e-4)

    def test_twist_does_not_depend_on_camber(self):
        def blade(turning):
            x, y = naca(60).T
            angle = np.radians(turning) * (x - 0.5)
            radius = 0.5 / np.sin(np.radians(turning) / 2)
            return np.c_[0.5 + (radius + y) * np.sin(angle), (radius + y) * np.cos(angle) - radius * np.cos(np.radians(turning) / 2)]
        body = self.mesh(skin([ring(z, 60, section=blade(100 - z)) for z in range(0, 81, 10)]))
        self.assertLess(max(abs(station["twist"]) for station in self.lofted(body)["stations"]), 1)

    def test_a_plate_and_a_hub_are_no_fins(self):
        plate = np.array([[0, 0], [1, 0], [1, 0.03], [0, 0.03]])
        for section in (plate, circle()):
            self.assertIn("is no fin", self.refused(self.mesh(skin([ring(z, section=section) for z in (0, 100, 200, 300)]))))
        self.assertNotIn("--span", self.refused(self.mesh(skin([ring(0), ring(600)])), "--span", "x"))

    def test_step_and_iges_bodies_are_lofted_and_cut(self):
        (self.folder / "fin.csv").write_text(
            "section,span,x,chord,crease\nnaca0012,0,0,300,\nnaca0012,200,90,200,yes\nnaca0012,500,150,140,\n")
        self.cli("loft", "fin.csv", "-o", "fin.step", "-o", "fin.igs", "-o", "fin.stl")
        for name in ("fin.step", "fin.igs"):
            with self.subTest(name):
                stations = self.json("loft", name)["stations"]
                np.testing.assert_allclose([(s["span"], s["chord"]) for s in stations], [(0, 300), (200, 200), (500, 140)], atol=0.3)
        for name in ("fin.step", "fin.stl"):
            self.assertIn("holds a body", self.cli("inspect", name, status=1).stderr)
            cut = self.json("inspect", name, "--cut", 100)
            np.testing.assert_allclose([cut["chord"], cut["section"]["thickness"]], [250, 30], atol=0.3)
        self.cli("fit", "fin.step", "--cut", "0.1m", "--span", "z", "-o", "cut.dxf")
        self.assertIn("outside the fin", self.cli("inspect", "fin.stl", "--cut", 700, status=1).stderr)

    def test_a_cut_has_the_vertices_and_not_the_diagonals(self):
        self.cli("convert", self.mesh(skin([ring(0), ring(600)])), "--cut", 250, "-o", "cut.csv")
        points = self.points("cut.csv")
        self.assertIn(len(points), range(45, 50))
        self.assertLess(self.off_naca(points), 0.01)

    def test_untidy_files_read_whole(self):
        corners = skin([ring(0), ring(300), ring(600)], False)
        corners = corners[np.argsort(corners[..., 2].max(1))]
        whole = binary_stl(corners)
        facet = "facet normal 0 0 0\nouter loop\n" + "vertex %r %r %r\n" * 3 + "endloop\nendfacet\n"
        text = "solid a\n" + "".join(facet % tuple(c.ravel().tolist())
                                     for c in corners) + "endsolid"
        obj = "".join("v %r %r %r\n" * 3 % tuple(c.ravel().tolist()) + "f -3 -2 -1\n" for c in corners)
        files = {"short.stl": whole[:80] + (len(corners) // 2).to_bytes(4, "little") + whole[84:], "padded.stl": whole + bytes(150),
                 "nul.stl": text.encode() + bytes(3), "dos.stl": text.encode() + b"\r\n\x1a", "marked.obj": obj.encode("utf-8-sig")}
        for name, contents in files.items():
            with self.subTest(name):
                (self.folder / name).write_bytes(contents)
                report = self.lofted(name)
                self.assertEqual([station["span"] for station in report["stations"]], [0, 600])
                self.assertEqual(codes(report), ["mesh_count_wrong"] * (name == "short.stl"))


if __name__ == "__main__":
    unittest.main()
