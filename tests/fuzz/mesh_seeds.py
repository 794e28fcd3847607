"""Writes a tiny mesh in each format into a folder, for the fuzzer to start from."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "cli"))

from fins import binary_stl, grid_mesh  # noqa: E402
from test_loft_scans import obj, ply, text_stl  # noqa: E402

vertices, triangles = grid_mesh(0, around=7, along=2)
seeds = [text_stl(vertices[triangles]), binary_stl(vertices[triangles]), obj(vertices, triangles)]
seeds += [ply(vertices, triangles, form) for form in ("ascii", "binary_little_endian", "binary_big_endian")]
seeds.append(("x,y,z\n" + "".join("%g,%g,%g\n" % tuple(p) for p in vertices)).encode())
for number, seed in enumerate(seeds):
    Path(sys.argv[1], str(number)).write_bytes(seed)
