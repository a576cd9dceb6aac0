"""The two files: a plan on its own, and a scenario together with its plans."""

from dataclasses import dataclass

from elp_engine.atomic import StrPath, write_atomically
from elp_engine.errors import InputError
from elp_engine.jsonfile import Json, from_fields, read_json, to_fields, to_text
from elp_engine.plan.model import Plan
from elp_engine.records import Text, record
from elp_engine.scenario import Scenario
from elp_engine.scenario import file as scenario_file

FORMAT = "elp-plan"
VERSION = 1


@dataclass(frozen=True, slots=True)
class Project:
    """What an .elp file holds: a scenario, and the revisions of its plan from first to last."""

    scenario: Scenario
    plans: tuple[Plan, ...] = ()
    pinned: frozenset[str] | None = None
    """The vehicles pinned for the next re-plan, if they are not those that the last revision has."""


@record
class _Pins:
    pinned: tuple[Text, ...] | None


def load_project(path: StrPath) -> Project:
    fields = read_json(path, scenario_file.FORMAT, scenario_file.VERSION)
    plans = fields.pop("plans", [])
    if not isinstance(plans, list):
        raise InputError("plans: should be a list", path)
    pinned = from_fields(_Pins, {"pinned": fields.pop("pinned", None)}, path).pinned
    return Project(
        scenario_file.scenario_from_fields(fields, path),
        tuple(from_fields(Plan, plan, path, f"plans row {number}, ") for number, plan in enumerate(plans, 1)),
        None if pinned is None else frozenset(pinned),
    )


def project_text(project: Project) -> str:
    fields = scenario_file.scenario_to_fields(project.scenario)
    if project.plans:
        fields["plans"] = [_plan_fields(plan) for plan in project.plans]
    if project.pinned is not None:
        fields["pinned"] = sorted(project.pinned)
    return to_text(fields, scenario_file.FORMAT, scenario_file.VERSION)


def save_project(project: Project, path: StrPath) -> None:
    write_atomically(path, project_text(project))


def load_scenario(path: StrPath) -> Scenario:
    """Read a scenario, or raise InputError with everything that is wrong with the file."""
    return load_project(path).scenario


def save_scenario(scenario: Scenario, path: StrPath) -> None:
    save_project(Project(scenario), path)


def load_plan(path: StrPath) -> Plan:
    return from_fields(Plan, read_json(path, FORMAT, VERSION), path)


def save_plan(plan: Plan, path: StrPath) -> None:
    write_atomically(path, to_text(_plan_fields(plan), FORMAT, VERSION))


def _plan_fields(plan: Plan) -> Json:
    """The plan's fields, with those that outside scripts expect even at their defaults."""
    fields: Json = {
        "method": plan.method,
        "objective": plan.objective,
        "lower_bound": plan.lower_bound,
        "solve_seconds": plan.solve_seconds,
        **to_fields(plan),
    }
    for table in ("service_rates", "vehicles", "handed_out", "treated"):
        fields.setdefault(table, [])
    for vehicle in fields["vehicles"]:
        vehicle["stops"] = [
            stop | {"unload": stop.get("unload", {}), "load": stop.get("load", {})}
            for stop in vehicle.get("stops", ())
        ]
    return fields
