"""Nothing is clipped, no row splits over pages, and table headers repeat."""

import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from elp_desktop.printing.job import Press
from elp_desktop.printing.languages import LANGUAGES
from elp_desktop.printing.output import write_pdf
from elp_desktop.printing.page.blocks import MARGIN, Lines
from elp_desktop.printing.page.pagination import Section, paginate
from elp_desktop.printing.page.pieces import space
from elp_desktop.printing.page.typesetter import Typesetter
from elp_engine.plan import replay
from elp_engine.scenario import Horizon
from elp_engine.solvers import Limits, solve
from tests.builders import WATER
from tests.order_cases import island, island_plan, round_trip
from tests.strategies import random_scenario

LONG = "Büyükçekmece Devlet Hastanesi Acil Servis Girişi, İkinci Kapı " * 3


def texts_of(block, x=0, y=0):
    if isinstance(block.mark, Lines):
        yield x, y, block
    for dx, dy, child in block.children:
        yield from texts_of(child, x + dx, y + dy)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_text_leaves_its_box_or_the_margins_or_lies_on_another(job_of, language):
    given = island(weight_unit="kilogrammes", commodities=[replace(WATER, name=LONG, unit="jerrycans")])
    names = LONG, "", "W" * 120, "مستشفى الشفاء " * 9, "Clinic"
    given = replace(
        given,
        name=LONG * 3,
        horizon=Horizon(periods=200, period_minutes=60, start=given.horizon.start),
        nodes=[replace(node, name=name, contact=name) for node, name in zip(given.nodes, names, strict=True)],
        fleet=[replace(row, plate=LONG, driver=LONG) for row in given.fleet],
    )
    with Press(job_of(island_plan(given), language=language, paper="Letter", doubt="broken")) as press:
        for page in (page for pages in press.sheets() for page in pages):
            width, height = ((side - 2 * MARGIN) / page.scale for side in (page.width, page.height))
            boxes = []
            for x, y, block in (found for part in page.slices for found in texts_of(part.block, 0, part.y)):
                layout = press.setter.lines(block.mark.text, block.mark.style, block.width, block.mark.align)
                widest = max(layout.lineAt(n).naturalTextWidth() for n in range(layout.lineCount()))
                assert widest <= block.width + 0.01, block.mark.text
                assert block.width > 40 or layout.lineCount() <= len(block.mark.text.split()), block.mark.text
                box = x + 0.01, y + 0.01, x + block.width - 0.01, y + block.height - 0.01
                assert min(box) > 0 and box[2] < width and box[3] < height, block.mark.text
                assert not any(
                    b[0] < box[2] and box[0] < b[2] and b[1] < box[3] and box[1] < b[3] for b in boxes
                )
                boxes.append(box)


@pytest.mark.parametrize(("paper", "size"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_forty_stops_keep_their_rows_whole_under_repeated_headers(printed, tmp_path, paper, size):
    pages = printed(round_trip([f"Village {n}" for n in range(40)]), "drivers", paper=paper)
    assert PdfReader(tmp_path / "sheets.pdf").pages[0].mediabox.upper_right == size
    assert len(pages) == 4
    whole_rows = []
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of 4" in page
        assert "No. Place Action Time Qty What" in page
        whole_rows += re.findall(
            r"to Village (\d+) \d+ Village \1 .*? Unload (\d+) water .*?(?:Leave|Wait)", page
        )
    assert whole_rows == [(str(n), str(100 + n)) for n in range(1, 40)]


def test_a_route_of_one_stop_is_one_page(printed):
    (page,) = printed(round_trip(["Only"]), "drivers")
    assert "Arrive by Mon 08:00 Wait" in page


def test_a_row_taller_than_a_page_loses_no_word_and_repeats_none(printed):
    words = [f"w{n}x" for n in range(1000)]
    given = round_trip(["Start", "End"]).scenario
    nodes = [given.nodes[0], replace(given.nodes[1], contact=" ".join(words))]
    pages = printed(round_trip(["Start", "End"], nodes=nodes), "drivers")
    assert len(pages) > 2
    assert re.findall(r"w\d+x", " ".join(pages)) == words


@pytest.mark.parametrize(("rows", "pages", "scale"), [(7, 1, 1), (8, 1, 0.9), (9, 2, 1)])
def test_a_sheet_is_set_smaller_only_if_that_saves_a_page(rows, pages, scale):
    laid = paginate([Section([[space(100)]] * rows)], lambda *_: space(20), "A4", Typesetter(False))
    assert (len(laid), laid[0].scale) == (pages, scale)


def test_a_character_that_no_font_has_is_reported(job_of):
    with Press(job_of(round_trip(["Şişli مستشفى", "\U00016fe4\U0001d2e0"]), "drivers")) as press:
        list(press.sheets())
    assert press.setter.unprintable.isdisjoint("Şişli مستشفى")
    assert press.setter.unprintable


@pytest.mark.parametrize("seed", range(12))
def test_any_scenario_under_any_conditions_prints(job_of, tmp_path, seed):
    given = random_scenario(seed)
    plan = replace(solve(given, "greedy", Limits(work=1)), replanned_at=1 + seed % 2)
    job = job_of(replay(given, plan), language=list(LANGUAGES)[seed % 5])
    with Press(job) as press:
        written = write_pdf(job, press.sheets(), press.setter, tmp_path / "any.pdf")
    assert len(PdfReader(tmp_path / "any.pdf").pages) == written.pages >= 1 + len(plan.vehicles)
