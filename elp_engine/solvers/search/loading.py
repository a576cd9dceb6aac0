"""After routes have changed: takes off the cargo that no longer works, and fills the room that is left."""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of, breaks_a_rule, refresh_stale
from elp_engine.solvers.search.journal import ship
from elp_engine.solvers.search.paths import best_path, may_change, send
from elp_engine.solvers.search.state import NONE, UNCHECKED, Books

_MOST_SENDS_PER_JOB = 16


@inline_kernel
def add_job(books: Books, leg: int, item: int) -> None:
    """Note that more of this item might usefully ride on this leg."""
    load, tally = books.loads[leg, item], books.tally[0]
    if (
        load.spare
        and not load.has_job
        and tally.jobs < len(books.jobs)
        and may_change(books, books.legs[leg])
    ):
        load.has_job = True
        job = books.jobs[tally.jobs]
        job.leg, job.item, job.promise = leg, item, np.inf
        tally.jobs += 1


@inline_kernel
def add_jobs(books: Books, leg: int) -> None:
    for item in range(books.loads.shape[1]):
        add_job(books, leg, item)


@inline_kernel
def add_jobs_at(books: Books, item: int, stop: int) -> None:
    """The legs that could take away what is spare at a stop, or bring what it lacks."""
    cells = books.cells[account_of(books, item, stop)]
    index = books.stops[stop].first_departure
    while index != NONE:
        if cells[books.legs[index].depart].buy <= 0:
            add_job(books, index, item)
        index = books.legs[index].next_departure
    index = books.stops[stop].first_arrival
    while index != NONE:
        if cells[books.legs[index].arrive].sell > 0:
            add_job(books, index, item)
        index = books.legs[index].next_arrival


@inline_kernel
def postpone_jobs(books: Books, item: int) -> None:
    """Let this item's jobs wait until no other has anything to gain."""
    for job in books.jobs[: books.tally[0].jobs]:
        if job.item == item:
            job.promise = books.tally[0].tiny


@inline_kernel
def drop_jobs(books: Books) -> None:
    tally = books.tally[0]
    for position in range(tally.jobs):
        books.loads[books.jobs[position].leg, books.jobs[position].item].has_job = False
    tally.jobs = 0


@inner_kernel
def fill(books: Books) -> None:
    """Do the jobs, always the one that gains most for the room it takes."""
    tally, jobs = books.tally[0], books.jobs
    tally.fills += 1
    for _ in range(_MOST_SENDS_PER_JOB * tally.jobs):
        best, runner_up = 0, 0.0
        for position in range(1, tally.jobs):
            if jobs[position].promise > jobs[best].promise:
                best, runner_up = position, jobs[best].promise
            else:
                runner_up = max(runner_up, jobs[position].promise)
        job = jobs[best]
        job.promise = _try_job(books, job.leg, job.item, runner_up)
        if not job.promise:
            books.loads[job.leg, job.item].has_job = False
            tally.jobs -= 1
            jobs[best] = jobs[tally.jobs]
            if not tally.jobs:
                break
    drop_jobs(books)


@inline_kernel
def _try_job(books: Books, leg: int, item: int, rival: float) -> float:
    """Send units if that gains as much as the rival promises, and return the job's own promise."""
    tally, load = books.tally[0], books.loads[leg, item]
    if not load.spare or books.legs[leg].destination == NONE:
        return 0.0
    gain, units, source, sink = best_path(books, leg, item)
    if not units or gain <= tally.tiny:
        return 0.0
    promise = gain / books.sizes[books.legs[leg].kind, item].bulk
    if promise < rival:
        return promise
    send(books, leg, item, units, source, sink)
    return promise if load.spare else 0.0


@inner_kernel
def mend(books: Books) -> None:
    """Take cargo off until every account keeps the rules, and none receives what it has no use for.

    The legs that carry less become jobs.
    """
    tally = books.tally[0]
    while tally.unchecked:
        tally.unchecked -= 1
        index = books.worklists[UNCHECKED, tally.unchecked]
        item, stop = divmod(index, len(books.stops))
        while True:
            refresh_stale(books)
            leg, units = (
                _offender(books, item, stop) if books.accounts[index].is_broken else _idler(books, item, stop)
            )
            if not units:
                break
            ship(books, leg, item, -units)
            add_jobs(books, leg)
        books.accounts[index].is_unchecked = False


@inline_kernel
def _offender(books: Books, item: int, stop: int) -> tuple[int, int]:
    """A leg whose cargo breaks the account's first broken rule, and how much of it to take off."""
    cells, legs = books.cells[account_of(books, item, stop)], books.legs
    period = 0
    while not breaks_a_rule(cells[period]):
        period += 1
    cell = cells[period]
    if cell.set_down > 0 and not cell.may_set_down:
        index = books.stops[stop].first_arrival
        while index != NONE and (legs[index].arrive != period or not books.loads[index, item].cargo):
            index = legs[index].next_arrival
        if index == NONE:  # it came on a settled leg, and nothing now takes it on
            books.tally[0].is_spoilt = True
            return NONE, 0
        return index, min(cell.set_down, books.loads[index, item].cargo)
    index = books.stops[stop].first_departure
    while legs[index].depart != period or not books.loads[index, item].cargo:
        index = legs[index].next_departure
    return index, min(-cell.level if cell.may_pick_up else -cell.set_down, books.loads[index, item].cargo)


@inline_kernel
def _idler(books: Books, item: int, stop: int) -> tuple[int, int]:
    """A leg that brings units which would do as well where they came from, and how many."""
    cells = books.cells[account_of(books, item, stop)]
    index = books.stops[stop].first_arrival
    while index != NONE:
        leg, cargo = books.legs[index], books.loads[index, item].cargo
        cell = cells[leg.arrive]
        if cargo and cell.buy <= 0 and (cell.may_pick_up or cell.set_down > 0) and may_change(books, leg):
            home = books.cells[account_of(books, item, leg.origin), leg.depart]
            if cell.buy <= home.sell:
                return index, min(cargo, cell.buy_units, cargo if cell.may_pick_up else cell.set_down)
        index = leg.next_arrival
    return NONE, 0
