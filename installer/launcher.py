"""Where the self-contained application starts. The name that it is run under picks window or command."""

import multiprocessing
import os
import sys
from pathlib import Path

import elp_desktop  # noqa: F401 - it has settings for NumPy, which the next line loads
from elp_engine.mip.child import serve_if_asked
from installer.portable_kernels import ANY_PROCESSOR

if __name__ == "__main__":
    os.environ.update(ANY_PROCESSOR)
    serve_if_asked()
    multiprocessing.freeze_support()
    if Path(sys.argv[0]).stem.lower() == "elp":
        from elp_desktop.cli import main
    else:
        from elp_desktop.app import main
    sys.exit(main())
