"""The replay: the one source of a plan's objective, stocks, backlogs, queues and broken rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from elp_engine.arrays import Flags, Floats, Ints
from elp_engine.network import Leg, Network
from elp_engine.plan.allotments import follow_allotments
from elp_engine.plan.driving import Driver
from elp_engine.plan.journeys import Journey
from elp_engine.plan.model import Plan
from elp_engine.plan.roads import Roads
from elp_engine.plan.violations import Rule, Violation
from elp_engine.problem.hospitals import Hospitals
from elp_engine.problem.ledgers import Ledgers
from elp_engine.scenario import Scenario

OBJECTIVE_TOLERANCE = 1e-6


@dataclass(frozen=True, eq=False)
class Replay:
    """What happens if a plan is driven.

    Arrays run by item, stop and period, in the order of `scenario.items` and `scenario.stops`, with period p
    at index p − 1. Levels are those at the end of a period. `roads`, `ledgers` and `hospitals` are the
    engine's workings, and not public API.
    """

    scenario: Scenario
    plan: Plan
    network: Network
    roads: Roads
    ledgers: Ledgers
    hospitals: Hospitals
    journeys: tuple[Journey, ...]
    violations: tuple[Violation, ...]

    loaded: Ints
    unloaded: Ints
    stranded: Ints
    """The part of `unloaded` that vehicles left where they broke down or were cut off."""
    served: Ints
    """Handed out, or treated."""
    stock: Ints
    """Goods in stock, and casualties waiting or in a hospital's queue."""
    unmet: Ints
    aboard: Ints
    """By item and period: on the vehicles."""
    cost: Floats
    """By item and period: the terms of the objective."""
    do_nothing: float
    """The objective if nothing were served."""

    @property
    def objective(self) -> float:
        return float(self.cost.sum())

    @property
    def is_valid(self) -> bool:
        return not self.violations

    def legs(self, journey: Journey) -> tuple[Leg | None, ...]:
        """The way from each stop to the next, or None where none is open. It is traced when first asked."""
        return tuple(self.roads.leg(journey.vehicle_type.id, *ends) for ends in pairwise(journey.stops))


def replay(scenario: Scenario, plan: Plan, network: Network | None = None) -> Replay:
    """Drive any plan through a valid scenario. What it gets wrong is listed in `violations`, not raised.

    Pass the scenario's `network` to reuse the travel times that it has worked out.
    """
    network = network or Network(scenario)
    ledgers = Ledgers(scenario, plan.caution, {past.until: past.caution for past in plan.earlier_cautions})
    roads = Roads(network, plan.replanned_at)
    driver = Driver(ledgers, roads, plan)
    hospitals, siting_faults = follow_allotments(ledgers, plan.service_rates)
    served, unknown_rows = _tally_served(ledgers, plan)

    goods = ledgers.weights.goods
    set_down = driver.unloaded - driver.loaded
    ledgers.catch_up(served - set_down, served)
    arising, needed = ledgers.supply + ledgers.stock_correction, ledgers.demand + ledgers.need_correction
    stock = (arising + set_down - served).cumsum(axis=2)
    unmet = (needed - served).cumsum(axis=2)
    unmet[goods:] = 0
    aboard = -set_down.sum(axis=1).cumsum(axis=1)
    cost = ledgers.weights.cost(unmet, stock, aboard)
    untouched = ledgers.weights.cost(needed.cumsum(axis=2), arising.cumsum(axis=2), np.zeros_like(aboard))

    over_rate = served > hospitals.rates
    over_rate[:goods] = False
    left_waiting = (set_down > driver.stranded) & ~ledgers.may_set_down(hospitals.is_hospital)
    taken_from_ruins = (set_down < 0) & ~ledgers.may_pick_up()
    violations = [
        *driver.violations,
        *siting_faults,
        *unknown_rows,
        *_first_each(ledgers, "stock", stock < 0, "more {} is taken than is there"),
        *_first_each(ledgers, "demand", unmet < 0, "more {} is handed out than is needed"),
        *_first_each(ledgers, "service-rate", over_rate, "more {} are treated than the service rate allows"),
        *_first_each(ledgers, "no-wait", left_waiting, "{} are set down to wait, and it is no hospital"),
        *_first_each(ledgers, "out-of-service", taken_from_ruins, "{} is loaded, and it is out of service"),
        *_false_claims(plan, float(cost.sum())),
    ]
    return Replay(
        scenario=scenario,
        plan=plan,
        network=network,
        roads=roads,
        ledgers=ledgers,
        hospitals=hospitals,
        journeys=tuple(driver.journeys),
        violations=tuple(violations),
        loaded=driver.loaded,
        unloaded=driver.unloaded,
        stranded=driver.stranded,
        served=served,
        stock=stock,
        unmet=unmet,
        aboard=aboard,
        cost=cost,
        do_nothing=float(untouched.sum()),
    )


def _tally_served(ledgers: Ledgers, plan: Plan) -> tuple[Ints, list[Violation]]:
    served, unknown = np.zeros(ledgers.shape, dtype=np.int64), []
    items, _, periods = ledgers.shape
    goods = ledgers.weights.goods
    tables = (
        ("handed_out", range(goods), [(r.commodity, r.node, r.period, r.quantity) for r in plan.handed_out]),
        (
            "treated",
            range(goods, items),
            [(r.casualty_class, r.node, r.period, r.count) for r in plan.treated],
        ),
    )
    for table, allowed, rows in tables:
        for number, (name, node, period, amount) in enumerate(rows, 1):
            item, stop = ledgers.item_index.get(name, -1), ledgers.stop_index.get(node)
            if item in allowed and stop is not None and period <= periods:
                served[item, stop, period - 1] += amount
            else:
                fault = f'{table} row {number}: the scenario has no "{name}" at "{node}" in period {period}'
                unknown.append(Violation("unknown", fault, node=node, item=name, period=period))
    return served, unknown


def _first_each(ledgers: Ledgers, rule: Rule, broken: Flags, fault: str) -> Iterator[Violation]:
    """One violation for each item and stop, in the first period that breaks the rule."""
    items = ledgers.scenario.items
    for index, stop in np.argwhere(broken.any(axis=2)):
        item, place, period = items[index], ledgers.stops[stop], int(broken[index, stop].argmax()) + 1
        message = f"{place.label} in period {period}: {fault.format(item.label)}"
        yield Violation(rule, message, node=place.id, item=item.id, period=period)


def _false_claims(plan: Plan, objective: float) -> Iterator[Violation]:
    slack = OBJECTIVE_TOLERANCE * max(1.0, objective)
    if abs(plan.objective - objective) > slack:
        yield Violation(
            "objective", f"the objective is {objective:.10g}, not {plan.objective:.10g} as stated"
        )
    if plan.lower_bound is not None and plan.lower_bound > objective + slack:
        yield Violation("objective", f"the stated lower bound {plan.lower_bound:.10g} is above the objective")
