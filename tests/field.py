"""Small operations, random news from the field, and a count of everything that needs no replay."""

from collections import Counter
from dataclasses import replace

from elp_engine.operations import news, vehicle_news
from elp_engine.operations.changes import steps_from
from elp_engine.operations.footing import corrected, footing_of
from elp_engine.scenario import Casualties, FleetRow, Goods, Restriction
from elp_engine.scenario.file import fingerprint
from tests.builders import hospital, injured, road, scenario, vehicles, water
from tests.plans import call, driven, orders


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


def calls_of(plan, vehicle):
    stops = next(each.stops for each in plan.vehicles if each.id == vehicle)
    return [(stop.node, stop.arrive, stop.depart, stop.unload, stop.load) for stop in stops]


def convoy_case():
    """A truck takes 100 water from D to A, two hours away, where 100 are needed. B is an hour past A."""
    given = scenario(
        periods=6,
        arcs=[road("D", "A", 120), road("A", "B")],
        fleet=[vehicles("truck", "D")],
        supplies=[water("D", 100)],
        demands=[water("A", 100)],
    )
    cargo = {"water": 100}
    trip = orders("truck", call("D", 1, load=cargo), call("A", 3, unload=cargo))
    return given, driven(given, trip, fingerprint=fingerprint(given)).plan


def ambulance_case(**fields):
    """An ambulance fetches one casualty at A and one at B, and is at hospital H in period 4."""
    given = scenario(
        periods=7,
        nodes=[hospital("H", 2), hospital("Far", 2, x=50)],
        arcs=[road("A", "B", 120), road("B", "H"), road("B", "Far", 120)],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 1), injured("B", 1)],
        no_wait=True,
        **fields,
    )
    one = {"heavy": 1}
    trip = orders(
        "ambulance", call("A", 1, load=one), call("B", 3, load=one), call("H", 4, unload={"heavy": 2})
    )
    return given, driven(given, trip).plan
