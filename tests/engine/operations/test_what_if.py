import threading
from dataclasses import replace

import pytest

from elp_engine.operations.extras import list_extras
from elp_engine.operations.what_if import planner_for, try_extras
from elp_engine.plan import replay
from elp_engine.scenario import RateChange, Restriction, Zone, validate
from elp_engine.solvers import Limits, solve
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.plans import call, driven, orders

# One truck can make one trip with 100 units, so only a second truck or the pass to B can help.
HILLS = scenario(
    periods=3,
    arcs=[road("D", "A"), road("D", "B", closed=True, name="the pass")],
    fleet=[vehicles("truck", "D")],
    supplies=[water("D", 500)],
    demands=[water("A", 150), water("B", 10)],
)


def trip(amount, number=1):
    stops = call("D", 1, load={"water": amount}), call("A", 2, unload={"water": amount})
    return orders("truck", *stops, number=number)


def exactly(given, start, seed):
    return solve(given, "exact", Limits(seconds=30), seed, warm_start=start)


def test_the_gains_are_ranked_and_the_search_s_own_is_not_among_them():
    poor = driven(HILLS, trip(10))
    *_, trials = try_extras(poor, exactly)
    assert [(trial.extra.text, trial.verdict) for trial in trials] == [
        ("One more truck at D", "proven"),
        ("Another 16 water at D", "none"),
        ("Reopen the pass", "none"),
    ]
    # The best plan without help leaves 160 + 60 + 60 waiting, and the second truck saves 50 twice.
    assert trials[0].gain == pytest.approx(100 / 280)
    assert trials[0].effect == "35.7% less waiting, by priority. water: 50 more."


def test_a_lucky_plan_that_does_not_use_the_help_is_no_gain():
    def lucky(given, start, seed):
        return start if given is HILLS else driven(given, trip(100)).plan

    *_, trials = try_extras(driven(HILLS, trip(10)), lucky)
    assert {trial.verdict for trial in trials} == {"none"}


def test_luck_in_a_later_trial_takes_back_an_earlier_gain():
    def planner(given, start, seed):
        if len(given.fleet) == 2:
            return driven(given, trip(10), trip(20, 2)).plan
        return driven(given, trip(25)).plan if len(given.supplies) == 2 else start

    first, *_, last = try_extras(driven(HILLS, trip(10)), planner)
    assert (first[0].verdict, {trial.verdict for trial in last}) == ("clear", {"none"})


@pytest.mark.parametrize(("second_load", "verdict"), [(35, "none"), (45, "clear")])
def test_a_gain_must_stand_out_from_what_the_controls_gained(second_load, verdict):
    def noisy(given, start, seed):
        if given is HILLS:
            return driven(given, trip(20)).plan if seed == 3 else start
        return driven(given, trip(5), trip(second_load, 2)).plan if len(given.fleet) == 2 else start

    assert next(try_extras(driven(HILLS, trip(10)), noisy))[0].verdict == verdict


def test_a_trial_that_is_cut_short_is_dropped():
    stop = threading.Event()

    def interrupted(given, start, seed):
        if given is not HILLS:
            stop.set()
        return start

    assert list(try_extras(driven(HILLS), interrupted, stop=stop)) == []


def test_more_treatment_goes_on_top_of_a_reported_rate():
    reported = hospital("H", 5, rate_changes=[RateChange(period=1, service_rates={"heavy": 1})])
    given = scenario(nodes=[reported], casualties=[injured("H", 9)], reallocate_service=True)
    old = driven(given)
    extra = list_extras(old)[-1]
    new = replay(extra.scenario, extra.adapt(old.plan))
    assert (new.violations, new.hospitals.rates[1, 0].tolist()) == ((), [2, 2, 2, 2])


@pytest.mark.parametrize("now", [1, 3])
@pytest.mark.parametrize("shared", [False, True])
def test_every_extra_keeps_the_old_plan_sound_and_the_past_as_it_was(now, shared):
    given = scenario(
        periods=5,
        nodes=[
            hospital("H", 1, high_rates={"heavy": 1}, most_rates={"heavy": 1}),
            node("A", candidate_site=True),
        ],
        arcs=[road("A", "H", restrictions=[Restriction(first_period=2)]), road("A", "B", closed=True)],
        zones=[Zone(id="flood", outline=[(90, 90), (91, 90), (91, 91)])],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("H", 9)],
        demands=[water("B", 5)],
        reallocate_service=shared,
    )
    old = replay(given, solve(given, "greedy", Limits(work=1)))
    extras = list_extras(old, now)
    assert [extra.kind for extra in extras] == ["vehicle", "vehicle", "stock", "treatment", *["road"] * 3]
    for extra in extras:
        validate(extra.scenario)
        new = replay(extra.scenario, extra.adapt(old.plan))
        assert new.violations == ()
        more = (new.hospitals.rates - old.hospitals.rates).sum(axis=(0, 1)).tolist()
        assert more == [extra.kind == "treatment" and period >= now for period in range(1, 6)]
        reopened = extra.text == "Reopen A – B"
        ways = [new.network.leg("truck", "A", "B", period) is not None for period in range(1, 5)]
        assert ways == [reopened and period >= now for period in range(1, 5)]


def test_the_planner_finds_work_for_a_spare_vehicle_and_leaves_no_pin():
    two_trucks = replace(HILLS, fleet=(vehicles("truck", "D", 2),))
    plan = planner_for(30, method="greedy")(two_trucks, driven(HILLS, trip(100)).plan, 1)
    assert (plan.objective, plan.pinned) == (160 + 10 + 10, ())
    assert replay(two_trucks, plan).is_valid


def test_the_planner_keeps_the_past_and_the_pins():
    two_trucks = replace(HILLS, fleet=(vehicles("truck", "D", 2),))
    start = driven(HILLS, trip(10), pinned=("truck-1",)).plan
    plan = planner_for(30, now=2, method="greedy")(two_trucks, start, 1)
    # The second truck cannot leave before period 2, and brings 100 in period 3.
    assert (plan.objective, plan.pinned) == (160 + 150 + 50, ("truck-1",))
    assert start.vehicles[0] in plan.vehicles
