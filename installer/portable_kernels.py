"""Compiles every kernel for the self-contained application, so that its first solve does not have to."""

import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from installer import ROOT

_IS_X86 = platform.machine().lower() in ("x86_64", "amd64")

ANY_PROCESSOR = {"NUMBA_CPU_NAME": "x86-64-v2" if _IS_X86 else "generic", "NUMBA_CPU_FEATURES": ""}
"""Numba's settings for code that runs on other computers too. NumPy asks as much of an x86 processor."""

_PREPARE_ALL = """
from elp_engine.solvers.methods import METHODS
from elp_engine.solvers import prepare
for name in METHODS:
    prepare(name)
"""


def compile_into(folder: Path) -> Path:
    """Return the folder of kernels. Numba reads its settings as it is imported, hence the new process."""
    shutil.rmtree(folder, ignore_errors=True)  # it may hold the kernels of earlier sources
    environment = os.environ | ANY_PROCESSOR | {"ELP_CACHE": str(folder)}
    subprocess.run([sys.executable, "-c", _PREPARE_ALL], cwd=ROOT, env=environment, check=True)
    return folder / "kernels"
