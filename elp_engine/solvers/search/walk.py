"""One thread's walk through the plans."""

import numpy as np

from elp_engine.arrays import Flags
from elp_engine.problem.model import Problem
from elp_engine.solvers.run import StandingOrders
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.search import moves
from elp_engine.solvers.search.opening import open_atlas, open_books, with_own_scratch
from elp_engine.solvers.search.state import NONE, Atlas

_TRIES_PER_TRIP = 40
KNOBS = dict(follow=0.5, noise=0.1, tries=12, tries0=3, pair=0.3, open=0.7, span=4, pure=0.1, shift=0.15, slack=0.25, spread=0, spread2=0, prune=1, alone=0, same=0.1, margin=99, memo=1, depth=2, rev=0.5, slack3=0.3, picks=0, coop=0.5, steal=1.5, back=5, pad=4, junk=0.6, picky=0, first=0, early=1.2)  # fmt: skip # noqa


class Walk:
    """Holds a plan and changes it move by move. Its kernels let other threads run."""

    def __init__(self, problem: Problem, seed: int, atlas: Atlas | None = None) -> None:
        """`atlas` is that of another walk, on this problem or on one that only has more periods."""
        self.problem = problem
        self.atlas = with_own_scratch(atlas) if atlas else open_atlas(problem)
        self._books = open_books(problem)
        self._random = np.random.default_rng(seed)
        fleet = problem.fleet
        self._able = problem.most_units.any(axis=1)[fleet.kind] & (fleet.ready < fleet.last)
        self._movable = np.flatnonzero(self._able)
        self._books.tally["knob"][0, : len(KNOBS)] = list(KNOBS.values())
        self._books.tally["knob"][0, 30] = problem.items - problem.goods
        self._books.tally["reach"] = 8

    @property
    def score(self) -> float:
        """Higher is better. Only the differences within one walk mean anything."""
        return float(self._books.tally["score"][0])

    def start_from(self, schedule: Schedule, region: Flags | None = None) -> None:
        """With a `region` of stops, the walk changes nothing that touches any other stop."""
        stops = self._books.stops
        stops["is_foreign"] = False
        self._enter(schedule, is_standing=False)
        present = self._able
        if region is not None:
            stops["is_foreign"] = ~region
            present = region[self.problem.fleet.start]
            present[schedule.legs.vehicle[region[schedule.legs.destination]]] = True
        self._movable = np.flatnonzero(self._able & present)

    def respect(self, standing: StandingOrders) -> None:
        """Start from the orders that drivers hold, and count the cost of changing them from now on."""
        holders = slice(None) if standing.holders is None else sorted(standing.holders)
        self._books.vehicles["change_cost"][holders] = standing.change_cost
        self._enter(standing.schedule, is_standing=True)

    def extend(self, until: int) -> None:
        """Add a short trip to each route that ends by this period."""
        order = self._random.permutation(self._movable)
        moves.extend(self._books, self.atlas, order, until, _TRIES_PER_TRIP, self._next_seed())

    def anneal(self, count: int, temperature: float, first_period: int = 0) -> None:
        """Try so many moves, on the legs that end in `first_period` or later."""
        self._books.tally["knob"][0, 27] = first_period
        moves.anneal(self._books, self.atlas, self._movable, count, float(temperature), self._next_seed())

    def schedule(self) -> Schedule:
        books, problem = self._books, self.problem
        laid = np.flatnonzero(books.legs["destination"] != NONE)
        legs = Legs(*(books.legs[column][laid].astype(np.int64) for column in Legs._fields))
        cargo = books.loads["cargo"][laid]
        allotment = books.accounts["allotted"].reshape(problem.items, problem.stops).copy()
        return Schedule(legs, cargo, np.zeros_like(cargo), allotment)

    def _enter(self, schedule: Schedule, is_standing: bool) -> None:
        tables = np.column_stack(schedule.legs), schedule.cargo, schedule.allotment
        legs, cargo, allotment = (np.array(table, dtype=np.int64, order="C") for table in tables)
        moves.enter(self._books, legs, cargo, allotment, is_standing)

    def _next_seed(self) -> int:
        return int(self._random.integers(2**31))
