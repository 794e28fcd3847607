"""batten::core as other projects get it, and the layering that keeps it free of Qt."""

import json
import os
import re
import unittest

from harness import ROOT, SAMPLES, CliCase

CORE = "geometry numerics kernel analysis fairing contour transition fitting airfoil measurement surface model io batch cad"
LAYERS = ["core/" + folder for folder in CORE.split()] + ["ui", "app"]

# Stands in for the compiler on the library's own sources, whose objects the build under test has made already.
REUSE_OBJECTS = """#!/bin/sh
for argument; do
    [ "$previous" = -o ] && object=$argument
    previous=$argument
done
case $object in batten/*) exec cp "$BATTEN_BUILD/${object#batten/}" "$object" ;; esac
exec "$@"
"""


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
        launcher = self.folder / "reuse-objects"
        launcher.write_text(REUSE_OBJECTS)
        launcher.chmod(0o755)
        flags = f"-DCMAKE_CXX_FLAGS={os.environ['BATTEN_CXX_FLAGS']}"
        self.build_and_run_example(f"-DBATTEN_CHECKOUT={ROOT}", f"-DCMAKE_CXX_COMPILER_LAUNCHER={launcher}", flags)
        # The objects are the same if the compiler would have seen the same headers, macros and language.
        inside = self.what_the_compiler_sees(self.folder / "build", "batten/")
        self.assertGreater(len(inside), 20)
        self.assertEqual(inside, self.what_the_compiler_sees(os.environ["BATTEN_BUILD"], ""))

    def what_the_compiler_sees(self, build, prefix):
        seen = {}
        for step in json.loads(self.run_program("ninja", "-C", build, "-t", "compdb").stdout):
            if step["output"].startswith(prefix + "core/CMakeFiles/batten_core.dir/") and step["output"].endswith(".o"):
                options = re.findall(r" (-I\S+|-isystem \S+|-std=\S+|-D(?!NDEBUG|_GLIBCXX)\S+)", step["command"])
                seen[step["output"].removeprefix(prefix)] = {option for option in options if "BATTEN_WORKER" not in option}
        return seen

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
