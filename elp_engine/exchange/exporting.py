"""Writes a scenario and its plan for other programs. A file is written whole or not at all."""

from itertools import chain

from elp_engine.atomic import StrPath, write_atomically
from elp_engine.errors import InputError
from elp_engine.exchange.plans.routes import geojson_text, gpx_text
from elp_engine.exchange.plans.tables import PLAN_TABLES, plan_sheet
from elp_engine.exchange.report import Progress, unwatched
from elp_engine.exchange.spreadsheets import write_csv, write_excel
from elp_engine.exchange.workbook.writing import scenario_sheets
from elp_engine.plan import Plan, replay
from elp_engine.plan.orders import Orders
from elp_engine.scenario import Scenario
from elp_engine.scenario.edits import new_scenario


def export_workbook(
    scenario: Scenario, plan: Plan | None, path: StrPath, progress: Progress = unwatched
) -> None:
    """The whole scenario, which imports back equal, and the tables of the plan if there is one."""
    orders = _orders(scenario, plan) if plan else None
    tables = (plan_sheet(orders, table) for table in PLAN_TABLES) if orders else ()
    write_excel(chain(scenario_sheets(scenario), tables), path, progress)


def export_template(path: StrPath) -> None:
    """A workbook to fill in, with notes and a new scenario's catalogue."""
    export_workbook(new_scenario("lonlat"), None, path)


def export_plan_tables(scenario: Scenario, plan: Plan, path: StrPath, progress: Progress = unwatched) -> None:
    orders = _orders(scenario, plan)
    write_excel((plan_sheet(orders, table) for table in PLAN_TABLES), path, progress)


def export_csv(scenario: Scenario, plan: Plan, table: str, path: StrPath) -> None:
    """One of PLAN_TABLES."""
    write_csv(plan_sheet(_orders(scenario, plan), table), path)


def export_geojson(
    scenario: Scenario, plan: Plan | None, path: StrPath, progress: Progress = unwatched
) -> None:
    write_atomically(path, geojson_text(scenario, _orders(scenario, plan) if plan else None, progress))


def export_gpx(scenario: Scenario, plan: Plan, vehicle: str, path: StrPath) -> None:
    write_atomically(path, gpx_text(_orders(scenario, plan), vehicle))


def _orders(scenario: Scenario, plan: Plan) -> Orders:
    driven = replay(scenario, plan)
    if driven.violations:
        raise InputError(
            ["the plan does not fit the scenario, and is not exported", *map(str, driven.violations)]
        )
    return Orders(driven)
