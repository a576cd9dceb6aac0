"""Results: what the plan achieves, what it leaves undone and why, and what would help."""

from elp_desktop.playback import Stage
from elp_desktop.results.alarms import add_alarms
from elp_desktop.results.charts import Charts
from elp_desktop.results.comparing import compare_plans
from elp_desktop.results.coverage import Coverage
from elp_desktop.results.pictures import add_picture_actions
from elp_desktop.results.plan_panel import PlanPanel
from elp_desktop.results.shortfall_list import ShortfallList
from elp_desktop.shell import Workspace
from elp_desktop.solving import Solver


def install(workspace: Workspace) -> None:
    stage = workspace.find(Stage)
    charts = workspace.add_bottom_panel("Charts", workspace.provide(Charts(workspace)))
    coverage = workspace.add_bottom_panel("Coverage", workspace.provide(Coverage(stage)))
    shortfalls = workspace.provide(ShortfallList(stage))
    shortfalls.wanted.connect(workspace.add_bottom_panel("Shortfalls", shortfalls).reveal)
    summary = workspace.provide(PlanPanel(workspace, shortfalls))
    panel = workspace.add_side_panel("Plan", summary)
    workspace.find(Solver).started.connect(panel.reveal)
    for watching in (charts, coverage, panel):
        watching.addActions(stage.keys)

    def turn_to_place() -> None:
        """The Plan tab has nothing to say about a place that is clicked on the map."""
        clicked = workspace.map.hasFocus() and len(workspace.selection.places) == 1
        if clicked and panel.isVisible() and stage.current.showing:
            stage.orders_wanted.emit()

    workspace.selection.changed.connect(turn_to_place)

    def ask_what_helps() -> None:
        panel.reveal()
        summary.ensureWidgetVisible(summary.helps)
        summary.helps.start()

    add = workspace.add_action
    actions = [
        add("What would &help most?", ask_what_helps, menu="Plan", icon="lightbulb-on-outline"),
        add("&Compare plans…", lambda: compare_plans(workspace), menu="Plan", icon="compare-horizontal"),
        *add_picture_actions(workspace, charts),
    ]

    def follow() -> None:
        for action in actions:
            action.setEnabled(stage.current.showing is not None)

    stage.changed.connect(follow)
    follow()
    add_alarms(workspace, panel.reveal)
