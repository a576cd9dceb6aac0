"""What the search works on: routes, the cargo on each leg, and an account of each item at each stop.

Kernels pass the whole state to one another, so it is a few arrays of records, not many of numbers.
"""

from typing import Any, NamedTuple

import numpy as np

Records = Any
"""An array of one of the record types below."""

int64: Any = np.int64
"""For an argument that is a literal or a narrower integer, or Numba would compile the kernel again."""

NONE = -1
PLENTY = 2**60
"""A number of units that sets no limit."""

USUAL_REACH = 8
MOST_STEPS = 48
MOST_JOBS = 256
MOST_CALLS = 48
MOST_GAPS = 4
JOURNAL_LENGTH = 2**18


def _record(**fields: Any) -> np.dtype[np.void]:
    return np.dtype(list(fields.items()), align=True)


# One item at one stop in one period. `sell` is what one more unit here would gain, and `buy` what one unit
# less would lose; each holds for so many `_units`.
CELL = _record(
    set_down="i8",  # unloaded less loaded
    stock="i8",
    sell="f8",
    sell_units="i8",
    buy="f8",
    buy_units="i8",
    wanted="i8",  # all the units that could gain anything from here on,
    worth="f8",  # and what they would gain together
    supply="i8",
    limit="i8",  # goods: the demand so far; casualties: the service rate apart from any allotment
    level="i8",  # all that has come, less all that has gone
    staying="i8",  # the part of `level` that never leaves again
    claimed_until="i8",  # the period in which the last of the rest leaves
    lacking="i8",  # goods: the unmet demand; casualties: the unused rate
    allottable="?",
    may_pick_up="?",
    may_set_down="?",
)

# One item at one stop. Its index is item * stops + stop.
ACCOUNT = _record(
    value="f8",  # what is saved here, against serving nothing
    weight="f8",  # the gain from serving one unit one period sooner
    holding="f8",  # the extra cost of one unit waiting here for one period
    allotted="i8",
    least="i8",
    most="i8",
    taken="i8",  # `taken` and `given` are the scratch paper of an estimate
    given="i8",
    no_sink_in="i8",  # the last fill that found no way on from here, and from which period
    no_sink_from="i8",
    no_source_in="i8",  # likewise, no way to here
    no_source_until="i8",
    is_goods="?",
    is_broken="?",  # a stock is negative, or a rule on loading is broken
    is_stale="?",
    is_unchecked="?",
)

# A leg's index is vehicle * periods + depart. Legs are chained by origin and by destination.
LEG = _record(
    origin="i4",
    destination="i4",  # NONE where the vehicle does not depart in that period
    depart="i4",
    arrive="i4",
    vehicle="i4",
    kind="i4",
    next_departure="i4",
    next_arrival="i4",
)
LOAD = _record(cargo="i8", spare="i8", has_job="?")  # by leg and item
SIZE = _record(taken=("f8", 3), per_room=("f8", 3), room=("f8", 3), most="i8", bulk="f8")  # by type and item

STOP = _record(
    first_departure="i4",
    first_arrival="i4",
    seen_in="i8",  # the last exploration that came here,
    seen_at="i8",  # and the best period in which it did
    barred_in="i8",
    is_new_site="?",
    is_foreign="?",  # another thread is working on it
)
VEHICLE = _record(
    kind="i8",
    start="i8",
    ready="i8",
    last="i8",
    signature="i8",  # a digest of its legs and cargoes
    standing="i8",  # the signature of the orders that its driver holds
    change_cost="f8",
    in_hand="?",  # the current move is about it
)

CHANGE = _record(action="i4", index="i4", item="i4", origin="i4", destination="i4", arrive="i4", amount="i8")
STEP = _record(stop="i8", period="i8", parent="i8", leg="i8", sign="i8", units="i8")
JOB = _record(leg="i8", item="i8", promise="f8")
CALL = _record(stop="i8", wait="i8")
HOP = _record(origin="i8", depart="i8", destination="i8", arrive="i8", free=("f8", 3))

# A part of a route that is being drawn anew: from `stop` in `period`, to reach `end_stop` by `end_period`.
GAP = _record(
    vehicle="i8",
    stop="i8",
    period="i8",
    end_stop="i8",  # NONE if the route may end anywhere
    end_period="i8",
    calls="i8",  # how many it had,
    signature="i8",  # and the digest of its legs
    is_new_trip="?",
    trial_calls="i8",
    first_hop="i8",  # the trial's own hops; those around them are legs that the vehicle already has
    end_hop="i8",
    hops="i8",
)

TALLY = _record(
    score="f8",  # the accounts' values, less the costs of driving and of changed orders
    driving_cost="f8",
    tiny="f8",  # a gain that is only rounding
    goods="i8",
    most_new_sites="i8",
    new_sites="i8",
    no_wait="?",
    has_urgency="?",  # so a unit can gain by leaving a place, even if nothing serves it
    reach="i8",  # how many steps an exploration may take
    explorations="i8",  # this and `fills` date the marks on stops and accounts
    fills="i8",
    is_spoilt="?",  # the move must be taken back, whatever it gains
    old_promise="f8",  # of the routes that the move has cut, on paper
    gaps="i8",  # from here on: the lengths of the lists
    changes="i8",
    stale="i8",
    unchecked="i8",
    jobs="i8",
)


class Books(NamedTuple):
    """The plan in hand, with the lists that let a move be mended and taken back."""

    tally: Records
    cells: Records
    accounts: Records
    legs: Records
    loads: Records
    sizes: Records
    stops: Records
    vehicles: Records
    journal: Records
    worklists: Records
    """Row STALE and row UNCHECKED list the accounts that are so marked."""
    steps: Records
    jobs: Records


STALE, UNCHECKED = range(2)


class Atlas(NamedTuple):
    """Where a vehicle can go, and the scratch paper on which routes are drawn."""

    travel: Records
    table: Records
    nearest: Records
    """By vehicle type, role and stop: the other stops of that role, nearest first."""
    as_near: Records
    """For each entry of `nearest`, how many are no farther. The last entry of a row counts them all."""
    via: Records
    """By vehicle type, origin and destination: a stop that lies on the way, NONE or UNKNOWN."""
    cargoes: Records
    """By vehicle type: the items that it carries, most urgent for their size first, ending with NONE."""
    sites: Records = None
    """From here on, each walk has its own."""
    gaps: Records = None
    calls: Records = None
    """A row for each gap's old calls, then rows TRIAL and CHOSEN."""
    hops: Records = None
    sketch: Records = None
    """By hop and item: the cargo on paper."""
    dice: Records = None


ANY_STOP, SOURCE, SINK = range(3)
UNKNOWN = -2
TRIAL, CHOSEN = MOST_GAPS, MOST_GAPS + 1
