"""Where the self-contained application starts. The name that it is run under picks window or command."""

import multiprocessing
import sys
from pathlib import Path

from elp_engine.mip.child import serve_if_asked

if __name__ == "__main__":
    serve_if_asked()
    is_window = Path(sys.argv[0]).stem.lower() != "elp"
    # Numba stamps a frozen program's kernels with its executable, so both names must give the same one.
    sys.executable = str(Path(sys.executable).with_stem("elp-desktop"))
    multiprocessing.freeze_support()
    if is_window:
        from elp_desktop.app import main
    else:
        from elp_desktop.cli import main
    sys.exit(main())
