"""GeoPackages and Shapefiles, through GDAL.

GDAL picks its driver by a file's content, and some drivers fetch whatever address the file names. So it
is only ever given a private copy, under a plain name, of a file that starts as one of these two formats.
Coordinates are converted elsewhere, so its PROJ is never asked for a grid.
"""

import codecs
import math
import re
import warnings
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

import shapely

from elp_engine.cells.words import Cell
from elp_engine.errors import InputError
from elp_engine.exchange.projection import names_a_file
from elp_engine.exchange.report import Note
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.table import Table, check_size, distinct
from elp_engine.exchange.sources.unpacking import database, reading, scratch_folder

SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
SHAPEFILE_START = b"\x00\x00\x27\x0a"

_CODE_PAGE_BYTE = slice(29, 30)
_NO_CODE_PAGE = (b"", b"\x00", b"\x57")
"""0x57 is "whatever this computer uses", which GDAL would take for Latin-1."""


def read_geopackage(content: bytes) -> list[Table]:
    with _private_copy({".gpkg": content}, ".gpkg") as copy:
        with database(copy) as connection:
            # A view or a virtual table runs the file's own SQL, so only stored tables are read.
            computed = "SELECT lower(name) FROM sqlite_master WHERE type != 'trigger' AND rootpage = 0"
            skipped = {name for (name,) in connection.execute(computed)}
            if any(str(name).startswith("gpkg_") for name in skipped):
                raise InputError("is not a GeoPackage: its own tables are computed")
            systems = connection.execute("SELECT * FROM gpkg_spatial_ref_sys")
            headers = [column[0].lower() for column in systems.description]
            for system in systems:
                for header, value in zip(headers, system, strict=True):
                    if header.startswith("definition"):
                        _refuse_other_files(str(value))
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
    _refuse_other_files(parts.get(".prj", b"").decode(errors="replace"))
    with _private_copy(parts, ".shp") as copy:
        if (
            not encoding
            and ".cpg" not in parts
            and parts.get(".dbf", b"")[_CODE_PAGE_BYTE] not in _NO_CODE_PAGE
        ):
            return _read_layer(copy, name)
        table = _read_layer(copy, name, encoding="ISO-8859-1")
    if ".dbf" not in parts:
        return replace(table, notes=(Note(f"{name}.dbf is missing, so its shapes have no names", "", True),))
    return _respelled(table, encoding, parts.get(".cpg", b""))


def _refuse_other_files(crs: str) -> None:
    if names_a_file(crs):
        raise InputError("has a coordinate system that depends on another file; save it again in WGS 84")


@contextmanager
def _private_copy(parts: Mapping[str, bytes], main_suffix: str) -> Iterator[Path]:
    with scratch_folder() as folder:
        try:
            for suffix, content in parts.items():
                (folder / f"layer{suffix}").write_bytes(content)
        except OSError as error:
            raise InputError(f"cannot be copied to the temporary folder: {error.strerror}") from None
        yield folder / f"layer{main_suffix}"


def _respelled(table: Table, encoding: str, label: bytes) -> Table:
    """Decode a table that was read byte for byte. GDAL would take a .cpg label that it does not know for
    Latin-1, and say nothing."""
    cells = (cell for column in (table.columns, *table.columns.values()) for cell in column)
    texts = list(dict.fromkeys(cell for cell in cells if isinstance(cell, str) and not cell.isascii()))
    raw = [text.encode("latin-1", "replace") for text in texts]
    notes: tuple[Note, ...] = ()
    if encoding or (decoded := _as_labelled(raw, label)) is None:
        joined, notes = decode(b" \x1e ".join([b"text", *raw]), encoding)
        decoded = joined.split(" \x1e ")[1:]
    spelled: dict[Any, str] = dict(zip(texts, decoded, strict=False))
    columns = {
        spelled.get(header, header): [spelled.get(cell, cell) for cell in column]
        for header, column in table.columns.items()
    }
    return replace(table, columns=columns, notes=notes)


def _as_labelled(texts: list[bytes], label: bytes) -> list[str] | None:
    """None if the label is unknown or wrong. A field's width can cut its last letter in half."""
    name = label[:40].decode("ascii", "ignore").strip()
    name = re.sub(r"^(?:ANSI |OEM )?(\d+)$", r"cp\1", re.sub(r"^(?:ISO )?8859-?", "iso8859-", name))
    try:
        b" ".decode(name, "ignore")  # only an encoding of text passes this
        decoders = [codecs.getincrementaldecoder(name)() for _ in texts]
        return [d.decode(text) + "…" * bool(d.getstate()[0]) for d, text in zip(decoders, texts, strict=True)]
    except (LookupError, ValueError):
        return None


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
