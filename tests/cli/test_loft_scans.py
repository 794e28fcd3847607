"""Fins from meshes and clouds, against the closed form that those were made from."""

import unittest

import numpy as np
from fins import FinCase, binary_stl, grid_mesh, off_swept_fin, swept_fin
from scipy.spatial.transform import Rotation

NOISE = 0.05


def text_stl(corners):
    facets = ("facet normal 0 0 0\nouter loop\n" + "".join("vertex %r %r %r\n" % tuple(p) for p in three) + "endloop\nendfacet\n"
              for three in corners)
    return f"solid fin\n{''.join(facets)}endsolid fin\n".encode()


def ply(vertices, triangles, form):
    head = (f"ply\nformat {form} 1.0\ncomment a fin\nelement vertex {len(vertices)}\nproperty uchar grey\n"
            + "".join(f"property double {axis}\n" for axis in "xyz")
            + f"element face {len(triangles)}\nproperty list uchar int vertex_indices\nend_header\n").encode()
    if form == "ascii":
        lines = ["7 %r %r %r\n" % tuple(p) for p in vertices] + ["3 %d %d %d\n" % tuple(t) for t in triangles]
        return head + "".join(lines).encode()
    order = ">" if "big" in form else "<"
    points, faces = np.zeros(len(vertices), f"u1,3{order}f8"), np.zeros(len(triangles), f"u1,3{order}i4")
    points["f1"], faces["f0"], faces["f1"] = vertices, 3, triangles
    return head + points.tobytes() + faces.tobytes()


def obj(vertices, triangles):
    faces = "".join("f %d//1 %d/1 %d\n" % (a + 1, b + 1, c - len(vertices)) for a, b, c in triangles)
    return ("# a fin\n" + "".join("v %r %r %r\n" % tuple(p) for p in vertices) + "vn 0 0 1\n" + faces).encode()


