"""Names for the kinds of array that the engine passes around."""

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Durations = NDArray[np.int16]

NEVER = 30_000
"""The travel time, in periods, where there is no way. Two of them still add up in an int32."""

ROOM_TOLERANCE = 1e-7
"""How far a load may pass a capacity, so that ten times 0.1 fits in 1."""
