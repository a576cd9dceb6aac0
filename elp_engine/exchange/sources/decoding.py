"""Finds the encoding of a text file."""

import codecs
import json
import re
from contextlib import suppress

import charset_normalizer

from elp_engine.errors import InputError
from elp_engine.exchange.report import Note

CODE_PAGES = {
    "cp1252": "Western European",
    "cp1254": "Turkish",
    "cp1250": "Central European",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1256": "Arabic",
    "cp1255": "Hebrew",
    "cp1257": "Baltic",
    "cp874": "Thai",
    "cp932": "Japanese",
    "gbk": "Chinese",
    "cp949": "Korean",
    "mac_roman": "Mac",
    "cp850": "DOS",
}

# A few names are too little for statistics, but the right code page spells them in one language's letters.
_ALPHABETS = (
    ("cp1252", "àâæçéèêëîïôœùûüÿ"),
    ("cp1252", "áéíóúñüàèìòùïç"),
    ("cp1252", "áâãàçéêíóôõú"),
    ("cp1252", "äöüßåæøé"),
    ("cp1254", "çğıİöşüâîû"),
    ("cp1250", "ąćęłńóśźż"),
    ("cp1250", "áäčďéěíľňóôřšťúůýž"),
    ("cp1250", "áéíóöőúüű"),
    ("cp1250", "čćđšžăâîşţ"),
    ("cp1252", "àáâãäåæçèéêëìíîïñòóôõöøœùúûüÿß"),
)
_SAMPLE_BYTES = 200_000


def decode(content: bytes, encoding: str = "") -> tuple[str, tuple[Note, ...]]:
    """The text, and a warning if its encoding had to be guessed."""
    marked = json.detect_encoding(content)
    if marked != "utf-8" or encoding:
        return _decode_as(content, marked if marked != "utf-8" else encoding), ()
    with suppress(UnicodeDecodeError):
        return content.decode(), ()
    sample = content[:_SAMPLE_BYTES].decode(errors="replace")
    if len(re.findall(r"[^\x00-\x7f\ufffd]", sample)) > 2 * sample.count("\ufffd"):
        _decode_as(content, "utf-8")  # it is UTF-8 but for a few bytes, and this names the line
    page = _guess_code_page(content)
    text = _decode_as(content, page)
    example = next((word for word in re.findall(r"[^\s,;\t\"<>]+", text) if not word.isascii()), "")
    said = (
        f'is not UTF-8, and was read in the {CODE_PAGES[page]} encoding {page}: check that "{example[:40]}"'
    )
    return text, (Note(f"the file {said} is spelled right", warning=True),)


def _guess_code_page(content: bytes) -> str:
    words = b" ".join(
        word for word in re.split(rb"[\s,;]", content[: 10 * _SAMPLE_BYTES]) if not word.isascii()
    )
    sample = words[:_SAMPLE_BYTES] or content[:_SAMPLE_BYTES]
    if len(re.findall(rb"[A-Za-z]", sample)) > sum(byte > 127 for byte in sample) or len(sample) < 20:
        for page, alphabet in _ALPHABETS:
            with suppress(UnicodeDecodeError):
                letters = {letter for letter in sample.decode(page) if not letter.isascii()}
                if letters <= {*alphabet, *alphabet.upper(), *"\xa0°º²³×€£–—‘’“”«»´…"}:
                    return page
    best = charset_normalizer.from_bytes(sample, cp_isolation=list(CODE_PAGES), threshold=0.5).best()
    if best is None:
        raise InputError("is not text in any known encoding; save it as CSV in UTF-8")
    return best.encoding


def _decode_as(content: bytes, encoding: str) -> str:
    try:
        return content.decode(encoding).removeprefix(codecs.BOM_UTF8.decode())
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line}: is not text in the encoding {encoding}") from None
    except (LookupError, ValueError):
        raise InputError(f'"{encoding}" is not an encoding; try utf-8, cp1252 or cp1254') from None
