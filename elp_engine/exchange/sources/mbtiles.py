"""Raster map tiles in an MBTiles file."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from elp_engine.errors import InputError
from elp_engine.exchange.sources.unpacking import check_file, database

Tile = tuple[int, int, int]
"""Zoom, column and row, with rows counted from the north."""

_PICTURE_STARTS = (b"\x89PNG", b"\xff\xd8\xff", b"RIFF")
_DEEPEST_ZOOM = 24


@dataclass(frozen=True, slots=True)
class TileSet:
    path: Path
    name: str
    credit: str
    zooms: range

    def pictures(self, tiles: Iterable[Tile]) -> dict[Tile, bytes]:
        """The PNG, JPEG or WebP of each tile that the file has. The file counts its rows from the south."""
        query = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
        with database(self.path) as connection:
            rows = {
                (z, x, y): connection.execute(query, (z, x, 2**z - 1 - y)).fetchone() for z, x, y in tiles
            }
        return {tile: row[0] for tile, row in rows.items() if row and isinstance(row[0], bytes)}


def has_tiles(path: Path) -> bool:
    with database(path) as connection:
        return bool(connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'tiles'").fetchone())


def open_tiles(path: Path) -> TileSet:
    """The kind of tile is told from a tile itself, since the metadata often leaves it out."""
    check_file(path)
    with database(path) as connection:
        first = connection.execute("SELECT tile_data FROM tiles LIMIT 1").fetchone()
        if first is None:
            raise InputError("has no tiles in it")
        if not (isinstance(first[0], bytes) and first[0].startswith(_PICTURE_STARTS)):
            raise InputError(
                "holds vector tiles, which cannot be shown; use an MBTiles file of raster tiles (PNG or JPEG)"
            )
        present = "SELECT 1 FROM tiles WHERE zoom_level = ? LIMIT 1"
        zooms = [zoom for zoom in range(_DEEPEST_ZOOM + 1) if connection.execute(present, (zoom,)).fetchone()]
        facts = {}
        if connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'metadata'").fetchone():
            facts = dict(connection.execute("SELECT name, value FROM metadata LIMIT 1000"))
    if not zooms:
        raise InputError(f"has no tiles at any zoom from 0 to {_DEEPEST_ZOOM}")
    name, credit = (str(facts.get(key) or "")[:300] for key in ("name", "attribution"))
    return TileSet(path, name or path.stem, credit, range(zooms[0], zooms[-1] + 1))
