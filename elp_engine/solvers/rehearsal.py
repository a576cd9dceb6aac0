"""A tiny run that takes a method through all its kernels, so that they are compiled before a real one."""

from elp_engine.problem.build import problem_of
from elp_engine.scenario import Arc, Commodity, FleetRow, Goods, Horizon, Node, Scenario, VehicleType
from elp_engine.solvers.run import Clock, Limits, Run


def rehearsal() -> Run:
    """One round, for one van with one delivery to make."""
    scenario = Scenario(
        horizon=Horizon(periods=3, period_minutes=1),
        commodities=(Commodity(id="water", priority=1, weight=1),),
        vehicle_types=(VehicleType(id="van", capacity=1, carries=("water",)),),
        nodes=(Node(id="depot", x=0, y=0), Node(id="village", x=1, y=0)),
        arcs=(Arc(source="depot", target="village", minutes=1),),
        fleet=(FleetRow(node="depot", vehicle_type="van", period=1, count=1),),
        supplies=(Goods(node="depot", commodity="water", period=1, quantity=1),),
        demands=(Goods(node="village", commodity="water", period=1, quantity=1),),
    )
    return Run(problem_of(scenario), Clock(Limits(work=1, threads=1)))
