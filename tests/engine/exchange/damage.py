"""Seeded damage to a file: to its bytes, to its words, and to its structure."""

import copy
import json
import re
import sqlite3
import struct
import zipfile
from contextlib import closing, suppress
from xml.etree import ElementTree

from tests.import_cases import write, zipped

NASTY = [
    *b'-1 0 1e308 1e999 NaN null true [] {} [[]] " "" \\ud800 \x00 \xff < & , ; 1.500 91'.split(),
    *(b"", b"\n", b"9" * 400, b"a" * 2_000, "²İ٣".encode()),
]
VALUES = [
    None,
    True,
    -1,
    0,
    1e308,
    "",
    "Point",
    "Polygon",
    "GeometryCollection",
    [],
    {},
    [[]],
    [1],
    [1, 2, 3, 4],
]
EDGES = [0, 1, 2, -1, -2, 255, 2**15, 2**28, 2**31 - 1, -(2**31)]


def damage(path, whole, draw):
    write(path, whole)
    if zipfile.is_zipfile(path) and draw.random() < 0.9:
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        name = draw.choice(sorted(name for name in parts if "theme" not in name))
        part = parts.pop(name)
        zipped(path, parts | ({name: damaged(part, draw)} if draw.random() < 0.9 else {}))
    elif whole.startswith(b"SQLite") and draw.random() < 0.7:
        damage_database(path, draw)
    else:
        write(path, damaged(whole, draw))


def damaged(content, draw):
    if draw.random() < 0.5:
        reshape = {b"{": reshaped_json, b"<": reshaped_xml}.get(content[:1], with_an_edge_number)
        with suppress(ElementTree.ParseError):  # TNTP only starts like XML
            return reshape(content, draw)
    for _ in range(draw.choice([1, 1, 2, 4])):
        content = mutated(content, draw)
    return content


def mutated(content, draw):
    words = list(re.finditer(rb"[\w.]+", content))
    at, move = draw.randrange(len(content) + 1), draw.random()
    if words and move < 0.6 and b"\0" not in content:
        word = draw.choice(words)
        return content[: word.start()] + draw.choice([*NASTY, draw.choice(words)[0]]) + content[word.end() :]
    if move < 0.85:
        at = draw.choice(words).start() if words and draw.random() < 0.5 else at
        return content[:at] + draw.randbytes(1) + content[at + 1 :]
    return content[:at] + content[at + draw.choice([1, 20, 10**9]) :]


def with_an_edge_number(content, draw):
    """Lengths, counts and offsets are four bytes that are neither all clear nor all set."""
    used = [at for at in range(0, len(content), 4) if content[at : at + 4].strip(b"\0\xff")]
    at = draw.choice(used or [0])
    return content[:at] + struct.pack(draw.choice(["<i", ">i"]), draw.choice(EDGES)) + content[at + 4 :]


def reshaped_json(content, draw):
    def slots(value):
        for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
            yield value, key
            yield from slots(value[key])

    top = json.loads(content)
    (owner, key), (other, other_key) = draw.choices(list(slots(top)), k=2)
    owner[key] = draw.choice([draw.choice(VALUES), [owner[key]], copy.deepcopy(other[other_key])])
    if draw.random() < 0.2:
        del owner[key]
    return json.dumps(top).encode()


def reshaped_xml(content, draw):
    top = ElementTree.fromstring(content)
    one, other = draw.choices(list(top.iter()), k=2)
    move = draw.randrange(4)
    if move == 0 and one.attrib:
        del one.attrib[draw.choice(sorted(one.attrib))]
    elif move == 1 and len(one):
        one.remove(draw.choice(list(one)))
    elif move == 2:
        one.tag, one.text = other.tag, other.text
    else:
        one.insert(0, copy.deepcopy(other))
    return ElementTree.tostring(top)


def damage_database(path, draw):
    with closing(sqlite3.connect(path, isolation_level=None)) as file:
        file.execute("PRAGMA synchronous = OFF")
        for (trigger,) in file.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'").fetchall():
            file.execute(f'DROP TRIGGER "{trigger}"')
        tables = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'rtree%'"
        (table,) = draw.choice(file.execute(tables).fetchall())
        rows = file.execute(f"SELECT * FROM {table}")
        at = draw.randrange(len(rows.description))
        column, old = rows.description[at][0], next((row[at] for row in rows.fetchall()), None)
        odd = draw.choice([None, draw.choice(EDGES), draw.choice(NASTY), "text", 1e308])
        new = damaged(old, draw) if isinstance(old, bytes) else odd
        with suppress(sqlite3.Error):
            if draw.random() < 0.8:
                file.execute(f"UPDATE {table} SET {column} = ?", [new])
            else:
                file.execute(draw.choice([f"DROP TABLE {table}", f"ALTER TABLE {table} DROP {column}"]))
