"""Draws a scenario's raster MBTiles under the network."""

import html
import os
import re
from collections import OrderedDict
from math import floor, log2
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import shiboken6
from PySide6.QtCore import QBuffer, QByteArray, QPointF, QRectF
from PySide6.QtGui import QImage, QImageReader, QPainter

from elp_desktop.map import Layer, MapView
from elp_desktop.map.strokes import draw_note
from elp_desktop.map.viewport import Viewport
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError

if TYPE_CHECKING:
    from elp_engine.exchange.sources.mbtiles import TileSet

Tile = tuple[int, int, int]

_TILE_PIXELS = 256
_LARGEST_TILE = 1_024
_MOST_IN_SIGHT = 400
_KEPT_BYTES = 128 * 2**20
_MOST_MAGNIFIED = 6
"""In zoom levels. Beyond it a tile is only a blur."""


class _Tiles:
    """One file's pictures, as far as they have been read."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.tile_set: TileSet | None = None
        self.trouble = ""
        self.busy = False
        self.pictures: OrderedDict[Tile, QImage] = OrderedDict()

    def fetch(self, wanted: list[Tile]) -> tuple["TileSet", dict[Tile, QImage]]:
        """Runs in the background. Where a tile is missing, the coarser ones over it are read too."""
        from elp_engine.exchange.sources.mbtiles import open_tiles
        from elp_engine.exchange.sources.opening import naming

        with naming(self.path):
            tile_set = self.tile_set or open_tiles(self.path)
            pictures: dict[Tile, QImage] = {}
            for _ in range(_MOST_MAGNIFIED + 1):
                found = tile_set.pictures(wanted)
                pictures |= {tile: _decoded(found.get(tile, b"")) for tile in wanted}
                wanted = list({(z - 1, x // 2, y // 2) for z, x, y in wanted if z and (z, x, y) not in found})
        return tile_set, pictures

    def keep(self, pictures: dict[Tile, QImage], in_sight: int) -> None:
        self.pictures.update(pictures)
        size = sum(picture.sizeInBytes() + 200 for picture in self.pictures.values())
        while size > _KEPT_BYTES and len(self.pictures) > in_sight + len(pictures):
            size -= self.pictures.popitem(last=False)[1].sizeInBytes() + 200


class TileLayer(Layer):
    z = 9

    def __init__(self, workspace: Workspace, view: MapView) -> None:
        self._tasks, self._view = workspace.tasks, view
        self._files: dict[str, _Tiles] = {}
        view.document.opened.connect(self._files.clear)

    def paint(self, painter: QPainter, viewport: Viewport) -> None:
        backdrops = self._view.document.scenario.backdrops if viewport.coordinates == "lonlat" else ()
        paths = [backdrop.path for backdrop in backdrops if backdrop.kind == "tiles"]
        for gone in self._files.keys() - paths:
            del self._files[gone]
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)  # or seams show between the tiles
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        notes = [self._paint_file(painter, viewport, self._file(path)) for path in paths]
        if any(notes):
            draw_note(painter, "\n".join(filter(None, notes)), viewport.rect.bottomRight(), viewport)

    def _file(self, path: str) -> _Tiles:
        """On another computer the tiles are looked for beside the scenario."""
        if path not in self._files:
            scenario_file, name = self._view.document.path, re.split(r"[\\/]", path)[-1]
            beside = scenario_file.parent / name if scenario_file else None
            self._files[path] = _Tiles(beside if beside and os.path.isfile(beside) else Path(path))  # noqa: PTH113
        return self._files[path]

    def _paint_file(self, painter: QPainter, viewport: Viewport, tiles: _Tiles) -> str:
        """Returns the credit to show, or what is wrong."""
        if tiles.trouble or tiles.tile_set is None:
            self._load(tiles, [], 0)
            return tiles.trouble
        sight = _in_sight(viewport, tiles.tile_set.zooms, painter.device().devicePixelRatioF())
        drawn = [_paint_tile(painter, viewport, tiles, tile) for tile in sight]
        if missing := [tile for tile in sight if tile not in tiles.pictures]:
            self._load(tiles, missing, len(sight))
        return html.unescape(re.sub(r"<[^>]*>?", "", tiles.tile_set.credit))[:100] if any(drawn) else ""

    def _load(self, tiles: _Tiles, wanted: list[Tile], in_sight: int) -> None:
        def take(fetched: tuple["TileSet", dict[Tile, QImage]]) -> None:
            tiles.tile_set = fetched[0]
            tiles.keep(fetched[1], in_sight * (_MOST_MAGNIFIED + 1))
            self._refresh()

        def fail(error: Exception) -> None:
            reason = error.faults[0] if isinstance(error, InputError) else "cannot be read"
            tiles.trouble = f"The map tiles {tiles.path.name[:60]}: {reason[:60]}"
            self._refresh()

        def end() -> None:
            tiles.busy = False

        if not (tiles.busy or tiles.trouble):
            tiles.busy = True
            self._tasks.run("", lambda _: tiles.fetch(wanted), take, on_error=fail, on_end=end)

    def _refresh(self) -> None:
        if shiboken6.isValid(self._view):  # a preview may have been closed meanwhile
            self._view.refresh()


def _in_sight(viewport: Viewport, zooms: range, pixel_ratio: float) -> list[Tile]:
    fitting = round(log2(360 * viewport.scale * min(pixel_ratio, 2) / _TILE_PIXELS))
    zoom = min(max(fitting, zooms[0]), zooms[-1])
    side = 360 / 2**zoom
    (west, north), (east, south) = map(
        viewport.flat_at, (viewport.rect.topLeft(), viewport.rect.bottomRight())
    )
    columns = range(max(floor((west + 180) / side), 0), min(floor((east + 180) / side) + 1, 2**zoom))
    rows = range(max(floor((180 - north) / side), 0), min(floor((180 - south) / side) + 1, 2**zoom))
    if fitting - zoom > _MOST_MAGNIFIED or len(columns) * len(rows) > _MOST_IN_SIGHT:
        return []
    return [(zoom, column, row) for column in columns for row in rows]


def _paint_tile(painter: QPainter, viewport: Viewport, tiles: _Tiles, tile: Tile) -> bool:
    """From its own picture, or else from part of a coarser one."""
    zoom, column, row = tile
    target = _rect_of(tile, viewport).intersected(viewport.rect)
    for up in range(min(zoom, _MOST_MAGNIFIED) + 1):
        source = (zoom - up, column >> up, row >> up)
        if source in tiles.pictures:
            tiles.pictures.move_to_end(source)
            if not (picture := tiles.pictures[source]).isNull():
                whole = _rect_of(source, viewport)
                scale = picture.width() / whole.width()
                painter.drawImage(
                    target,
                    picture,
                    QRectF((target.topLeft() - whole.topLeft()) * scale, target.size() * scale),
                )
                return True
    return False


def _rect_of(tile: Tile, viewport: Viewport) -> QRectF:
    zoom, column, row = tile
    corners = np.array([(column, -row), (column + 1, -row - 1)]) * 360 / 2**zoom + (-180, 180)
    top_left, bottom_right = viewport.flat_to_screen(corners)
    return QRectF(QPointF(*top_left), QPointF(*bottom_right))


def _decoded(content: bytes) -> QImage:
    buffer = QBuffer()
    buffer.setData(QByteArray(content))
    reader = QImageReader(buffer)
    size = reader.size()
    return reader.read() if 0 < max(size.width(), size.height()) <= _LARGEST_TILE else QImage()
