"""Successive maximum flow (5.3.2): loads a set of walks, one kind of demand after another."""

from dataclasses import dataclass

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.solvers.colony.flows import Demands, Flows, Roads, Rules, Search, link, meet
from elp_engine.solvers.colony.walking import WAY
from elp_engine.solvers.pacing import Pacer
from elp_engine.solvers.run import Run
from elp_engine.solvers.schedule import Legs, Schedule

_MOST_DEMANDS_AT_ONCE = 4096


@dataclass(frozen=True, eq=False)
class Solution:
    walks: Ints
    schedule: Schedule
    cost: float
    utility: Floats
    """By vehicle and period of departure."""


class Dispatcher:
    def __init__(self, run: Run) -> None:
        problem = self._problem = run.problem
        self._pacer = Pacer(run, _MOST_DEMANDS_AT_ONCE)
        self._shape = problem.items, problem.stops * problem.periods
        self._stock = problem.supply.cumsum(axis=2)
        self._asked = problem.demand.cumsum(axis=2)
        most_rates = problem.rates_under(problem.siting.most) if problem.siting else problem.rates
        item, stop, period = np.nonzero(self._asked + most_rates)
        gain = (problem.periods - period) * np.where(item < problem.goods, problem.weights.urgency[stop], 1)
        order = np.argsort(-gain * problem.priority_by_weight[item], kind="stable")
        self._item, self._cell = item[order], (stop * problem.periods + period)[order]
        self._worth = (gain * problem.weights.priority[item])[order]

    def load(self, walks: Ints, allotment: Ints) -> Solution:
        """If the run is over first, the demands that are left go unmet."""
        problem, (items, cells) = self._problem, self._shape
        driven = vehicle, depart = np.nonzero(walks[:, :, WAY] > 0)
        origin, _, destination, arrive = walks[driven].T
        legs = Legs(vehicle, origin, depart, destination, arrive)
        roads, rules = self._roads(legs), self._rules(allotment)
        stock, (set_down, served) = self._stock.copy(), np.zeros((2, *self._stock.shape), np.int64)
        cargo, utility = np.zeros((len(vehicle), items), np.int64), np.zeros(walks.shape[:2])
        ledgers = [ledger.reshape(self._shape) for ledger in (stock, set_down, served)]
        flows = Flows(ledgers[0], ledgers[1], ledgers[2], cargo, np.zeros(len(vehicle)))
        queue, onward, leg = np.full((3, 2 * cells), -1, np.int64)
        search = Search(queue, onward, leg, np.zeros((items, 2 * cells), bool))
        amounts = (self._asked + problem.rates_under(allotment)).reshape(self._shape)
        demands = Demands(self._item, self._cell, amounts[self._item, self._cell], self._worth)
        met = 0

        def advance(steps: int) -> bool:
            nonlocal met
            first, met = met, min(met + steps, len(self._item))
            meet(rules, roads, flows, search, demands, first, met)
            return met == len(self._item)

        self._pacer.finish(advance)
        unmet, aboard = self._asked - served.cumsum(axis=2), -set_down.sum(axis=1).cumsum(axis=1)
        utility[driven] = flows.utility
        schedule = Schedule(legs, cargo, np.zeros_like(cargo), allotment)
        return Solution(walks, schedule, float(problem.weights.cost(unmet, stock, aboard).sum()), utility)

    def _roads(self, legs: Legs) -> Roads:
        periods = self._problem.periods
        first_in, first_out = np.full((2, self._shape[1]), -1, np.int64)
        next_in, next_out = np.empty((2, len(legs.vehicle)), np.int64)
        begin, end = legs.origin * periods + legs.depart, legs.destination * periods + legs.arrive
        roads = Roads(
            self._problem.fleet.kind[legs.vehicle], begin, end, first_in, next_in, first_out, next_out
        )
        link(roads)
        return roads

    def _rules(self, allotment: Ints) -> Rules:
        problem = self._problem
        return Rules(
            problem.periods,
            problem.goods,
            problem.room,
            problem.room_taken,
            problem.carries,
            problem.may_pick_up.reshape(self._shape),
            problem.may_set_down_under(allotment).reshape(self._shape),
        )
