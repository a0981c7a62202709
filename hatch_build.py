"""Compiles the unifier with Cython while lexdb is installed, if there is a C compiler.

Without one, or with LEXDB_PLAIN=1, the same source runs as plain Python.
"""

import os
import shutil
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_SOURCE = Path("lexdb", "graph", "kernel.py")
_COMPILED = _SOURCE.with_name("kernel" + sysconfig.get_config_var("EXT_SUFFIX"))
_FLAGS = [] if sys.platform == "win32" else ["-O2", "-g0"]  # half the time of Python's own


class KernelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._folder = tempfile.TemporaryDirectory()
        compiled = self._compile(Path(self._folder.name)) if _is_wanted() else None
        if version == "editable":
            # It goes beside its source, where Python prefers it. An older one must not stay.
            in_place = Path(self.root, _COMPILED)
            in_place.unlink(missing_ok=True)
            if compiled:
                shutil.copy(compiled, in_place)
        elif compiled:
            build_data["force_include"][str(compiled)] = _COMPILED.as_posix()
            build_data.update(pure_python=False, infer_tag=True)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()

    def _compile(self, folder: Path) -> Path | None:
        try:
            from Cython.Build import cythonize
            from setuptools import Distribution, Extension

            extensions = cythonize(
                [Extension("lexdb.graph.kernel", [str(_SOURCE)], extra_compile_args=_FLAGS)],
                build_dir=str(folder),
                compiler_directives={"annotation_typing": False, "nonecheck": True},
                quiet=True,
            )
            command = Distribution({"ext_modules": extensions}).get_command_obj("build_ext")
            command.build_lib = command.build_temp = str(folder)
            command.ensure_finalized()
            command.run()
        except Exception as error:  # each toolchain fails in a way of its own
            self.app.display_warning(f"lexdb's unifier stays plain Python: {error}")
            return None
        return folder / _COMPILED


def _is_wanted() -> bool:
    # A compiled module would switch the GIL back on in a Python that has none.
    is_usual = sys.implementation.name == "cpython" and "t" not in getattr(sys, "abiflags", "")
    return is_usual and not os.environ.get("LEXDB_PLAIN")
