"""Fairing of aircraft profiles: never outside the tolerance; the faults go and the design stays.

    import batten
    faired = batten.open("e334.dat").fair(tolerance="0.05%c")
    faired.save("e334.step", chord="250mm")

Keywords are the options of batten-cli: `free_nose=True` is `--free-nose`, and `anchor=[4, "9-12"]` is `--anchor 4,9-12`.
As there, points are numbered from 1. No call changes an object; each gives a new one.
"""

from __future__ import annotations

import json
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _engine
from ._engine import Error, __version__

__all__ = ["Comparison", "Error", "Fin", "OutOfReach", "Piece", "Section", "__version__", "compare", "loft", "naca", "open"]

Path = Union[str, "os.PathLike[str]"]
Value = Union[str, float, "os.PathLike[str]"]
Option = Union[None, bool, Value, Sequence[Value], "NDArray[Any]"]
Report = dict[str, Any]


class OutOfReach(Error):
    """The demanded shape or count cannot be had within the tolerance. `report` says where, and what would do."""

    def __init__(self, message: str, report: Report | None = None) -> None:
        super().__init__(message)
        self.report = report or {}


class Piece(NamedTuple):
    """A B-spline from one corner to the next: `scipy.interpolate.BSpline(*piece)`."""

    knots: NDArray[np.float64]
    control_points: NDArray[np.float64]
    degree: int


def _keywords(options: Mapping[str, Option]) -> list[tuple[str, bytes | None]]:
    def texts(option: Option) -> Iterator[bytes | None]:
        if isinstance(option, (bool, np.bool_)):
            yield from [None] if option else []
        elif isinstance(option, (str, os.PathLike)):
            yield os.fsencode(option)
        elif isinstance(option, (Sequence, np.ndarray)):
            for item in option:
                yield from texts(item)
        elif option is not None:
            yield str(option).encode()

    return [(name, text) for name, option in options.items() for text in texts(option)]


def _texts(messages: list[Report]) -> list[str]:
    return [message["text"] for message in messages]


class Section:
    """A profile as it was measured, and its shape."""

    def __init__(self, points: ArrayLike, unit: str | None = None, name: str = "", **options: Option) -> None:
        """Takes n × 2 coordinates as the rows of a file would be taken, with the options of `open`."""
        table = np.asarray(points, dtype=float)
        if table.ndim != 2 or table.shape[1] != 2:
            raise ValueError(f"points must be n × 2, not {' × '.join(map(str, table.shape)) or 'one number'}")
        self._take(*_engine.section_of(table, name, _keywords({"unit": unit, **options})))

    def _take(self, state: _engine.Section, report: str) -> Section:
        self._state = state
        self._report = report
        return self

    @staticmethod
    def _made(result: tuple[_engine.Section, str]) -> Section:
        return Section.__new__(Section)._take(*result)

    def __repr__(self) -> str:
        return f"<batten.Section {self.name!r}, {len(self.points)} points>"

    @property
    def name(self) -> str:
        """The name in its file."""
        return self._state.name

    @property
    def unit(self) -> str | None:
        """Such as "mm"; None if the file does not say."""
        return None if self._state.unit == "none" else self._state.unit

    @property
    def points(self) -> NDArray[np.float64]:
        """The points of the shape, n × 2, as `save` writes them. An airfoil's run from its edge over its upper side."""
        return self._state.points()

    @property
    def measured(self) -> NDArray[np.float64]:
        """The points from which the tolerance counts, one for each of `points`."""
        return self._state.measured()

    @property
    def curve(self) -> list[Piece]:
        """The same shape as splines, one from each corner to the next. Each runs from `knots[0]` to `knots[-1]`."""
        return [Piece(*piece) for piece in self._state.curve()]

    @property
    def report(self) -> Report:
        """The command line's JSON: that of `fair` or `fit` for their result, and otherwise that of `inspect`."""
        report: Report = json.loads(self._report)
        return report if "status" in report else {**self.inspect(), **report}

    @property
    def notes(self) -> list[str]:
        """What the call that made this section had to say."""
        return _texts(json.loads(self._report)["messages"])

    def inspect(self) -> Report:
        """Size, fairness, section properties and findings."""
        report: Report = json.loads(self._state.inspect())
        return report

    def _job(self, fit: bool, options: Mapping[str, Option]) -> Section:
        result = Section._made(self._state.run_job(fit, _keywords(options)))
        if result.report["status"] == "out_of_reach":
            error = OutOfReach(result.notes[-1], result.report)
            error.code = result.report["messages"][-1]["code"]
            raise error
        return result

    def fair(self, tolerance: str | float | None = None, **options: Option) -> Section:
        """The section faired from its measured points. The tolerance is "0.05%c" (the default), "0.2mm" or "auto".

        Raises OutOfReach if a demanded shape cannot be had.
        """
        return self._job(False, {"tolerance": tolerance, **options})

    def fit(self, tolerance: str | float | None = None, **options: Option) -> Section:
        """As `fair`, but the result is a lean spline, or else OutOfReach is raised. Takes `degree` and `control_points`."""
        return self._job(True, {"tolerance": tolerance, **options})

    def convert(self, mix: Section | Path | None = None, **options: Option) -> Section:
        """The section after the operations of `batten-cli convert`, such as `deflect=10, hinge="70%c"` or `round_edge="1mm"`.

        `chord` scales it, and lengths are those of the result. `mix` is the other section, of which it takes `share`.
        """
        if isinstance(mix, Section):
            return Section._made(self._state.convert(mix._state, _keywords(options)))
        return Section._made(self._state.convert(None, _keywords({"mix": mix, **options})))

    def save(self, path: Path, **options: Option) -> list[str]:
        """Writes the shape in the format of the extension, with options such as `chord="250mm"`. Returns the notes."""
        return _texts(json.loads(self._state.save(os.fsencode(path), _keywords(options))))


