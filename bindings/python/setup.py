"""Builds the extension. In a checkout, Go first writes the C library. A source distribution holds it."""

import shutil
import subprocess
import sysconfig
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parent.parent
LIBRARY = "library"

# Free-threaded Python has no limited API.
IS_LIMITED = not sysconfig.get_config_var("Py_GIL_DISABLED")

# With these a linker adds code that flushes subnormals, or narrows the x87, in the whole process.
CONTAGIOUS_FLAGS = {"-Ofast", "-ffast-math", "-funsafe-math-optimizations", "-mdaz-ftz", "-mpc32", "-mpc64"}


def write_library() -> None:
    if (HERE / "PKG-INFO").exists():
        return
    if not (CHECKOUT / "gen").is_dir() or not shutil.which("go"):
        raise SystemExit(
            "building gaussjacobi from a checkout needs all of the checkout, and Go on the PATH; "
            "a wheel or a source distribution needs neither"
        )
    subprocess.run(["go", "run", "./gen", "library", "-o", HERE / LIBRARY], cwd=CHECKOUT, check=True)


class BuildExtension(build_ext):
    def build_extensions(self) -> None:
        write_library()
        if self.compiler.compiler_type != "msvc":
            # These undo any of the user's flags that would change the arithmetic.
            self.extensions[0].extra_compile_args += ["-O2", "-g0", "-fno-fast-math", "-ffp-contract=off"]
            self.extensions[0].libraries.append("m")
            linker = getattr(self.compiler, "linker_so", [])
            linker[:] = [flag for flag in linker if flag not in CONTAGIOUS_FLAGS]
        super().build_extensions()


class SourceDistribution(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        write_library()
        library = [f"{LIBRARY}/gaussjacobi.c", f"{LIBRARY}/gaussjacobi.h"]
        super().make_release_tree(base_dir, sorted({*files, *library}))


setup(
    ext_modules=[
        Extension(
            "gaussjacobi._library_gen",
            sources=["extension_gen.c", f"{LIBRARY}/gaussjacobi.c"],
            include_dirs=[LIBRARY],
            define_macros=[("Py_LIMITED_API", "0x030B0000")] if IS_LIMITED else [],
            py_limited_api=IS_LIMITED,
        )
    ],
    cmdclass={"build_ext": BuildExtension, "sdist": SourceDistribution},
    options={"bdist_wheel": {"py_limited_api": "cp311"}} if IS_LIMITED else {},
)
