"""The default objective removes the faults, and leaves the design alone."""

import unittest

import numpy as np
from harness import CliCase

TOLERANCE = 5e-4


def section(count=61, cusp=0.0):
    """A thin cambered section with a sharp edge, which `cusp` draws out."""
    x = (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    half = np.sqrt(x) * (1 - x) * (0.13 - 0.03 * x) * (1 - cusp * np.exp((x - 1) / 0.02))
    camber = 0.09 * x * (1 - x)
    return np.r_[np.c_[x, camber + half][::-1], np.c_[x, camber - half][1:]]


def with_bump(points, height, width):
    upper = np.arange(len(points)) < len(points) // 2
    return points + np.c_[0 * upper, upper * height * np.exp(-(((points[:, 0] - 0.35) / width) ** 2))]


def damaged(points):
    x = points[:, 0]
    noise = np.random.default_rng(2).normal(0, 1e-4, len(x)) * np.clip(np.minimum(x / 0.02, (1 - x) / 0.05), 0, 1)
    return with_bump(points, 3e-4, 0.03) + np.c_[0 * x, noise]


def edge_angle(points):
    upper, lower = (points[[1, -2]] - points[[0, -1]]) @ [1, 1j]
    return abs(np.degrees(np.angle(upper / lower)))


class Faithful(CliCase):
    def table(self, points, name="in.dat"):
        np.savetxt(self.folder / name, points, fmt="%.9f", header="section", comments="")
        return name

    def fair(self, name, *options, out="out.dat"):
        report = self.json("fair", name, *options, "-o", out)
        return report, {message["code"]: message for message in report["messages"]}

    def drags(self, *names):
        dialogue = ""
        for number, name in enumerate(names):
            # The viscous mode is a switch, which stays on.
            viscous = "init\n" if number else "visc 5e5\n"
            dialogue += f"load {name}\nppar\nn 200\n\n\noper\n{viscous}iter 80\npacc\n{name}.polar\n\naseq 0 4 2\npacc\n\n"
        self.run_program("xvfb-run", "-a", "xfoil", input=dialogue + "quit\n")
        return [np.loadtxt(self.folder / f"{name}.polar", skiprows=12)[:, 2] for name in names]

    def test_a_damaged_section_gets_its_designs_drag_back(self):
        report, _ = self.fair(self.table(damaged(section())))
        self.assertGreater(report["before"]["inflections"], 6)
        self.assertLessEqual(report["after"]["curvature_extrema"], 3)
        design, given, faired = self.drags(self.table(section(), "design.dat"), "in.dat", "out.dat")
        self.assertLess(abs(faired / design - 1).max(), min(0.015, abs(given / design - 1).max()))

    def test_it_has_the_counts_of_the_fairest_and_stays_nearer_to_the_design(self):
        name = self.table(damaged(section()))
        fairest, faithful = (self.fair(name, "--objective", o, out=f"{o}.dat")[0] for o in ("fairest", "faithful"))
        self.assertLessEqual(faithful["after"]["inflections"], fairest["after"]["inflections"])
        self.assertLessEqual(faithful["after"]["curvature_extrema"], fairest["after"]["curvature_extrema"])
        near_nose = section()[:, 0] < 0.1
        errors = [np.hypot(*(self.points(f"{o}.dat") - section()).T)[near_nose].mean() for o in ("fairest", "faithful")]
        self.assertLess(errors[1], errors[0] / 2)

    def test_a_result_has_nothing_to_mend(self):
        self.fair(self.table(damaged(section())), out="once.dat")
        self.assertIn("already_fair", self.fair("once.dat")[1])
        np.testing.assert_array_equal(self.points("out.dat"), self.points("once.dat"))

    def test_a_designers_wave_is_named_and_can_be_kept(self):
        name = self.table(with_bump(section(), 6e-4, 0.06))
        removed, notes = self.fair(name)
        first, last = (int(word) for word in notes["design_wave_removed"]["text"].split() if word.isdigit())
        self.assertTrue(section()[first - 1, 0] > 0.35 > section()[last - 1, 0])
        kept, notes = self.fair(name, "--own-tolerance", f"{first}-{last}=0.0025%c")
        self.assertNotIn("design_wave_removed", notes)
        self.assertGreater(kept["after"]["curvature_extrema"], removed["after"]["curvature_extrema"])
        self.assertLess(kept["max_deviation"], TOLERANCE / 5)
        self.assertNotIn("design_wave_removed", self.fair(self.table(damaged(section())))[1])

    def test_the_angle_of_a_cusp_is_held_and_a_hook_is_named(self):
        def change():
            before, after = (edge_angle(self.points(name)) for name in ("in.dat", "out.dat"))
            return abs(after - before)

        self.assertNotIn("edge_angle_not_held", self.fair(self.table(with_bump(section(cusp=0.6), 3e-4, 0.03)))[1])
        self.assertLess(change(), 1)
        hooked = section(31)
        hooked[0, 1] = hooked[-1, 1] = -1e-4
        hooked[1, 1] += 3e-4
        self.assertIn("edge_hook_removed", self.fair(self.table(hooked))[1])
        self.assertGreater(change(), 1)

    def test_the_noise_of_dense_points_is_given_no_angle(self):
        dense = section(400)
        dense[1:-1, 1] += np.random.default_rng(1).uniform(-2e-5, 2e-5, len(dense) - 2)
        notes = self.fair(self.table(dense))[1]
        self.assertGreater(abs(edge_angle(self.points("in.dat")) - edge_angle(self.points("out.dat"))), 1)
        self.assertFalse({"edge_angle_not_held", "edge_hook_removed"} & set(notes))


if __name__ == "__main__":
    unittest.main()
