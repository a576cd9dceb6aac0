"""What is drawn under the network. It has no effect on a plan."""

from typing import Annotated, Literal

from pydantic import Field

from elp_engine import limits
from elp_engine.records import Coordinate, Point, Text, record


@record
class Backdrop:
    """One layer of the map's background."""

    kind: Literal["image", "tiles", "boundaries", "water"]
    name: Text = ""
    image: Annotated[str, Field(max_length=limits.FILE_BYTES)] = ""
    """For `image`: a PNG or JPEG file in base64, so that it travels with the scenario."""
    bounds: tuple[Coordinate, Coordinate, Coordinate, Coordinate] | None = None
    """For `image`: its west, south, east and north edges, in the scenario's coordinates."""
    path: Text = ""
    """For `tiles`: a raster MBTiles file."""
    lines: tuple[tuple[Point, ...], ...] = ()
    """For `boundaries` and `water`. A line that ends where it starts is an area."""
