"""The left side of the print dialog: which sheets, in which language, on which paper."""

from collections.abc import Sequence
from typing import Literal

from PySide6.QtCore import QLocale, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QVBoxLayout, QWidget

from elp_desktop import look
from elp_desktop.printing.chooser import Chooser
from elp_desktop.printing.languages import LANGUAGES
from elp_desktop.printing.page.pagination import PAPER_SIZES, Paper
from elp_desktop.shell.settings import Settings
from elp_engine.plan import Plan

Scope = Literal["all", "selected", "ticked"] | Plan
"""A plan stands for what has changed since it."""

_LETTER_COUNTRIES = ("US", "CA", "MX", "CL", "CO", "CR", "GT", "NI", "PA", "PH", "PR", "SV", "VE")


def remembered_language(settings: Settings) -> str:
    code = settings.get("sheet_language", "en")
    return code if code in LANGUAGES else "en"


class Options(QWidget):
    scope_changed = Signal()
    changed = Signal()
    """The ticks, the language or the paper."""

    def __init__(self, settings: Settings, earlier: Sequence[Plan], has_selection: bool) -> None:
        super().__init__()
        self._settings = settings
        self._scopes: list[Scope] = ["all"]
        self.scopes, self.languages, self.papers = QComboBox(), QComboBox(), QComboBox()
        self.scopes.addItem("All sheets")
        if has_selection:
            self._add_scope("selected", "Those selected in the window")
        for plan in reversed(earlier):
            self._add_scope(plan, f"Changed since revision {plan.revision}")
        self._add_scope("ticked", "Those ticked below")
        self.languages.addItems(list(LANGUAGES.values()))
        self.languages.setCurrentText(LANGUAGES[remembered_language(settings)])
        self.papers.addItems(list(PAPER_SIZES))
        country = QLocale.territoryToCode(QLocale.system().territory())
        self.papers.setCurrentText(
            settings.get("sheet_paper", "Letter" if country in _LETTER_COUNTRIES else "A4")
        )
        self.chooser = Chooser()
        self.note = look.label(role="muted", wrap=True)

        form = QFormLayout()
        form.addRow("&Language", self.languages)
        form.addRow("P&aper", self.papers)
        form.addRow("S&heets", self.scopes)
        column = QVBoxLayout(self)
        column.addLayout(form)
        column.addWidget(self.chooser, 1)
        column.addWidget(self.note)
        self.setFixedWidth(self.fontMetrics().averageCharWidth() * 46)

        self.scopes.activated.connect(self.scope_changed)
        self.chooser.ticked.connect(lambda: self.set_scope("ticked"))
        self.chooser.ticked.connect(self.changed)
        self.languages.currentIndexChanged.connect(self._remember)
        self.papers.currentIndexChanged.connect(self._remember)

    @property
    def scope(self) -> Scope:
        return self._scopes[self.scopes.currentIndex()]

    @property
    def language(self) -> str:
        return list(LANGUAGES)[self.languages.currentIndex()]

    @property
    def paper(self) -> Paper:
        return list(PAPER_SIZES)[self.papers.currentIndex()]

    def set_scope(self, scope: Scope) -> None:
        self.scopes.setCurrentIndex(self._scopes.index(scope))

    def _add_scope(self, scope: Scope, title: str) -> None:
        self._scopes.append(scope)
        self.scopes.addItem(title)

    def _remember(self) -> None:
        self._settings.set("sheet_language", self.language)
        self._settings.set("sheet_paper", self.paper)
        self.changed.emit()
