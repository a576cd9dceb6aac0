"""The state of each place in one period, as the figures that the map and the lists show."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Ints
from elp_engine.plan import Replay
from elp_engine.plan.outcome import amount_text


class Kind(NamedTuple):
    name: str
    icon: str
    colour: str


STOCK = Kind("In stock", "package-variant-closed", "depot")
UNMET = Kind("Unmet need", "basket-unfill", "warning")
WAITING = Kind("Casualties waiting", "account-injury", "danger")
QUEUE = Kind("Hospital queue", "bed", "air")
UNLOADED = Kind("Unloaded", "arrow-down-bold", "good")
LOADED = Kind("Loaded", "arrow-up-bold", "accent")


class Figures:
    """Arrays by item and stop. Vehicles load and unload as a period starts, so its levels are those after."""

    def __init__(self, replay: Replay) -> None:
        self._replay = replay
        treats = replay.hospitals.rates > 0
        self.queues = replay.stock * treats
        """By item, stop and period: the casualties who wait at a place that treats their class."""
        self._is_field_hospital = treats.any(axis=0) & ~replay.hospitals.established[:, None]
        self._is_goods = (np.arange(replay.ledgers.shape[0]) < replay.ledgers.weights.goods)[:, None]
        weights, away = replay.ledgers.weights, (replay.stock - self.queues) * ~self._is_goods[..., None]
        need = np.einsum("i,s,ist->st", weights.priority, weights.urgency, replay.unmet + away)
        self.greatest_need = float(need.max(initial=0))
        """Of any place at any time: its unmet need and waiting casualties, weighted by priority."""

    def field_hospitals(self, period: int) -> list[int]:
        return np.flatnonzero(self._is_field_hospital[:, period - 1]).tolist()

    def levels(self, period: int) -> dict[Kind, Ints]:
        now = period - 1
        stock, queue = self._replay.stock[:, :, now], self.queues[:, :, now]
        return {
            WAITING: (stock - queue) * ~self._is_goods,
            QUEUE: queue,
            UNMET: self._replay.unmet[:, :, now],
            STOCK: stock * self._is_goods,
        }

    def transfers(self, period: int) -> dict[Kind, Ints]:
        return {
            UNLOADED: self._replay.unloaded[:, :, period - 1],
            LOADED: self._replay.loaded[:, :, period - 1],
        }

    def lines(self, stop: int, period: int) -> list[str]:
        """Everything about one place, item by item."""
        items, lines = self._replay.scenario.items, []
        for kind, table in (self.levels(period) | self.transfers(period)).items():
            amounts = zip(items, table[:, stop].tolist(), strict=True)
            if parts := [amount_text(item, amount) for item, amount in amounts if amount > 0]:
                lines.append(f"{kind.name}: {', '.join(parts)}")
        return lines
