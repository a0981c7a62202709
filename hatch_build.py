"""Compiles the core with Cython while lexdb is installed, if there is a C compiler.

Without one, or with LEXDB_PLAIN=1, the same source runs as plain Python. With LEXDB_CHECKED=1
every index in the compiled code is checked, for tests.
"""

import os
import shutil
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_CORE = Path("lexdb", "core")
_SUFFIX = sysconfig.get_config_var("EXT_SUFFIX")

#: The code that Cython would otherwise write into each module.
_SHARED = "lexdb.core._cython"

#: These only index arrays that they wrote themselves, or that `Skeleton` has checked.
_UNCHECKED = {"symbols", "unifier", "copying", "quickcheck", "sampling"}

_DIRECTIVES = {
    "annotation_typing": False,
    "auto_pickle": False,
    "binding": False,
    "emit_code_comments": False,
    "infer_types": True,
    "initializedcheck": False,
}


class CoreHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        if version == "editable" and _is_wanted() and _is_up_to_date():
            return  # as when an extra is added
        compiled = []
        if _is_wanted():
            try:
                compiled = compile_core(Path(self._folder.name))
            except Exception as error:  # each toolchain fails in a way of its own
                self.app.display_warning(f"lexdb's core stays plain Python: {error}")
        if version == "editable":
            # They go beside their sources, where Python prefers them. Older ones must not stay.
            for old in Path(self.root, _CORE).glob("*" + _SUFFIX):
                old.unlink()
            for module in compiled:
                shutil.copy(module, Path(self.root, _CORE))
        elif compiled:
            for module in compiled:
                build_data["force_include"][str(module)] = (_CORE / module.name).as_posix()
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def compile_core(folder: Path) -> list[Path]:
    """Compile each module of the core that has C types, and return the results."""
    from Cython.Build import cythonize
    from setuptools import Distribution, Extension

    def extension(name: str, source: Path, is_hot: bool) -> Extension:
        flags = [] if sys.platform == "win32" else ["-O2" if is_hot else "-O1", "-g0"]
        return Extension(name, [str(source)], extra_compile_args=flags)

    names = sorted(path.stem for path in _CORE.glob("*.pxd"))
    extensions = []
    for is_hot in (False, True):
        modules = [
            extension(f"lexdb.core.{name}", _CORE / f"{name}.py", is_hot)
            for name in names
            if (name in _UNCHECKED) == is_hot
        ]
        if not is_hot:
            modules.insert(0, extension(_SHARED, folder / "_cython.c", False))
        checks = not is_hot or _is_set("LEXDB_CHECKED")
        extensions += cythonize(
            modules,
            build_dir=str(folder),
            compiler_directives={
                **_DIRECTIVES,
                "boundscheck": checks,
                "nonecheck": checks,
                "wraparound": not is_hot,
            },
            shared_utility_qualified_name=_SHARED,
            nthreads=(os.cpu_count() or 1) if sys.platform == "linux" else 0,
            quiet=True,
        )
    command = Distribution({"ext_modules": extensions}).get_command_obj("build_ext")
    command.build_lib = command.build_temp = str(folder)
    command.parallel = True
    command.ensure_finalized()
    command.run()
    return sorted((folder / _CORE).glob("*" + _SUFFIX))


def _is_up_to_date() -> bool:
    """Whether each module is compiled in place, and later than any source was changed."""
    sources = [Path(__file__), *_CORE.glob("*.py"), *_CORE.glob("*.pxd")]
    newest = max(path.stat().st_mtime for path in sources)
    names = [_SHARED.rpartition(".")[2], *(path.stem for path in _CORE.glob("*.pxd"))]
    modules = [_CORE / (name + _SUFFIX) for name in names]
    is_there = all(path.exists() and path.stat().st_mtime > newest for path in modules)
    return is_there and not _is_set("LEXDB_CHECKED")


def _is_wanted() -> bool:
    # A compiled module would switch the GIL back on in a Python that has none.
    is_usual = sys.implementation.name == "cpython" and "t" not in getattr(sys, "abiflags", "")
    return is_usual and not _is_set("LEXDB_PLAIN")


def _is_set(name: str) -> bool:
    return os.environ.get(name, "").lower() not in ("", "0", "no", "false")
