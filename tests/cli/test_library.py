"""batten::core as other projects get it, and the layering that keeps it free of Qt."""

import os
import re
import unittest

from harness import ROOT, SAMPLES, CliCase

CORE = "geometry numerics analysis fairing contour transition airfoil fitting measurement surface model io batch cad"
LAYERS = ["core/" + folder for folder in CORE.split()] + ["ui", "app"]


class LibraryTest(CliCase):
    def build_and_run_example(self, *settings):
        self.run_program("cmake", "-G", "Ninja", "-S", ROOT / "tests/example", "-B", "build", "-DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON", *settings)
        self.run_program("cmake", "--build", "build", "--parallel", "2")
        self.run_program("build/fair-file", SAMPLES / "tail.csv", "out.csv")
        self.assertEqual(self.json("inspect", "out.csv")["inflections"], 0)

    def test_find_package(self):
        self.run_program("cmake", "--install", os.environ["BATTEN_BUILD"], "--prefix", self.folder / "prefix")
        self.run_program("prefix/bin/batten-cli", "inspect", "prefix/share/batten/samples/tail.csv")
        self.build_and_run_example(f"-DCMAKE_PREFIX_PATH={self.folder}/prefix", f"-DCMAKE_CXX_FLAGS={os.environ['BATTEN_CXX_FLAGS']}")

    def test_add_subdirectory(self):
        self.build_and_run_example(f"-DBATTEN_CHECKOUT={ROOT}")

    def test_dependencies_run_one_way(self):
        for rank, layer in enumerate(LAYERS):
            forbidden = ['"' + later + "/" for later in LAYERS[rank + 1 :]]
            forbidden += ["<Q", "<iostream>"] if layer.startswith("core") else []
            forbidden += ['"core/geometry/profile.h'] if layer == "core/numerics" else []
            files = [path for path in (ROOT / layer).rglob("*") if path.suffix in (".h", ".cpp", ".def")]
            self.assertTrue(files, layer)
            for path in files:
                for included in re.findall(r"^#include (\S+)", path.read_text(), re.MULTILINE):
                    self.assertFalse(included.startswith(tuple(forbidden)), f"{path} includes {included}")
                    # Not through the forwards that the build makes for moved headers.
                    self.assertTrue(included[0] == "<" or (ROOT / included.strip('"')).exists(), f"{path} includes {included}")


if __name__ == "__main__":
    unittest.main()
