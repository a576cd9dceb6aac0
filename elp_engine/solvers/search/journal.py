"""The few ways in which the books change. Each is noted, so that a move can be taken back."""

from elp_engine.arrays import ROOM_TOLERANCE
from elp_engine.kernels import inline_kernel, inner_kernel
from elp_engine.solvers.search.accounts import account_of, mark_stale, refresh_stale
from elp_engine.solvers.search.state import NONE, UNCHECKED, Books, Records

SHIP, LAY, LIFT, ALLOT = range(4)

_ODD_MIXER = 0x2545F4914F6CDD1D


@inner_kernel
def ship(books: Books, leg: int, item: int, amount: int) -> None:
    """Add to a leg's cargo, or take from it. The accounts at its ends are left stale and unchecked."""
    _note(books, SHIP, leg, item, amount)
    _ship(books, leg, item, amount)
    books.tally[0].is_spoilt |= is_foreign(books, books.legs[leg])
    mark_unchecked(books, account_of(books, item, books.legs[leg].origin))
    mark_unchecked(books, account_of(books, item, books.legs[leg].destination))


@inline_kernel
def lay(books: Books, leg: int, origin: int, destination: int, arrive: int) -> None:
    """Add an empty leg."""
    _note(books, LAY, leg, 0, 0)
    _lay(books, leg, origin, destination, arrive)


@inner_kernel
def lift(books: Books, leg: int) -> None:
    """Remove a leg with its cargo."""
    for item in range(books.loads.shape[1]):
        if books.loads[leg, item].cargo:
            ship(books, leg, item, -books.loads[leg, item].cargo)
    _note(books, LIFT, leg, 0, 0)
    _lift(books, leg)


@inner_kernel
def allot(books: Books, item: int, stop: int, amount: int) -> None:
    """Add to a site's service rate, or take from it."""
    _note(books, ALLOT, stop, item, amount)
    _allot(books, item, stop, amount)


@inline_kernel
def mark_unchecked(books: Books, index: int) -> None:
    account, tally = books.accounts[index], books.tally[0]
    if not account.is_unchecked:
        account.is_unchecked = True
        books.worklists[UNCHECKED, tally.unchecked] = index
        tally.unchecked += 1


@inline_kernel
def is_foreign(books: Books, leg: Records) -> bool:
    return books.stops[leg.origin].is_foreign or books.stops[leg.destination].is_foreign


@inner_kernel
def take_back(books: Books) -> None:
    tally = books.tally[0]
    assert tally.changes <= len(books.journal)
    for position in range(tally.changes - 1, -1, -1):
        change = books.journal[position]
        index, item = int(change.index), int(change.item)
        if change.action == SHIP:
            _ship(books, index, item, -change.amount)
        elif change.action == LAY:
            _lift(books, index)
        elif change.action == LIFT:
            _lay(books, index, change.origin, change.destination, change.arrive)
        else:
            _allot(books, item, index, -change.amount)
    tally.changes = 0
    refresh_stale(books)


@inline_kernel
def scramble(number: int) -> int:
    """A hash. Hashes are summed, so that taking a change back restores the sum."""
    mixed = (number + 1) * _ODD_MIXER
    return (mixed ^ (mixed >> 29)) * _ODD_MIXER >> 20


@inline_kernel
def _note(books: Books, action: int, index: int, item: int, amount: int) -> None:
    tally = books.tally[0]
    if tally.changes < len(books.journal):
        change = books.journal[tally.changes]
        change.action, change.index, change.item, change.amount = action, index, item, amount
        if action == LIFT:
            leg = books.legs[index]
            change.origin, change.destination, change.arrive = leg.origin, leg.destination, leg.arrive
    tally.changes += 1


@inline_kernel
def _ship(books: Books, index: int, item: int, amount: int) -> None:
    leg = books.legs[index]
    books.loads[index, item].cargo += amount
    _measure_room(books.loads[index], books.sizes[leg.kind])
    source, target = account_of(books, item, leg.origin), account_of(books, item, leg.destination)
    books.cells[source, leg.depart].set_down -= amount
    books.cells[target, leg.arrive].set_down += amount
    mark_stale(books, source)
    mark_stale(books, target)
    _sign(books, leg.vehicle, amount * scramble(index * books.loads.shape[1] + item))


