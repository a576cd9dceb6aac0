"""Plans written out stop by stop."""

from dataclasses import replace

from elp_engine.plan import Itinerary, Plan, Stop, replay
from elp_engine.problem.serving import serve
from elp_engine.solvers.orders import served_rows


def call(place, arrive, depart=None, **cargo):
    return Stop(node=place, arrive=arrive, depart=depart or arrive, **cargo)


def orders(kind, *stops, number=1):
    return Itinerary(id=f"{kind}-{number}", vehicle_type=kind, stops=stops)


def driven(scenario, *itineraries, **fields):
    """The replay of these orders, with hand-outs and treatment as early as they can be. It must be valid."""
    plan = Plan(objective=0, vehicles=itineraries, **fields)
    moved = replay(scenario, plan)
    ledgers = moved.ledgers
    inflow = ledgers.supply + moved.unloaded - moved.loaded
    served = serve(inflow, ledgers.demand, moved.hospitals.rates, ledgers.weights.goods)
    handed_out, treated = served_rows(ledgers, served)
    plan = replace(plan, handed_out=handed_out, treated=treated)
    result = replay(scenario, replace(plan, objective=replay(scenario, plan).objective))
    assert result.violations == ()
    return result
