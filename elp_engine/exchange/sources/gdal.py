"""GeoPackages and Shapefiles, through GDAL.

GDAL picks its driver by a file's content, and some drivers fetch whatever address the file names. So it
is only ever given a private copy, under a plain name, of a file that starts as one of these two formats.
Coordinates are converted elsewhere, so its PROJ is never asked for a grid.
"""

import math
import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import shapely

from elp_engine.cells.words import Cell
from elp_engine.errors import InputError
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.table import Table, check_size, distinct
from elp_engine.exchange.sources.unpacking import database, reading

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
SHAPEFILE_START = b"\x00\x00\x27\x0a"

_CODE_PAGE_BYTE = slice(29, 30)
_NO_CODE_PAGE = (b"", b"\x00", b"\x57")
"""0x57 is "whatever this computer uses", which GDAL would take for Latin-1."""


def read_geopackage(content: bytes) -> list[Table]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        copy = Path(folder, "layers.gpkg")
        copy.write_bytes(content)
        with database(copy) as connection:
            # A view or a virtual table runs the file's own SQL, so only stored tables are read.
            computed = (
                "SELECT lower(name) FROM sqlite_master WHERE type = 'view' OR sql LIKE 'CREATE VIRTUAL%'"
            )
            skipped = {name for (name,) in connection.execute(computed)}
            if any(str(name).startswith("gpkg_") for name in skipped):
                raise InputError("is not a GeoPackage: its own tables are computed")
            layers = "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes')"
            names = [str(name) for (name,) in connection.execute(layers) if str(name).lower() not in skipped]
        if not names:
            raise InputError("is a GeoPackage with no stored layer of points, lines or areas")
        return [_read_layer(copy, name, layer=name) for name in names]


def read_shapefile(name: str, parts: Mapping[str, bytes], encoding: str) -> Table:
    """A Shapefile from its parts, by suffix."""
    if not parts[".shp"].startswith(SHAPEFILE_START):
        raise InputError(f"{name}.shp is not a Shapefile")
    if ".shx" not in parts:
        raise InputError(f"{name}.shx is missing: a Shapefile needs its .shx, .dbf and .prj files with it")
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        for suffix, content in parts.items():
            Path(folder, f"layer{suffix}").write_bytes(content)
        declared = ".cpg" in parts or parts.get(".dbf", b"")[_CODE_PAGE_BYTE] not in _NO_CODE_PAGE
        if declared and not encoding:
            return _read_layer(Path(folder, "layer.shp"), name)
        table = _read_layer(Path(folder, "layer.shp"), name, encoding="ISO-8859-1")
    return _respelled(table, encoding)


def _respelled(table: Table, encoding: str) -> Table:
    """Decode a table that was read byte for byte, as Latin-1, because it declares no encoding."""
    cells = (cell for column in (table.columns, *table.columns.values()) for cell in column)
    texts = list(dict.fromkeys(cell for cell in cells if isinstance(cell, str) and not cell.isascii()))
    decoded, notes = decode(" \x1e ".join(["text", *texts]).encode("latin-1", "replace"), encoding)
    spelled: dict[Any, str] = dict(zip(texts, decoded.split(" \x1e ")[1:], strict=False))
    columns = {
        spelled.get(header, header): [spelled.get(cell, cell) for cell in column]
        for header, column in table.columns.items()
    }
    return replace(table, columns=columns, notes=notes)


def _read_layer(path: Path, name: str, **options: str) -> Table:
    import pyogrio.raw  # slow to load, and only these two formats need it

    with (  # on a damaged file pyogrio can fail in its own handling of GDAL's error
        reading("a GeoPackage or a Shapefile", Exception),
        warnings.catch_warnings(action="ignore"),
    ):
        facts = pyogrio.read_info(path, force_feature_count=True, **options)
        check_size(facts["features"], facts["features"] * len(facts["fields"]))
        meta, _, shapes, fields = pyogrio.raw.read(path, force_2d=True, datetime_as_string=True, **options)
        shapes = None if shapes is None else shapely.from_wkb(shapes, on_invalid="ignore")
    columns = {
        header: [_cell(value) for value in values.tolist()]
        for header, values in zip(distinct(meta["fields"]), fields, strict=True)
    }
    count = len(shapes) if shapes is not None else len(fields[0]) if len(fields) else 0
    return Table(name, columns, range(1, count + 1), shapes=shapes, crs=meta["crs"] or "")


def _cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return None if math.isnan(value) else value
    return value if isinstance(value, str | int) else None
