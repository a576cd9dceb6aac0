"""Works out what an account serves, and what one unit more or less would be worth in each period."""

import numpy as np

from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.state import PLENTY, STALE, Books, Records


@inline_kernel
def account_of(books: Books, item: int, stop: int) -> int:
    return item * len(books.stops) + stop


@inline_kernel
def mark_stale(books: Books, index: int) -> None:
    account, tally = books.accounts[index], books.tally[0]
    if not account.is_stale:
        account.is_stale = True
        books.worklists[STALE, tally.stale] = index
        tally.stale += 1


@inline_kernel
def refresh_stale(books: Books) -> None:
    tally = books.tally[0]
    for position in range(tally.stale):
        index = books.worklists[STALE, position]
        tally.score += _refresh(books.accounts[index], books.cells[index])
    tally.stale = 0


@inner_kernel
def _refresh(account: Records, cells: Records) -> float:
    """Return the change in the account's value."""
    level, is_broken = 0, False
    for cell in cells:
        level += cell.supply + cell.set_down
        cell.level = level
        is_broken |= breaks_a_rule(cell)
    lowest = len(cells) - 1
    for period in range(len(cells) - 1, -1, -1):
        if cells[period].level <= level:
            level, lowest = cells[period].level, period
        cells[period].staying, cells[period].claimed_until = max(level, 0), lowest
    before = account.value
    if account.is_goods:
        _hand_out(account, cells)
    else:
        _treat(account, cells)
    account.is_broken, account.is_stale = is_broken, False
    return account.value - before


@inline_kernel
def breaks_a_rule(cell: Records) -> bool:
    return (
        (cell.level < 0)
        | ((cell.set_down < 0) & (not cell.may_pick_up))
        | ((cell.set_down > 0) & (not cell.may_set_down))
    )


@inline_kernel
def _hand_out(account: Records, cells: Records) -> None:
    """One unit more gains in each later period that has unmet demand; one less loses where none is spare."""
    sell = buy = worth = 0.0
    sell_units = buy_units = PLENTY
    wanted = total = 0
    for period in range(len(cells) - 1, -1, -1):
        cell = cells[period]
        served = min(cell.staying, cell.limit)
        total += served
        cell.stock, cell.lacking = cell.level - served, cell.limit - served
        if cell.lacking:
            sell, sell_units = sell + account.weight, min(sell_units, cell.lacking)
            wanted, worth = max(wanted, cell.lacking), worth + account.weight * cell.lacking
        if cell.staying > served:
            buy_units = min(buy_units, cell.staying - served)
        else:
            buy += account.weight
        cell.sell, cell.sell_units, cell.wanted, cell.worth = sell, sell_units, wanted, worth
        cell.buy, cell.buy_units = buy, buy_units
    account.value = account.weight * total

    # What is held for a later pick-up links a period's prices to those of the period before.
    staying, buy, buy_units = 0, np.inf, 0
    for period in range(len(cells)):
        cell = cells[period]
        if cell.staying > staying:
            staying, buy, buy_units = cell.staying, cell.buy, min(cell.buy_units, cell.staying - staying)
        cell.buy, cell.buy_units = buy, buy_units
        if period:
            _sell_earlier(cells[period - 1], cell, 0.0)


@inline_kernel
def _treat(account: Records, cells: Records) -> None:
    """One patient more takes the first unused place; one less is the last that the queue would reach."""
    # Forwards: who is treated when. For now, `buy_units` holds those treated in the period.
    periods, treated, total, waiting = len(cells), 0, 0, 0
    for cell in cells:
        rate = cell.limit + account.allotted * cell.allottable
        now = min(rate, cell.staying - treated)
        treated += now
        cell.stock, cell.lacking, cell.buy_units = cell.level - treated, rate - now, now
        total, waiting = total + treated, waiting + cell.stock
    account.value = account.weight * total - account.holding * waiting

    # Backwards: a period with unused rate sets the selling price, and the end of a queue the buying price.
    sell = buy = worth = 0.0
    sell_units = buy_units = PLENTY
    wanted = 0
    for period in range(periods - 1, -1, -1):
        cell, treatment = cells[period], account.weight * (periods - period)
        sell -= account.holding
        if cell.lacking:
            sell, sell_units = treatment, cell.lacking
            wanted, worth = wanted + cell.lacking, worth + treatment * cell.lacking
        if cell.stock > 0 and buy_units:
            buy, buy_units = buy - account.holding, min(buy_units, cell.stock)
        else:
            buy, buy_units = (treatment if cell.buy_units else np.inf), cell.buy_units
        cell.sell, cell.sell_units, cell.wanted, cell.worth = sell, sell_units, wanted, worth
        cell.buy, cell.buy_units = buy, buy_units

    # Forwards again: a patient who came earlier can wait, and go in another's place.
    for period in range(1, periods):
        before, cell = cells[period - 1], cells[period]
        _sell_earlier(before, cell, account.holding)
        if before.buy + account.holding < cell.buy:
            cell.buy, cell.buy_units = before.buy + account.holding, before.buy_units


@inline_kernel
def _sell_earlier(before: Records, cell: Records, holding: float) -> None:
    """A unit that comes now can travel on in place of one that was held back, which is then served sooner."""
    if before.stock > 0 and before.sell + holding > cell.sell:
        cell.sell, cell.sell_units = before.sell + holding, min(before.sell_units, before.stock)
