"""The lists and figures that the operation's panel and dialogs ask for."""

from collections.abc import Iterable
from typing import Generic, TypeVar

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QLineEdit, QSizePolicy

from elp_desktop.panels.kinds import Number
from elp_engine import limits
from elp_engine.errors import InputError
from elp_engine.scenario import Horizon
from elp_engine.scenario.clock import duration_text, period_text

T = TypeVar("T")


class Choice(QComboBox, Generic[T]):
    """A list of texts, each of which stands for a value."""

    def __init__(self, name: str, options: Iterable[tuple[str, T]] = ()) -> None:
        super().__init__(maxVisibleItems=16)
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMinimumContentsLength(8)
        self._options: list[tuple[str, T]] = []
        self.offer(options)

    @property
    def value(self) -> T:
        if not self.is_made:
            lack = "choose one from the list" if self.count() else "there is nothing to choose from"
            raise InputError(f"{self.accessibleName()}: {lack}.")
        return self._options[self.currentIndex()][1]

    @property
    def is_made(self) -> bool:
        return self.currentIndex() >= 0

    def leave_open(self) -> None:
        """Show none of several options, so that a tired hand cannot record the first by mistake."""
        self.setPlaceholderText("Choose…" if self.count() else "There is none")
        self.setCurrentIndex(0 if self.count() == 1 else -1)

    def offer(self, options: Iterable[tuple[str, T]]) -> None:
        if (options := list(options)) != self._options:
            self._options = options
            with QSignalBlocker(self):
                self.clear()
                self.addItems([text for text, _ in options])

    def choose(self, value: T) -> None:
        """Show the value, if it is on offer."""
        self.setCurrentIndex(
            next((n for n, (_, each) in enumerate(self._options) if each == value), self.currentIndex())
        )

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling past must not change it


class Amount(QLineEdit):
    """A whole number, read as the tables read one."""

    def __init__(self, name: str, least: int = 0) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self._least = least

    @property
    def whole(self) -> int:
        if (amount := self.if_known) is None:
            raise InputError(f"{self.accessibleName()}: enter a number.")
        return amount

    @property
    def if_known(self) -> int | None:
        try:
            amount = Number(whole=True, blank=None).read(self.text())
        except InputError as error:
            raise InputError(f"{self.accessibleName()}: {error}") from None
        if amount is not None and not self._least <= amount <= limits.AMOUNT:
            raise InputError(f"{self.accessibleName()}: should be from {self._least} to {limits.AMOUNT:,}.")
        return None if amount is None else int(amount)

    def suggest(self, amount: int | None) -> None:
        self.setText("" if amount is None else str(amount))


def times(horizon: Horizon, periods: Iterable[int], now: int | None = None) -> list[tuple[str, int]]:
    return [(period_text(horizon, p) + (" (now)" if p == now else ""), p) for p in periods]


def durations(horizon: Horizon, lengths: Iterable[int]) -> list[tuple[str, int]]:
    return [(duration_text(length * horizon.period_minutes), length) for length in lengths]


def buttons_for(dialog: QDialog, accept: str) -> QDialogButtonBox:
    buttons = QDialogButtonBox(dialog)  # or the dialog forgets its default once Tab has passed Cancel
    buttons.addButton("Cancel", QDialogButtonBox.ButtonRole.RejectRole)
    buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
