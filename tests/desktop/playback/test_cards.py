from dataclasses import replace

import numpy as np

from elp_desktop.map import Viewport
from elp_desktop.playback.badges import blank
from elp_desktop.playback.cards import Room, in_brief
from elp_desktop.playback.figures import UNMET, WAITING
from elp_engine.scenario import CasualtyClass, Commodity
from tests.desktop.plan_cases import VALLEY

HERE, NOWHERE = np.array([200.0, 200.0]), np.empty((0, 2))


def claim(places, traffic):
    room = Room(Viewport("plane", 400, 400), np.array([HERE, *places]), [], traffic)
    return room.claim(HERE, blank(60, 20, 1), insist=False)


def test_a_card_adds_up_people_but_never_different_goods():
    goods = [Commodity(id="water", priority=1, weight=1), Commodity(id="blood", priority=50, weight=1)]
    classes = [
        CasualtyClass(id="heavy", priority=9, weight=1),
        CasualtyClass(id="light", priority=1, weight=1),
    ]
    scenario = replace(VALLEY, commodities=goods, casualty_classes=classes)
    card = in_brief(scenario, {WAITING: [0, 0, 3, 4], UNMET: [900, 20, 0, 0]})
    assert [[entry.text for entry in row] for row in card] == [["7"], ["20 blood +1"]]


def test_a_card_keeps_off_the_way_of_vehicles_and_away_from_other_places(qapp):
    assert claim([], NOWHERE).left() == 213
    assert claim([], np.array([[240.0, 200.0]])).right() == 187
    assert claim([(280, 200)], NOWHERE).right() == 187
