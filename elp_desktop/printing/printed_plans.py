"""Remembers which revisions have gone out on paper, to tell which one the drivers are likely to hold."""

from collections.abc import Sequence

from elp_desktop.shell.settings import Settings
from elp_engine.plan import Plan

_SETTING = "printed_plans"
_MOST_REMEMBERED = 200


class PrintedPlans:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def add(self, plan: Plan) -> None:
        self._settings.set(_SETTING, [*self._marks(), _mark(plan)][-_MOST_REMEMBERED:])

    def caution_about(self, since: Plan, earlier: Sequence[Plan]) -> str:
        """What to say if the changes since a revision are not the changes since the last one printed."""
        marks = self._marks()
        last = next((plan for plan in reversed(earlier) if _mark(plan) in marks), since)
        if last is since:
            return ""
        return (
            f"The last revision that you printed is {last.revision}, not {since.revision}. If the drivers "
            f'hold its sheets, choose "Changed since revision {last.revision}", or some will miss a change.'
        )

    def _marks(self) -> list[object]:
        return self._settings.get(_SETTING, list[object]())


def _mark(plan: Plan) -> str:
    return f"{plan.fingerprint} {plan.revision} {plan.made_at}"
