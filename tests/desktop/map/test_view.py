from dataclasses import replace

from PySide6.QtCore import QPointF

from tests.builders import node, scenario, water

TALL = scenario(nodes=[node("South", 0, 0), node("North", 0, 50)])


def test_a_fitted_map_stays_fitted_through_new_figures_until_the_user_moves_it(open_window, qtbot):
    workspace = open_window(TALL)
    view = workspace.map

    def margins_at(height):
        workspace.window.resize(1366, height)
        qtbot.wait(1)
        top, bottom = (view.viewport.pixel_of(point).y() for point in ((0, 50), (0, 0)))
        return round(top), round(view.height() - bottom)

    workspace.document.edit("Stock", replace(TALL, supplies=[water("South", 1)]))
    assert margins_at(600) == margins_at(700) == (76, 76)
    view.look_at(view.viewport.panned(QPointF(1, 0)))
    assert margins_at(740) == (96, 96)
