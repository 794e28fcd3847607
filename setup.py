"""Lets pip build the Python module with CMake, without Qt. CMAKE_ARGS adds to CMake's arguments."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):
    def build_extension(self, ext: Extension) -> None:
        build = Path(self.build_temp).resolve()
        settings = [f"-DBATTEN_BUILD_{part}=OFF" for part in ("CLI", "WINDOW", "TESTS", "BENCHMARKS")]
        settings += ["-DBATTEN_BUILD_PYTHON=ON", f"-DPython3_EXECUTABLE={sys.executable}"]
        settings += ["-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG"]
        settings += shlex.split(os.environ.get("CMAKE_ARGS", ""))
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(len(os.sched_getaffinity(0))))
        subprocess.run(["cmake", "-S", str(ROOT), "-B", str(build), *settings], check=True)
        subprocess.run(["cmake", "--build", str(build), "--target", "batten-python", "--parallel", jobs], check=True)
        module = Path(self.get_ext_fullpath(ext.name))
        module.parent.mkdir(parents=True, exist_ok=True)
        for name in (module.name, "batten-cad"):
            made = build / "python/batten" / name
            # Without OpenCASCADE there is no worker for STEP and IGES.
            if name == module.name or made.exists():
                shutil.copy(made, module.parent)


setup(
    version=re.findall(r"project\(Batten VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
    ext_modules=[Extension("batten._engine", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
)