class ScanTest(FinCase):
    def saved(self, name, contents):
        (self.folder / name).write_bytes(contents)
        return name

    def error_in(self, name, back=lambda points: points):
        """Of the written surface, without its caps, in deviations of the noise."""
        points = back(np.unique(self.stl_corners(name).reshape(-1, 3), axis=0))
        return np.sqrt((off_swept_fin(points) ** 2).mean()) / NOISE

    def test_a_turned_mesh_with_holes_and_strays(self):
        vertices, triangles = grid_mesh(NOISE)
        corners, rng = vertices[triangles], np.random.default_rng(2)
        # One hole takes the nose at a station, one the trailing edge, and one a part of a side.
        for centre in ([138, 0, 300], [570, 0, 450], [250, 27, 150]):
            corners = corners[np.linalg.norm(corners.mean(1) - centre, axis=1) > 25]
        strays = rng.uniform([-200, -150, -300], [800, 150, 900], (40, 1, 3)) + rng.normal(0, 10, (40, 3, 3))
        turn = Rotation.from_rotvec([0.4, -0.9, 0.5])
        scan = self.saved("scan.stl", binary_stl(turn.apply(np.r_[corners, strays].reshape(-1, 3)).reshape(-1, 3, 3) / 25.4))
        report = self.json("loft", scan, "--unit", "in", "--stations", 5, "-o", "a.stl", "-o", "a.batten")
        self.assertLess(self.error_in("a.stl", turn.inv().apply), 0.3)
        self.assertGreater(self.stl_volume("a.stl"), 0)
        self.assertAlmostEqual(report["mesh"]["rms_deviation"] / NOISE, 1, delta=0.1)
        np.testing.assert_allclose(report["axes"]["span"], turn.apply([0, 0, 1]), atol=2e-3)
        for station, chord in zip(report["stations"], (500, 450, 400, 350, 300)):
            np.testing.assert_allclose([station["chord"], station["thickness"], station["twist"]], [chord, 0.12 * chord, 0], atol=0.5)
        self.assertLessEqual({"mesh_strays", "mesh_cut_moved"}, {note["code"] for note in report["messages"]})
        self.assertEqual(self.json("loft", "a.batten", "-o", "b.stl")["mesh"], report["mesh"])
        self.assertEqual((self.folder / "a.stl").read_bytes(), (self.folder / "b.stl").read_bytes())

    def test_a_cloud_in_no_order_with_outliers(self):
        rng = np.random.default_rng(3)
        points = swept_fin(rng.uniform(0, 2 * np.pi, 30000), rng.uniform(0, 600, 30000)) + rng.normal(0, NOISE, (30000, 3))
        points[:100] += rng.normal(0, 30, (100, 3))
        np.savetxt(self.folder / "cloud.xyz", np.c_[points, np.ones((30000, 3))], "%.4f")
        report = self.json("loft", "cloud.xyz", "--at", "50,200,400,550", "-o", "a.stl")
        self.assertEqual([station["span"] for station in report["stations"]], [50, 200, 400, 550])
        self.assertAlmostEqual(report["mesh"]["noise"] / NOISE, 1, delta=0.1)
        self.assertLess(self.error_in("a.stl"), 0.3)

    def test_every_format_gives_the_same_fin(self):
        vertices, triangles = grid_mesh(0, 80, 10)
        corners = vertices[triangles]
        files = {"text.stl": text_stl(corners), "binary.stl": binary_stl(corners), "fin.obj": obj(vertices, triangles)}
        files |= {f"{form}.ply": ply(vertices, triangles, form) for form in ("ascii", "binary_little_endian", "binary_big_endian")}
        for name, contents in files.items():
            with self.subTest(name):
                report = self.json("loft", self.saved(name, contents), "--stations", 4)
                self.assertEqual(report["mesh"]["points"], 800)
                np.testing.assert_allclose([station["chord"] for station in report["stations"]], np.linspace(500, 300, 4), atol=0.3)
                self.refused(self.saved(name, contents[: len(contents) // 3 if name == "fin.obj" else -len(contents) // 4] + b"\nv 1"))

    def test_too_few_stations_keep_their_sections_and_say_so(self):
        vertices, triangles = grid_mesh(NOISE, 120, 20)
        report = self.json("loft", self.saved("scan.stl", binary_stl(vertices[triangles])), "--stations", 2)
        np.testing.assert_allclose([station["thickness"] for station in report["stations"]], [60, 36], atol=0.2)
        self.assertIn("mesh_poorly_followed", [note["code"] for note in report["messages"]])

    def test_a_kinked_fin_comes_back_from_its_own_mesh(self):
        rows = "naca0015,0,0,1000,\nnaca0012,250,380,640,yes\nnaca0010,700,560,480,\nnaca0009,1100,760,300,\n"
        self.cli("loft", self.saved("kink.csv", ("section,span,x,chord,crease\n" + rows).encode()), "-o", "kink.stl")
        report = self.json("loft", "kink.stl", "--unit", "mm")
        self.assertEqual([note["code"] for note in report["messages"]], [])
        np.testing.assert_allclose(report["creases"], [250], atol=0.01)
        self.assertAlmostEqual(report["stations"][1]["chord"], 640, delta=0.5)

    def test_faults_are_named(self):
        vertices, triangles = grid_mesh(NOISE, 120, 20)
        scan = self.saved("scan.stl", binary_stl(vertices[triangles]))
        self.assertIn("station 3, at 700 mm, misses the mesh", self.refused(scan, "--at", "0,300,700"))
        self.assertIn("Station 3, 100 mm along the span, is out of order", self.refused(scan, "--at", "0,300,100"))
        self.assertIn("station 1 is up to", self.refused(scan, "--stations", 3, "--tolerance", "0.02mm", status=3))
        self.assertIn("limit", self.refused(self.saved("huge.ply", ply(vertices, triangles, "ascii").replace(b"face ", b"face 9999", 1))))
        self.assertIn("not there", self.refused(self.saved("wrong.obj", b"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n")))
        middle = abs(vertices[triangles].mean(1)[:, 2] - 400) < 100
        parted = self.saved("parted.stl", binary_stl(vertices[triangles[~middle]]))
        self.assertIn("has a gap from 315", self.refused(parted, "--stations", 4))


if __name__ == "__main__":
    unittest.main()
