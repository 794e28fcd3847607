"""What a release gave its users keeps working: its headers, its options and JSON keys, and the projects that it saved."""

import json
import os
import re
import shutil
import unittest

from harness import ROOT, SAMPLES, CliCase

FIXTURES = ROOT / "tests/fixtures"

PROJECT = """
cmake_minimum_required(VERSION 3.25)
project(Released CXX)
find_package(Batten 1.0 REQUIRED)
file(GLOB sources *.cpp)
add_library(released OBJECT ${sources})
target_link_libraries(released PRIVATE batten::core)
target_precompile_headers(released PRIVATE <algorithm> <array> <cmath> <filesystem> <functional> <limits> <memory> <numbers>
    <optional> <set> <span> <stop_token> <string> <variant> <vector>)
"""

CHECKS = """
template <typename Type>
Type any();
#define GIVES(call, ...) \\
    static_assert(std::is_same_v<decltype call, __VA_ARGS__> || std::is_convertible_v<decltype call, __VA_ARGS__>);
#define HAS(member, ...) static_assert(std::is_same_v<decltype(member), __VA_ARGS__>);
"""


def options_in(help_text):
    """Each name, and each name with each of its choices."""
    found = set()
    for names, value in re.findall(r"^  (-\S+)(?: (\S+))?", help_text, flags=re.MULTILINE):
        for name in names.split(","):
            found |= {name} | {f"{name} {choice}" for choice in value.split("=")[-1].split("|") if "|" in value}
    return found


def keys_in(value, path=""):
    """Each key's path and the type of its value. What a list holds may vary, so those paths are marked by []."""
    if isinstance(value, dict):
        return set().union(*(keys_in(inner, f"{path}/{key}") for key, inner in value.items()))
    if isinstance(value, list):
        return {f"{path}: list"}.union(*(keys_in(inner, f"{path}[]") for inner in value))
    return {f"{path}: " + {int: "number", float: "number", str: "text", bool: "flag", type(None): "null"}[type(value)]}


class ReleasedTest(CliCase):
    def test_options_of_release_1_1(self):
        for command, options in json.loads((FIXTURES / "release-1.1.json").read_text())["options"].items():
            self.assertEqual(set(options) - options_in(self.cli(command, "--help").stdout), set(), command)

    def test_json_keys_of_release_1_1(self):
        shutil.copytree(SAMPLES, self.folder, dirs_exist_ok=True)
        self.cli("convert", "--naca", "2412", "-o", "wing.csv")
        for command, then in json.loads((FIXTURES / "release-1.1.json").read_text())["reports"].items():
            now = keys_in(self.json(*command.split(), status=then["status"]))
            paths = {key.split(":")[0] for key in now}
            for key in set(then["keys"]) - now:
                in_empty_list = "[]" in key and not any(path.startswith(key[: key.rindex("[]") + 2]) for path in paths)
                self.assertTrue(in_empty_list or (key.endswith(": null") and key.split(":")[0] in paths), f"{command}: {key}")

    def test_headers_of_every_release(self):
        self.run_program("cmake", "--install", os.environ["BATTEN_BUILD"], "--prefix", self.folder / "prefix")
        installed = self.folder / "prefix/include/batten"
        for header in installed.rglob("*.h"):
            for included in re.findall(r'^#include "(.+)"', header.read_text(), flags=re.MULTILINE):
                self.assertTrue((installed / included).exists(), f"{header.name} includes {included}")
        uses = {}
        for release, count in (("1.0", 82), ("1.1", 132)):
            parts = re.split(r"^## (\S+)\n", (FIXTURES / f"release-{release}.txt").read_text(), flags=re.MULTILINE)
            self.assertEqual(len(parts[1::2]), count)
            for header, more in zip(parts[1::2], parts[2::2]):
                self.assertTrue((installed / header).exists(), header)
                uses[header] = uses.get(header, "") + more
        # A header without uses of its own is where one of 1.0 was forwarded to, and is compiled through that.
        for header in filter(uses.get, uses):
            source = f'#include "{header}"\n{CHECKS}\nnamespace batten::released {{\n{uses[header]}}}\n'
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
            fixture = FIXTURES / f"version-{version}.batten"
            self.cli("convert", fixture, "-o", "again.batten")
            self.assert_kept(json.loads(fixture.read_text()), json.loads((self.folder / "again.batten").read_text()), fixture.name)


if __name__ == "__main__":
    unittest.main()
