"""Tables as people save them."""

from pathlib import Path

import openpyxl
import pytest
import xlrd

from elp_engine.errors import InputError
from elp_engine.exchange import Question, open_source
from elp_engine.exchange.sources import spreadsheet
from tests.import_cases import VILLAGES, amounts, bring, notes, workbook, write

HEADER, FIRST, SECOND = VILLAGES.splitlines()
SEMICOLONS = VILLAGES.replace(",", ";").replace(".", ",")

SAVED_AS = {
    "with a byte-order mark": VILLAGES.encode("utf-8-sig"),
    "UTF-16": VILLAGES.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": VILLAGES.encode("utf-16-le"),
    "Turkish code page": VILLAGES.encode("cp1254"),
    "semicolons and decimal commas": SEMICOLONS,
    "Excel's hint": "sep=;\n" + SEMICOLONS,
    "old Mac line ends": VILLAGES.replace("\n", "\r"),
    "Windows line ends": VILLAGES.replace("\n", "\r\n"),
    "titles": "Needs of the valley,,,,\nDate,6 February\n\n" + VILLAGES,
    "HXL": f"{HEADER}\n#loc+name,#geo+lat,#geo+lon,,#affected+injured\n{FIRST}\n{SECOND}",
    "blank and totals rows": f"{HEADER}\n\n{FIRST}\n,,,,\n{SECOND}\nTOPLAM,,,1620,3\n",
    "a repeated header": f"{HEADER}\n{FIRST}\n{HEADER}\n{SECOND}",
    "upper case and spaces": f"{HEADER.upper()},\n {FIRST.replace(',', ' , ')}\n{SECOND}",
    "thousands marks": VILLAGES.replace("1500", "1 500"),
    "degrees and minutes": VILLAGES.replace("41.5,", "41°30'N,").replace("29.25", "29°15′00″E"),
    "longitude first": "lon,lat,name,water,injured\n29.25,41.5,Çamlık,120,3\n29.5,41.75,Işıklar,1500,0",
    "one column of both": "Ad;Koordinat;Su;Yaralı\nÇamlık;41.5, 29.25;120;3\nIşıklar;41.75, 29.5;1500;0",
}


@pytest.mark.parametrize("form", SAVED_AS)
def test_it_reads_the_same_as_a_clean_file(tmp_path, form):
    scenario = bring(write(tmp_path / "report.csv", SAVED_AS[form])).scenario
    assert [(node.id, node.point) for node in scenario.nodes] == [
        ("Çamlık", (29.25, 41.5)),
        ("Işıklar", (29.5, 41.75)),
    ]
    assert amounts(scenario.demands) == {("Çamlık", "water"): 120, ("Işıklar", "water"): 1500}
    assert amounts(scenario.casualties) == {("Çamlık", "delayed"): 3}


@pytest.mark.parametrize(
    ("names", "page"),
    [
        (["Léogâne", "Pétion-Ville"], "cp1252"),
        (["Łódź", "Gdańsk"], "cp1250"),
        (["Нефтегорск", "Южно-Сахалинск", "Холмск"], "cp1251"),
        (["حلب الجديدة", "مدينة اللاذقية", "جسر الشغور"], "cp1256"),
    ],
)
def test_code_pages_are_guessed_and_the_guess_is_told(tmp_path, names, page):
    text = "name,lat,lon\n" + "".join(f"{name},4{at},20\n" for at, name in enumerate(names))
    imported = bring(write(tmp_path / "t.csv", text, page))
    assert [node.id for node in imported.scenario.nodes] == names
    assert page in notes(imported)


def test_one_stray_byte_does_not_garble_a_file_in_utf8(tmp_path):
    with pytest.raises(InputError, match="line 4: is not text in the encoding utf-8"):
        bring(write(tmp_path / "t.csv", VILLAGES.encode() + b"Caf\xe9,41,29,1,1"))


def test_every_cell_that_is_not_taken_is_named(tmp_path):
    rows = [
        ["Needs"],
        ["Name", "Lat", "Lon", "Tents"],
        ["A", 41, 29, "#VALUE!"],
        ["B", 41.1, 29, "n/a"],
        ["C", 41.2, 29, 2.5],
        ["D", "?", 29, 4],
        ["E", 41.3, 29, -1],
        ["F", 0, 0, 4],
    ]
    imported = bring(workbook(tmp_path / "needs.xlsx", Camps=rows))
    assert amounts(imported.scenario.demands) == {("C", "tents"): 3}
    for said in (
        'sheet "Camps", row 1: skipped as a title',
        'sheet "Camps", row 3, column "Tents": "#VALUE!" is not a number',
        'row 4, column "Tents": "n/a" is not a number',
        'row 5, column "Tents": comes to 2.5, which is taken as 3',
        'row 6: left out: "D": it has no usable position ("?" in "Lat"',
        'row 7, column "Tents": "-1" is below zero',
        'row 8: left out: "F"',
    ):
        assert said in notes(imported)


