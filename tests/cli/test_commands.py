"""The subcommands, their JSON and their exit statuses."""

import re
import shlex
import shutil
import unittest

import numpy as np
from harness import ROOT, SAMPLES, CliCase

TAIL = SAMPLES / "tail.csv"
PAPER = "--method stepwise --from-point 2 --step 0.01 --min-curvature 1e-6".split()


class FairTest(CliCase):
    def test_stepwise_gives_the_published_tail(self):
        self.cli("fair", TAIL, *PAPER, "--tolerance", "3%y", "-o", "out.csv")
        np.testing.assert_allclose(self.points("out.csv"), self.points(SAMPLES / "tail-published.csv"), rtol=0, atol=1e-6)

    def test_out_of_reach_writes_nothing(self):
        self.assertIn("Point", self.cli("fair", TAIL, *PAPER, "--tolerance", "2%y", "-o", "out.csv", status=3).stderr)
        result = self.json("fair", TAIL, "--shape", "all=convex", "--objective", "least-change", "--tolerance", "2%y", "-o", "out.csv", status=3)
        self.assertAlmostEqual(result["smallest_tolerance"], 2.2685, delta=6e-5)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_file_in_chords_takes_a_length_from_the_output(self):
        self.noisy_naca("2412", "in.dat")
        self.cli("fair", "in.dat", "--tolerance", "0.01mm", "-o", "out.csv", status=1)
        self.cli("fair", "in.dat", "--tolerance", "0.01mm", "--chord", "250mm", "-o", "out.csv")
        self.cli("convert", "in.dat", "--chord", "250mm", "-o", "in.csv")
        self.assertAlmostEqual(np.linalg.norm(self.points("out.csv") - self.points("in.csv"), axis=1).max(), 0.01, 4)

    def test_repeated_options_add_up(self):
        result = self.json("fair", "--anchor", "4,6-7", "--anchor", "9", "--own-tolerance", "5=0mm", TAIL, "--tolerance", "1mm", "-o", "out.csv")
        moved = np.hypot(*(self.points("out.csv") - self.points(TAIL)).T)
        self.assertEqual(list(np.flatnonzero(moved == 0) + 1), [1, 4, 5, 6, 7, 9, 19])
        self.assertAlmostEqual(result["max_deviation"], moved.max())

    def test_batch_goes_on_past_a_bad_file_and_ignores_the_thread_count(self):
        names = [f"{seed}.dat" for seed in range(6)]
        for seed, name in enumerate(names):
            self.noisy_naca("2412", name, seed)
        (self.folder / "bad.dat").write_text("nothing\n")
        run = self.cli("fair", "bad.dat", *names, "--out-dir", "one", "--jobs", "1", status=1)
        self.assertIn("6 of 7 files faired, 1 failed", run.stderr)
        self.assertEqual(self.json("fair", *names, "--out-dir", "many", "--jobs", "4")["done"], 6)
        for name in names:
            self.assertEqual((self.folder / "one" / name).read_bytes(), (self.folder / "many" / name).read_bytes())

    def test_a_project_brings_its_settings_and_its_baseline(self):
        self.cli("fair", TAIL, *PAPER, "--tolerance", "3%y", "-o", "tail.batten")
        result = self.json("fair", "tail.batten", "-o", "again.csv")
        self.assertEqual(result["tolerance"], "3%y")
        self.assertAlmostEqual(result["max_deviation"], 1.64)

    def test_bad_usage_is_2_and_bad_input_is_1(self):
        for arguments in (["--tolerance", "3%"], ["--tolerance", "-1mm"], ["--shape", "9-5=convex"], ["--shape", "all=round"],
                          ["--anchor", "0"], ["--step", "nan"], ["--out-dir", "d"], [TAIL], ["--nonsense"]):
            with self.subTest(arguments):
                self.cli("fair", TAIL, *arguments, "-o", "out.csv", status=2)
        self.cli("fair", TAIL, "-o", "out.xyz", status=2)
        self.cli(status=2)
        self.assertIn("missing.csv", self.cli("fair", "missing.csv", "-o", "out.csv", status=1).stderr)
        self.assertIn("no point 20", self.cli("fair", TAIL, "--anchor", "20", "-o", "out.csv", status=1).stderr)


