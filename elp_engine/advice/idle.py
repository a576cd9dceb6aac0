"""Finds places that lack the figures of what they were drawn as."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from elp_engine.advice.figures import with_stock_or_vehicles
from elp_engine.advice.finding import Finding
from elp_engine.scenario import Node, Scenario
from elp_engine.wording import first_few

_MOST_LISTED_SINGLY = 3


class _Lack(NamedTuple):
    of_one: str
    of_many: str
    remedy: str


_LACKS = {
    "depot": _Lack(
        "is a depot with no stock and no vehicles",
        "depots have no stock and no vehicles",
        "Enter them under Details, or import a list.",
    ),
    "affected": _Lack(
        "is an affected area with no needs and no casualties",
        "affected areas have no needs and no casualties",
        "Enter them under Details, or import a list. Plans pass by a place that needs nothing.",
    ),
    "hospital": _Lack(
        "is a hospital that treats nobody yet",
        "hospitals treat nobody yet",
        "Under Details, enter how many are treated in a period.",
    ),
}


def check_idle_places(scenario: Scenario) -> Iterator[Finding]:
    in_use = {
        "depot": with_stock_or_vehicles(scenario),
        "affected": {row.node for row in scenario.demands + scenario.casualties},
        "hospital": {n.id for n in scenario.stops if any(n.service_rates.values()) or n.rate_changes},
    }
    for role, lack in _LACKS.items():
        idle = [node for node in scenario.stops if role in node.roles and node.id not in in_use[role]]
        for group in [idle] if len(idle) > _MOST_LISTED_SINGLY else [[node] for node in idle]:
            places = tuple(node.id for node in group)
            yield Finding(f"empty-{role}", "doubtful", _text(lack, group), places, remedy=lack.remedy)


def _text(lack: _Lack, group: Sequence[Node]) -> str:
    names = first_few([node.label for node in group], _MOST_LISTED_SINGLY)
    return f"{names} {lack.of_one}." if len(group) == 1 else f"{len(group):,} {lack.of_many}: {names}."
