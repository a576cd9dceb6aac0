"""Between a solver's schedule and a plan's itineraries."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.network import Network
from elp_engine.plan import HandOut, Itinerary, Plan, Stop, Treatment, replay
from elp_engine.plan.journeys import Journey
from elp_engine.problem.build import Outset
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.model import Problem
from elp_engine.scenario import Scenario
from elp_engine.solvers.schedule import Legs, Schedule


class BrokenPlanError(RuntimeError):
    """A method made a plan that fails the replay. That is a fault in the program; the plan is withheld."""


def itineraries(outset: Outset, schedule: Schedule) -> tuple[Itinerary, ...]:
    """The orders of each vehicle that moves, from where and when it is free."""
    ledgers, legs, first = outset.ledgers, schedule.legs, outset.period
    items = [item.id for item in ledgers.scenario.items]

    def named(table: Ints) -> list[dict[str, int]]:
        return [{item: n for item, n in zip(items, row, strict=True) if n} for row in table.tolist()]

    loaded, unloaded = named(schedule.loaded), named(schedule.unloaded)
    orders = []
    for index, own_legs in groupby(range(len(legs.vehicle)), key=lambda leg: int(legs.vehicle[leg])):
        vehicle, stops = outset.vehicles[index], []
        node, arrive, unload = vehicle.node, vehicle.period, dict[str, int]()
        for leg in own_legs:
            depart = int(legs.depart[leg]) + first
            stops.append(Stop(node=node, arrive=arrive, depart=depart, unload=unload, load=loaded[leg]))
            node, unload = ledgers.stops[legs.destination[leg]].id, unloaded[leg]
            arrive = int(legs.arrive[leg]) + first
        stops.append(Stop(node=node, arrive=arrive, depart=arrive, unload=unload))
        orders.append(Itinerary(id=vehicle.id, vehicle_type=vehicle.vehicle_type, stops=tuple(stops)))
    return tuple(orders)


def served_rows(
    ledgers: Ledgers, served: Ints, first_period: int = 1
) -> tuple[tuple[HandOut, ...], tuple[Treatment, ...]]:
    """A plan's `handed_out` and `treated`, from an array by item, stop and period."""
    items, handed_out, treated = ledgers.scenario.items, [], []
    for offset, stop, item in np.argwhere(served.T).tolist():
        node, period, amount = ledgers.stops[stop].id, first_period + offset, int(served[item, stop, offset])
        if item < ledgers.weights.goods:
            handed_out.append(HandOut(node=node, commodity=items[item].id, period=period, quantity=amount))
        else:
            treated.append(Treatment(node=node, casualty_class=items[item].id, period=period, count=amount))
    return tuple(handed_out), tuple(treated)


def certify(scenario: Scenario, plan: Plan, network: Network) -> Plan:
    """Put a finished plan through the replay, and give it the replay's objective."""
    result = replay(scenario, plan, network)
    if result.violations:
        raise BrokenPlanError("; ".join(map(str, result.violations[:5])))
    bound = None if plan.lower_bound is None else min(plan.lower_bound, result.objective)
    return replace(plan, objective=result.objective, lower_bound=bound)


def schedule_of(outset: Outset, problem: Problem, journeys: Sequence[Journey], allotment: Ints) -> Schedule:
    """The schedule of a valid plan's journeys from period 1. A leg with time to spare waits at its end."""
    ledgers = outset.ledgers
    position = {vehicle.id: index for index, vehicle in enumerate(outset.vehicles)}
    rows, cargo, kept = [], [], []
    for journey in journeys:
        assert journey.vehicle is not None
        vehicle = position[journey.vehicle.id]
        for stop, onward, aboard in zip(journey.stops, journey.stops[1:], journey.aboard, strict=False):
            origin, destination = ledgers.stop_index[stop.node], ledgers.stop_index[onward.node]
            table = problem.table[problem.fleet.kind[vehicle], stop.depart - 1]
            arrive = stop.depart - 1 + int(problem.travel[table, origin, destination])
            rows.append((vehicle, origin, stop.depart - 1, destination, arrive))
            cargo.append([aboard.get(item, 0) for item in ledgers.item_index])
            kept.append([aboard.get(item, 0) - stop.load.get(item, 0) for item in ledgers.item_index])
    loads = np.array([cargo, kept], dtype=np.int64).reshape(2, len(rows), problem.items)
    return Schedule.of(Legs.from_rows(rows), loads[0], allotment, loads[1])
