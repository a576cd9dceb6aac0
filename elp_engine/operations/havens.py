"""Where a vehicle takes a load for which its orders no longer provide."""

from collections import Counter
from dataclasses import replace

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.operations.past import Past
from elp_engine.operations.routes import Route
from elp_engine.plan import Stop


class Havens:
    """Knows what each place could still use, given what the other vehicles set down."""

    def __init__(self, past: Past, set_down: Ints) -> None:
        self._past, self._ledgers = past, past.ledgers
        self._welcome = past.may_set_down & past.ledgers.may_pick_up()
        rates = past.books.hospitals.rates * (np.arange(set_down.shape[2]) >= past.at - 1)
        self._room = (past.demand + rates - past.arising - set_down).cumsum(axis=2)

    def relieve(self, route: Route) -> Route:
        """The route, so that it ends where its load may be left. If it can reach no such place, it stays."""
        if not (left := Counter(route.aboard[-1])):
            return route
        last, items = len(route.stops) - 1, self._ledgers.item_index
        stop, ready = route.stops[last], route.ready(last)
        here = self._ledgers.stop_index[stop.node]
        arriving, wanted = stop.arrive >= route.at, Counter[str]()
        if arriving:
            goods = (item for item in left if items[item] < self._ledgers.weights.goods)
            wanted = left & Counter({item: int(self._room[items[item], here, -1]) for item in goods})
        onward = left - wanted
        haven = None
        if not all(self._welcome[items[item], here, ready - 1] for item in onward):
            haven = self._best(route, here, onward)
        if haven is None:
            self._book(here, ready, left)
            return replace(route, stops=route.ended_at(last).stops) if arriving else route
        depart, there, arrive = haven
        self._book(here, ready, wanted)
        self._book(there, arrive, onward)
        leaving = replace(stop, depart=depart, unload=dict(Counter(stop.unload) + wanted))
        end = Stop(node=self._ledgers.stops[there].id, arrive=arrive, depart=arrive, unload=dict(onward))
        return replace(route, stops=(*route.stops[:last], leaving, end))

    def _best(self, route: Route, here: int, cargo: Counter[str]) -> tuple[int, int, int] | None:
        """The departure, stop and arrival by which the load is served soonest, or else set down soonest."""
        items = [self._ledgers.item_index[item] for item in cargo]
        used = self._room[items].clip(0, np.array(list(cargo.values()))[:, None, None])
        worth = np.einsum("ist,i->st", used, self._ledgers.weights.priority[items])
        gain, welcome = worth[:, ::-1].cumsum(axis=1)[:, ::-1], np.asarray(self._welcome[items].all(axis=0))
        options = []
        for depart in range(max(route.at, route.stops[-1].arrive), route.last_period):
            arrivals = depart + self._past.books.network.table(route.vehicle_type, depart)[here].astype(int)
            for there in np.flatnonzero(arrivals <= route.last_period).tolist():
                if there != here and welcome[there, (arrive := int(arrivals[there])) - 1]:
                    options.append((-gain[there, arrive - 1], arrive, depart, there))
        if not options:
            return None
        _, arrive, depart, there = min(options)
        return depart, there, arrive

    def _book(self, stop: int, period: int, cargo: Counter[str]) -> None:
        for item, amount in cargo.items():
            self._room[self._ledgers.item_index[item], stop, period - 1 :] -= amount
