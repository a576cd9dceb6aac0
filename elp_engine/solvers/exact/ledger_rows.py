"""The flow model's stocks, hand-outs and treatment (rules 5 to 7), and with them its objective (4-1)."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.mip.program import ProgramBuilder
from elp_engine.problem.model import Problem
from elp_engine.solvers.exact.siting_rows import Sites
from elp_engine.solvers.exact.timeline import Timeline
from elp_engine.solvers.schedule import Legs


class Cargo(NamedTuple):
    """By load column."""

    moves: Legs
    item: Ints
    column: Ints


def add_ledgers(builder: ProgramBuilder, problem: Problem, cargo: Cargo, sites: Sites) -> None:
    most_rates = problem.rates_under(problem.siting.most) if problem.siting else problem.rates
    taken = cargo.item, cargo.moves.origin, cargo.moves.depart
    brought = cargo.item, cargo.moves.destination, cargo.moves.arrive
    item, stop, period = np.nonzero(problem.supply | problem.demand | most_rates)
    ledger = Timeline(problem, taken, brought, (item, stop, period))

    def put_set_down(rows: Ints, sign: int) -> None:
        builder.put(rows[ledger.at(*brought)], cargo.column, sign)
        builder.put(rows[ledger.at(*taken)], cargo.column, -sign)

    balance = builder.rows(len(ledger), problem.supply[ledger.cells], equal=True)
    put_set_down(balance, -1)
    _add_stocks(builder, problem, ledger, balance)
    _add_hand_outs(builder, problem, ledger, balance)
    _add_treatment(builder, problem, ledger, balance, most_rates, sites)

    put_set_down(builder.rows_where(~problem.may_pick_up[ledger.cells]), -1)
    put_set_down(builder.rows_where(~problem.may_set_down[ledger.cells]), 1)
    if problem.siting and problem.no_wait:
        at_new_site = problem.siting.is_new[ledger.stop] & problem.siting.active[ledger.stop, ledger.period]
        only_if_open = builder.rows_where(at_new_site & (ledger.owner >= problem.goods))
        put_set_down(only_if_open, 1)
        builder.put(only_if_open, sites.opened[ledger.stop], -problem.supply.sum(axis=(1, 2))[ledger.owner])


def _add_stocks(builder: ProgramBuilder, problem: Problem, ledger: Timeline, balance: Ints) -> None:
    """What lies at a stop from one moment to the next. Casualties cost for as long as they do."""
    weight = problem.weights.priority[ledger.owner] * problem.weights.urgency[ledger.stop]
    cost = weight * (ledger.until - ledger.period) * (ledger.owner >= problem.goods)
    stock = builder.columns("stock", (ledger.stop, ledger.period, ledger.owner), cost=cost)
    builder.put(balance, stock)
    builder.put(balance[ledger.continued + 1], stock[ledger.continued], -1)


def _add_hand_outs(builder: ProgramBuilder, problem: Problem, ledger: Timeline, balance: Ints) -> None:
    """Demand costs as if it were never met, and each hand-out earns the remaining periods back."""
    periods_left = problem.periods - np.arange(problem.periods)
    worth = np.einsum("i,s,t->ist", problem.weights.priority, problem.weights.urgency, periods_left)
    builder.columns("constant", (), cost=(worth * problem.demand).sum(), lower=1, upper=1)

    arisen = problem.demand.cumsum(axis=2)[ledger.cells]
    item, stop, period = (index[arisen > 0] for index in ledger.cells)
    handed_out = builder.columns(
        "handed_out", (stop, period, item), cost=-worth[item, stop, period], upper=arisen[arisen > 0]
    )
    builder.put(balance[arisen > 0], handed_out)

    of_item, at_stop, arises = np.nonzero(problem.demand)
    needs = Timeline(problem, (of_item, at_stop, arises))
    unmet = builder.columns("unmet", (needs.stop, needs.until - 1, needs.owner))
    need = builder.rows(len(needs), problem.demand[needs.cells], equal=True)
    builder.put(need[needs.at(item, stop, period)], handed_out)
    builder.put(need, unmet)
    builder.put(need[needs.continued + 1], unmet[needs.continued], -1)


def _add_treatment(
    builder: ProgramBuilder, problem: Problem, ledger: Timeline, balance: Ints, most_rates: Ints, sites: Sites
) -> None:
    """(4-6), and (10) of Appendix II."""
    treats = most_rates[ledger.cells] > 0
    item, stop, period = (index[treats] for index in ledger.cells)
    treated = builder.columns("treated", (stop, period, item), upper=most_rates[item, stop, period])
    builder.put(balance[treats], treated)
    if problem.siting:
        chosen = problem.siting.active[stop, period]
        rate = builder.rows(int(chosen.sum()), problem.rates[item, stop, period][chosen])
        builder.put(rate, treated[chosen])
        builder.put(rate, sites.allotted[item, stop][chosen], -1)
