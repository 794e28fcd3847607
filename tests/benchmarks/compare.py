"""Figures that need batten-cli and SciPy side by side.

Usage: compare.py BATTEN_CLI [FOLDER]
FOLDER holds plain Selig .dat files; without it only memory and transitions are measured.
"""

import os

os.environ["OMP_NUM_THREADS"] = "1"

import json
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any

import measures
import numpy as np
from measures import Array
from scipy.interpolate import BSpline, splev, splprep
from scipy.optimize import fsolve

TOLERANCE = 0.0005


def memory(cli: str, scratch: Path) -> None:
    for count in (100, 2000, 20_000, 100_000):
        source = scratch / "scan.csv"
        subprocess.run([cli, "convert", "--naca", "2412", "--repanel", str(count), "-o", source], check=True, capture_output=True)
        points = np.loadtxt(source, delimiter=",", skiprows=1)
        points[1:-1, 1] += np.random.default_rng(1).uniform(-1e-4, 1e-4, count - 2)
        np.savetxt(source, points, delimiter=",")
        # GNU time, because a child of Python would inherit Python's own peak.
        run = subprocess.run(["/usr/bin/time", "-f", "%M", cli, "fair", source, "-o", scratch / "out.csv"], check=True, capture_output=True, text=True)
        print(f"fair, {count} points: peak memory {int(run.stderr.split()[-1]) / 1024:.0f} MB")


def transitions_by_fsolve() -> None:
    nodes, weights = np.polynomial.legendre.leggauss(32)
    nodes, weights = (nodes + 1) / 2, weights / 2

    def end_of(unknowns: Array, d: float) -> tuple[Array, Array]:
        a, b, c, length = unknowns
        s = np.append(nodes, 1) * length
        angle = s * (d + s * (c / 2 + s * (b / 3 + s * a / 4)))
        reach = length * weights @ np.exp(1j * angle[:-1])
        return np.array([reach.real, reach.imag, angle[-1], d + length * (c + length * (b + length * a))]), angle

    rng = np.random.default_rng(11)
    seconds, solved = [], 0
    while len(seconds) < 1000:
        a, b, c, d = rng.uniform(-1, 1, 4) * [30, 40, 20, 6]
        end, angle = end_of(np.array([a, b, c, 1]), d)
        if np.abs(np.append(angle, 0) - np.arctan2(end[1], end[0])).max() <= np.pi / 2:
            started = time.perf_counter()
            found = fsolve(lambda x: end_of(x, d)[0] - end, [0, 0, 0, np.hypot(*end[:2])], xtol=1e-12)
            seconds.append(time.perf_counter() - started)
            solved += np.abs(end_of(found, d)[0] - end).max() < 1e-9
    print(f"transition by SciPy's fsolve: median {1e6 * np.median(seconds):.0f} us, {solved} of {len(seconds)} solved")


def smoothest_spline(points: Array, parameters: Array, degree: int = 3) -> tuple[Array, Any]:
    """The points' feet on the smoothest spline within the tolerance, and that spline if there is one, by bisection."""
    nose, chord = measures.nose_of(points)
    weights = np.where(np.isin(np.arange(len(points)), [0, nose, len(points) - 1]), 100, 1)
    best, low, high = (points, None), -4.0, 4.0
    for _ in range(8):
        middle = (low + high) / 2
        spline, _ = splprep(points.T, weights, parameters, k=degree, s=len(points) * (TOLERANCE * chord) ** 2 * 10**middle, quiet=2)
        feet = parameters
        for _ in range(4):
            place, tangent = np.transpose(splev(feet, spline)), np.transpose(splev(feet, spline, der=1))
            feet = feet + np.einsum("ij,ij->i", points - place, tangent) / np.einsum("ij,ij->i", tangent, tangent)
        trial = np.transpose(splev(feet, spline))
        if np.linalg.norm(trial - points, axis=1).max() <= TOLERANCE * chord:
            best, low = (trial, spline), middle
        else:
            high = middle
    return best


def smoothed_by_scipy(points: Array) -> Array:
    """The fairest of the splines on uniform, centripetal and chord-length parameters."""
    chord = measures.nose_of(points)[1]
    spans = np.linalg.norm(np.diff(points, axis=0), axis=1)
    trials = [smoothest_spline(points, np.append(0, np.cumsum(spans**power)))[0] for power in (0, 0.5, 1)]
    graphs = [chord * measures.point_curvature(trial) for trial in trials]
    counts = [(measures.sign_changes(k), measures.turns(k)) for k in graphs]
    return trials[counts.index(min(counts))]


def print_scores(name: str, sources: list[Array], results: list[Array], seconds: float) -> None:
    rows = []
    for source, result in zip(sources, results, strict=True):
        nose, chord = measures.nose_of(source)
        k = measures.point_curvature(result)
        nose_change = abs(k[nose - 1] / measures.point_curvature(source)[nose - 1] - 1)
        move = np.sqrt(np.mean(np.sum((result - source) ** 2, axis=1))) / (TOLERANCE * chord)
        rows.append([measures.sign_changes(k * chord), measures.turns(k * chord), measures.roughness(result), nose_change, move])
    figures = [*np.mean(rows, axis=0)[:2], *np.median(rows, axis=0)[2:], 1e3 * seconds / len(rows)]
    print(f"{name:8}" + "".join(f"{figure:13.3f}" for figure in figures))


