"""Findings about where the vehicles can go, and how well their trips fit the periods."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import dijkstra

from elp_engine.advice.figures import due, fits, fleet_on_hand, treats
from elp_engine.advice.finding import Finding
from elp_engine.arrays import Flags, Floats
from elp_engine.network.graph import PERIOD_TOLERANCE, GraphBuilder
from elp_engine.scenario import Scenario, VehicleType
from elp_engine.scenario.clock import duration_text

MOST_WASTE = 0.5
"""The share of the fleet's time that may go to rounding before the user is told."""
_SHORTER_PERIODS = (720, 360, 240, 180, 120, 60, 30, 20, 15, 10, 5)
_MOST_BASES_SAMPLED = 8


class _Ways:
    """Where one vehicle type can go, by any arc that is open at some time."""

    def __init__(self, scenario: Scenario, builder: GraphBuilder, kind: VehicleType, bases: set[int]) -> None:
        self.kind, self.bases = kind, sorted(bases)
        self.minutes: csr_array | None = None
        size = len(scenario.nodes)
        if kind.mode == "air":
            self.reached: Flags = np.array([node.may_land and not node.junction for node in scenario.nodes])
            self.reached[self.bases] = True
            return
        graph = builder.build(kind)
        ever_open = np.isfinite(graph.slowdown.min(axis=1))[graph.timetable]
        self.minutes = csr_array(
            (np.where(ever_open, graph.minutes, np.inf), graph.head, graph.first), (size, size)
        )
        self.reached = np.isfinite(dijkstra(self.minutes, indices=self.bases, min_only=True))

    def leading_to(self, goals: Flags) -> Flags:
        """The nodes from which a vehicle that has got there can go on to a goal."""
        if not (goals & self.reached).any():
            return np.zeros_like(goals)
        if self.minutes is None:
            return self.reached
        onward: Flags = np.isfinite(dijkstra(self.minutes.T, indices=np.flatnonzero(goals), min_only=True))
        return onward & self.reached


def check_travel(scenario: Scenario) -> Iterator[Finding]:
    if not (fleet := fleet_on_hand(scenario)):
        return
    builder = GraphBuilder(scenario)
    index, bases = builder.node_index, defaultdict(set)
    for row in fleet:
        bases[row.vehicle_type].add(index[row.node])
    ways = [
        _Ways(scenario, builder, kind, bases[kind.id]) for kind in scenario.vehicle_types if kind.id in bases
    ]
    reached = np.any([each.reached for each in ways], axis=0)
    in_need = {row.node for row in due(scenario, scenario.demands + scenario.casualties)}
    for node in scenario.stops:
        if not reached[index[node.id]]:
            text = f"No vehicle can reach {node.label}."
            remedy = "Draw a road to it, or look for closed and one-way roads on the way."
            yield Finding(
                "unreachable",
                "serious" if node.id in in_need else "doubtful",
                text,
                (node.id,),
                remedy=remedy,
            )
    yield from _check_deliveries(scenario, ways, index, reached)
    yield from _check_evacuations(scenario, ways, index, reached)
    yield from _check_rounding(scenario, ways, [index[name] for name in sorted(in_need)])


def _check_deliveries(
    scenario: Scenario, ways: list[_Ways], index: dict[str, int], reached: Flags
) -> Iterator[Finding]:
    stocked = {(row.node, row.item) for row in due(scenario, scenario.supplies)}
    demands = due(scenario, scenario.demands)
    cut_off = defaultdict(list)
    for item in scenario.commodities:
        if carriers := [each.reached for each in ways if fits(item, each.kind)]:
            served = np.any(carriers, axis=0)
            for place in dict.fromkeys(row.node for row in demands if row.item == item.id):
                if reached[index[place]] and not served[index[place]] and (place, item.id) not in stocked:
                    cut_off[place].append(item.label)
    for place, items in cut_off.items():
        text = f"No vehicle that carries {' or '.join(items)} can reach {scenario.nodes[index[place]].label}."
        yield Finding("no-delivery", "serious", text, (place,))


def _check_evacuations(
    scenario: Scenario, ways: list[_Ways], index: dict[str, int], reached: Flags
) -> Iterator[Finding]:
    stops = [index[node.id] for node in scenario.stops]
    casualties = due(scenario, scenario.casualties)
    cut_off = defaultdict(list)
    for people in scenario.casualty_classes:
        carriers = [each for each in ways if fits(people, each.kind)]
        safe = np.zeros(len(index), bool)
        safe[stops] = [treats(scenario, scenario.nodes[at], people.id) for at in stops]
        if not carriers or not safe.any():
            continue
        before = 0
        while before < (before := int(safe.sum())):  # each round allows one more change of vehicle
            for each in carriers:
                safe[stops] |= each.leading_to(safe)[stops]
        for place in dict.fromkeys(row.node for row in casualties if row.item == people.id):
            if reached[index[place]] and not safe[index[place]]:
                cut_off[place].append(people.label)
    for place, classes in cut_off.items():
        name = scenario.nodes[index[place]].label
        text = f"No vehicle can take {' or '.join(classes)} casualties from {name} to a hospital."
        yield Finding("no-evacuation", "serious", text, (place,))


def _check_rounding(scenario: Scenario, ways: list[_Ways], in_need: list[int]) -> Iterator[Finding]:
    """Judges by the trips from the vehicles' bases to the places in need."""
    samples = [np.zeros(0)]
    for each in ways:
        if each.minutes is not None and in_need:
            bases = each.bases[:_MOST_BASES_SAMPLED]
            minutes = dijkstra(each.minutes, indices=bases)[:, in_need]
            samples.append(
                minutes[np.isfinite(minutes) & np.not_equal.outer(bases, in_need)]
                + each.kind.handling_minutes
            )
    trips, period = np.concatenate(samples), scenario.horizon.period_minutes
    if not trips.any() or _waste(trips, period) <= MOST_WASTE:
        return
    text = (
        f"A trip takes {duration_text(float(trips.mean()))} on average, but is counted in whole periods of "
        f"{duration_text(period)}, so {_waste(trips, period):.0%} of the vehicles' time is lost."
    )
    better = [
        length for length in _SHORTER_PERIODS if length < period and _waste(trips, length) <= MOST_WASTE * 0.7
    ]
    yield Finding(
        "rounding", "doubtful", text, remedy=f"Try periods of {better[0]} minutes." if better else ""
    )


def _waste(trips: Floats, period: float) -> float:
    counted = np.maximum(np.ceil(trips / period - PERIOD_TOLERANCE), 1) * period
    return float(1 - trips.sum() / counted.sum())
