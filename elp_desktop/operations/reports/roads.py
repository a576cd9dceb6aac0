"""Reports about roads."""

from collections.abc import Sequence
from typing import Literal

from elp_desktop.operations.inputs import Choice, times
from elp_desktop.operations.reports.form import ReportForm
from elp_engine.errors import InputError
from elp_engine.operations import news, vehicle_news
from elp_engine.scenario import Arc, Restriction, Scenario

_MOST_LISTED = 2_000
_STATES = {
    "Closed": None,
    "A little slow (half as long again)": 1.5,
    "Twice as slow": 2.0,
    "Three times as slow": 3.0,
}


class _AboutRoads(ReportForm):
    def roads(self, positions: Sequence[int]) -> Choice[tuple[int, ...]]:
        """Those selected on the map come first. A large network's are chosen only there."""
        arcs, selected = self.scenario.arcs, tuple(sorted(self.selection.arcs))
        listed = positions if len(positions) <= _MOST_LISTED else ()
        options: list[tuple[str, tuple[int, ...]]] = sorted((self._name(arcs[n]), (n,)) for n in listed)
        if selected:
            several = f"The {len(selected):,} selected on the map"
            options.insert(0, (several if selected[1:] else self._name(arcs[selected[0]]), selected))
        self.hint.setText("To choose roads on the map, select them before you open this window.")
        choice = self.open_choice("Road", options)
        choice.choose(selected)
        return choice

    def _name(self, arc: Arc) -> str:
        ends = f"{self.places[arc.source]} – {self.places[arc.target]}"
        return f"{ends} ({arc.name})" if arc.name else ends


class Closure(_AboutRoads):
    title, icon = "A road is closed or slow", "boom-gate-outline"

    def ask(self) -> None:
        horizon = self.scenario.horizon
        self.arcs = self.roads(range(len(self.scenario.arcs)))
        self.state = self.choice("It is", _STATES.items())
        self.direction: Choice[Literal["both", "forward", "backward"]] = self.choice("Direction", ())
        self.first = self.time("From", first=1)
        reopenings = times(horizon, range(self.now, horizon.periods + 1), self.now)
        self.reopens: Choice[int | None] = self.choice("Until", [("Further notice", None), *reopenings])
        self.reason = self.optional_text("Reason")
        self.hint.setText(f"A vehicle that is on it as it closes is taken to turn back. {self.hint.text()}")
        self.arcs.currentIndexChanged.connect(self._offer_directions)
        self._offer_directions()

    def recorded(self) -> Scenario:
        first, reopens = self.first.value, self.reopens.value
        if reopens is not None and reopens <= first:
            raise InputError("“Until” should be later than “From”.")
        restriction = Restriction(
            first_period=first,
            last_period=reopens and reopens - 1,
            slowdown=self.state.value,
            direction=self.direction.value,
            reason=self.reason.text().strip(),
        )
        return vehicle_news.close_roads(self.situation, self.arcs.value, restriction)

    def _offer_directions(self) -> None:
        options: list[tuple[str, Literal["both", "forward", "backward"]]] = [("Both ways", "both")]
        if self.arcs.is_made and len(self.arcs.value) == 1:
            arc = self.scenario.arcs[self.arcs.value[0]]
            options.append((f"Towards {self.places[arc.target]}", "forward"))
            options.append((f"Towards {self.places[arc.source]}", "backward"))
        self.direction.offer(options)


class Reopening(_AboutRoads):
    title, icon = "A road is clear again", "boom-gate-up-outline"

    def ask(self) -> None:
        arcs = enumerate(self.scenario.arcs)
        self.arcs = self.roads(
            [n for n, arc in arcs if arc.closed or any(rule.holds_in(self.now) for rule in arc.restrictions)]
        )
        self.period = self.time("From")

    def recorded(self) -> Scenario:
        return news.reopen_arcs(self.scenario, self.arcs.value, self.period.value)
