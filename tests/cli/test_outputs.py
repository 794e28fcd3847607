"""Where batten-cli writes, and what a second command makes of a project."""

import json
import os
import subprocess
import unittest

import ezdxf
import numpy as np
from harness import SAMPLES, CliCase


class OutputsTest(CliCase):
    def test_a_batch_takes_the_formats_extension(self):
        self.cli("fair", SAMPLES / "tail.csv", "--out-dir", "o", "--format", "dxf")
        self.assertEqual(os.listdir(self.folder / "o"), ["tail.dxf"])
        self.assertEqual(len(ezdxf.readfile(self.folder / "o/tail.dxf").modelspace().query("SPLINE")), 1)

    def test_standard_output_is_appended_to(self):
        log = self.folder / "log"
        log.write_text("earlier\n")
        with log.open("a") as stream:
            command = [os.environ["BATTEN_CLI"], "convert", SAMPLES / "tail.csv", "--format", "csv", "-o", "/dev/stdout"]
            subprocess.run(command, stdout=stream, check=True)
        self.assertTrue(log.read_text().startswith("earlier\nx"))

    def test_a_dangling_link_and_the_owner_stay(self):
        (self.folder / "link.csv").symlink_to("target.csv")
        self.cli("convert", SAMPLES / "tail.csv", "-o", "link.csv")
        self.assertTrue((self.folder / "link.csv").is_symlink())
        target = self.folder / "target.csv"
        if os.geteuid() == 0:
            os.chown(target, 1234, 1234)
        target.chmod(0o640)
        before = target.stat()
        self.cli("fair", SAMPLES / "tail.csv", "-o", "link.csv")
        after = target.stat()
        self.assertEqual((after.st_uid, after.st_gid, after.st_mode), (before.st_uid, before.st_gid, before.st_mode))

    def test_convert_keeps_a_project_whole_and_follows_its_export_settings(self):
        self.noisy_naca("2412", "in.dat")
        self.cli("fair", "in.dat", "--anchor", "7", "-o", "a.batten")
        self.cli("convert", "a.batten", "--rotate", "10", "-o", "b.batten")
        before, after = (json.loads((self.folder / name).read_text()) for name in ("a.batten", "b.batten"))
        self.assertEqual(after["fairing"], before["fairing"])
        moves = [np.linalg.norm(np.subtract(p["working"], p["measured"]["points"]), axis=1) for p in (before, after)]
        self.assertGreater(moves[0].max(), 1e-5)
        np.testing.assert_allclose(*moves, atol=1e-12)
        before["export"] |= {"chord": {"unit": "mm", "value": 250}, "samples": 41}
        (self.folder / "c.batten").write_text(json.dumps(before))
        self.cli("convert", "c.batten", "-o", "c.csv")
        self.assertEqual(len(self.points("c.csv")), 41)
        self.assertAlmostEqual(self.points("c.csv")[0, 0], 250, delta=0.1)


if __name__ == "__main__":
    unittest.main()
