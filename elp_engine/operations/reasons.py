"""The reasons for a shortfall, and their words."""

from typing import Literal, NamedTuple

Reason = Literal[
    "no-stock",
    "no-hospital",
    "no-vehicle",
    "no-way",
    "too-far",
    "stock-runs-out",
    "hospitals-full",
    "too-little-stock",
    "too-little-treatment",
    "capacity-elsewhere",
    "no-priority",
    "busy",
    "unplanned",
]


class Words(NamedTuple):
    """A reason in a few words, and in full for goods and for casualties."""

    title: str
    goods: str
    people: str


WORDS: dict[Reason, Words] = {
    "no-stock": Words("No stock", "There is no stock of it that can be drawn on.", ""),
    "no-hospital": Words("No hospital", "", "No hospital treats their class after they are found."),
    "no-vehicle": Words(
        "No vehicle can carry it",
        "No vehicle in the fleet can carry it.",
        "No vehicle in the fleet can carry them.",
    ),
    "no-way": Words(
        "No open way",
        "No open way leads here from a stock, for the vehicles that can carry it.",
        "No open way leads from here to a hospital, for the vehicles that can carry them.",
    ),
    "too-far": Words(
        "Too far for the time left",
        "Even by the quickest open way, it cannot get here before the plan ends.",
        "Even by the quickest open way, they cannot reach a working hospital before the plan ends.",
    ),
    "stock-runs-out": Words(
        "The stock runs out", "All the stock that could get here in time is used up.", ""
    ),
    "hospitals-full": Words(
        "The hospitals are full",
        "",
        "Every hospital that they could reach in time is full from then until the plan ends.",
    ),
    "too-little-stock": Words(
        "Too little stock",
        "Even if all the stock were handed out, this much would be missing, here or elsewhere.",
        "",
    ),
    "too-little-treatment": Words(
        "Too little treatment capacity",
        "",
        "Even with every hospital full, this many would be untreated, here or elsewhere.",
    ),
    "capacity-elsewhere": Words(
        "Capacity is placed elsewhere",
        "",
        "This plan puts the treatment capacity at places that they cannot reach in time.",
    ),
    "no-priority": Words(
        "No priority",
        "Its priority is 0, so the plan spends nothing on it.",
        "Their priority is 0, so the plan spends nothing on them.",
    ),
    "busy": Words(
        "Vehicles were busy",
        "Vehicles that can carry it were busy with other work. Another plan might bring it.",
        "Vehicles that can carry them were busy with other work. Another plan might fetch them.",
    ),
    "unplanned": Words(
        "No vehicle was sent",
        "No vehicle that can carry it was given orders. A longer solve might bring it.",
        "No vehicle that can carry them was given orders. A longer solve might fetch them.",
    ),
}
