"""The Plan tab: the search, the headline, the reasons for what is left undone, and what would help."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from elp_desktop.look import label
from elp_desktop.playback import Showing, Stage
from elp_desktop.results.blocks import Block, Meter, link, paragraph
from elp_desktop.results.comparing import compare_plans, plan_name
from elp_desktop.results.helps import Helps
from elp_desktop.results.shortfall_list import ShortfallList
from elp_desktop.shell import Workspace
from elp_desktop.solving import SolveCard, Solver
from elp_engine.operations.reasons import Reason
from elp_engine.operations.shortfalls import Shortfall
from elp_engine.plan.outcome import Outcome, amount_text, share_text
from elp_engine.scenario import Item

_MOST_LISTED = 8
_CLOSE_TO_BEST = 0.05


class PlanPanel(QScrollArea):
    def __init__(self, workspace: Workspace, shortfalls: ShortfallList) -> None:
        super().__init__()
        self._document, self._stage = workspace.document, workspace.find(Stage)
        self._solver, self._shortfalls = workspace.find(Solver), shortfalls
        self.card, self.helps = SolveCard(self._solver), Helps(workspace)
        self.headline, self.reasons, self.sites = Block(), Block(), Block()
        self.revisions = QComboBox()
        self.revisions.setAccessibleName("The plan on show")
        self.revisions.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.revisions.activated.connect(lambda row: self._document.show_plan(self._document.plans[row]))
        self._top = QWidget()
        row = QHBoxLayout(self._top)
        row.setContentsMargins(0, 0, 0, 4)
        row.addWidget(self.revisions, 1)
        row.addWidget(link("Compare…", lambda: compare_plans(workspace)))

        page = QWidget()
        page.setObjectName("page")
        column = QVBoxLayout(page)
        column.setContentsMargins(12, 10, 12, 12)
        column.setSpacing(2)
        for widget in (self.card, self._top, self.headline, self.reasons, self.sites, self.helps):
            column.addWidget(widget)
        column.addStretch(1)
        self.setObjectName("sheet")
        self.setWidget(page)
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for signal in (self._stage.changed, self._solver.started, self._solver.ended):
            signal.connect(self._show_plan)
        self._solver.started.connect(lambda: self.verticalScrollBar().setValue(0))
        self._stage.current.explained.connect(self._show_reasons)
        self._show_plan()

    def _show_plan(self) -> None:
        document, showing, block = self._document, self._stage.current.showing, self.headline
        self.revisions.clear()
        self.revisions.addItems([plan_name(plan) for plan in document.plans])
        self.revisions.setCurrentIndex(
            next((n for n, p in enumerate(document.plans) if p is document.plan), -1)
        )
        self._top.setVisible(bool(document.plans))
        block.clear()
        self.sites.clear()
        if showing:
            self._show_alerts(showing)
            self._show_headline(showing.outcome)
            self._show_quality(showing)
            self._show_sites(showing.outcome)
        elif document.plan:
            block.add_text("Going through the plan…", "muted")
        elif not self._solver.is_running:
            block.add_text("No plan yet", "title")
            block.add_text(
                "Press Solve (F5), and each vehicle gets its stops and loads. What has the highest "
                "priority comes first. You can stop the search at any time and keep its best plan.",
                "muted",
            )
        self._show_reasons()

    def _show_alerts(self, showing: Showing) -> None:
        faults, block = [str(fault) for fault in showing.replay.violations], self.headline
        if self._document.out_of_date:
            text = "The scenario has changed since this plan was made. Its figures may no longer hold."
            block.add_alert("Out of date", [text], "warning")
        if faults:
            more = [f"And {len(faults) - _MOST_LISTED:,} more."] * (len(faults) > _MOST_LISTED)
            block.add_alert("This plan cannot be driven as it stands", faults[:_MOST_LISTED] + more)
        if stranded := showing.outcome.stranded:
            block.add_alert("Broken down", [each.text(showing.outcome.horizon) for each in stranded])
        if left := showing.outcome.set_down:
            block.add_alert(
                "Left to wait away from a hospital", [each.text(showing.outcome.horizon) for each in left]
            )

    def _show_headline(self, outcome: Outcome) -> None:
        block = self.headline
        if outcome.care:
            block.add_text(f"{outcome.treated:,} of {outcome.found:,} casualties treated", "title")
        for care in outcome.care:
            self._add_share(care.item.label, care.treated, care.found, "", care.wait_text())
        if outcome.relief:
            block.add_heading("Needs met")
        for need in outcome.relief:
            timing = need.timing_text(outcome.horizon)
            self._add_share(need.item.label, need.met, need.needed, need.item.unit, timing)
        if not (outcome.care or outcome.relief):
            block.add_text("Nobody needs anything in this scenario yet.", "muted")

    def _add_share(self, name: str, part: int, whole: int, unit: str, detail: str) -> None:
        count = label(f"{part:,} of {whole:,} {unit[:12]}".strip(), "muted")
        self.headline.column.addSpacing(3)
        self.headline.add_row(paragraph(name, "heading"), count, label(share_text(part, whole), "heading"))
        self.headline.add(Meter(part / whole))
        self.headline.add_text(detail, "muted")

    def _show_quality(self, showing: Showing) -> None:
        block, outcome = self.headline, showing.outcome
        block.add_heading("How good it is")
        if not self._stage.is_doubtful:
            is_close = outcome.gap is not None and outcome.gap <= _CLOSE_TO_BEST
            look = ("check-decagram", "good") if is_close else ("help-circle-outline", "muted")
            block.add_point(*look, outcome.quality_text())
        block.add_point("truck-outline", "muted", outcome.fleet_text())
        for note in showing.replay.plan.notes:
            block.add_point("information-outline", "accent", note)
        if self._solver.history and not self._solver.is_running:
            block.add(link("Show or hide the last search", self._toggle_card))

    def _show_sites(self, outcome: Outcome) -> None:
        if outcome.site_orders:
            self.sites.add_heading("Field hospitals")
        for order in outcome.site_orders:
            moves = [f"{move.rate:,} {move.item.label}, from {move.source.label}" for move in order.moves]
            self.sites.add_point("hospital-box", "site", order.title(outcome.horizon), "heading")
            self.sites.add_detail("\n".join(["Move there the capacity to treat, in each period:", *moves]))

    def _toggle_card(self) -> None:
        self.card.setVisible(self.card.isHidden())
        self.verticalScrollBar().setValue(0)

    def _show_reasons(self) -> None:
        block, replay, shortfalls = self.reasons, self._stage.current.replay, self._stage.current.shortfalls
        block.clear()
        if not replay or not replay.is_valid:
            return
        block.add_heading("Left undone, and why")
        if not shortfalls:
            block.add_text(
                "Finding the reasons…" if shortfalls is None else "Nothing is left undone.", "muted"
            )
            return
        groups: dict[tuple[Item, Reason], list[Shortfall]] = {}
        for each in shortfalls:
            groups.setdefault((each.item, each.reason), []).append(each)
        for group in list(groups.values())[:_MOST_LISTED]:
            first = group[0]
            where = first.place.label if len(group) == 1 else f"{len(group):,} places"
            title = f"{amount_text(first.item, sum(each.amount for each in group))} at {where}"
            look = ("alert-circle", "danger") if first.is_proven else ("clock-alert-outline", "warning")
            block.add_point(*look, title, "heading", link("Show", partial(self._shortfalls.point_out, first)))
            block.add_detail(first.reason_text())
        if len(groups) > _MOST_LISTED:
            block.add(link("Show all shortfalls", partial(self._shortfalls.point_out, shortfalls[0])))
