"""The Python module: its manual page, its parity with the command line, its types, and its use in FreeCAD."""

import json
import os
import re
import shutil
import signal
import sys
import threading
import unittest

import batten
import numpy as np
from fins import FREECAD
from harness import ROOT, SAMPLES, CliCase
from scipy.interpolate import BSpline
from test_one_shape import gaps

IN_FREECAD = f"""
import sys
sys.path.append("{FREECAD}")
import FreeCAD, Part, batten, numpy as np
faired = batten.open("in.dat").convert(te_gap=0, chord="200mm").fair()
faired.save("rib.step")
wire = Part.Wire(Part.__sortEdges__(Part.read("rib.step").Edges))
solid = Part.Face(wire).extrude(FreeCAD.Vector(0, 0, 10))
assert solid.isValid()
print("ratio", solid.Volume / (10 * faired.inspect()["section"]["area"]))
"""


def examples():
    return "".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), flags=re.DOTALL))


class ModuleTest(CliCase):
    def test_the_examples_of_the_manual_run_from_an_installation(self):
        self.run_program("cmake", "--install", os.environ["BATTEN_BUILD"], "--prefix", self.folder / "prefix")
        (self.folder / "prefix").rename(self.folder / "moved")
        (packages,) = self.folder.glob("moved/lib/python3*/dist-packages")
        shutil.copytree(SAMPLES, self.folder, dirs_exist_ok=True)
        script = examples() + "print(batten.__file__)"
        output = self.run_program(sys.executable, "-B", "-c", script, env={**os.environ, "PYTHONPATH": str(packages)}).stdout
        self.assertEqual(len(output.splitlines()), 4)
        self.assertIn(str(packages), output)
        for name in ("tail.step", "rudder.dxf", "fin.step"):
            self.assertGreater((self.folder / name).stat().st_size, 1000)

    def test_mypy_accepts_the_examples_and_finds_a_misuse(self):
        (self.folder / "use.py").write_text(examples() + "batten.open(3).points.nothing\n")
        shutil.copytree(ROOT / "app/python/batten", self.folder / "batten")
        found = self.run_program(sys.executable, "-m", "mypy", "--strict", "--ignore-missing-imports", "use.py", status=1).stdout
        last = len(examples().splitlines()) + 1
        self.assertEqual(re.findall(r"^(\S+): error", found, flags=re.MULTILINE), [f"use.py:{last}"] * 2, found)

    def test_the_stubs_name_what_the_engine_has_and_all_is_documented(self):
        stubs = (ROOT / "app/python/batten/_engine.pyi").read_text()
        engine = batten._engine
        names = {name for owner in (engine, engine.Section, engine.Fin) for name in vars(owner) if name[0] != "_"}
        self.assertEqual(set(re.findall(r"(?:def|class) (\w+)", stubs)), names)
        members = [member for owner in (batten.Section, batten.Fin) for name, member in vars(owner).items() if name[0] != "_"]
        for public in members + [getattr(batten, name) for name in batten.__all__]:
            self.assertTrue(public.__doc__, public)

    def test_results_are_those_of_the_command_line(self):
        self.noisy_naca("4412", "in.dat")
        section = batten.open(self.folder / "in.dat")
        before = section.points
        for job in ("fair", "fit"):
            result = getattr(section, job)(tolerance="0.03%c", anchor=[4, "9-10"], free_nose=True, free_ends=False)
            report = self.json(job, "in.dat", "--tolerance", "0.03%c", "--anchor", "4,9-10", "--free-nose", "-o", "out.csv")
            del report["output"]
            self.assertEqual(result.report, report)
            np.testing.assert_array_equal(result.points, self.points("out.csv"))
        np.testing.assert_array_equal(section.points, before)
        self.assertEqual(section.inspect(), self.json("inspect", "in.dat"))
        self.assertEqual(batten.compare(result, section).report["pass"], True)
        self.assertEqual(batten.loft(SAMPLES / "fin.csv").report["stations"], self.json("loft", SAMPLES / "fin.csv")["stations"])

    def test_scipy_takes_the_curve_as_it_is(self):
        naca = batten.naca("2412")
        for section in (naca, naca.fair(), naca.convert(round_edge=0.005), naca.convert(deflect=20, mix=batten.naca("0009"))):
            polygon = np.concatenate([BSpline(*p)(np.linspace(p.knots[0], p.knots[-1], 20000)) for p in section.curve])
            self.assertLess(gaps(section.points, polygon).max(), 2.5e-5)

    def test_an_array_is_taken_as_its_file_would_be(self):
        points = 200 * batten.naca("2412").points
        section = batten.Section(np.asfortranarray(points[::-1]), unit="mm", name="rib")
        np.testing.assert_array_equal(section.points, points)
        self.assertEqual((section.name, section.unit, section.report["kind"]), ("rib", "mm", "airfoil"))
        self.assertIn("no unit", batten.Section(points.tolist()).save(self.folder / "out.dxf", close=True)[0])
        points[4, 1] = np.nan
        self.assertRaisesRegex(batten.Error, "Point 5 ", batten.Section, points)
        self.assertRaisesRegex(ValueError, "not 2 × 161", batten.Section, points.T)

    def test_errors_have_the_words_of_the_command_line(self):
        missing = self.folder / "missing.dat"
        with self.assertRaises(batten.Error) as raised:
            batten.open(missing)
        self.assertEqual(f"{raised.exception}\n", self.cli("inspect", missing, status=1).stderr)
        self.assertEqual(raised.exception.code, "cannot_read")
        section = batten.naca("0012")
        self.assertRaisesRegex(TypeError, "tolerence", section.fair, tolerence=1)
        self.assertRaisesRegex(TypeError, "True or False", section.fair, free_nose="yes")
        self.assertRaisesRegex(ValueError, "is not a tolerance", section.fair, "much")
        self.assertRaisesRegex(ValueError, "names no format", section.save, self.folder / "out.doc")
        with self.assertRaises(batten.OutOfReach) as raised:
            section.fair(shape="20-40=concave")
        self.assertGreater(raised.exception.report["smallest_tolerance"], 0.05)

    def test_another_thread_runs_during_a_long_call_and_can_interrupt_it(self):
        # Opening a pipe that nobody writes to lasts for as long as the test likes, on any machine.
        pipe = self.folder / "pipe.dat"
        os.mkfifo(pipe)

        def interrupt():
            with open(pipe, "w") as writer:
                os.kill(os.getpid(), signal.SIGINT)
                seen.wait(60)
                writer.write("1 0\n0 1\n-1 0\n")

        def on_signal(*_):
            seen.set()
            raise KeyboardInterrupt

        seen = threading.Event()
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, on_signal))
        threading.Thread(target=interrupt, daemon=True).start()
        with self.assertRaises(KeyboardInterrupt):
            batten.open(pipe)
        self.assertTrue(seen.is_set())

    def test_freecad_extrudes_a_faired_section(self):
        self.noisy_naca("2412", "in.dat")
        output = self.run_program(sys.executable, "-B", "-c", IN_FREECAD).stdout
        self.assertAlmostEqual(json.loads(re.search(r"ratio (\S+)", output)[1]), 1, delta=0.01)


if __name__ == "__main__":
    unittest.main()
