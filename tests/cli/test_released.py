"""What a release gave its users keeps working: the headers that it installed, and the projects that it saved."""

import json
import os
import re
import unittest

from harness import ROOT, CliCase

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(Released CXX)
find_package(Batten 1.0 REQUIRED)
file(GLOB sources *.cpp)
add_library(released OBJECT ${sources})
target_link_libraries(released PRIVATE batten::core)
target_precompile_headers(released PRIVATE <algorithm> <cmath> <filesystem> <functional> <stop_token> <variant>)
"""

CHECKS = """
template <typename Type>
Type any();
#define GIVES(call, ...) \\
    static_assert(std::is_same_v<decltype call, __VA_ARGS__> || std::is_convertible_v<decltype call, __VA_ARGS__>);
#define HAS(member, ...) static_assert(std::is_same_v<decltype(member), __VA_ARGS__>);
"""


class ReleasedTest(CliCase):
    def test_headers_of_release_1_0(self):
        self.run_program("cmake", "--install", os.environ["BATTEN_BUILD"], "--prefix", self.folder / "prefix")
        installed = self.folder / "prefix/include/batten"
        for header in installed.rglob("*.h"):
            for included in re.findall(r'^#include "(.+)"', header.read_text(), flags=re.MULTILINE):
                self.assertTrue((installed / included).exists(), f"{header.name} includes {included}")
        parts = re.split(r"^## (\S+)\n", (ROOT / "tests/fixtures/release-1.0.txt").read_text(), flags=re.MULTILINE)
        headers = dict(zip(parts[1::2], parts[2::2]))
        self.assertEqual(len(headers), 82)
        for header, uses in headers.items():
            source = f'#include "{header}"\n{CHECKS}\nnamespace batten::released {{\n{uses}}}\n'
            (self.folder / (header.replace("/", "_") + ".cpp")).write_text(source)
        (self.folder / "CMakeLists.txt").write_text(PROJECT)
        self.run_program("cmake", "-G", "Ninja", "-S", ".", "-B", "build", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.run_program("cmake", "--build", "build", "--parallel", "2", "--", "-k", "0")

    def assert_kept(self, old, new, where):
        if isinstance(old, dict):
            for key in old.keys() - {"version"}:
                self.assert_kept(old[key], new[key], f"{where}/{key}")
        elif isinstance(old, list):
            self.assertEqual(len(old), len(new), where)
            for old_item, new_item in zip(old, new):
                self.assert_kept(old_item, new_item, where)
        else:
            self.assertEqual(old, new, where)

    def test_projects_of_every_version_open_whole(self):
        self.cli("convert", "--naca", "0012", "-o", "new.batten")
        for version in range(1, json.loads((self.folder / "new.batten").read_text())["version"] + 1):
            fixture = ROOT / f"tests/fixtures/version-{version}.batten"
            self.cli("convert", fixture, "-o", "again.batten")
            self.assert_kept(json.loads(fixture.read_text()), json.loads((self.folder / "again.batten").read_text()), fixture.name)


if __name__ == "__main__":
    unittest.main()
