"""What a place is for: what it was drawn as, and what its figures make it."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any, Literal

from elp_engine.records import Point
from elp_engine.scenario.edits.naming import fresh_ids
from elp_engine.scenario.model import Scenario
from elp_engine.scenario.places import Node

Role = Literal["depot", "affected", "hospital", "site", "junction"]

ROLE_NAMES: dict[Role, str] = {
    "depot": "Depot",
    "affected": "Affected area",
    "hospital": "Hospital",
    "site": "Field hospital site",
    "junction": "Junction",
}
PLACE_TABLES = ("fleet", "supplies", "demands", "casualties", "vehicle_reports", "corrections")
"""The tables whose rows each belong to a stop."""

_STEMS: dict[Role, str] = ROLE_NAMES | {"affected": "Area", "site": "Site"}
_TABLES: dict[Role, tuple[str, ...]] = {"depot": ("supplies",), "affected": ("demands", "casualties")}


def roles_of_stops(scenario: Scenario) -> dict[str, tuple[Role, ...]]:
    """Each stop's roles, in the order of ROLE_NAMES."""
    stocked = {row.node for row in scenario.supplies}
    in_need = {row.node for row in scenario.demands} | {row.node for row in scenario.casualties}

    def roles(node: Node) -> tuple[Role, ...]:
        by_figures = {
            "depot": node.id in stocked,
            "affected": node.id in in_need,
            "hospital": any(node.service_rates.values()) or bool(node.rate_changes),
            "site": node.candidate_site,
        }
        return tuple(role for role in ROLE_NAMES if by_figures.get(role) or role in node.roles)

    return {node.id: roles(node) for node in scenario.stops}


def new_place(scenario: Scenario, role: Role, point: Point) -> Node:
    """A place that is not yet in the scenario, called `Depot 1` or the like."""
    taken = {node.id for node in scenario.nodes} | {node.name for node in scenario.nodes}
    return _with_role(Node(id=next(fresh_ids(_STEMS[role], taken)), x=point[0], y=point[1]), role)


def give_role(scenario: Scenario, places: Collection[str], role: Role) -> Scenario:
    """A place that becomes a junction loses its other roles and its rows."""
    nodes = tuple(_with_role(node, role) if node.id in places else node for node in scenario.nodes)
    return replace(without_rows(scenario, places, PLACE_TABLES if role == "junction" else ()), nodes=nodes)


def take_role(scenario: Scenario, places: Collection[str], role: Role) -> Scenario:
    """The figures that go with the role go too."""
    nodes = tuple(_without_role(node, role) if node.id in places else node for node in scenario.nodes)
    return replace(without_rows(scenario, places, _TABLES.get(role, ())), nodes=nodes)


def without_rows(scenario: Scenario, places: Collection[str], tables: Collection[str]) -> Scenario:
    kept: dict[str, Any] = {
        table: tuple(row for row in getattr(scenario, table) if row.node not in places) for table in tables
    }
    return replace(scenario, **kept)


def _with_role(node: Node, role: Role) -> Node:
    if role == "junction":
        bare = _without_role(_without_role(node, "site"), "hospital")
        return replace(bare, junction=True, roles=())
    if role == "site":
        return replace(node, junction=False, candidate_site=True)
    return replace(node, junction=False, roles=tuple(dict.fromkeys((*node.roles, role))))


def _without_role(node: Node, role: Role) -> Node:
    if role == "junction":
        return replace(node, junction=False)
    if role == "site":
        return replace(node, candidate_site=False, opening_periods=0)
    if role == "hospital":
        most = node.most_rates if node.candidate_site else {}
        node = replace(
            node,
            service_rates={},
            low_rates={},
            high_rates={},
            least_rates={},
            most_rates=most,
            rate_changes=(),
        )
    return replace(node, roles=tuple(each for each in node.roles if each != role))
