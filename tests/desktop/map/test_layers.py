from dataclasses import replace
from itertools import combinations

import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor

from elp_desktop.look import colours
from elp_desktop.map import Viewport
from elp_desktop.map.layers.places import NameLayer
from elp_engine.scenario import Arc, Backdrop, Node, Restriction, Zone
from elp_engine.scenario.edits import new_scenario
from elp_engine.scenario.examples import load_example
from tests.desktop.hands import Hands
from tests.desktop.valley import valley


def colour_at(hands, point):
    return hands.map.picture(1).pixelColor(hands.pixel(point)).name()


def legend(hands):
    return {entry.text for layer in hands.map.layers for entry in layer.legend()}


@pytest.mark.parametrize("theme", ["Dark", "Light"])
def test_the_coast_is_where_it_should_be(open_window, theme):
    hands = Hands(open_window(load_example("istanbul")))
    hands.command(theme)
    assert (QColor(colours().land).lightness() < 128) == (theme == "Dark")
    assert colour_at(hands, (28.2, 40.8)) == colours().sea  # the Sea of Marmara
    assert colour_at(hands, (29.55, 41.0)) == colours().land


@pytest.mark.parametrize(
    ("land", "sea"), [((179, 66.5), (179, 61)), ((-178, 67), (-178, 63)), ((20, -78), (20, -60))]
)
def test_land_at_the_date_line_and_the_pole_is_filled(open_window, land, sea):
    hands = Hands(open_window(new_scenario("lonlat")))
    hands.keys("D")  # which puts the first hint away
    hands.map.show_points([land, sea])
    assert (colour_at(hands, land), colour_at(hands, sea)) == (colours().land, colours().sea)


def test_names_do_not_pile_up(open_window):
    nodes = [Node(id=f"Village number {n}", x=n % 20, y=n // 20) for n in range(300)]
    hands = Hands(open_window(replace(new_scenario(), nodes=nodes)))
    hands.map.look_at(replace(hands.map.viewport, scale=40))
    hands.map.picture(1)
    [names] = [layer for layer in hands.map.layers if isinstance(layer, NameLayer)]
    boxes = [QRectF(*box) for box in names.placed]
    assert len(boxes) > 20
    assert not any(one.intersects(other) for one, other in combinations(boxes, 2))


def test_closures_show_as_they_are_in_the_period(open_window):
    arcs = (
        Arc(
            source="D",
            target="V",
            restrictions=[Restriction(first_period=3, last_period=4, reason="<b>Flood</b>")],
        ),
        Arc(source="V", target="H", estimated=True),
    )
    hands = Hands(
        open_window(valley(arcs=arcs, zones=[Zone(id="z", outline=[(5, 5), (9, 5), (9, 9)], slowdown=2)]))
    )
    assert {"Partly closed", "Estimated link", "Slow zone", "Depot", "Hospital"} <= legend(hands)
    for period, shown in ((2, "Road"), (3, "Closed"), (5, "Road")):
        hands.map.period = period
        assert legend(hands) & {"Road", "Closed"} == {shown}
    tips = [layer.tooltip(QPointF(hands.pixel((10, 0))), hands.map.viewport) for layer in hands.map.layers]
    assert "Road, 40 km\nDepot – Village\nClosed from Mon 09:00 until Mon 10:00. <b>Flood</b>" in tips


def test_water_is_filled_and_odd_backdrops_do_no_harm(open_window):
    backdrops = [
        Backdrop(
            kind="water",
            lines=[
                [(5, 5), (15, 5), (15, 15), (5, 15), (5, 5)],
                [(0, 20), (9, 29), (9, 20), (0, 29), (0, 20)],
            ],
        ),
        Backdrop(kind="boundaries", lines=[[], [(1, 1)], [(20, 5), (30, 5), (30, 15), (20, 5)]]),
        Backdrop(kind="water"),
        Backdrop(kind="image", image="not a picture", bounds=(30, 20, 35, 25)),
    ]
    hands = Hands(open_window(valley(backdrops=backdrops)))
    assert colour_at(hands, (11, 11)) == colours().sea
    assert colour_at(hands, (28.5, 7.5)) == colours().land
    hands.map.zoom(1e9)
    assert hands.map.picture(2).width() == 2 * hands.map.width()


def test_the_scale_is_true_at_the_latitude():
    viewport = Viewport("lonlat", 800, 600, scale=100).fitted([(10, 60)])
    assert viewport.km_per_pixel == pytest.approx(111.195 / 2 / 100, rel=1e-4)
    assert viewport.point_at(viewport.pixel_of((11.5, 58.25))) == pytest.approx((11.5, 58.25))
