"""The window in which a report is entered: its kind on the left, and its few questions on the right."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QDialog, QGridLayout, QListWidget, QListWidgetItem, QScrollArea

from elp_desktop.look import icon
from elp_desktop.look.focus import step_focus
from elp_desktop.operations.inputs import buttons_for
from elp_desktop.operations.operation import Operation
from elp_desktop.operations.reports import places, roads, vehicles
from elp_desktop.operations.reports.form import ReportForm
from elp_desktop.shell import Workspace
from elp_engine.errors import InputError
from elp_engine.operations.footing import footing_of
from elp_engine.operations.past import Past
from elp_engine.scenario import Scenario

FORMS: tuple[type[ReportForm], ...] = (
    places.NewCasualties,
    places.NewNeed,
    places.RevisedNeed,
    places.NewSupplies,
    places.Count,
    places.Confirmation,
    places.NewRates,
    places.OutOfService,
    vehicles.NewVehicles,
    vehicles.Late,
    vehicles.HeldUp,
    vehicles.Diverted,
    vehicles.Breakdown,
    vehicles.Delivery,
    roads.Closure,
    roads.Reopening,
    vehicles.Withdrawal,
)


class ReportDialog(QDialog):
    form: ReportForm

    def __init__(self, workspace: Workspace, operation: Operation) -> None:
        self._past = _past_of(workspace, operation)
        super().__init__(workspace.window)
        self.setWindowTitle("Enter a report")
        self._workspace, self._operation = workspace, operation
        self.kinds = QListWidget()
        self.kinds.setAccessibleName("What has come in")
        for form in FORMS:
            entry = QListWidgetItem(icon(form.icon), form.title, self.kinds)
            entry.setSizeHint(QSize(0, self.fontMetrics().height() + 10))
        self.kinds.setFixedWidth(max(self.fontMetrics().horizontalAdvance(form.title) for form in FORMS) + 50)
        self._page = QScrollArea(widgetResizable=True)
        self._page.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        grid = QGridLayout(self)
        grid.setHorizontalSpacing(16)
        grid.addWidget(self.kinds, 0, 0, 2, 1)
        grid.addWidget(self._page, 0, 1)
        grid.addWidget(buttons_for(self, "Record"), 1, 1)
        self.kinds.currentRowChanged.connect(self._show_form)
        selection = workspace.selection
        likeliest = vehicles.Late if selection.vehicle else roads.Closure if selection.arcs else FORMS[0]
        self.kinds.setCurrentRow(FORMS.index(likeliest))
        self.resize(800, len(FORMS) * (self.fontMetrics().height() + 10) + 32)

    def accept(self) -> None:
        if self._workspace.edit(self.form.title, self._recorded):
            super().accept()

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return step_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def _recorded(self, before: Scenario) -> Scenario:
        if before is not self.form.scenario:  # a search has ended, and the form would undo its edit
            self._past = _past_of(self._workspace, self._operation)
            self._show_form(self.kinds.currentRow())
            raise InputError("A new plan has changed the scenario meanwhile. Enter the report again.")
        after = self.form.recorded()
        turned = [report.vehicle for report in after.vehicle_reports if report not in before.vehicle_reports]
        effect = (
            f" Turning back: {', '.join(turned)}." if turned and isinstance(self.form, roads.Closure) else ""
        )
        self._workspace.say(
            "That changes nothing."
            if after == before
            else f"Recorded.{effect} Re-plan when all reports are in."
        )
        return after

    def _show_form(self, row: int) -> None:
        self.form = FORMS[row](self._past, self._workspace.selection)
        self._page.setWidget(self.form)


def _past_of(workspace: Workspace, operation: Operation) -> Past:
    situation = operation.situation
    return workspace.tasks.wait_for(lambda: footing_of(situation)).past
