"""The state of the search for prices. Any prices that are not negative give a valid bound."""

from typing import NamedTuple

import numpy as np

from elp_engine.arrays import Floats, Ints
from elp_engine.solvers.bounds.relaxation import Indexes, Relaxation

PRICE, EXCESS, TREND, SPREAD = range(4)
"""The last axis of all prices: the price, this round's excess demand, and its mean and mean square."""

_PARTS = 4
_MOST_FARES = 2_500_000
_MOST_FARES_EACH = 1_000


class Fares(NamedTuple):
    """What a unit of one parcel, or of one channel, pays the vehicles on a leg. Most are zero."""

    prices: Floats
    """By holder and slot."""
    leg: Indexes
    used: Ints
    """By holder: the slots in use."""

    @classmethod
    def free(cls, holders: int, legs: int) -> "Fares":
        shape = holders, min(legs, _MOST_FARES_EACH, _MOST_FARES // max(1, holders))
        return cls(np.zeros((*shape, _PARTS)), np.zeros(shape, np.int32), np.zeros(holders, np.int64))


class Market(NamedTuple):
    room: Floats
    """By leg and capacity: the price of one vehicle's."""
    outlet: Floats
    """By item and node."""
    parcel_fares: Fares
    channel_fares: Fares

    @classmethod
    def free(cls, relaxation: Relaxation) -> "Market":
        web, parcels, outlets, channels = relaxation
        return cls(
            np.zeros((len(web.group), web.share.shape[2], _PARTS)),
            np.zeros((*outlets.exists.shape, _PARTS)),
            Fares.free(len(parcels.item), len(web.group)),
            Fares.free(len(channels.item), len(web.group)),
        )


class Round(NamedTuple):
    """What everyone does at the present prices."""

    turn: Ints
    value: Floats
    """Each of these two holds one figure: how far the round has come, and its bound so far."""
    toll: Floats
    """By item and leg: what a unit pays for room and time, or infinity if it cannot ride."""
    to_go: Floats
    """By channel and node: the least that is still to pay, a parcel's own fares apart."""
    earnings: Floats
    vehicles: Floats
    """Both by leg."""
    prospects: Floats
    """By group and node: the most that a vehicle can still earn."""
    present: Floats
    """By group and node."""
    takings: Floats
    allotted: Floats
    """Both by stop, for one class at a time: what a unit of service rate earns, and how many go there."""

    @classmethod
    def first(cls, relaxation: Relaxation) -> "Round":
        web, _, outlets, channels = relaxation
        (items, nodes), legs = outlets.exists.shape, len(web.group)
        return cls(
            turn=np.zeros(1, np.int64),
            value=np.zeros(1),
            toll=np.zeros((items, legs)),
            to_go=np.zeros((len(channels.item), nodes)),
            earnings=np.zeros(legs),
            vehicles=np.zeros(legs),
            prospects=np.zeros_like(web.joining),
            present=np.zeros_like(web.joining),
            takings=np.zeros(web.stops),
            allotted=np.zeros(web.stops),
        )
