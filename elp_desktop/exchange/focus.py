"""Keeps the keyboard's place in a dialog whose inputs are switched off and made anew as the user works."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget


class FocusKeeper(QObject):
    def __init__(self, dialog: QWidget) -> None:
        super().__init__(dialog)
        self._dialog = dialog
        self._place: tuple[str, int] | None = None
        """The name of the input that the user last went to, and which of that name it is."""
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow)

    def restore(self, otherwise: QWidget) -> None:
        """Go back to that input or its successor. If it has none, go to `otherwise`."""
        if QApplication.activePopupWidget():  # the user is choosing from a list already
            return
        name, number = self._place or ("", 0)
        inputs = self._named(name) if name else []
        (inputs[min(number, len(inputs) - 1)] if inputs else otherwise).setFocus()

    def _follow(self, old: QWidget | None, new: QWidget | None) -> None:
        if old and new and _is_usable(old) and old.window() is new.window() is self._dialog:
            inputs = self._named(_name_of(new))
            self._place = (_name_of(new), inputs.index(new)) if new in inputs else None

    def _named(self, name: str) -> list[QWidget]:
        return [w for w in self._dialog.findChildren(QWidget) if _name_of(w) == name and _is_usable(w)]


def _name_of(widget: QWidget) -> str:
    return widget.accessibleName() or (widget.text() if isinstance(widget, QAbstractButton) else "")


def _is_usable(widget: QWidget) -> bool:
    return widget.isVisible() and widget.isEnabled()
