"""Fairness of points and of exported splines, measured apart from the engine. Curvature is in 1/chord."""

from pathlib import Path

import ezdxf
import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import BSpline

Array = NDArray[np.float64]
DEAD_BAND = 0.01


def nose_of(points: Array) -> tuple[int, float]:
    """The nose's index, and the chord."""
    reach = np.linalg.norm(points - points[[0, -1]].mean(axis=0), axis=1)
    return int(np.argmax(reach)), float(np.max(reach))


def point_curvature(points: Array) -> Array:
    z = points @ [1, 1j]
    return 2 * np.sin(np.angle(np.diff(z)[1:] / np.diff(z)[:-1])) / np.abs(z[2:] - z[:-2])


def sign_changes(k: Array, band: float = DEAD_BAND) -> int:
    return int(np.count_nonzero(np.diff(k[np.abs(k) > band] > 0)))


def turns(k: Array) -> int:
    """Reversals of a follower that the curvature drags along with the dead band as play."""
    started = np.flatnonzero(np.maximum.accumulate(k) - np.minimum.accumulate(k) > DEAD_BAND)
    if len(started) == 0:
        return 0
    way, farthest, count = np.sign(k[started[0]] - k[0]), k[started[0]], 0
    for value in k[started[0] :]:
        if way * (value - farthest) > 0:
            farthest = value
        elif way * (farthest - value) > DEAD_BAND:
            way, farthest, count = -way, value, count + 1
    return count


def roughness(points: Array) -> float:
    nose, chord = nose_of(points)
    arc = np.cumsum(np.linalg.norm(np.diff(points, axis=0, prepend=points[:1]), axis=1)) / chord
    slopes = np.diff(np.arcsinh(point_curvature(points) * chord)) / np.diff(np.arcsinh(50 * (arc[1:-1] - arc[nose])))
    return float(np.abs(np.diff(slopes)).sum())


def dxf_splines(path: Path) -> list[BSpline]:
    entities = ezdxf.readfile(path).modelspace().query("SPLINE")
    return [BSpline(list(e.knots), np.array(e.control_points)[:, :2], e.dxf.degree) for e in entities]


def spline_curvature(spline: BSpline, steps: int = 24) -> Array:
    knots = np.unique(spline.t)
    t = np.append(np.linspace(knots[:-1], knots[1:], steps, endpoint=False).T.ravel(), knots[-1])
    velocity, acceleration = spline(t, 1) @ [1, 1j], spline(t, 2) @ [1, 1j]
    return (velocity.conjugate() * acceleration).imag / np.abs(velocity) ** 3
