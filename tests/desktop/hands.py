"""Works the window with real mouse and key events, as a user would."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QCheckBox, QComboBox, QWidget

from elp_desktop.panels.tables.view import GridView

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier


class Hands:
    """Points are in the scenario's coordinates."""

    def __init__(self, workspace):
        self.workspace, self.window, self.map = workspace, workspace.window, workspace.map
        self.settle()

    @property
    def scenario(self):
        return self.workspace.document.scenario

    def settle(self):
        for _ in range(3):
            QApplication.processEvents()

    def pixel(self, point):
        pixel = point if isinstance(point, QPoint) else self.map.viewport.pixel_of(point).toPoint()
        assert self.map.rect().contains(pixel), f"{point} is out of sight"
        return pixel

    def click(self, *points, modifier=PLAIN, button=LEFT):
        for point in points:
            self.map.setFocus()
            QTest.mouseMove(self.map, self.pixel(point))
            QTest.mouseClick(self.map, button, modifier, self.pixel(point))
            self.settle()

    def double_click(self, point):
        self.click(point)
        QTest.mouseDClick(self.map, LEFT, PLAIN, self.pixel(point))
        QTest.mouseRelease(self.map, LEFT, PLAIN, self.pixel(point))
        self.settle()

    def drag(self, start, end, modifier=PLAIN, button=LEFT, drop=True):
        first, last = self.pixel(start), self.pixel(end)
        handle, offset = self.window.windowHandle(), self.map.mapTo(self.window, QPoint())
        QTest.mousePress(handle, button, modifier, first + offset, 600)  # too late to be a double click
        if modifier == PLAIN:
            for step in (0.3, 0.7, 1):
                QTest.mouseMove(handle, first + (last - first) * step + offset)
                self.map.repaint()
        if drop:
            QTest.mouseRelease(handle, button, modifier, last + offset)
        self.settle()

    def keys(self, *sequences):
        for sequence in sequences:
            QTest.keySequence(self.window.windowHandle(), sequence)
            self.settle()

    def type(self, text):
        for letter in text:
            QTest.keyClick(QApplication.focusWidget(), letter)

    def visible(self, kind, matches):
        [found] = [each for each in self.window.findChildren(kind) if each.isVisible() and matches(each)]
        return found

    def press(self, text, tick=False):
        """Click the one button, or tick box, with this text."""
        button = self.visible(
            QAbstractButton,
            lambda each: (
                text in (each.text().replace("&", ""), each.accessibleName())
                and isinstance(each, QCheckBox) == tick
            ),
        )
        QTest.mouseClick(button, LEFT, PLAIN, QPoint(8, button.height() // 2))
        self.settle()

    def field(self, title):
        return self.visible(QWidget, lambda each: each.accessibleName() == title)

    def shown(self, title):
        field = self.field(title)
        return field.currentText() if isinstance(field, QComboBox) else field.text()

    def fill(self, title, text):
        """Type into a line of the inspector."""
        self.field(title).setFocus()
        self.keys("Ctrl+A", "Backspace")
        self.type(text)
        self.keys("Tab")

    def table(self, title):
        return self.visible(GridView, lambda each: each.accessibleName() == title)

    def cell(self, title, row, column):
        """Click a cell. A row goes by its number or by its first cell."""
        view = self.table(title)
        model = view.table
        if isinstance(row, str):
            row = [model.text(each, 0) for each in range(model.rowCount())].index(row)
        index = model.index(row, [field.title for field in model.grid.columns].index(column))
        view.scrollTo(index)
        view.setFocus()
        view.clearSelection()
        QTest.mouseClick(view.viewport(), LEFT, PLAIN, view.visualRect(index).center())
        self.settle()
        return index

    def enter(self, title, row, column, text):
        self.cell(title, row, column)
        self.type(text)
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)
        self.settle()

    def command(self, text):
        """Choose a menu entry."""
        [action] = [each for each in self.window.actions() if each.iconText() == text]
        assert action.isEnabled()
        action.trigger()
        self.settle()

    def cells(self, title):
        model = self.table(title).table
        return [
            [model.text(row, column) for column in range(model.columnCount())]
            for row in range(model.rowCount())
        ]
