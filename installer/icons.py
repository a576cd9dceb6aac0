"""Draws the application icon, resources/icons/elp.svg, in the forms that Windows and macOS want."""

import struct

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installer import ROOT

SOURCE = ROOT / "resources" / "icons" / "elp.svg"


def png(size: int) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(SOURCE)).render(painter)
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]  # the stubs ask for bytes, which fail
    return bytes(buffer.data().data())


def ico() -> bytes:
    """A directory of sizes, followed by a PNG for each."""
    pictures = {size: png(size) for size in (16, 24, 32, 48, 256)}
    directory = struct.pack("<3H", 0, 1, len(pictures))
    offset = len(directory) + 16 * len(pictures)
    for size, picture in pictures.items():
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return directory + b"".join(pictures.values())


def icns() -> bytes:
    """Tagged chunks within a tagged chunk."""

    def chunk(tag: bytes, content: bytes) -> bytes:
        return tag + struct.pack(">I", len(content) + 8) + content

    return chunk(b"icns", chunk(b"ic07", png(128)) + chunk(b"ic08", png(256)) + chunk(b"ic09", png(512)))
