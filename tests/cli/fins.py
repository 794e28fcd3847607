"""Fins whose shape is known in closed form, as meshes and clouds, and the reading of what `loft` writes."""

import json
import sys
from collections import Counter
from pathlib import Path

import numpy as np
from harness import CliCase

FREECAD = Path("/usr/lib/freecad-python3/lib")
IN_FREECAD = f"""
import json, sys
sys.path.append("{FREECAD}")
import FreeCAD, Part
def seen(name):
    shape = Part.read(name)
    box = shape.optimalBoundingBox()
    return {{"solids": len(shape.Solids), "faces": len(shape.Faces), "edges": len(shape.Edges), "valid": shape.isValid(),
            "volume": shape.Volume, "box": [box.XMin, box.XMax, box.YMin, box.YMax, box.ZMin, box.ZMax]}}
json.dump([seen(name) for name in sys.argv[1:]], open("seen.json", "w"))
"""
FACET = [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")]


def half_thickness(x, thickness, last=-0.1015):
    return 5 * thickness * (0.2969 * np.sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 + last * x**4)


def swept_fin(angle, z, last=-0.1015):
    """NACA 0012 on a chord that tapers from 500 to 300 mm over 600 mm, behind a curved leading edge."""
    x, chord = (1 + np.cos(angle)) / 2, 500 - z / 3
    y = np.where(angle <= np.pi, 1, -1) * half_thickness(x, 0.12, last)
    return np.stack(np.broadcast_arrays(0.4 * z + 2e-4 * z**2 + chord * x, chord * y, z), -1)


def off_swept_fin(points):
    """The distances of points on its sides from that fin, to first order, away from the very nose."""
    x, y, z = points.T
    chord = 500 - z / 3
    share = (x - 0.4 * z - 2e-4 * z**2) / chord
    on_side = (share > 0.02) & (share < 0.99)
    share, chord, y = share[on_side], chord[on_side], y[on_side]
    slope = (half_thickness(share + 1e-6, 0.12) - half_thickness(share, 0.12)) / 1e-6
    return (abs(y) - chord * half_thickness(share, 0.12)) / np.hypot(1, slope)


def grid_mesh(noise, around=200, along=60, seed=1, last=-0.1015):
    """Vertices and triangles of the swept fin, with open ends."""
    grid = swept_fin(np.linspace(0, 2 * np.pi, around)[None], np.linspace(0, 600, along)[:, None], last)
    numbers = np.arange(around * along).reshape(along, around)
    a, b, c, d = numbers[:-1], np.roll(numbers, -1, 1)[:-1], np.roll(numbers, -1, 1)[1:], numbers[1:]
    triangles = np.concatenate([np.stack(three, -1).reshape(-1, 3) for three in ((a, b, c), (a, c, d))])
    return grid.reshape(-1, 3) + np.random.default_rng(seed).normal(0, noise, (grid.size // 3, 3)), triangles


def binary_stl(corners):
    facets = np.zeros(len(corners), FACET)
    facets["corners"] = corners
    return b"solid of a binary file".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes()


class FinCase(CliCase):
    def in_freecad(self, *names):
        self.run_program(sys.executable, "-c", IN_FREECAD, *names)
        return json.loads((self.folder / "seen.json").read_text())

    def stl_corners(self, name):
        return np.frombuffer((self.folder / name).read_bytes(), FACET, offset=84)["corners"].astype(float)

    def stl_volume(self, name):
        """Also asserts that each edge is run through once in each direction."""
        corners = self.stl_corners(name)
        numbers = np.unique(corners.reshape(-1, 3), axis=0, return_inverse=True)[1].reshape(-1, 3)
        edges = Counter(zip(numbers.ravel().tolist(), np.roll(numbers, -1, 1).ravel().tolist()))
        self.assertTrue(all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items()))
        return np.linalg.det(corners).sum() / 6

    def refused(self, *arguments, status=1):
        """The messages of a loft that must fail and write nothing."""
        before = set(self.folder.iterdir())
        run = self.cli("loft", *arguments, "-o", "never.stl", status=status)
        self.assertEqual(set(self.folder.iterdir()), before)
        return run.stderr
