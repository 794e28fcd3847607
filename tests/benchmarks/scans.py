"""Time and memory from an unordered scan to a lean spline in a DXF, beside SciPy's splprep, which is told the order.

Usage: scans.py BATTEN_CLI
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measures import Array
from scipy.interpolate import splprep

CHORD, NOISE = 500.0, 0.1


def section(count: int) -> tuple[Array, Array]:
    """Points evenly along a cambered section with a blunt edge, and their shares of its length."""
    angle = np.linspace(0, 2 * np.pi, 100_001)
    x = (1 + np.cos(angle)) / 2
    half = 0.6 * (0.2969 * np.sqrt(x) - 0.126 * x - 0.3516 * x**2 + 0.2843 * x**3 - 0.1 * x**4)
    y = np.where(angle <= np.pi, half, -half) + 0.08 * x * (1 - x)
    arc = np.append(0, np.cumsum(np.hypot(np.diff(x), np.diff(y))))
    shares = np.linspace(0, 1, count)
    return CHORD * np.column_stack([np.interp(shares * arc[-1], arc, values) for values in (x, y)]), shares


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    rng = np.random.default_rng(1)
    print(f"{'points':>9}{'Batten, s':>12}{'MB':>6}{'splprep, s':>12}")
    for count in (10_000, 100_000, 1_000_000):
        points, shares = section(count)
        points += rng.normal(0, NOISE, points.shape)
        with tempfile.TemporaryDirectory() as scratch:
            source, drawing = Path(scratch, "scan.csv"), Path(scratch, "out.dxf")
            np.savetxt(source, rng.permutation(points), fmt="%.4f", delimiter=",", header="x [mm],y [mm]", comments="")
            command = ["/usr/bin/time", "-f", "%U %S %M", sys.argv[1], "fit", str(source), "--tolerance", "auto", "-o", str(drawing)]
            user, system, peak = map(float, subprocess.run(command, check=True, capture_output=True, text=True).stderr.split()[-3:])
        # Told the noise too, with a little slack, which spares it a long search for knots.
        started = time.process_time()
        splprep(points.T, u=shares, k=5, s=2 * count * NOISE**2 * 1.01, nest=200, quiet=2)
        print(f"{count:9}{user + system:12.2f}{peak / 1024:6.0f}{time.process_time() - started:12.2f}", flush=True)


if __name__ == "__main__":
    main()
