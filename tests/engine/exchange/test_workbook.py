from dataclasses import replace
from datetime import datetime

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from elp_engine import scenario as model
from elp_engine.errors import InputError
from elp_engine.exchange import export_template, export_workbook
from elp_engine.scenario.edits import new_scenario
from elp_engine.scenario.examples import load_example
from tests import builders as b
from tests.import_cases import amounts, bring, notes
from tests.strategies import random_scenario


def round_trip(scenario, folder):
    export_workbook(scenario, None, folder / "s.xlsx")
    imported = bring(folder / "s.xlsx")
    assert imported.notes == ()
    return imported.scenario


def everything():
    rates = {"heavy": 2}
    rule = model.Restriction(first_period=2, last_period=3, slowdown=1.5, direction="forward", reason="ice")
    crew = {"call_sign": "007", "plate": "1e5", "driver": "TRUE", "contact": "+90 555"}
    ranged = {"low": 1, "high": 9, "forecast": True}
    return b.scenario(
        name="=1+1",
        description="two\r\nlines\x07 _x0041_ " * 4_000,
        coordinates="lonlat",
        weight_unit="kg",
        volume_unit="m³",
        reallocate_service=True,
        most_new_sites=0,
        no_wait=True,
        caution=0.1 + 0.2,
        replan_every=2,
        now=2,
        horizon=model.Horizon(periods=4, period_minutes=7.5, start=datetime(2030, 2, 6, 4, 17, 1, 5)),
        commodities=[replace(b.WATER, name="#N/A", volume=0.1, unit="L"), replace(b.WATER, id=" a, b: c")],
        casualty_classes=[replace(b.HEAVY, name="Heavy", volume=1)],
        vehicle_types=[
            replace(
                b.TRUCK, name="T", casualty_capacity=0, volume_capacity=2, handling_minutes=1, speed_kmh=9
            ),
            replace(b.AMBULANCE, mode="air", carries=()),
            replace(b.TRUCK, id="van", carries=("water", " a, b: c")),
        ],
        nodes=[
            b.hospital(
                "H",
                2,
                x=29.137977677621041,
                y=1e-300,
                roles=("depot", "hospital"),
                code="0034",
                contact="@a",
                notes=" ",
                may_land=False,
                priority_factor=2,
                out_of_service_from=3,
                low_rates=rates,
                high_rates=rates,
                least_rates=rates,
                most_rates=rates,
                candidate_site=True,
                opening_periods=1,
                rate_changes=[model.RateChange(period=2, service_rates={})],
            ),
            replace(b.node("1", junction=True), name="J"),
        ],
        arcs=[
            b.road(
                "H", "1", {"truck": 0}, name="R", mode="rail", length_km=0, speed_kmh=5, restrictions=[rule]
            ),
            b.road("H", "1", {}, one_way=True, closed=True, estimated=True),
            b.road("H", "1", 0, bends=[(n / 7e3, n / 9e3) for n in range(3_000)]),
        ],
        zones=[
            model.Zone(
                id="Z",
                name="z",
                outline=[(0, 0), (1, 0), (0, 1)],
                modes=(),
                first_period=2,
                last_period=2,
                slowdown=2,
            )
        ],
        fleet=[b.vehicles("truck", "H", last_period=3, **crew)],
        supplies=[b.water("H", 10**12)],
        demands=[b.water("H", 5, **ranged)],
        casualties=[b.injured("H", 5, **ranged)],
        vehicle_reports=[
            model.VehicleReport(vehicle="007", node="H", period=2, since=2, broken_down=True, note="n")
        ],
        corrections=[model.Correction(node="H", item="water", period=1, change=-2, ledger="need", note="n")],
        backdrops=[
            model.Backdrop(
                kind="image",
                name="n",
                image="QUJD" * 20_000,
                bounds=(0, 0, 1, 1),
                path="C:\\a",
                lines=[[(0, 0)]],
            )
        ],
    )


def test_a_scenario_with_every_field_set_comes_back_equal(tmp_path):
    assert round_trip(everything(), tmp_path) == everything()
    book = openpyxl.load_workbook(tmp_path / "s.xlsx")
    cells = [
        cell for sheet in book for row in sheet.iter_rows() for cell in row if isinstance(cell.value, str)
    ]
    assert {cell.data_type for cell in cells} == {"s"}
    assert "=1+1" in [cell.value for cell in cells]
    assert max(len(cell.value) for cell in cells) <= 32_767


@pytest.mark.parametrize("seed", range(5))
def test_random_scenarios_come_back_equal(tmp_path, seed):
    assert round_trip(random_scenario(seed), tmp_path) == random_scenario(seed)


def test_istanbul_comes_back_equal(tmp_path):
    assert round_trip(load_example("istanbul-sites"), tmp_path) == load_example("istanbul-sites")


@settings(max_examples=12, deadline=None, derandomize=True)
@given(
    st.lists(st.text(min_size=1), min_size=8, max_size=8, unique=True),
    st.floats(-1e9, 1e9),
)
def test_any_names_and_numbers_come_back_equal(tmp_path_factory, names, x):
    scenario = b.scenario(
        name=names[0],
        commodities=[],
        casualty_classes=[replace(b.HEAVY, id=name) for name in names],
        vehicle_types=[replace(b.TRUCK, carries=(name,), id=name) for name in names],
        nodes=[b.node(name, x, notes=name, service_rates={name: 1}) for name in names],
    )
    assert round_trip(scenario, tmp_path_factory.mktemp("names")) == scenario


def filled(path, **sheets):
    export_template(path)
    book = openpyxl.load_workbook(path)
    for title, rows in sheets.items():
        sheet = book[title]
        for number, row in rows.items():
            headers = [cell.value for cell in sheet[1]]
            for header, value in row.items():
                sheet.cell(number, headers.index(header) + 1, value)
    book.save(path)
    return path


def test_the_template_can_be_filled_in(tmp_path):
    assert bring(filled(tmp_path / "t.xlsx")).scenario == new_scenario("lonlat")
    place = {"id": 7, "x": "29,5", "y": 41, "candidate_site": "Yes", "service_rates: minor": 3}
    need = {"node": 7, "commodity": "water", "period": 1, "quantity": 40}
    imported = bring(filled(tmp_path / "t.xlsx", Nodes={2: place}, Demands={4: need}))
    assert imported.scenario.nodes == (
        b.node("7", 29.5, 41, candidate_site=True, service_rates={"minor": 3}),
    )
    assert (amounts(imported.scenario.demands), notes(imported)) == ({("7", "water"): 40}, "")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"node": "Z"}, 'sheet "Demands", row 5, node: "Z" is not a node'),
        ({"quantity": 2.5}, 'sheet "Demands", row 5, quantity: should be a whole number'),
        ({"quantity": "#REF!"}, 'sheet "Demands", row 5, column "quantity": "#REF!" is not a number'),
        ({"quantity": "1.500"}, 'row 5, column "quantity": "1.500" is text that may mean 1.5 or 1500'),
        ({"period": None}, 'sheet "Demands", row 5, period: is missing'),
    ],
)
def test_a_fault_is_named_by_its_sheet_and_row(tmp_path, change, message):
    need = {"node": "A", "commodity": "water", "period": 1, "quantity": 40} | change
    with pytest.raises(InputError) as error:
        bring(filled(tmp_path / "t.xlsx", Nodes={2: {"id": "A", "x": 1, "y": 1}}, Demands={5: need}))
    assert message in str(error.value)
