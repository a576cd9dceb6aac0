"""Random scenarios for tests and benchmarks, by the recipe of thesis 5.2.4 and 6.3."""

import math
import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import TypeVar

import numpy as np
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.scenario.catalogue import CasualtyClass, Commodity, Item, VehicleType
from elp_engine.scenario.model import Horizon, Scenario
from elp_engine.scenario.places import Arc, Node
from elp_engine.scenario.rows import Casualties, FleetRow, Goods
from elp_engine.scenario.validation import validate

Key = TypeVar("Key")

_GOODS = Commodity(id="medicine", priority=2, weight=1), Commodity(id="food", priority=1, weight=1)
_CLASSES = CasualtyClass(id="heavy", priority=20, weight=6), CasualtyClass(id="light", priority=5, weight=2)
_CAPACITY = {"carrier": 30, "ambulance": 12, "truck": 100}
_KM_PER_PERIOD = {"carrier": 35, "ambulance": 25, "truck": 20}
_FLEET_MIX = "truck", "ambulance", "carrier", "ambulance"
_CELL_KM, _PERIOD_MINUTES = 10, 60
_LEAST_SIDE, _MOST_CELLS_TAKEN = 12, 0.56
_ROADS_PER_STOP, _NEAR_STOPS = 1.6, 6
_DEPOT_SHARE, _HOSPITAL_SHARE_OF_DEPOTS = 0.3, 0.6
_THESIS_PERIODS, _PERIODS_BETWEEN_WAVES = 10, 4
_SUPPLY_MARGIN, _BUSY_SHARE_OF_HORIZON = 1.1, 0.6
_MOST_TIGHTNESS = 1000


@dataclass(frozen=True, slots=True, kw_only=True)
class Recipe:
    stops: int = 20
    vehicles: int = 20
    periods: int = _THESIS_PERIODS
    tightness: float = 1.5
    """The weight to be carried in ten periods, over the capacity of the vehicles that can carry it."""
    sites: int = 0
    """Candidate sites for field hospitals. With any, the service rates are shared out anew."""
    goods_only: bool = False
    seed: int = 0

    def __post_init__(self) -> None:
        ranges = {
            "stops": (self.stops, 2, limits.STOPS),
            "vehicles": (self.vehicles, 1, limits.VEHICLES),
            "periods": (self.periods, 1, limits.PERIODS),
            "tightness": (self.tightness, 0, _MOST_TIGHTNESS),
            "sites": (self.sites, 0, max(0, self.stops - self.depots)),
        }
        faults = [
            f"{name}: should be from {least} to {most:,} (it is {value})"
            for name, (value, least, most) in ranges.items()
            if not least <= value <= most
        ]
        if self.sites and self.goods_only:
            faults.append("sites: a scenario with goods only has no hospitals to site")
        if len(_GOODS + _CLASSES) * self.stops * self.periods > limits.LEDGER_CELLS and not faults:
            faults.append(f"periods: items × stops × periods are past the limit of {limits.LEDGER_CELLS:,}")
        if faults:
            raise InputError(faults)

    @property
    def depots(self) -> int:
        return max(1, round(_DEPOT_SHARE * self.stops))


