from elp_engine.operations.changes import Step, changed_orders
from elp_engine.plan import Itinerary, Plan, Stop


def trip(name, target, leave=1, quantity=5):
    cargo = {"water": quantity}
    stops = [
        Stop(node="D", arrive=1, depart=leave, load=cargo),
        Stop(node=target, arrive=leave + 1, depart=leave + 1, unload=cargo),
    ]
    return Itinerary(id=name, vehicle_type="truck", stops=stops)


def plan(*vehicles, at=1):
    return Plan(objective=0, vehicles=vehicles, replanned_at=at)


def test_new_changed_and_withdrawn_orders_are_told_apart():
    old = plan(trip("same", "A"), trip("turned", "A"), trip("spared", "A"))
    new = plan(trip("same", "A"), trip("turned", "B"), trip("called", "A"))
    kinds = {change.vehicle: change.kind for change in changed_orders(old, new)}
    assert kinds == {"turned": "changed", "called": "new", "spared": "withdrawn"}


def test_a_change_starts_at_the_first_step_that_differs():
    (change,) = changed_orders(plan(trip("t", "A")), plan(trip("t", "B")))
    assert change.before == (Step(2, "arrive", "A", {"water": 5}),)
    assert change.after == (Step(2, "arrive", "B", {"water": 5}),)
    assert change.period == 2


def test_what_is_over_by_the_time_of_the_replan_does_not_count():
    old, new = plan(trip("t", "A")), plan(trip("t", "A", quantity=4), at=3)
    assert changed_orders(old, new) == ()
    assert len(changed_orders(old, new, period=1)) == 1
