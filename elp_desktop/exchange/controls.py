"""Small inputs for the import dialog. Each calls back only when the user changes it."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QValidator, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox, QLayout

_NUMBER = re.compile(r"[0-9]*[.,]?[0-9]+")


class Choice(QComboBox):
    """Texts that stand for values."""

    def __init__(
        self, name: str, options: Iterable[tuple[str, Any]], current: Any, chosen: Callable[[Any], object]
    ) -> None:
        super().__init__()
        self.values: list[Any] = []
        for text, value in options:
            self.addItem(" ".join(text.split())[:70])
            self.values.append(value)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(9)
        self.setMaxVisibleItems(24)
        self.show_value(current)
        self.activated.connect(lambda index: chosen(self.values[index]))

    def show_value(self, value: Any) -> None:
        self.setCurrentIndex(self.values.index(value) if value in self.values else -1)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the table must not change what a column means


class Number(QDoubleSpinBox):
    def __init__(
        self,
        name: str,
        value: float,
        span: tuple[float, float],
        decimals: int,
        chosen: Callable[[float], object],
    ) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setDecimals(decimals)
        self.setRange(*span)
        self.setValue(value)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(84)
        self.valueChanged.connect(chosen)

    def textFromValue(self, value: float) -> str:
        return f"{value:.{self.decimals()}f}".rstrip("0").rstrip(".") if self.decimals() else f"{value:.0f}"

    def valueFromText(self, text: str) -> float:
        """Either mark is a decimal mark, and never a thousands mark."""
        return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else self.value()

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        if _NUMBER.fullmatch(text) and self.minimum() <= self.valueFromText(text) <= self.maximum():
            return QValidator.State.Acceptable, text, position
        unfinished = _NUMBER.fullmatch(f"{text}0")
        return QValidator.State.Intermediate if unfinished else QValidator.State.Invalid, text, position


def switch(text: str, on: bool, chosen: Callable[[bool], object]) -> QCheckBox:
    box = QCheckBox(text)
    box.setChecked(on)
    box.toggled.connect(chosen)
    return box


def empty(layout: QLayout) -> None:
    while item := layout.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
