"""Banners over the map, for a plan that fails the replay and for vehicles that have broken down."""

from collections.abc import Callable, Sequence

from elp_desktop.look import Banner
from elp_desktop.playback import Stage
from elp_desktop.shell import Workspace
from elp_engine.plan.outcome import Stranded


def add_alarms(workspace: Workspace, show_details: Callable[[], object]) -> None:
    stage, broken, stranded = workspace.find(Stage), Banner("danger"), Banner("danger")

    def go_to_breakdown() -> None:
        if (outcome := stage.current.outcome) and outcome.stranded:
            gravest = _gravest(outcome.stranded)
            stage.clock.go_to_period(gravest.period)
            workspace.selection.select(vehicle=gravest.vehicle)
            stage.zoom_to_work()

    def follow() -> None:
        showing = stage.current.showing
        fails = showing and not showing.replay.is_valid and not workspace.document.out_of_date
        broken.say("This plan breaks the scenario's rules, and must not be driven." if fails else "")
        text = ""
        if showing and (cases := showing.outcome.stranded):
            text = _gravest(cases).text(showing.outcome.horizon)
            if len(cases) > 1:
                text = f"{len(cases)} vehicles have broken down. {text}"
        stranded.say(text)

    broken.add_button("Show why", show_details)
    stranded.add_button("Show on the map", go_to_breakdown)
    for banner in (broken, stranded):
        workspace.add_banner(banner)
    stage.changed.connect(follow)


def _gravest(cases: Sequence[Stranded]) -> Stranded:
    return max(cases, key=lambda each: (bool(each.left), each.period))
