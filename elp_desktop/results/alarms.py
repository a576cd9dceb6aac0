"""Banners over the map, for a plan that fails the replay and for stranded vehicles, loads and people."""

from collections.abc import Callable

from elp_desktop.look import Banner
from elp_desktop.playback import Showing, Stage
from elp_desktop.shell import Workspace
from elp_engine.plan.outcome import SetDown, Stranded


def add_alarms(workspace: Workspace, show_details: Callable[[], object]) -> None:
    stage, broken, stranded = workspace.find(Stage), Banner("danger"), Banner("danger")

    def show_on_map() -> None:
        if (showing := stage.current.showing) and (cases := _gravest_first(showing)):
            stage.clock.go_to_period(cases[0].period)
            stage.select_place(cases[0].place.id)
            workspace.map.show_points([cases[0].place.point])
            stage.orders_wanted.emit()

    def follow() -> None:
        showing = stage.current.showing
        fails = showing and not showing.replay.is_valid and not workspace.document.out_of_date
        broken.say("This plan breaks the scenario's rules, and must not be driven." if fails else "")
        text = ""
        if showing and (cases := _gravest_first(showing)):
            text = cases[0].text(showing.outcome.horizon)
            if len(cases) > 1:
                text += f" The Plan tab lists {len(cases) - 1:,} more."
        stranded.say(text)

    broken.add_button("Show why", show_details)
    stranded.add_button("Show on the map", show_on_map)
    for banner in (broken, stranded):
        workspace.add_banner(banner)
    stage.changed.connect(follow)


def _gravest_first(showing: Showing) -> list[Stranded | SetDown]:
    """Whatever is left lying comes first, and then the latest. An empty vehicle is news only once."""
    outcome, now = showing.outcome, showing.replay.plan.replanned_at
    cases: list[Stranded | SetDown] = [each for each in outcome.stranded if each.load or each.period >= now]
    cases += outcome.set_down
    return sorted(cases, key=lambda case: (isinstance(case, Stranded) and not case.left, -case.period))
