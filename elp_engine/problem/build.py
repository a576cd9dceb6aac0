"""From a scenario to a problem."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from elp_engine import limits
from elp_engine.arrays import NEVER, Durations, Flags, Ints
from elp_engine.errors import UnsupportedError
from elp_engine.network import Network
from elp_engine.problem.hospitals import Hospitals
from elp_engine.problem.ledgers import Ledgers
from elp_engine.problem.model import Fleet, Problem
from elp_engine.problem.room import room_tables
from elp_engine.scenario import Scenario
from elp_engine.scenario.fleet import list_vehicles

Figures = TypeVar("Figures", Ints, Flags)


@dataclass(frozen=True, slots=True)
class FreeVehicle:
    """A vehicle that a solver may give orders, from where and when it stands empty."""

    id: str
    vehicle_type: str
    node: str
    period: int
    last_period: int | None = None


@dataclass(frozen=True)
class Outset:
    """The state from which a solver takes over: that of period 1, or that of a re-plan."""

    ledgers: Ledgers
    period: int
    supply: Ints
    """By item, stop and period from `period` on. It is never negative, and includes what is carried over."""
    demand: Ints
    vehicles: tuple[FreeVehicle, ...]
    """In the order of the problem's fleet. Each is free in a period from `period` to the horizon's last."""
    hospitals: Hospitals
    reallocate: bool
    """Whether the solver shares the service rates out anew."""

    @classmethod
    def fresh(cls, ledgers: Ledgers) -> "Outset":
        scenario = ledgers.scenario
        vehicles = tuple(
            FreeVehicle(vehicle.id, *vehicle.origin, vehicle.row.last_period)
            for vehicle in list_vehicles(scenario)
            if vehicle.row.period <= scenario.horizon.periods
        )
        hospitals = Hospitals.of(ledgers)
        return cls(
            ledgers, 1, ledgers.supply, ledgers.demand, vehicles, hospitals, scenario.reallocate_service
        )


def build_problem(outset: Outset, network: Network, give_up: Callable[[], bool] = lambda: False) -> Problem:
    """Raises CutShortError if `give_up` says so before the travel times are ready."""
    ledgers, hospitals, now = outset.ledgers, outset.hospitals, outset.period - 1
    items, kinds = ledgers.scenario.items, ledgers.scenario.vehicle_types
    rates, is_hospital, siting = hospitals.rates, hospitals.is_hospital, None
    if outset.reallocate:
        siting = hospitals.siting(outset.period)
        rates, is_hospital = hospitals.reported, is_hospital | (siting.active & siting.is_new[:, None])
        siting = replace(siting, active=_ahead(siting.active, now))
    travel, table = _travel_tables(outset, network, give_up)
    room, room_taken = room_tables(ledgers.scenario)
    carries = np.array([[item.id in kind.carries for item in items] for kind in kinds], bool)
    return Problem(
        weights=ledgers.weights,
        supply=np.ascontiguousarray(outset.supply),
        demand=np.ascontiguousarray(outset.demand),
        rates=_ahead(rates, now),
        siting=siting,
        may_pick_up=_ahead(ledgers.may_pick_up(), now),
        may_set_down=_ahead(ledgers.may_set_down(is_hospital), now),
        no_wait=ledgers.scenario.no_wait,
        fleet=_fleet(outset),
        room=room,
        room_taken=room_taken,
        carries=carries.reshape(len(kinds), len(items)),
        travel=travel,
        table=table,
    )


def problem_of(scenario: Scenario) -> Problem:
    """That of a valid scenario's whole horizon."""
    return build_problem(Outset.fresh(Ledgers(scenario, scenario.caution)), Network(scenario))


def _ahead(by_period: Figures, now: int) -> Figures:
    return np.ascontiguousarray(by_period[..., now:])


def _fleet(outset: Outset) -> Fleet:
    ledgers = outset.ledgers
    kinds = {kind.id: index for index, kind in enumerate(ledgers.scenario.vehicle_types)}
    end = ledgers.scenario.horizon.periods
    rows = [
        (
            kinds[vehicle.vehicle_type],
            ledgers.stop_index[vehicle.node],
            vehicle.period - outset.period,
            min(vehicle.last_period or end, end) - outset.period,
        )
        for vehicle in outset.vehicles
    ]
    return Fleet(*np.array(rows, dtype=np.int64).reshape(-1, 4).T.copy())


def _travel_tables(outset: Outset, network: Network, give_up: Callable[[], bool]) -> tuple[Durations, Ints]:
    """Table 0 leads nowhere. It serves the last period, and the types that have no vehicles."""
    scenario, stops = network.scenario, len(outset.ledgers.stops)
    in_use = {vehicle.vehicle_type for vehicle in outset.vehicles}
    departures = range(outset.period, scenario.horizon.periods)
    tables: list[Durations] = [np.full((stops, stops), NEVER, dtype=np.int16)]
    table = np.zeros((len(scenario.vehicle_types), len(departures) + 1), dtype=np.int64)
    for index, kind in enumerate(scenario.vehicle_types):
        for offset, depart in enumerate(departures if kind.id in in_use else ()):
            times = network.table(kind.id, depart, give_up)
            if times is not tables[-1] and not np.array_equal(times, tables[-1]):
                tables.append(times)
                _check_size(tables)
            table[index, offset] = len(tables) - 1
    travel = np.stack(tables)
    travel[:, np.arange(stops), np.arange(stops)] = NEVER
    return travel, table


def _check_size(tables: Sequence[Durations]) -> None:
    if len(tables) * tables[0].size > limits.TRAVEL_CELLS:
        raise UnsupportedError(
            f"arcs: stops × stops × travel tables are past the limit of {limits.TRAVEL_CELLS:,}. "
            "Use fewer stops or vehicle types, or fewer times at which roads close and open."
        )