def generate(recipe: Recipe) -> Scenario:
    """The same recipe gives the same scenario. Recipes that differ only in `sites` share all the rest."""
    draw = random.Random(recipe.seed)
    ids = [f"n{number}" for number in range(1, recipe.stops + 1)]
    depots, areas = ids[: recipe.depots], ids[recipe.depots :]
    side = max(_LEAST_SIDE, math.ceil(math.sqrt(recipe.stops / _MOST_CELLS_TAKEN)))
    points = [divmod(cell, side) for cell in draw.sample(range(side**2), recipe.stops)]
    classes = () if recipe.goods_only else _CLASSES
    loads = {"carrier": _GOODS + classes, "ambulance": classes, "truck": _GOODS}
    kinds = [kind for kind in loads if loads[kind]]
    arcs = tuple(
        Arc(source=ids[a], target=ids[b], minutes=_minutes(math.dist(points[a], points[b]), kinds))
        for a, b in _roads(points, draw)
    )
    mix = [kind for kind in _FLEET_MIX if kind in kinds]
    fleet = [mix[number % len(mix)] for number in range(recipe.vehicles)]
    starts = Counter((draw.choice(depots), kind, draw.choice((1, 1, 1, 2))) for kind in fleet)

    def units(item: Item, group: Sequence[Item]) -> int:
        """Each item of a group makes up the same part of its weight."""
        capacity = sum(_CAPACITY[kind] for kind in fleet if item in loads[kind])
        weight = recipe.tightness * capacity * recipe.periods / _THESIS_PERIODS / len(group)
        return round(weight / item.weight)

    waves = range(1, max(2, recipe.periods - _PERIODS_BETWEEN_WAVES + 1), _PERIODS_BETWEEN_WAVES)

    def goods(places: list[str], margin: float) -> Iterator[Goods]:
        for item in _GOODS:
            total = math.ceil(margin * units(item, _GOODS))
            for (node, period), amount in _scatter(total, list(product(places, waves)), draw).items():
                yield Goods(node=node, commodity=item.id, period=period, quantity=amount)

    demands, supplies = tuple(goods(areas, 1)), tuple(goods(depots, _SUPPLY_MARGIN))
    casualties = tuple(
        Casualties(node=node, casualty_class=item.id, period=period, count=count)
        for item in classes
        for (node, period), count in _scatter(units(item, classes), list(product(areas, waves)), draw).items()
    )
    hospitals = depots[: max(1, round(_HOSPITAL_SHARE_OF_DEPOTS * len(depots)))]
    busy_periods = _BUSY_SHARE_OF_HORIZON * recipe.periods
    rates = {c.id: _scatter(math.ceil(units(c, classes) / busy_periods), hospitals, draw) for c in classes}
    scenario = Scenario(
        name=f"Random grid of {recipe.stops} stops, seed {recipe.seed}",
        horizon=Horizon(periods=recipe.periods, period_minutes=_PERIOD_MINUTES),
        commodities=_GOODS,
        casualty_classes=classes,
        vehicle_types=tuple(
            VehicleType(id=kind, capacity=_CAPACITY[kind], carries=tuple(item.id for item in loads[kind]))
            for kind in kinds
        ),
        nodes=tuple(
            Node(
                id=node,
                x=x * _CELL_KM,
                y=y * _CELL_KM,
                service_rates={name: rate[node] for name, rate in rates.items() if node in rate},
                candidate_site=node in areas[: recipe.sites],
            )
            for node, (x, y) in zip(ids, points, strict=True)
        ),
        arcs=arcs,
        fleet=tuple(
            FleetRow(node=node, vehicle_type=kind, period=period, count=count)
            for (node, kind, period), count in sorted(starts.items())
        ),
        supplies=supplies,
        demands=demands,
        casualties=casualties,
        reallocate_service=recipe.sites > 0,
    )
    validate(scenario)
    return scenario


def _roads(points: Sequence[tuple[int, int]], draw: random.Random) -> list[tuple[int, int]]:
    """A minimum spanning tree, and then roads between random stops that lie near each other."""
    distances = cdist(points, points)
    tree = {
        (min(ends), max(ends)) for ends in np.transpose(minimum_spanning_tree(distances).nonzero()).tolist()
    }
    nearest = np.argsort(distances, axis=1, kind="stable")[:, 1 : _NEAR_STOPS + 1].tolist()
    others = sorted({(min(a, b), max(a, b)) for a, row in enumerate(nearest) for b in row} - tree)
    wanted = round(_ROADS_PER_STOP * len(points)) - len(tree)
    return sorted([*tree, *draw.sample(others, min(wanted, len(others)))])


def _minutes(cells: float, kinds: Sequence[str]) -> dict[str, float]:
    """Whole periods, as in the thesis."""
    return {kind: _PERIOD_MINUTES * math.ceil(cells * _CELL_KM / _KM_PER_PERIOD[kind]) for kind in kinds}


def _scatter(total: int, keys: Sequence[Key], draw: random.Random) -> dict[Key, int]:
    """Whole amounts that add up to `total`, in uniformly random proportions. Zeros are left out."""
    ends = np.cumsum([draw.uniform(1, 4) for _ in keys])
    amounts = np.diff(np.rint(ends / ends[-1] * total), prepend=0)
    return {key: int(amount) for key, amount in zip(keys, amounts, strict=True) if amount}
