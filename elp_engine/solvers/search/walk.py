"""One thread's walk through the plans."""

import numpy as np

from elp_engine.arrays import Flags, Ints
from elp_engine.problem.model import Problem
from elp_engine.solvers.run import StandingOrders
from elp_engine.solvers.schedule import Legs, Schedule
from elp_engine.solvers.search import moves
from elp_engine.solvers.search.opening import fitted, open_atlas, open_books
from elp_engine.solvers.search.state import NONE, Atlas


class Walk:
    """Holds a plan and changes it move by move. Its kernels let other threads run."""

    def __init__(
        self, problem: Problem, seed: int, atlas: Atlas | None = None, arriving: Ints | None = None
    ) -> None:
        """`atlas` is of this problem, or of one that it is a Window of. `arriving` is that Window's."""
        self.problem = problem
        self.atlas = fitted(atlas or open_atlas(problem), problem)
        self._books = open_books(problem)
        if arriving is not None:
            self._books.cells["set_down"] = arriving.reshape(-1, problem.periods)
        self._random = np.random.default_rng(seed)
        self.atlas.dice[0] = self._random.integers(1, 2**63)
        fleet = problem.fleet
        self._able = problem.most_units[fleet.kind].any(axis=1) & (fleet.ready < fleet.last)
        self._movable = np.flatnonzero(self._able)

    @property
    def score(self) -> float:
        """Higher is better. Only the differences within one walk mean anything."""
        return float(self._books.tally["score"][0])

    def start_from(self, schedule: Schedule, region: Flags | None = None) -> None:
        """With a `region` of stops, the walk changes nothing that touches any other stop."""
        self._books.stops["is_foreign"] = False if region is None else ~region
        self._enter(schedule, is_standing=False)
        present = self._able
        if region is not None:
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
        moves.work(self._books, self.atlas, moves.EXTEND, self._random.permutation(self._movable), until, 0.0)

    def anneal(self, count: int, temperature: float, first_period: int = 0) -> None:
        """Try so many moves, on the legs that end in `first_period` or later."""
        vehicles = self._random.choice(self._movable, count) if len(self._movable) else np.full(count, NONE)
        moves.work(self._books, self.atlas, moves.ANNEAL, vehicles, int(first_period), float(temperature))

    def top_up(self) -> None:
        """Fill whatever room is left, by longer chains of handovers than a move looks for."""
        moves.work(self._books, self.atlas, moves.TOP_UP, self._movable, 0, 0.0)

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
