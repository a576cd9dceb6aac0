import runpy
from dataclasses import replace
from string import Formatter

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QTranslator
from PySide6.QtGui import QRawFont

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
def test_arabic_pages_are_mirrored(printed, tmp_path, code, is_on_the_right):
    printed(island_plan(), "drivers", language=code)
    found = {}
    PdfReader(tmp_path / "sheets.pdf").pages[0].extract_text(
        visitor_text=lambda text, page, *_: found.setdefault(text.strip(), page[4])
    )
    assert (found["34 AB 123"] < found["truck"]) == is_on_the_right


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
