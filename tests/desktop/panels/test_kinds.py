from datetime import datetime

import pytest
from PySide6.QtCore import QLocale

from elp_desktop.panels.kinds import Flag, Minutes, Number, OneOf, Time
from elp_desktop.panels.tables.grid import guarded, read_block, write_block
from elp_engine.errors import InputError
from elp_engine.scenario import Horizon
from elp_engine.scenario.catalogue import Named
from tests import builders


@pytest.fixture(params=["en_GB", "tr_TR"])
def marks(request):
    """The computer's decimal mark and thousands mark."""
    before = QLocale()
    QLocale.setDefault(QLocale(request.param))
    yield ".," if request.param == "en_GB" else ",."
    QLocale.setDefault(before)


@pytest.mark.parametrize(
    ("text", "value"), [("2,5", 2.5), ("2.5", 2.5), ("1.234,5", 1234.5), ("1 200", 1200), (" 0,125 ", 0.125)]
)
def test_a_number_that_reads_one_way_does_so_on_any_computer(marks, text, value):
    assert Number().read(text) == value


def test_a_number_that_reads_two_ways_follows_the_computer_or_is_refused(marks):
    decimal, thousands = (f"1{mark}500" for mark in marks)
    assert (Number().read(decimal), Number(whole=True).read(thousands)) == (1.5, 1500)
    for kind, text in ((Number(), thousands), (Number(whole=True), decimal)):
        with pytest.raises(InputError, match=r"could mean 1\.5 or 1500"):
            kind.read(text)


def test_a_pasted_column_settles_its_own_marks(marks):
    assert Number().for_column(["1.500", "2,5"]).read("1.500") == 1500
    assert Number().for_column(["1.500", "2.5"]).read("1.500") == 1.5


@pytest.mark.parametrize("value", [0, 1.125, 41.025, 1e-7, 10**12, 1234.5])
def test_what_is_shown_reads_back(marks, value):
    assert Number().read(Number().show(value)) == value


@pytest.mark.parametrize("text", ["", "abc", "nan", "1e999", "2.5", "#VALUE!"])
def test_a_count_has_to_be_a_whole_number(text):
    with pytest.raises(InputError, match="should be a whole number"):
        Number(whole=True).read(text)


@pytest.mark.parametrize(
    ("text", "period"),
    [("Mon 09:00", 2), ("9:00", 2), ("tue 9:00:00", 26), ("7", 7), ("period 3", 3), ("07:00", 24)],
)
def test_times(text, period):
    assert Time(Horizon(periods=12, period_minutes=60, start=datetime(2030, 5, 6, 8))).read(text) == period


def test_a_time_within_a_period_is_not_rounded_silently():
    with pytest.raises(InputError, match="such as Mon 09:00"):
        Time(Horizon(periods=12, period_minutes=60, start=datetime(2030, 5, 6, 8))).read("9:20")


def test_places_that_share_a_name_are_told_apart():
    places = OneOf(
        [
            Named(id="a", name="Merkez"),
            Named(id="b", name="Merkez"),
            Named(id="c", name="Şile"),
        ],
        "a place",
    )
    assert (places.read("Merkez (b)"), places.read(" SILE ")) == ("b", "c")
    with pytest.raises(InputError, match="is not a place"):
        places.read("Merkez")


def test_minutes_by_type_and_flags():
    minutes = Minutes(OneOf([builders.TRUCK, builders.AMBULANCE], "a type"))
    assert minutes.read("Truck: 60; ambulance: 12,5") == {"truck": 60, "ambulance": 12.5}
    assert [minutes.read(minutes.show(value)) for value in (None, 0, {})] == [None, 0, {}]
    assert [Flag().read(text) for text in ("TRUE", "Evet", "0", "")] == [True, True, False, False]


@pytest.mark.parametrize("text", ["a\t1\nb\t2", "a\t1\r\nb\t2\r\n", "\ufeffa\t1\rb\t2\r\r"])
def test_blocks_with_any_line_ends(text):
    assert read_block(text) == [["a", "1"], ["b", "2"]]


def test_odd_text_survives_the_clipboard_and_is_no_formula():
    names = ["=1+1", "+90 555", "'=x", "two\nlines", 'the "old" mill', "'s-Hertogenbosch"]
    text = write_block([[guarded(name) for name in names]])
    assert text.startswith("'=1+1\t'+90")
    assert read_block(text) == [names]
    assert read_block('"Old" mill\t3') == [['"Old" mill', "3"]]