def test_an_ambiguous_number_is_asked_about(tmp_path):
    path = write(tmp_path / "t.csv", VILLAGES.replace("1500", "296.709"))
    with pytest.raises(Question, match=r'row 3, column "water needed": 296\.709 is ambiguous') as question:
        bring(path)
    assert question.value.readings == {",": "296709", ".": "about 297"}
    assert bring(path, decimal=",").scenario.demands[1].quantity == 296_709
    assert bring(path, decimal=".").scenario.demands[1].quantity == 297


def test_a_comma_that_shifts_a_row_is_refused(tmp_path):
    with pytest.raises(InputError, match="row 2: has 6 cells under a header of 5"):
        bring(write(tmp_path / "t.csv", VILLAGES.replace("120", "1,200")))


def test_a_dummy_header_is_passed_over(tmp_path):
    rows = [
        ["1. sütun", "2. sütun", "3. sütun"],
        [],
        ["Hastane Adı", "Enlem", "Boylam"],
        ["Devlet", "41.5", "29"],
    ]
    assert bring(workbook(tmp_path / "h.xlsx", S=rows)).scenario.nodes[0].point == (29, 41.5)


def test_a_table_with_no_header_loses_no_row(tmp_path):
    table = open_source(write(tmp_path / "t.csv", "A,41.5,29.25\nB,41.75,29.5\n")).tables[0]
    assert table.texts("Column A") == ["A", "B"]


def test_codes_keep_the_zeros_that_excel_shows(tmp_path):
    path = workbook(tmp_path / "c.xlsx", S=[["code", "lat", "lon"], [7, 41, 29], ["0034", 42, 29]])
    book = openpyxl.load_workbook(path)
    book.active["A2"].number_format = "0000"
    book.save(path)
    assert [node.code for node in bring(path).scenario.nodes] == ["0007", "0034"]


def test_an_old_excel_file():
    imported = bring(Path(__file__).with_name("clinics.xls"))
    assert [node.point for node in imported.scenario.nodes] == [(29.25, 41.5), (29.5, 41.75)]
    assert amounts(imported.scenario.casualties) == {("Çamlık", "delayed"): 7}
    assert 'row 5, column "Injured": "#VALUE!"' in notes(imported)


def test_a_row_of_totals_that_adds_up_the_coordinates_is_no_place(tmp_path):
    rows = "name,lat,lon,injured\nA,10,20,1\nTotal Garage,10.1,20,2\nTotal,20.1,40,3\n"
    stops = bring(write(tmp_path / "a.csv", rows)).scenario.stops
    assert [stop.id for stop in stops] == ["A", "Total Garage"]


@pytest.mark.parametrize(
    "matrix",
    [
        "km,A,B,C,Total\nA,0,3,4,7\nB,3,0,5,8\nC,4,5,0,9\nTotal,7,8,9,24\n",
        "A,B,C,km\n0,3,4,A\n3,0,5,B\n4,5,0,C\n",
    ],
)
def test_a_matrix_with_totals_or_with_its_names_last(tmp_path, matrix):
    arcs = bring(write(tmp_path / "a.csv", matrix)).scenario.arcs
    assert sorted((arc.source, arc.target, arc.length_km) for arc in arcs) == [
        ("A", "B", 3),
        ("A", "C", 4),
        ("B", "C", 5),
    ]


def test_a_file_of_far_too_many_places_is_refused_before_its_rows_are_read(tmp_path, monkeypatch):
    monkeypatch.setattr("elp_engine.limits.STOPS", 1)
    monkeypatch.setattr("elp_engine.exchange.places.importing.read_entries", None)
    rows = "name,lat,lon\n" + "".join(f"P{n},41,29.{n}\n" for n in range(9))
    with pytest.raises(InputError, match="limit of 1 places"):
        bring(write(tmp_path / "a.csv", rows))


def test_a_date_in_an_old_workbook_is_not_a_number():
    date = xlrd.sheet.Cell(xlrd.XL_CELL_DATE, 44963.5)
    assert spreadsheet._old_value(date, 0) == "2023-02-06T12:00:00"