class Comparison(NamedTuple):
    """How a measured section differs from its design."""

    #: The JSON of `batten-cli compare`.
    report: Report
    #: For each point that was compared, in order along the curve: its place, and how far it is outside the nominal.
    points: NDArray[np.float64]
    deviations: NDArray[np.float64]

    @property
    def notes(self) -> list[str]:
        """What the comparison had to say."""
        return _texts(self.report["messages"])


class Fin:
    """One fair solid through several sections, as `loft` gives it."""

    def __init__(self, state: _engine.Fin) -> None:
        self._state = state

    @property
    def report(self) -> Report:
        """The JSON of `batten-cli loft`."""
        report: Report = json.loads(self._state.report())
        return report

    @property
    def notes(self) -> list[str]:
        """What opening and lofting had to say."""
        return _texts(self.report["messages"])

    def save(self, path: Path, **options: Option) -> list[str]:
        """Writes the fin as STEP, IGES, STL or a project, or its ribs (`ribs=5`) as DXF or SVG. Returns the notes."""
        return _texts(json.loads(self._state.save(os.fsencode(path), _keywords(options))))


def open(path: Path, **options: Option) -> Section:
    """Reads a table, a drawing or a project, with options such as `unit="mm"` or `corner=12`.

    `scan=True` reads a noisy measurement as `--tolerance auto` does: in any order, and with its stray points.
    """
    return Section._made(_engine.open(os.fsencode(path), _keywords(options)))


def naca(digits: str) -> Section:
    """A NACA 4- or 5-digit section, such as "2412"."""
    return Section._made(_engine.naca(digits))


def compare(measured: Section | Path, nominal: Section | Path, **options: Option) -> Comparison:
    """How the measured points differ from the nominal's shape, with `align`, `band` and `probe_radius`."""
    built = measured if isinstance(measured, Section) else open(measured, scan=True, as_drawn=True)
    design = nominal if isinstance(nominal, Section) else open(nominal, as_drawn=True)
    report, points, deviations = built._state.compare(design._state, _keywords(options))
    return Comparison(json.loads(report), points, deviations)


def loft(path: Path, **options: Option) -> Fin:
    """Makes a fin of a table of stations, a mesh or a project."""
    return Fin(_engine.loft(os.fsencode(path), _keywords(options)))
