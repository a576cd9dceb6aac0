"""Tells what kind of file this is from its content, and hands it to its reader."""

import bz2
import gzip
import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path, PurePath, PurePosixPath
from typing import TypeVar

import numpy as np

from elp_engine.atomic import StrPath
from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress, unwatched
from elp_engine.exchange.sources import gdal
from elp_engine.exchange.sources.delimited import read_delimited
from elp_engine.exchange.sources.geojson import read_geojson
from elp_engine.exchange.sources.graphs import read_graphml, read_tntp
from elp_engine.exchange.sources.grid import Row, table_of
from elp_engine.exchange.sources.kml import read_kml
from elp_engine.exchange.sources.mbtiles import has_tiles, open_tiles
from elp_engine.exchange.sources.osm import Area, read_osm
from elp_engine.exchange.sources.spreadsheet import read_grids, read_old_grids
from elp_engine.exchange.sources.table import Kind, Source, Table, distinct
from elp_engine.exchange.sources.unpacking import check_file, open_archive, read_bytes, reading, unpack
from elp_engine.exchange.workbook.layout import is_scenario_workbook

P = TypeVar("P", bound=PurePath)

_SQLITE = b"SQLite format 3\0"
_ZIP, _GZIP, _BZIP = _PACKED = b"PK\x03\x04", b"\x1f\x8b", b"BZh"
_PACKING_ERRORS = (
    *(zipfile.BadZipFile, zlib.error, lzma.LZMAError),
    *(EOFError, OSError, NotImplementedError, ValueError),
)
_SMALL_BYTES = 2**20
_READ_FROM_ARCHIVES = (".kml", ".geojson", ".gpkg", ".csv")
_DECLINED = {
    b"%PDF": "is a PDF; ask for the table as Excel or CSV",
    b"PMTiles": "is a PMTiles file; use an MBTiles file of raster tiles",
}


@contextmanager
def naming(path: StrPath) -> Iterator[None]:
    """Put the file's name on whatever goes wrong with it."""
    try:
        with np.errstate(all="ignore"):
            yield
    except InputError as error:
        error.source = str(path)
        raise
    except OSError as error:
        raise InputError(f"cannot be read: {error.strerror or error}", path) from None
    except MemoryError:
        raise InputError("is too large for this computer's memory", path) from None


def is_small_text(path: Path) -> bool:
    """Whether it is read in a moment, and by Python alone. XML may be a map for osmium."""
    check_file(path)
    if path.stat().st_size > _SMALL_BYTES:
        return False
    content = path.read_bytes()
    return not (b"\0" in content or content.startswith(_PACKED) or _start_of(content).startswith(b"<"))


