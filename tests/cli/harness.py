"""Runs batten-cli in a scratch folder."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "resources/samples"


class CliCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def run_program(self, *command, status=0, **options):
        run = subprocess.run(list(map(str, command)), cwd=self.folder, capture_output=True, text=True, timeout=900, **options)
        self.assertEqual(run.returncode, status, run.stdout[-2000:] + run.stderr[-2000:])
        return run

    def cli(self, *arguments, status=0):
        return self.run_program(os.environ["BATTEN_CLI"], *arguments, status=status)

    def json(self, *arguments, status=0):
        return json.loads(self.cli(*arguments, "--json", status=status).stdout)

    def points(self, name):
        return np.loadtxt(self.folder / name, delimiter="," if str(name).endswith(".csv") else None, skiprows=1)

    def noisy_naca(self, digits, name, seed=1):
        self.cli("convert", "--naca", digits, "-o", name)
        points = self.points(name)[::2]
        points[1:-1, 1] += np.random.default_rng(seed).uniform(-1e-4, 1e-4, len(points) - 2)
        np.savetxt(self.folder / name, points, header="noisy", comments="")
