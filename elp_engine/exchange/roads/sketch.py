"""Draws places of which only the distances between them are known."""

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import shortest_path
from scipy.sparse.linalg import eigsh

from elp_engine import limits
from elp_engine.cells.words import name_key
from elp_engine.errors import InputError
from elp_engine.scenario import Node
from elp_engine.scenario.edits import fresh_id


def sketch_places(links: Sequence[tuple[str, str, float]]) -> list[Node]:
    """The places that the links name, on a plane that keeps their distances as well as it can."""
    names: dict[str, str] = {}
    for link in links:
        for name in filter(None, link[:2]):
            names.setdefault(name_key(name), name)
    if len(names) > limits.STOPS:
        raise InputError(f"names {len(names):,} places, past the limit of {limits.STOPS:,}")
    numbers = {key: number for number, key in enumerate(names)}
    size = len(names) + 3  # the spare rows let the solver below take on the smallest of tables
    direct = np.zeros((size, size))
    for source, target, km in links:
        if source and target:
            direct[numbers[name_key(source)], numbers[name_key(target)]] = min(max(km, 0.01), 10_000)
    distances = shortest_path(csr_array(direct[:-3, :-3]), directed=False)
    distances[np.isinf(distances)] = 1 + 1.2 * distances[np.isfinite(distances)].max(initial=0)
    # Classical scaling: the two main axes of the doubly centred squared distances.
    squares = distances**2
    direct[:] = np.eye(size) * 1e-9
    direct[:-3, :-3] += (squares.mean(0) + squares.mean(1)[:, None] - squares.mean() - squares) / 2
    spread, axes = eigsh(direct, k=2, which="LA", v0=np.arange(1.0, size + 1))
    points = (axes * np.sqrt(np.abs(spread)))[:, ::-1].round(3).tolist()
    places: dict[str, Node] = {}
    for name, (x, y) in zip(names.values(), points, strict=False):
        place = Node(id=fresh_id(name, places), x=x, y=y, notes="Its position on the map is only a sketch.")
        places[place.id] = place
    return list(places.values())
