"""The window and the command line. Nothing here is public API."""

import os

# Before NumPy loads. Its matrix library reserves memory for a thread on each core, and ELP needs none.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
