"""The real program on a virtual display, driven by xdotool."""

import os
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

import numpy as np

SAMPLES = Path(__file__).resolve().parents[2] / "resources/samples"


class EndToEndTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.environment = {"PATH": os.environ["PATH"], "HOME": scratch.name, "LANG": "C.UTF-8"}
        self.environment |= {key: value for key, value in os.environ.items() if key.endswith("SAN_OPTIONS")}

    def start(self, *command, **options):
        process = subprocess.Popen(command, env=self.environment, cwd=self.folder, **options)
        self.addCleanup(process.communicate)
        self.addCleanup(process.terminate)
        return process

    def xdotool(self, *arguments):
        return subprocess.run(["xdotool", *arguments], env=self.environment, capture_output=True, text=True).stdout

    def wait(self, condition):
        deadline = time.monotonic() + 90
        while not condition():
            self.assertLess(time.monotonic(), deadline, self.title())
            time.sleep(0.1)

    def title(self):
        return self.xdotool("getactivewindow", "getwindowname").strip()

    def press_in(self, title, *keys):
        self.wait(lambda: self.title() == title)
        time.sleep(0.3)
        self.xdotool("key", *keys)

    def test_work_survives_a_kill_and_is_exported(self):
        display = self.start("Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset", stdout=subprocess.PIPE, text=True)
        self.environment["DISPLAY"] = ":" + display.stdout.readline().strip()
        self.start("openbox", "--startup", "touch ready", stderr=subprocess.DEVNULL)
        self.wait((self.folder / "ready").exists)

        shutil.copy(SAMPLES / "tail.batten", self.folder)
        program = self.start(os.environ["BATTEN"], "-style", "Fusion", "--", "tail.batten")
        self.press_in("tail.batten – Batten", "F5")
        self.wait(lambda: list(self.folder.rglob("recovery/*.batten")))
        program.kill()
        program.wait()

        program = self.start(os.environ["BATTEN"])
        self.press_in("Recover", "Return")
        self.press_in("tail.batten* – Batten", "ctrl+e")
        self.press_in("Export", "c", "Return")
        self.press_in("Export as", "ctrl+a", "o", "u", "t", "Return")
        self.wait((self.folder / "out.csv").exists)
        got, published = (np.loadtxt(path, delimiter=",", skiprows=1) for path in (self.folder / "out.csv", SAMPLES / "tail-published.csv"))
        np.testing.assert_allclose(got, published, rtol=0, atol=1e-6)

        self.press_in("tail.batten* – Batten", "ctrl+s")
        self.press_in("tail.batten – Batten", "ctrl+q")
        self.assertEqual(program.wait(90), 0)
        self.assertEqual(list(self.folder.rglob("recovery/*.batten")), [])

    def test_report_needs_no_display(self):
        self.assertEqual(self.start(os.environ["BATTEN"], SAMPLES / "tail.batten", "--report", "out.pdf").wait(), 0)
        self.assertGreater((self.folder / "out.pdf").stat().st_size, 10_000)
        self.assertEqual(self.start(os.environ["BATTEN"], "missing.csv", "--report", "no.pdf").wait(), 1)


if __name__ == "__main__":
    unittest.main()