def _start_of(text: bytes) -> bytes:
    """Its first letters, in any Unicode encoding."""
    return text[:8_000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n")


def open_source(
    path: StrPath,
    *,
    encoding: str = "",
    header_row: int | None = None,
    area: Area | None = None,
    progress: Progress = unwatched,
) -> Source:
    """Read a file of any kind that can be imported, or raise InputError with the reason."""
    file = Path(path)
    with naming(path):
        check_file(file)
        with file.open("rb") as opened:
            start = opened.read(len(_SQLITE))
        if start == _SQLITE and has_tiles(file):
            open_tiles(file)
            return Source(file, "tiles")
        if start == _SQLITE and (journal := Path(f"{file}-wal")).is_file() and journal.stat().st_size:
            raise InputError("has changes that another program, such as QGIS, still holds; close it there")
        source = _Reader(file, encoding, header_row, area, progress).read(read_bytes(file))
        tables = tuple(table for table in source.tables if len(table))
        if not tables and source.kind != "scenario":
            reasons = (note.text for table in source.tables for note in table.notes if note.warning)
            raise InputError(["has no rows, shapes or roads in it", *reasons])
        return replace(source, tables=tables)


def _shapefile_parts(shapes: P, files: Iterable[P]) -> dict[str, P]:
    """By suffix. Letter case counts only where two files differ in nothing else."""
    alike = (f for f in files if (f.parent, f.stem.lower()) == (shapes.parent, shapes.stem.lower()))
    return {
        file.suffix.lower(): file
        for file in sorted(alike, key=lambda file: file.stem == shapes.stem)
        if file.suffix.lower() in gdal.SHAPEFILE_PARTS
    }


@dataclass(frozen=True)
class _Reader:
    path: Path
    encoding: str
    header_row: int | None
    area: Area | None
    progress: Progress

    def read(self, content: bytes) -> Source:
        if content.startswith(_ZIP):
            return self._archive(content)
        if content.startswith(_GZIP) or re.match(rb"BZh\d1AY", content):
            unpacker = bz2.BZ2File if content.startswith(_BZIP) else gzip.open
            with (
                reading("a whole compressed file", *_PACKING_ERRORS),
                unpacker(io.BytesIO(content)) as stream,
            ):
                content = unpack(stream, self.progress)
        return self._unpacked(content)

    def _unpacked(self, content: bytes) -> Source:
        for start, reason in _DECLINED.items():
            if content.startswith(start):
                raise InputError(reason)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            return self._sheets(read_old_grids(content))
        if content.startswith(_SQLITE):
            return self._source("gis", *gdal.read_geopackage(content))
        if content.startswith(gdal.SHAPEFILE_START):
            files = _shapefile_parts(self.path, self.path.parent.iterdir())
            parts = {suffix: read_bytes(file) for suffix, file in files.items()} | {".shp": content}
            return self._source("gis", gdal.read_shapefile(self.path.stem, parts, self.encoding))
        if b"OSMHeader" in content[:32]:
            return self._source("osm", *read_osm(content, pbf=True, area=self.area, progress=self.progress))
        return self._text(content)

    def _text(self, content: bytes) -> Source:
        start = _start_of(content)
        if self.path.suffix.lower() == ".tntp" or b"<END OF METADATA>" in start:
            table = read_tntp(self.path, content)
            return self._source("text" if table.shapes is None else "graph", table)
        if (
            self.path.suffix.lower() in (".json", ".geojson")
            or start.startswith(b"{")
            or re.match(rb"\[\s*[\[{]", start)
        ):
            if b'"elp-scenario"' in start:
                raise InputError("is a scenario already: open it, or import other files into it")
            return self._source("gis", read_geojson(content, self.encoding, self.progress))
        if start.startswith(b"<") and (
            root := re.search(rb"<(?:\w+:)?([A-Za-z]\w*)[\s>]", re.sub(rb"(?s)<!--.*?-->", b"", start))
        ):
            return self._xml(root[1].decode(), content)
        return self._source("text", read_delimited(content, self.encoding, self.header_row, self.progress))

    def _xml(self, root: str, content: bytes) -> Source:
        if root == "osm":
            return self._source("osm", *read_osm(content, pbf=False, area=self.area, progress=self.progress))
        if root in ("kml", "Document", "Folder"):
            return self._source("gis", read_kml(content, self.progress))
        if root == "graphml":
            return self._source("graph", read_graphml(content, self.progress))
        raise InputError(
            f"is XML of a kind that is not read (<{root}>): it is not OpenStreetMap, KML or GraphML"
        )

    def _archive(self, content: bytes) -> Source:
        with reading("a whole zip file", *_PACKING_ERRORS), open_archive(content) as archive:
            names = {PurePosixPath(name): name for name in archive.namelist() if "__MACOSX" not in name}
            if "xl/workbook.xml" in names.values():
                return self._workbook(content)
            if "content.xml" in names.values() or "xl/workbook.bin" in names.values():
                raise InputError("is an OpenDocument or binary spreadsheet; save it as .xlsx or CSV")
            tables: list[Table] = []
            for member, name in names.items():
                if member.suffix.lower() == ".shp":
                    files = _shapefile_parts(member, names)
                    parts = {suffix: archive.read(names[file]) for suffix, file in files.items()}
                    tables.append(gdal.read_shapefile(member.stem, parts, self.encoding))
                elif member.suffix.lower() in _READ_FROM_ARCHIVES:
                    tables += self._member(member, archive.read(name))
        if not tables:
            raise InputError("is a zip file with no Shapefile, KML, GeoJSON, GeoPackage or CSV in it")
        titles = distinct(table.name for table in tables)
        return self._source("gis", *(replace(t, name=title) for t, title in zip(tables, titles, strict=True)))

    def _member(self, member: PurePath, content: bytes) -> list[Table]:
        try:
            inner = self._unpacked(content).tables
        except InputError as error:
            raise InputError(f'holds "{member.name}": {fault}' for fault in error.faults) from None
        return [replace(table, name=table.name or member.stem) for table in inner]

    def _workbook(self, content: bytes) -> Source:
        if is_scenario_workbook(content):
            return self._source("scenario")
        return self._sheets(read_grids(content, self.progress))

    def _sheets(self, grids: dict[str, list[Row]]) -> Source:
        return self._source(
            "spreadsheet", *(table_of(name, grid, self.header_row) for name, grid in grids.items())
        )

    def _source(self, kind: Kind, *tables: Table) -> Source:
        return Source(self.path, kind, tables)
