from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from elp_desktop.exchange.exports import Exports
from elp_engine.plan import Plan
from elp_engine.scenario.examples import load_example
from elp_engine.scenario.file import fingerprint
from tests.import_cases import bring


@pytest.fixture
def istanbul():
    return replace(load_example("istanbul"), name="A/B: plan?")


def test_the_shortcut_writes_a_workbook_that_imports_back(
    open_window, istanbul, tmp_path, qtbot, monkeypatch
):
    proposed = []

    def choose(parent, title, name, kinds):
        proposed.append(name)
        return str(tmp_path / "out"), kinds

    monkeypatch.setattr(QFileDialog, "getSaveFileName", choose)
    workspace = open_window(istanbul)
    qtbot.keyClick(workspace.window, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)
    qtbot.waitUntil((tmp_path / "out.xlsx").exists, timeout=60_000)
    assert proposed == ["A_B_ plan_.xlsx"]
    assert bring(tmp_path / "out.xlsx").scenario == istanbul


def test_a_plan_that_is_out_of_date_is_not_exported(open_window, istanbul, messages):
    workspace = open_window(istanbul, [Plan(objective=0, fingerprint=fingerprint(istanbul))])
    workspace.document.edit("Fewer vehicles", replace(istanbul, fleet=()))
    assert not workspace.attempt("Export", workspace.find(Exports).gpx)
    assert "out of date" in messages[-1]
