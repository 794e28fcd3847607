"""What fairing does to the drag of sound designs, and of damaged copies of them, by XFOIL.

Usage: xvfb-run -a drag.py BATTEN_CLI FOLDER
FOLDER holds plain Selig .dat files. Those with at least 80 points and at most 9 extrema of curvature count as sound.
"""

import subprocess
import sys
import tempfile
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import measures
import numpy as np
from measures import Array

ANGLES = np.arange(0, 7, 2)
CASES = ("sound, faithful", "sound, fairest", "damaged, as given", "damaged, faithful", "damaged, fairest")


def polar(points: Array, folder: Path) -> Array:
    """cd at each angle at Re 500,000, or NaN where XFOIL does not converge."""
    np.savetxt(folder / "section.dat", points, header="section", comments="", fmt="%.8f")
    (folder / "polar").unlink(missing_ok=True)
    keys = ["load section.dat", "ppar", "n 200", "", "", "oper", "visc 5e5", "iter 80", "pacc", "polar", "", "aseq 0 6 2", "", "quit", ""]
    subprocess.run(["timeout", "30", "xfoil"], input="\n".join(keys), text=True, capture_output=True, cwd=folder, check=False)
    rows = [line.split() for line in (folder / "polar").read_text().splitlines()[12:]] if (folder / "polar").exists() else []
    found = {round(float(row[0])): float(row[2]) for row in rows}
    return np.array([found.get(angle, np.nan) for angle in ANGLES])


def damaged(design: Array) -> Array:
    """With a noise of 0.01% of chord away from the ends, and a bump of 0.03% on the upper side."""
    x = design[:, 0]
    noise = np.random.default_rng(len(x)).normal(0, 1e-4, len(x)) * np.minimum(1, 25 * x * (1 - x))
    bump = np.where(np.arange(len(x)) < x.argmin(), 3e-4 * np.exp(-((x - 0.3) ** 2) / 1e-3), 0)
    return design + np.column_stack([np.zeros_like(x), noise + bump])


def changes(cli: str, design: Array) -> list[float]:
    """For each of CASES, the largest change from the design's drag, in percent."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)

        def faired(points: Array, objective: str) -> Array:
            np.savetxt(folder / "in.dat", points, header="section", comments="", fmt="%.8f")
            subprocess.run([cli, "fair", "in.dat", "--objective", objective, "-o", "out.dat"], capture_output=True, cwd=folder, check=True)
            return np.loadtxt(folder / "out.dat", skiprows=1)

        copy = damaged(design)
        shapes = [faired(design, "faithful"), faired(design, "fairest"), copy, faired(copy, "faithful"), faired(copy, "fairest")]
        ratios = np.array([polar(shape, folder) for shape in shapes]) / polar(design, folder)
    return [100 * np.nanmax(np.abs(row - 1)) if np.isfinite(row).sum() > 1 else np.nan for row in ratios]


def sound_designs(folder: Path) -> list[Array]:
    designs = []
    for file in sorted(folder.glob("*.dat")):
        points = np.genfromtxt(file, skip_header=1, usecols=(0, 1), invalid_raise=False, encoding="latin-1")
        points = points[np.isfinite(points).all(axis=1)]
        is_ordinary = 80 <= len(points) <= 300 and 0.06 < np.ptp(points[:, 1]) < 0.2 and abs(points[0, 0] - 1) < 1e-3
        if is_ordinary and measures.turns(measures.point_curvature(points)) <= 9:
            designs.append(points)
    return designs


def main() -> None:
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    warnings.simplefilter("ignore")  # remarks in the files, and polars that do not converge
    cli = str(Path(sys.argv[1]).resolve())
    with ThreadPoolExecutor(2) as pool:
        rows = np.array(list(pool.map(lambda design: changes(cli, design), sound_designs(Path(sys.argv[2])))))
    print(f"{f'{len(rows)} designs':20}{'median, %':>12}{'90%':>8}")
    for case, column in zip(CASES, rows.T):
        print(f"{case:20}{np.nanmedian(column):12.1f}{np.nanpercentile(column, 90):8.1f}")


if __name__ == "__main__":
    main()
