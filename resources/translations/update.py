"""Brings the .ts files into step with the sheets' phrases, and compiles them: `python update.py`.

Translations are kept, phrases no longer used are dropped, and new ones are added as unfinished.
"""

import ast
import subprocess
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

import PySide6

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parents[1]
SOURCES = ("elp_engine/plan/orders", "elp_desktop/printing")


def phrases() -> dict[str, str]:
    """Each text given to `tr`, and the shortfalls' reasons, with the name of a file that uses it."""
    from elp_engine.operations.reasons import WORDS

    found: dict[str, str] = {}
    for path in sorted(
        (path for folder in SOURCES for path in (ROOT / folder).rglob("*.py")), key=Path.as_posix
    ):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            match node:
                case ast.Call(func=ast.Attribute(attr="tr"), args=[ast.Constant(value=str(phrase))]):
                    found.setdefault(phrase, path.stem)
    for words in WORDS.values():
        found |= dict.fromkeys(filter(None, words), "shortfalls")
    return found


def translations(path: Path) -> dict[str, str]:
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ET.parse(path).iter("message")
    }


def write(path: Path, known: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language=path.stem.removeprefix("sheets_"), sourcelanguage="en")
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "Sheets"
    for phrase, user in phrases().items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = phrase
        ET.SubElement(message, "extracomment").text = user
        translated = known.get(phrase)
        ET.SubElement(message, "translation", {} if translated else {"type": "unfinished"}).text = translated
        if not translated:
            print(f"{path.name} lacks: {phrase}")
    ET.indent(root)
    text = f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{ET.tostring(root, "unicode")}\n'
    path.write_bytes(text.encode())


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT))
    for source in sorted(FOLDER.glob("sheets_*.ts")):
        write(source, translations(source))
        subprocess.run([Path(PySide6.__file__).parent / "lrelease", "-silent", source], check=True)