class OtherCommandsTest(CliCase):
    def test_every_command_in_the_manual_runs(self):
        shutil.copytree(SAMPLES, self.folder, dirs_exist_ok=True)
        pages = [(ROOT / "docs" / name).read_text() for name in ("command-line.md", "walkthrough.md")]
        commands = re.findall(r"^batten-cli (.*)$", "\n".join(pages), re.MULTILINE)
        self.assertGreater(len(commands), 10)
        for command in commands:
            with self.subTest(command):
                self.cli(*shlex.split(command))

    def test_inspect(self):
        result = self.json("inspect", TAIL)
        self.assertEqual((result["points"], result["unit"], result["inflections"]), (19, "mm", 1))
        self.assertAlmostEqual(result["chord"], np.hypot(2065, 85.09))
        self.assertIn("Points 16 to 18 are concave.", self.cli("inspect", TAIL).stdout)

    def test_convert_operations(self):
        self.cli("convert", "--naca", "0012", "--scale-thickness", "1.25", "--te-gap", "1mm", "--repanel", "101", "--rotate", "-90", "--chord", "200mm", "-o", "a.csv")
        result = self.json("inspect", "a.csv")
        self.assertEqual((result["points"], result["unit"]), (101, "mm"))
        self.assertAlmostEqual(result["section"]["trailing_edge_gap"], 1)
        self.assertAlmostEqual(result["section"]["thickness"], 30.1, delta=0.05)
        np.testing.assert_allclose(self.points("a.csv")[0], [0.5, -200])
        self.cli("convert", "a.csv", "--normalise", "-o", "b.csv")
        np.testing.assert_allclose(self.points("b.csv")[0], [1, 0.0025])

    def test_contour_samples_table_and_insertion(self):
        spiral = SAMPLES / "spiral-10.csv"
        result = self.json("contour", spiral, "--samples", "77", "--table", "table.csv", "-o", "out.csv")
        self.assertEqual((result["curvature_extrema"], len(self.points("out.csv"))), (0, 77))
        self.assertAlmostEqual(result["spans"][3]["H"], 18.3349, places=4)
        self.assertGreaterEqual(len((self.folder / "table.csv").read_text().splitlines()), 10)
        refined = self.json("contour", spiral, "--max-error", "0.1mm", "-o", "out.csv")
        self.assertEqual(refined["points"], len(self.points("out.csv")))
        self.assertLess(max(span["error_t"] for span in refined["spans"]), 0.1001)
        self.assertIn("span", self.cli("contour", TAIL, "--kind", "conic", "-o", "no.dxf", status=1).stderr)

    def test_bezier_in_three_dimensions(self):
        turns = np.linspace(0, 6, 25)
        np.savetxt(self.folder / "helix.csv", np.c_[np.cos(turns), np.sin(turns), turns / 3], delimiter=",", header="x,y,z", comments="")
        self.cli("contour", "helix.csv", "--kind", "bezier", "--samples", "300", "-o", "out.csv")
        x, y, z = self.points("out.csv").T
        self.assertEqual(len(x), 300)
        self.assertLess(np.hypot(x - np.cos(3 * z), y - np.sin(3 * z)).max(), 0.01)

    def test_connect(self):
        solutions = self.json("connect", "--from", "0,0,0,0", "--to", "2,1,0,0", "--all", "-o", "out.csv")["solutions"]
        self.assertGreaterEqual(len(solutions), 3)
        np.testing.assert_allclose([solutions[0][key] for key in ("a", "b", "c", "d", "length")], [1.8454915, -6.4843415, 5.0629915, 0, 2.3424082], atol=1e-6)
        np.testing.assert_allclose(self.points("out.csv")[-1], [2, 1], atol=1e-9)
        self.assertIn("coincide", self.cli("connect", "--from", "-1,1,0,0", "--to", "-1,1,9,0", status=1).stderr)

    def test_pressure_agrees_with_xfoil(self):
        for operation in ([], ["--te-gap", "0"], ["--te-gap", "3%c"]):
            with self.subTest(operation):
                self.cli("convert", "--naca", "4412", *operation, "-o", "foil.dat")
                (self.folder / "polar").unlink(missing_ok=True)
                self.run_program("xvfb-run", "-a", "xfoil", input="load foil.dat\nppar\nn 300\n\n\noper\npacc\npolar\n\nalfa 4\n\nquit\n")
                _, cl, _, _, cm, *_ = map(float, re.findall(r"-?\d+\.\d+", (self.folder / "polar").read_text().splitlines()[-1]))
                ours = self.json("pressure", "foil.dat", "--alpha", "4", "-o", "cp.csv")
                self.assertAlmostEqual(ours["cl"] / cl, 1, delta=0.003)
                self.assertAlmostEqual(ours["cm"], cm, delta=0.001)
                self.assertAlmostEqual(self.points("cp.csv")[:, 2].max(), 1, delta=0.01)


if __name__ == "__main__":
    unittest.main()