def exported_splines(cli: str, files: list[Path], scratch: Path) -> None:
    rows = []
    for file in files:
        subprocess.run([cli, "convert", file, "-o", scratch / "out.dxf"], check=True, capture_output=True)
        own = json.loads(subprocess.run([cli, "inspect", file, "--json"], check=True, capture_output=True).stdout)
        splines = measures.dxf_splines(scratch / "out.dxf")
        k = own["chord"] * np.concatenate([measures.spline_curvature(spline) for spline in splines])
        rows.append([measures.sign_changes(k) <= own["inflections"], measures.turns(k) <= own["curvature_extrema"], sum(len(s.c) for s in splines)])
    inflections, extrema, _ = np.mean(rows, axis=0)
    print(f"DXF splines: no more inflections than the points in {inflections:.1%}, no more extrema in {extrema:.1%}, median {np.median(rows, axis=0)[2]:.0f} control points")


def leanest_by_scipy(points: Array, degree: int) -> BSpline:
    """The spline in tolerance with the fewest control points, by bisection on the smoothing of three parameterisations."""
    spans = np.linalg.norm(np.diff(points, axis=0), axis=1)
    found = []
    for power in (0, 0.5, 1):
        parameters = np.append(0, np.cumsum(spans**power))
        spline = smoothest_spline(points, parameters, degree)[1]
        found.append(spline or splprep(points.T, u=parameters, k=degree, s=0)[0])
    knots, control, _ = min(found, key=lambda spline: len(spline[0]))
    return BSpline(knots, np.transpose(control), degree)


def print_spline_scores(name: str, sources: list[Array], splines: list[BSpline], seconds: float) -> None:
    rows = []
    for source, spline in zip(sources, splines, strict=True):
        chord = measures.nose_of(source)[1]
        k = chord * measures.spline_curvature(spline, 200)
        zigzag = measures.sign_changes(chord * measures.point_curvature(spline.c)) > measures.sign_changes(k) + 2
        rows.append([len(spline.c), measures.sign_changes(k), measures.turns(k), zigzag])
    figures = [*np.percentile(rows, [50, 90], axis=0)[:, 0], *np.mean(rows, axis=0)[1:], 1e3 * seconds / len(rows)]
    print(f"{name:8}" + "".join(f"{figure:13.3f}" for figure in figures))


def lean_splines(cli: str, files: list[Path], sources: list[Array], scratch: Path) -> None:
    for degree in (5, 3):
        options = ["--degree", str(degree), "--whole", "--format", "dxf", "--jobs", "1"]
        started = time.perf_counter()
        subprocess.run([cli, "fit", *files, "--out-dir", scratch / "fit", *options], check=True, capture_output=True)
        ours = time.perf_counter() - started
        started = time.perf_counter()
        by_scipy = [leanest_by_scipy(source, degree) for source in sources]
        theirs = time.perf_counter() - started
        titles = ("median count", "90% have", "inflections", "extrema", "zigzags", "ms a file")
        print(f"degree {degree}" + "".join(f"{title:>13}" for title in titles))
        print_spline_scores("SciPy", sources, by_scipy, theirs)
        print_spline_scores("Batten", sources, [measures.dxf_splines(scratch / "fit" / f"{file.stem}.dxf")[0] for file in files], ours)


def airfoils(cli: str, folder: Path, scratch: Path) -> None:
    files = sorted(folder.glob("*.dat"))
    if not files:
        sys.exit(f"{folder} holds no .dat file")
    sources = []
    for file in files:
        subprocess.run([cli, "convert", file, "-o", scratch / "in.csv"], check=True, capture_output=True)
        sources.append(np.loadtxt(scratch / "in.csv", delimiter=",", skiprows=1))
    started = time.perf_counter()
    subprocess.run([cli, "fair", *files, "--out-dir", scratch / "fair", "--format", "selig", "--jobs", "1"], check=True, capture_output=True)
    ours = time.perf_counter() - started
    started = time.perf_counter()
    smoothed = [smoothed_by_scipy(source) for source in sources]
    theirs = time.perf_counter() - started
    faired = [scratch / "fair" / file.name for file in files]
    print(f"{len(files):<8}" + "".join(f"{title:>13}" for title in ("inflections", "extrema", "roughness", "nose change", "rms move", "ms a file")))
    print_scores("as read", sources, sources, 0)
    print_scores("SciPy", sources, smoothed, theirs)
    print_scores("Batten", sources, [np.loadtxt(file, skiprows=1, encoding="utf-8") for file in faired], ours)
    exported_splines(cli, faired, scratch)
    lean_splines(cli, files, sources, scratch)


def main() -> None:
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as scratch:
        memory(sys.argv[1], Path(scratch))
        transitions_by_fsolve()
        if len(sys.argv) == 3:
            airfoils(sys.argv[1], Path(sys.argv[2]), Path(scratch))


if __name__ == "__main__":
    main()
