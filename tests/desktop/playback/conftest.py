import pytest

from tests.desktop.plan_cases import DELIVERY, RESCUE, VALLEY, plan_of, shown


@pytest.fixture
def valley(open_window, qtbot):
    workspace = open_window(VALLEY, [plan_of(VALLEY, DELIVERY, RESCUE)])
    shown(qtbot, workspace)
    return workspace
