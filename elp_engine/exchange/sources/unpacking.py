"""Opens files, archives and XML within the limits on size and nesting."""

import io
import re
import sqlite3
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from time import monotonic
from typing import IO
from xml.etree import ElementTree

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.exchange.report import Progress
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.table import check_size

_MB = 2**20
_QUERY_SECONDS = 10


@contextmanager
def reading(what: str, *errors: type[Exception]) -> Iterator[None]:
    """Turn the errors that a library raises on a damaged file into a message."""
    try:
        yield
    except (InputError, MemoryError):
        raise
    except errors as error:
        raise InputError(
            f"is damaged, or is not {what} ({str(error)[:200] or type(error).__name__})"
        ) from None


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A private folder, away from the user's files."""
    with TemporaryDirectory(prefix="elp-import-", ignore_cleanup_errors=True) as folder:
        yield Path(folder)


def check_file(path: Path) -> None:
    if not path.is_file():
        raise InputError("is a folder or a device, not a file" if path.exists() else "does not exist")
    if not path.stat().st_size:
        raise InputError("is empty")


def read_bytes(path: Path) -> bytes:
    if path.stat().st_size > limits.FILE_BYTES:
        raise InputError(f"is larger than the limit of {limits.FILE_BYTES // _MB} MB")
    return path.read_bytes()


def unpack(stream: io.BufferedIOBase | IO[bytes], progress: Progress) -> bytes:
    content = io.BytesIO()
    while block := stream.read(4 * _MB):
        content.write(block)
        _check_unpacked(content.tell())
        progress("Unpacking", 0)
    return content.getvalue()


def open_archive(content: bytes) -> zipfile.ZipFile:
    """A zip file whose declared sizes are within the limits. Python unpacks no more than is declared."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    members = archive.infolist()
    if len(members) > limits.ARCHIVE_MEMBERS:
        raise InputError(f"holds more than the limit of {limits.ARCHIVE_MEMBERS:,} files")
    _check_unpacked(sum(member.file_size for member in members))
    if any(member.flag_bits & 1 for member in members):
        raise InputError("is locked with a password; unpack it first")
    return archive


def refuse_entities(content: bytes) -> None:
    """An XML entity can grow without bound or name another file, and no map or workbook needs one."""
    if any("<!ENTITY".encode(encoding) in content for encoding in ("ascii", "utf-16-le", "utf-16-be")):
        raise InputError("declares XML entities, which are not read")


def declared_code_page(xml: bytes) -> str:
    """The encoding in its declaration, unless that is a Unicode one."""
    declared = re.match(rb"""\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)""", xml[:200], re.IGNORECASE)
    return declared[1].decode() if declared else ""


def xml_text(content: bytes) -> str:
    """The text of an XML file without its declaration, in the encoding that it has or declares."""
    text, _ = decode(content, declared_code_page(content))
    refuse_entities(text.encode(errors="replace"))
    return re.sub(r"\A\s*(<\?xml[^>]*>)?", "", text, count=1)


def xml_elements(content: bytes, step: str, progress: Progress) -> Iterator[tuple[str, ElementTree.Element]]:
    """Each element as it opens ("start") and closes ("end"), with the namespace taken off its tag."""
    text, depth = xml_text(content), 0
    check_size(0, text.count("<") - text.count("</"))
    parser: ElementTree.XMLPullParser[ElementTree.Element] = ElementTree.XMLPullParser(("start", "end"))
    with reading("well-formed XML", ElementTree.ParseError):
        for start in range(0, len(text), _MB // 4):
            progress(step, start / len(text))
            parser.feed(text[start : start + _MB // 4])
            for event, *found in parser.read_events():
                if isinstance(element := found[0], ElementTree.Element):
                    depth += 1 if event == "start" else -1
                    if depth > limits.XML_NESTING:
                        raise InputError(
                            f"is nested more deeply than the limit of {limits.XML_NESTING} levels"
                        )
                    element.tag = element.tag.rpartition("}")[2]
                    yield event, element
        parser.close()


@contextmanager
def database(path: Path) -> Iterator[sqlite3.Connection]:
    """An SQLite file, read-only. A view that never ends is interrupted."""
    deadline = monotonic() + _QUERY_SECONDS
    # An empty authority keeps a Windows share's host in the path, where SQLite wants it.
    address = re.sub(r"^file://(?!/)", "file:////", path.resolve().as_uri()) + "?mode=ro&immutable=1"
    with (
        reading("a readable database", sqlite3.Error, UnicodeError),
        closing(sqlite3.connect(address, uri=True)) as connection,
    ):
        connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, 32 * _MB)
        connection.set_progress_handler(lambda: monotonic() > deadline, 10_000)
        yield connection


def _check_unpacked(size: int) -> None:
    if size > limits.UNPACKED_BYTES:
        raise InputError(f"unpacks to more than the limit of {limits.UNPACKED_BYTES // _MB} MB")
