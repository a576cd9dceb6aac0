"""Networks saved as nodes and directed links: GraphML as OSMnx writes it, and TNTP."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from elp_engine.cells.numbers import read_number
from elp_engine.cells.words import Cell, text_of
from elp_engine.errors import InputError
from elp_engine.exchange.report import Note, Progress, counted
from elp_engine.exchange.sources.decoding import decode
from elp_engine.exchange.sources.grid import table_of
from elp_engine.exchange.sources.table import Table, check_size, feature_table, listed
from elp_engine.exchange.sources.unpacking import read_bytes, xml_elements
from elp_engine.records import Point

Fields = dict[str, Cell]

_QUOTED = re.compile(r"""'([^']*)'|"([^"]*)\"""")
_ROUNDS_OF_PLACING = 20


def read_graphml(content: bytes, progress: Progress) -> Table:
    """Streamed, since networkx holds the whole document and a second copy of it as a graph."""
    check_size(max(content.count(b"<edge "), content.count(b"<node ")))
    names: dict[str | None, str] = {}
    points: dict[str, Point] = {}
    links: list[Fields] = []
    graph: Fields = {}
    for event, element in xml_elements(content, "Reading the network", progress):
        if event == "end" and element.tag == "key":
            names[element.get("id")] = element.get("attr.name", "")
        elif event == "end" and element.tag in ("node", "edge", "graph"):
            fields = {
                names.get(data.get("key"), ""): _unlisted(data.text) for data in element.findall("data")
            }
            if element.tag == "graph":
                graph = {**fields, "edges": element.get("edgedefault")}
            elif element.tag == "edge":
                links.append({**fields, "from": element.get("source"), "to": element.get("target")})
            elif point := _point(fields.get("x"), fields.get("y")) or _point(
                fields.get("lon"), fields.get("lat")
            ):
                points[element.get("id", "")] = point
            check_size(max(len(links), len(points)))
            element.clear()
    drawn = shapely.from_wkt(
        [text_of(link.pop("geometry", None)) or None for link in links], on_invalid="ignore"
    )
    for link in links:
        link["oneway"] = "no" if graph.get("edges") == "undirected" else "yes"
        link["length (m)"] = read_number(link.pop("length", None))
        if (seconds := read_number(link.pop("travel_time", None))) is not None:
            link["minutes"] = seconds / 60
    notes = _place_nodes(points, links, drawn)
    shapes = [line if _is_line(line) else None for line in drawn]
    joints = "vertices" if graph.get("simplified") == "False" else "ends"
    return _link_table(links, shapes, points, crs=text_of(graph.get("crs")), joints=joints, notes=notes)


def read_tntp(path: Path, content: bytes) -> Table:
    """A `_net` file's links, placed by the `_node` file beside it, or a `_node` file's table."""
    text, _ = decode(content)
    if "<END OF METADATA>" not in text:
        return table_of("", _tntp_rows(text), None)
    if "<NUMBER OF LINKS>" not in text:
        raise InputError("is a TNTP file of trips or flows; the roads are in the file that ends in _net.tntp")
    beside = [
        path.with_name(re.sub(r"(?i)net(?=\.\w+$)", word, path.name)) for word in ("node", "nodes", "Node")
    ]
    node_file = next((file for file in beside if file != path and file.is_file()), None)
    if node_file is None:
        raise InputError(f"has no coordinates: the TNTP file {beside[0].name} has to be in the same folder")
    nodes = (cells for _, cells in _tntp_rows(decode(read_bytes(node_file))[0]) if len(cells) >= 3)
    points = {cells[0]: point for cells in nodes if (point := _point(cells[1], cells[2]))}
    links: list[Fields] = []
    for number, cells in _tntp_rows(text):
        if len(cells) < 5:
            raise InputError(f"line {number}: a link needs two nodes, a capacity, a length and a time")
        links.append({"from": cells[0], "to": cells[1], "minutes": read_number(cells[4]), "oneway": "yes"})
    note = Note("its free-flow times are taken as minutes")
    return _link_table(links, [None] * len(links), points, joints="ends", notes=(note,))


def _tntp_rows(text: str) -> list[tuple[int, list[str]]]:
    check_size(text.count(";"))
    lines = ((number, line.replace(";", " ").split()) for number, line in enumerate(text.splitlines(), 1))
    return [(number, cells) for number, cells in lines if cells and not cells[0].startswith(("<", "~"))]


def _point(x: Cell, y: Cell) -> Point | None:
    east, north = read_number(x), read_number(y)
    return None if east is None or north is None else (east, north)


def _is_line(shape: Any) -> bool:
    return isinstance(shape, shapely.LineString) and not shape.is_empty


def _unlisted(text: str | None) -> Cell:
    """OSMnx writes the values of merged ways as a Python list. They become "a;b", as in OpenStreetMap."""
    if text and text.startswith("[") and text.endswith("]") and (found := _QUOTED.findall(text)):
        return ";".join(sorted(single or double for single, double in found))
    return text


def _place_nodes(points: dict[str, Point], links: list[Fields], drawn: Any) -> tuple[Note, ...]:
    """Give a node with no coordinates those of its roads' ends or, failing that, its neighbours' middle."""
    neighbours: dict[str, set[str]] = defaultdict(set)
    stated = len(points)
    for link, line in zip(links, drawn, strict=True):
        start, end = text_of(link["from"]), text_of(link["to"])
        neighbours[start].add(end)
        neighbours[end].add(start)
        if _is_line(line) and not (start in points and end in points):
            points.setdefault(start, (line.coords[0][0], line.coords[0][1]))
            points.setdefault(end, (line.coords[-1][0], line.coords[-1][1]))
    if links and not points:
        raise InputError("has no coordinates: its nodes have no x and y, and its edges have no geometry")
    notes = []
    if len(points) > stated:
        notes.append(
            Note(f"{counted(len(points) - stated, 'junction')} without coordinates: put at their roads' ends")
        )
    guessed: list[str] = []
    for _ in range(_ROUNDS_OF_PLACING):
        for node in [node for node in neighbours if node not in points]:
            if known := [points[other] for other in sorted(neighbours[node]) if other in points]:
                guessed.append(node)
                # The nudge keeps a dead end apart from its only neighbour.
                x, y = np.mean(known, axis=0) + 1e-5 * (1 + len(guessed) % 50 / 10)
                points[node] = (float(x), float(y))
    if guessed:
        text = f"{counted(len(guessed), 'junction')} without coordinates or a drawn road"
        notes.append(Note(f"{text}: put beside their neighbours ({listed(guessed, 5)})", warning=True))
    return tuple(notes)


def _link_table(links: list[Fields], drawn: list[Any], points: dict[str, Point], **facts: Any) -> Table:
    """Each link as a line from its first node to its second."""
    shapes: list[Any] = []
    for link, line in zip(links, drawn, strict=True):
        start, end = points.get(text_of(link["from"])), points.get(text_of(link["to"]))
        bends = [] if line is None else shapely.get_coordinates(line).tolist()
        if (
            start
            and bends
            and np.hypot(*np.subtract(bends[0], start)) > np.hypot(*np.subtract(bends[-1], start))
        ):
            bends.reverse()
        shapes.append(shapely.linestrings([start, *bends[1:-1], end]) if start and end else None)
    return feature_table("", links, shapes, **facts)
