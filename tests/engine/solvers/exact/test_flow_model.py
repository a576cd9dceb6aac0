import random
from dataclasses import replace
from itertools import product

import numpy as np
import pytest

import elp_engine.scenario as model
from elp_engine.problem.build import problem_of
from elp_engine.solvers.direct_legs import Groups, direct_legs, split_legs
from elp_engine.solvers.exact.flow_model import FlowModel
from elp_engine.solvers.exact.flows import read_schedule
from elp_engine.solvers.exact.solver_calls import solver_reports
from elp_engine.solvers.schedule import Legs, Schedule
from tests.builders import hospital, injured, node, road, scenario, vehicles, water
from tests.optima import run_of, solved, solved_at_random


def optimum_of(flow_model):
    *_, last = solver_reports(run_of(flow_model.problem), flow_model.program, 60, None)
    assert last.ending == "optimal"
    return last.solution, flow_model.program.cost @ last.solution


def legs_from(problem, vehicle, stop, depart):
    times = problem.travel[problem.table[problem.fleet.kind[vehicle], depart], stop].tolist()
    ends = [(end, depart + takes) for end, takes in enumerate(times)]
    return [
        (vehicle, stop, depart, end, arrive) for end, arrive in ends if arrive <= problem.fleet.last[vehicle]
    ]


def routes_from(problem, stop, free):
    yield []
    for depart in range(free, problem.periods):
        for leg in legs_from(problem, 0, stop, depart):
            yield from ([leg, *rest] for rest in routes_from(problem, leg[3], leg[4]))


def brute_force(problem):
    """The least cost over every route, load and kept load of one vehicle with one item."""
    best, allotment = Schedule.idle(problem).cost(problem), Schedule.idle(problem).allotment
    for route in filter(None, routes_from(problem, problem.fleet.start[0], problem.fleet.ready[0])):
        legs = Legs.from_rows(route)
        waits = [False, *(legs.depart[1:] > legs.arrive[:-1])]
        for cargo in product(range(problem.most_units[0, 0] + 1), repeat=len(route)):
            choices = [range(min(cargo[i - 1], cargo[i]) + 1) if waits[i] else [0] for i in range(len(route))]
            for kept in product(*choices):
                schedule = Schedule(legs, np.array(cargo)[:, None], np.array(kept)[:, None], allotment)
                if (cost := schedule.cost(problem)) < best and not schedule.faults(problem):
                    best = cost
    return best


def one_ambulance(seed):
    draw = random.Random(seed)
    closure = model.Restriction(first_period=(first := draw.randint(1, 3)), last_period=first)
    places = [node("A"), node("B"), hospital("H", 1)]
    return scenario(
        periods=4,
        commodities=[],
        vehicle_types=[model.VehicleType(id="ambulance", capacity=700, carries=["heavy"])],
        nodes=[replace(place, priority_factor=draw.choice([1, 1.5, 3])) for place in places],
        arcs=[road("A", "B"), road("B", "H", restrictions=[closure])],
        fleet=[vehicles("ambulance", draw.choice("ABH"))],
        casualties=[injured(place, draw.randint(1, 3), draw.randint(1, 2)) for place in "AB"],
        no_wait=draw.random() < 0.5,
    )


@pytest.mark.parametrize("seed", range(12))
def test_the_optimum_is_that_of_trying_everything(seed):
    problem = problem_of(one_ambulance(seed))
    assert solved(problem).cost == pytest.approx(brute_force(problem))


@pytest.mark.parametrize("seed", range(40))
def test_pooling_and_leaving_out_legs_lose_nothing(seed):
    run = solved_at_random(seed)
    problem = run.problem
    cells = product(range(problem.vehicles), range(problem.stops), range(problem.periods))
    every_leg = Legs.from_rows([leg for cell in cells for leg in legs_from(problem, *cell)])
    flow_model = FlowModel(problem, Groups.single(problem), every_leg)
    solution, cost = optimum_of(flow_model)
    assert cost == pytest.approx(run.cost, abs=problem.grain / 2)
    assert read_schedule(flow_model, solution).cost(problem) == pytest.approx(run.cost)


def test_loads_that_fit_the_pool_but_no_vehicle_are_not_called_optimal():
    """Two vans of 10 hold 7 + 7 + 6 between them, but only two of the three when each is packed."""
    goods = [model.Commodity(id=name, priority=1, weight=weight) for name, weight in (("a", 7), ("b", 6))]

    def rows(place):
        return [model.Goods(node=place, commodity=c, period=1, quantity=n) for c, n in (("a", 2), ("b", 1))]

    problem = problem_of(
        scenario(
            periods=2,
            commodities=goods,
            vehicle_types=[model.VehicleType(id="van", capacity=10, carries=["a", "b"])],
            arcs=[road("D", "V")],
            fleet=[vehicles("van", "D", 2)],
            supplies=rows("D"),
            demands=rows("V"),
        )
    )
    pooled = Groups.pooled(problem)
    assert optimum_of(FlowModel(problem, pooled, direct_legs(problem, pooled, 99, bool)))[1] == 3
    assert solved(problem).bound == 4


def test_casualties_stay_aboard_while_the_ambulance_waits_for_a_road():
    """They must leave A in period 1, may not be set down at B, and can go on from B only in period 3."""
    given = scenario(
        periods=5,
        nodes=[hospital("H", 2)],
        arcs=[
            road("A", "B", restrictions=[model.Restriction(first_period=2)]),
            road("B", "H", restrictions=[model.Restriction(first_period=1, last_period=2)]),
        ],
        fleet=[vehicles("ambulance", "A")],
        casualties=[injured("A", 2), injured("B", 1, period=5)],
        no_wait=True,
    )
    assert solved(problem_of(given)).cost == 2 * 3 * 20 + 20


def test_a_cost_of_hundreds_of_millions_is_proven_to_the_unit():
    given = scenario(
        arcs=[road("D", "V")],
        fleet=[vehicles("truck", "D")],
        supplies=[water("D", 10**8)],
        demands=[water("V", 10**8)],
    )
    assert solved(problem_of(given)).bound == 4 * 10**8 - 100 * (3 + 1)


def line_of_stops(minutes):
    arcs = [road(a, b, minutes) for a, b in ("AB", "BC", "CD")]
    return problem_of(scenario(arcs=arcs, fleet=[vehicles("truck", "A")], supplies=[water("A", 1)]))


def test_only_reachable_legs_that_do_not_split_are_kept():
    problem = line_of_stops(60)
    legs = direct_legs(problem, Groups.pooled(problem), 99, bool)
    by_period = [
        {"ABCD"[o] + "ABCD"[d] for _, o, t, d, _ in zip(*legs, strict=True) if t == p} for p in range(3)
    ]
    assert by_period == [{"AB"}, {"AB", "BA", "BC"}, {"AB", "BA", "BC", "CB", "CD"}]
    assert direct_legs(problem, Groups.pooled(problem), 8, bool) is None


@pytest.mark.parametrize(("minutes", "periods", "pieces"), [(60, 3, 3), (30, 2, 2), (20, 1, 1)])
def test_a_leg_splits_only_where_no_time_is_lost(minutes, periods, pieces):
    legs, _ = split_legs(line_of_stops(minutes), Legs.from_rows([(0, 0, 0, 3, periods)]))
    assert len(legs.vehicle) == pieces
    assert (legs.arrive - legs.depart).sum() == periods
