"""The whole job, and every part of the window, without a mouse."""

from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from elp_desktop.playback import Clock
from elp_desktop.solving import Solver
from tests.desktop.plan_cases import DELIVERY, RESCUE, VALLEY, plan_of, shown


def press(*sequences):
    for sequence in sequences:
        QTest.keySequence(QApplication.activeWindow().windowHandle(), sequence)
        QApplication.processEvents()


def focused():
    widget = QApplication.focusWidget()
    return widget.accessibleName() or str(widget.property("text") or "").replace("&", "")


def tab_to(name, key="Tab"):
    """Returns the names of what it passed."""
    passed = []
    while focused() != name:
        assert len(passed) < 80, f"{name} is not among {passed}"
        press(key)
        passed.append(focused())
    return passed


def choose_in_menu(text):
    menu = QApplication.activePopupWidget()
    for _ in menu.actions():
        if menu.activeAction() and menu.activeAction().iconText() == text:
            break
        QTest.keyClick(menu, Qt.Key.Key_Down)
    QTest.keyClick(menu, Qt.Key.Key_Return)


def test_from_the_welcome_view_through_solve_to_a_saved_pdf(
    open_window, qtbot, tmp_path, monkeypatch, messages
):
    pdf = tmp_path / "sheets.pdf"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(pdf), ""))
    workspace = open_window()
    tab_to("Istanbul earthquake")
    press("Return")
    qtbot.waitUntil(lambda: workspace.document.is_open, timeout=60_000)
    press("Alt+P")
    for entry in ("Time and method", "Quick first plan"):
        choose_in_menu(entry)
    assert workspace.find(Solver).method == "greedy"
    workspace.window.activateWindow()  # off the screen, nothing hands the keys back after a menu
    qtbot.waitUntil(lambda: QApplication.focusWindow() is workspace.window.windowHandle())
    press("F5")
    qtbot.waitUntil(lambda: workspace.document.plan is not None, timeout=240_000)
    shown(qtbot, workspace)
    press(".")
    assert workspace.find(Clock).period == 2

    press("Ctrl+P")
    qtbot.waitUntil(lambda: QApplication.activeWindow() not in (None, workspace.window))
    qtbot.waitUntil(lambda: not workspace.tasks.running, timeout=120_000)
    tab_to("Save PDF…")
    press("Space")
    qtbot.waitUntil(lambda: pdf.exists() and not workspace.tasks.running, timeout=120_000)
    pages = PdfReader(pdf).pages
    assert "Istanbul earthquake" in " ".join(pages[0].extract_text().split())
    assert len(pages) > len(workspace.document.plan.vehicles) > 0
    assert messages == []


def test_tab_goes_through_the_window_as_it_is_read(open_window, qtbot):
    workspace = open_window(VALLEY, [plan_of(VALLEY, DELIVERY, RESCUE)])
    shown(qtbot, workspace)
    workspace.selection.select(places=["A"])
    press("Ctrl+9", "Ctrl+1", "F6")
    forwards = tab_to("Name")
    landmarks = ["Play", "Speed", "What the map shows of the plan", "Coverage by place", "Name"]
    assert [name for name in forwards if name in landmarks] == landmarks
    assert tab_to("Map", "Shift+Backtab")[:-1] == forwards[-2::-1]


def test_the_panels_are_numbered_as_their_tabs_stand(open_window):
    window = open_window(VALLEY).window
    for number in range(5):
        press(f"Ctrl+{number + 1}")
        assert window.side.currentIndex() == number
    press("Ctrl+7")
    assert (window.bottom.currentIndex(), window.bottom.folded) == (1, False)


def test_a_report_is_filled_in_before_tab_reaches_its_buttons(open_window, qtbot):
    workspace = open_window(VALLEY, [plan_of(VALLEY, DELIVERY, RESCUE)])
    shown(qtbot, workspace)
    press("Ctrl+Shift+R")
    qtbot.waitUntil(lambda: QApplication.activeWindow() not in (None, workspace.window))
    assert tab_to("Where") == ["Where"]
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Down)
    assert tab_to("How many") == ["What", "How many"]
    QTest.keyClicks(QApplication.focusWidget(), "7")
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
    assert sum(row.count for row in workspace.document.scenario.casualties) == 2 + 7
