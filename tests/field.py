"""Random news from the field, and a count of every person and unit that does not use the replay."""

from collections import Counter
from dataclasses import replace

from elp_engine.operations import news, vehicle_news
from elp_engine.operations.changes import steps_from
from elp_engine.operations.footing import corrected, footing_of
from elp_engine.scenario import Casualties, FleetRow, Goods, Restriction


def with_random_news(situation, draw, kinds=None):
    """One report, with the first correction of each conflict that it raises."""
    scenario, at, footing = situation.scenario, situation.at, footing_of(situation)
    place, other = (draw.choice(scenario.stops).id for _ in range(2))
    goods, people = draw.choice(scenario.commodities).id, draw.choice(scenario.casualty_classes).id
    soon = min(at + draw.randint(0, 2), scenario.horizon.periods)
    amount = draw.randint(1, 9)
    vehicle = draw.choice([route.id for route in footing.routes if not route.broken_down] or [None])
    deliveries = [
        (route.id, stop.node, item, stop.arrive, -draw.randint(1, count))
        for route in footing.routes
        for stop in route.stops
        for item, count in stop.unload.items()
        if stop.arrive < at
    ]
    row = Goods(node=place, commodity=goods, period=soon, quantity=amount, low=0, high=2 * amount)
    books, arc = footing.carried_on, draw.randrange(len(scenario.arcs))
    closure = Restriction(
        first_period=at, last_period=draw.choice([None, soon]), slowdown=draw.choice([None, 3])
    )
    fleet = FleetRow(node=place, vehicle_type=draw.choice(scenario.vehicle_types).id, period=soon, count=1)
    reports = {
        "need": lambda: news.add_row(scenario, "demands", row),
        "supply": lambda: news.add_row(scenario, "supplies", row),
        "casualties": lambda: news.add_row(
            scenario, "casualties", Casualties(node=place, casualty_class=people, period=soon, count=amount)
        ),
        "vehicles": lambda: news.add_vehicles(scenario, fleet),
        "count": lambda: news.count(books, place, draw.choice([goods, people]), at, draw.randint(0, 3)),
        "revised": lambda: news.count(books, place, goods, at, draw.randint(0, 3), "need"),
        "rates": lambda: news.revise_rates(scenario, place, at, {people: draw.randint(0, 2)}),
        "out": lambda: news.out_of_service(scenario, place, soon),
        "road": lambda: vehicle_news.close_roads(situation, [arc], closure),
        "reopened": lambda: news.reopen_arcs(scenario, [arc], at),
    }
    if deliveries:
        reports["short"] = lambda: news.delivery_differed(scenario, *draw.choice(deliveries))
    if vehicle:
        reports |= {
            "late": lambda: vehicle_news.running_late(situation, vehicle, soon),
            "held": lambda: vehicle_news.held_up(situation, vehicle, soon),
            "diverted": lambda: vehicle_news.diverted(situation, vehicle, other, soon),
            "breakdown": lambda: vehicle_news.broken_down(situation, vehicle),
        }
    kind = draw.choice([kind for kind in kinds or reports if kind in reports])
    return corrected(replace(situation, scenario=reports[kind]()))[0]


def past_of(plan, at):
    steps = {v.id: [step for step in steps_from(v.stops) if step.period < at] for v in plan.vehicles}
    return (
        {name: done for name, done in steps.items() if done},
        {row for row in plan.handed_out + plan.treated if row.period < at},
    )


def assert_all_accounted_for(scenario, plan):
    """At the end of each period, all that ever appeared is at a place, on a vehicle, or served."""
    lying, aboard, served, appeared = Counter(), Counter(), Counter(), Counter()
    sources = [(r.period, r.node, r.item, r.amount) for r in scenario.supplies + scenario.casualties]
    sources += [(r.period, r.node, r.item, r.change) for r in scenario.corrections if r.ledger == "stock"]
    sinks = [(r.period, r.node, r.commodity, r.quantity) for r in plan.handed_out]
    sinks += [(r.period, r.node, r.casualty_class, r.count) for r in plan.treated]
    steps = [(v.id, step) for v in plan.vehicles for step in steps_from(v.stops)]
    for period in range(1, scenario.horizon.periods + 1):
        for rows, sign, total in ((sources, 1, appeared), (sinks, -1, served)):
            for _, node, item, amount in (row for row in rows if row[0] == period):
                lying[item, node] += sign * amount
                total[item] += amount
        for vehicle, step in (pair for pair in steps if pair[1].period == period):
            for item, amount in step.cargo.items():
                moved = amount if step.action == "leave" else -amount
                aboard[item, vehicle] += moved
                lying[item, step.node] -= moved
        assert min([0, *lying.values(), *aboard.values()]) == 0
    assert not any(aboard.values())
    left = Counter()
    for (item, _), amount in lying.items():
        left[item] += amount
    return appeared, served, left
