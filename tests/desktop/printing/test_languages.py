import runpy
from dataclasses import replace
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QImage, QPainter, QRawFont

from elp_desktop.printing.job import Press
from elp_desktop.printing.languages import CONTEXT, LANGUAGES, TRANSLATIONS, Language
from elp_desktop.printing.page.typesetter import BODY, Typesetter, load_fonts
from elp_engine.plan.orders import Orders, vehicle_text
from elp_engine.resources import RESOURCES
from tests.builders import WATER
from tests.order_cases import island, island_plan

UPDATE = runpy.run_path(str(TRANSLATIONS / "update.py"))
FOREIGN = [code for code in LANGUAGES if code != "en"]


def fields(phrase):
    return sorted(name for _, name, _, _ in Formatter().parse(phrase) if name)


@pytest.mark.parametrize("code", FOREIGN)
def test_every_phrase_is_translated_and_compiled_and_can_be_printed(qapp, code):
    """If this fails, run resources/translations/update.py, translate what it lists, and run it again."""
    source = UPDATE["translations"](TRANSLATIONS / f"sheets_{code}.ts")
    assert source.keys() == UPDATE["phrases"]().keys()
    compiled = QTranslator()
    assert compiled.load(str(TRANSLATIONS / f"sheets_{code}.qm"))
    for phrase, translation in source.items():
        assert translation
        assert fields(translation) == fields(phrase)
        assert compiled.translate(CONTEXT, phrase) == translation
    fonts = [QRawFont(path.read_bytes(), 9) for path in (RESOURCES / "fonts").glob("*-Regular.ttf")]
    for letter in set("".join([*source.values(), "›·↑…–"])):
        assert any(font.supportsCharacter(ord(letter)) for font in fonts), letter


@pytest.mark.parametrize(
    ("code", "words"),
    [("tr", "En geç varış Pzt 09:00"), ("fr", "Décharger 80 water"), ("es", "Página 1 de 1")],
)
def test_sheets_come_in_the_language_asked_for(printed, qapp, code, words):
    assert words in printed(island_plan(), "drivers", language=code)[0]
    assert qapp.translate(CONTEXT, "Unload") == "Unload"


@pytest.mark.parametrize(("code", "is_on_the_right"), [("en", False), ("ar", True)])
def test_arabic_pages_are_mirrored(job_of, code, is_on_the_right):
    picture = QImage(595, 842, QImage.Format.Format_Grayscale8)
    picture.fill(255)
    with Press(job_of(island_plan(), "drivers", language=code)) as press, QPainter(picture) as painter:
        next(press.sheets())[0].paint(painter, press.setter)
    # The stops' numbers stand on black, at the edge where reading starts.
    left, right = (sum(picture.pixelColor(x, y).lightness() == 0 for y in range(842)) for x in (39, 555))
    assert max(left, right) > 25
    assert (right > left) == is_on_the_right


def test_a_name_that_runs_the_other_way_leaves_the_figures_beside_it_in_order(qapp):
    load_fonts()
    words = Language(island(), "en")
    text = words.listed(
        [words.quantity(replace(WATER, name="ماء"), 80), words.quantity(replace(WATER, name="خبز"), 5)]
    )
    layout = Typesetter(False).lines(text, BODY, 500, "start")
    across = [layout.lineAt(0).cursorToX(text.index(part) + 1)[0] for part in ("80", "ماء", "5", "خبز")]
    assert across == sorted(across)


def test_radio_text_comes_in_the_sheets_languages(qapp):
    result = island_plan()
    message = vehicle_text(Orders(result), "truck-1", Language(result.scenario, "tr"))
    assert message.splitlines()[1] == "1. Depot, en geç Pzt 08:00. Yükle: 80 water. Hareket Pzt 08:15."
