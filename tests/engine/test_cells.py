import pytest

from elp_engine.cells.degrees import read_angle, read_pair
from elp_engine.cells.numbers import AmbiguousNumber, read_column, read_number
from elp_engine.cells.words import name_key
from elp_engine.exchange.vocabulary import meaning_of


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1,5", 1.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("12,34,567", 1234567),
        ("1 234", 1234),
        ("1\u202f234,5", 1234.5),
        ("1'234", 1234),
        ("−3", -3),
        ("1.5E+02", 150),
        ("١٢", 12),
        ("0,125", 0.125),
        ("007", 7),
        ("n/a", None),
        ("#VALUE!", None),
        ("1-2", None),
        ("1e999", None),
        ("12 3", None),
        ("nan", None),
        (".", None),
        ("1.2.3", None),
    ],
)
def test_numbers(text, number):
    assert read_number(text) == number


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["1.234", "2,5"], [1234, 2.5]),
        (["1.234", "1.000.000"], [1234, 1_000_000]),
        (["1,234", "0.5"], [1234, 0.5]),
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1.234", "2.5"], [1.234, 2.5]),
    ],
)
def test_the_rest_of_a_column_settles_a_doubtful_number(cells, numbers):
    assert read_column(cells, None) == (numbers, False)


@pytest.mark.parametrize("cells", [["840", "296.709"], [840, 296.709, 605.3], ["840", "1,500"]])
def test_a_count_that_reads_two_ways_is_put_to_the_user(cells):
    with pytest.raises(AmbiguousNumber) as doubt:
        read_column(cells, None, counts=True)
    assert doubt.value.index == 1


def test_thousands_that_a_spreadsheet_took_for_decimals_get_their_zeros_back():
    assert read_column([840, 296.709, 605.3], ",", counts=True) == ([840, 296_709, 605_300], True)
    assert read_column([840, 296.709, 605.3], ".", counts=True) == ([840, 296.709, 605.3], True)


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        ("41°30'36\"N", 41.51),
        ("41° 30′ 36″ S", -41.51),
        ("W 29 15", -29.25),
        ("-0°30'", -0.5),
        ("41:30:36", 41.51),
        ("41,125", 41.125),
        ("29.25 E", 29.25),
        ("41d30m36s", 41.51),
        ("29°15,6' D", 29.26),
    ],
)
def test_degrees(text, degrees):
    assert read_angle(text).degrees == pytest.approx(degrees)


@pytest.mark.parametrize("text", ["41°75'", "north", "N 41 S", "41.5°30'", "3°O", ""])
def test_what_is_not_an_angle(text):
    assert read_angle(text) is None


@pytest.mark.parametrize("text", ["41.5, 29.25", "41,5; 29,25", "41°30'N 29°15'E", "(41.5 29.25)"])
def test_two_angles_in_a_cell(text):
    assert [angle.degrees for angle in read_pair(text)] == [41.5, 29.25]


@pytest.mark.parametrize(
    ("one", "other"),
    [("IŞIKLAR", "ışıklar"), ("İZMİT", "Izmit"), ("Kâğıthane", "KAĞITHANE"), ("Yalı Mh.", "YALI MAHALLESİ")],
)
def test_spellings_of_one_name(one, other):
    assert name_key(one) == name_key(other)


def test_names_that_differ_only_in_a_vowel_sign_stay_apart():
    assert name_key("काम") != name_key("कम")


@pytest.mark.parametrize(
    ("header", "meaning"),
    [
        ("Enlem", "latitude"),
        ("X koordinat", "longitude"),
        ("lon_hospital", "longitude"),
        ("LONG", "longitude"),
        ("Hastane Adı", "name"),
        ("İLÇE", "district"),
        ("Mesafe (km)", "km"),
        ("خط العرض", "latitude"),
        ("Latitud", "latitude"),
        ("placeName", "name"),
        ("Population", None),
        ("Total", None),
    ],
)
def test_headers(header, meaning):
    assert meaning_of(header) == meaning
