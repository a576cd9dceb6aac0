"""Moves service rate from a site that hardly uses it to another."""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of, refresh_stale
from elp_engine.solvers.search.cutting import any_stop_of
from elp_engine.solvers.search.dice import below, chance, uniform
from elp_engine.solvers.search.journal import allot, mark_unchecked
from elp_engine.solvers.search.loading import add_jobs_at
from elp_engine.solvers.search.state import NONE, Atlas, Books


@inner_kernel
def shift_rate(books: Books, atlas: Atlas) -> None:
    """The receiver lies near the move's first gap, if it has one."""
    tally, items = books.tally[0], books.loads.shape[1]
    refresh_stale(books)
    receiver, item = _receiver(books, atlas), tally.goods + below(atlas, items - tally.goods)
    donor = _donor(books, atlas, item, receiver)
    if donor == NONE or books.stops[receiver].is_foreign:
        return
    giving = books.accounts[account_of(books, item, donor)]
    taking = books.accounts[account_of(books, item, receiver)]
    most = min(giving.allotted - giving.least, taking.most - taking.allotted)
    if most > 0:
        _move_rate(books, item, donor, receiver, int((most + 1.0) ** (uniform(atlas) ** 2)))
    if tally.new_sites > tally.most_new_sites and books.stops[donor].is_new_site and chance(atlas, 0.5):
        _close(books, donor, receiver)
    tally.is_spoilt |= tally.new_sites > tally.most_new_sites


@inline_kernel
def _close(books: Books, site: int, heir: int) -> None:
    """Where no more sites may open, a new one must take the whole of another's place."""
    for item in range(books.tally[0].goods, books.loads.shape[1]):
        amount = books.accounts[account_of(books, item, site)].allotted
        taking = books.accounts[account_of(books, item, heir)]
        _move_rate(books, item, site, heir, min(amount, taking.most - taking.allotted))


@inner_kernel
def _move_rate(books: Books, item: int, donor: int, receiver: int, amount: int) -> None:
    for stop, change in ((donor, -amount), (receiver, amount)):
        allot(books, item, stop, change)
        refresh_stale(books)
        add_jobs_at(books, item, stop)
        for other in range(books.tally[0].goods, books.loads.shape[1]):
            mark_unchecked(books, account_of(books, other, stop))


@inline_kernel
def _receiver(books: Books, atlas: Atlas) -> int:
    """The nearest of a random number of sites."""
    receiver = atlas.sites[below(atlas, len(atlas.sites))]
    if books.tally[0].gaps:
        gap, anchor = atlas.gaps[0], any_stop_of(atlas, 0)
        travel = atlas.travel[atlas.table[books.vehicles[gap.vehicle].kind, gap.period], anchor]
        for _ in range(below(atlas, len(atlas.sites))):
            other = atlas.sites[below(atlas, len(atlas.sites))]
            if receiver != anchor and (other == anchor or travel[other] < travel[receiver]):
                receiver = other
    return receiver


@inline_kernel
def _donor(books: Books, atlas: Atlas, item: int, receiver: int) -> int:
    """Of a random number of sites, the one that would lose least, or NONE."""
    donor, least_loss = NONE, np.inf
    for _ in range(2 + below(atlas, min(len(atlas.sites), 30))):
        site = atlas.sites[below(atlas, len(atlas.sites))]
        index = account_of(books, item, site)
        account = books.accounts[index]
        if site == receiver or account.allotted <= account.least or books.stops[site].is_foreign:
            continue
        delayed = loss = 0
        for cell in books.cells[index]:
            delayed = max(0, delayed + cell.allottable - cell.lacking)
            loss += delayed
        if loss < least_loss:
            donor, least_loss = site, loss
    return donor