@inner_kernel
def _measure_room(loads: Records, sizes: Records) -> None:
    """How many more units of each item would fit."""
    weight, volume, beds = sizes[0].room[0], sizes[0].room[1], sizes[0].room[2]
    for item in range(len(loads)):
        cargo, taken = loads[item].cargo, sizes[item].taken
        weight, volume, beds = weight - cargo * taken[0], volume - cargo * taken[1], beds - cargo * taken[2]
    for item in range(len(loads)):
        loads[item].spare = units_that_fit(sizes[item], weight, volume, beds)


@inline_kernel
def units_that_fit(size: Records, weight: float, volume: float, beds: float) -> int:
    fits = float(size.most)
    if size.taken[0]:
        fits = min(fits, (weight + ROOM_TOLERANCE) * size.per_room[0])
    if size.taken[1]:
        fits = min(fits, (volume + ROOM_TOLERANCE) * size.per_room[1])
    if size.taken[2]:
        fits = min(fits, (beds + ROOM_TOLERANCE) * size.per_room[2])
    return max(0, int(fits))


@inline_kernel
def _lay(books: Books, index: int, origin: int, destination: int, arrive: int) -> None:
    leg = books.legs[index]
    leg.origin, leg.destination, leg.arrive = origin, destination, arrive
    leg.next_departure, books.stops[origin].first_departure = books.stops[origin].first_departure, index
    leg.next_arrival, books.stops[destination].first_arrival = books.stops[destination].first_arrival, index
    _count_leg(books, index, 1)


@inline_kernel
def _lift(books: Books, index: int) -> None:
    """Take the leg out of its origin's chain of departures, and its destination's chain of arrivals."""
    legs = books.legs
    leg = legs[index]
    other = books.stops[leg.origin].first_departure
    if other == index:
        books.stops[leg.origin].first_departure = leg.next_departure
    else:
        while legs[other].next_departure != index:
            other = legs[other].next_departure
        legs[other].next_departure = leg.next_departure
    other = books.stops[leg.destination].first_arrival
    if other == index:
        books.stops[leg.destination].first_arrival = leg.next_arrival
    else:
        while legs[other].next_arrival != index:
            other = legs[other].next_arrival
        legs[other].next_arrival = leg.next_arrival
    _count_leg(books, index, -1)
    leg.destination = NONE


@inline_kernel
def _count_leg(books: Books, index: int, sign: int) -> None:
    leg, tally = books.legs[index], books.tally[0]
    tally.score -= sign * tally.driving_cost * (leg.arrive - leg.depart)
    _sign(books, leg.vehicle, sign * scramble(-2 - index * len(books.stops) - leg.destination))


@inline_kernel
def _sign(books: Books, index: int, term: int) -> None:
    """Add to a vehicle's signature, and charge or refund the cost of its differing from the driver's."""
    vehicle, tally = books.vehicles[index], books.tally[0]
    was_changed = vehicle.signature != vehicle.standing
    vehicle.signature += term
    tally.score -= vehicle.change_cost * (int(vehicle.signature != vehicle.standing) - int(was_changed))


@inline_kernel
def _allot(books: Books, item: int, stop: int, amount: int) -> None:
    was_open = is_open(books, stop)
    books.accounts[account_of(books, item, stop)].allotted += amount
    mark_stale(books, account_of(books, item, stop))
    if books.stops[stop].is_new_site and was_open != is_open(books, stop):
        books.tally[0].new_sites += -1 if was_open else 1
        if books.tally[0].no_wait:
            _admit_casualties(books, stop, not was_open)


@inline_kernel
def is_open(books: Books, stop: int) -> bool:
    allotted = 0
    for item in range(books.loads.shape[1]):
        allotted += books.accounts[account_of(books, item, stop)].allotted
    return allotted > 0


@inline_kernel
def _admit_casualties(books: Books, stop: int, admitted: bool) -> None:
    for item in range(books.loads.shape[1]):
        index = account_of(books, item, stop)
        if not books.accounts[index].is_goods:
            for cell in books.cells[index]:
                if cell.allottable:
                    cell.may_set_down = admitted
            mark_stale(books, index)
