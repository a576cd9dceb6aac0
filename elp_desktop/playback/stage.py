"""What the map's playback layers have in common: the plan, the moment, and whether they are seen."""

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction

from elp_desktop.playback.clock import Clock
from elp_desktop.playback.current import CurrentPlan, Showing
from elp_desktop.shell import Workspace
from elp_engine.records import Point

_FEW_PLACES = 5


class Stage(QObject):
    """Keeps the clock and the map in step with the plan on show."""

    changed = Signal()
    orders_wanted = Signal()

    def __init__(self, workspace: Workspace, current: CurrentPlan, clock: Clock) -> None:
        super().__init__(workspace)
        self.map, self.selection = workspace.map, workspace.selection
        self.current, self.clock = current, clock
        self.keys: list[QAction] = []
        """Play, step and the like. Their keys work within the widgets that add these actions."""
        self.wanted = {"vehicles": True, "places": True, "loads": True}
        self.item: str | None = None
        """If set, places show their figures for this item alone."""
        self.is_doubtful = False
        """The plan is out of date, or fails the replay."""
        self._document = workspace.document
        self._is_first_plan = True
        self._document.opened.connect(self._start_afresh)
        current.changed.connect(self._follow_plan)
        self._document.plan_changed.connect(self._follow_state)
        clock.period_changed.connect(self._follow_period)
        self.selection.changed.connect(self._follow_selection)
        clock.state_changed.connect(self._make_way)
        clock.moved.connect(self.map.update)
        self.changed.connect(self.map.update)
        workspace.theme_changed.connect(self.changed)

    def on_map(self, part: str) -> Showing | None:
        """The plan, if this part of it is to be drawn. It keeps out of the way while the user draws."""
        showing = self.current.showing
        if not (showing and self.wanted[part]) or self.map.tool is not self.map.default_tool:
            return None
        return showing if showing.replay.scenario.coordinates == self.map.viewport.coordinates else None

    @property
    def opacity(self) -> float:
        return 0.55 if self.is_doubtful else 1

    def want(self, part: str, wanted: bool) -> None:
        self.wanted[part] = wanted
        self.changed.emit()

    def pick_item(self, item: str | None) -> None:
        self.item = item
        self.changed.emit()

    def select_place(self, place: str) -> None:
        """Unless it has been deleted since the plan was made."""
        self.selection.select(places=(node.id for node in self._document.scenario.stops if node.id == place))

    def zoom_to_work(self) -> None:
        """Fill the map with the selected vehicle's route, or with the places where most of the work is."""
        if points := self._places_of_work(self.selection.vehicle):
            self.map.show_points(points)

    def _close_in(self) -> None:
        """Zoom to the work if it is lost in a view of everything. A view that the user chose is kept."""
        points, viewport = self._places_of_work(None), self.map.viewport
        pixels = viewport.to_screen([stop.point for stop in self._document.scenario.stops])
        shows_all = ((pixels >= 0) & (pixels <= (viewport.width, viewport.height))).all()
        if len(points) > _FEW_PLACES and shows_all and viewport.fitted(points).scale > 2 * viewport.scale:
            self.map.show_points(points)

    def _places_of_work(self, vehicle: str | None) -> list[Point]:
        if not (replay := self.current.replay):
            return []
        journeys = [each for each in replay.journeys if each.id == vehicle]
        stops, index = replay.ledgers.stops, replay.ledgers.stop_index
        calls = [stops[index[call.node]].point for each in journeys or replay.journeys for call in each.stops]
        if journeys or not calls:
            return calls
        away = np.linalg.norm(calls - np.median(calls, axis=0), axis=1)
        return list(
            {point for point, far in zip(calls, away > np.quantile(away, 0.9), strict=True) if not far}
        )

    def _start_afresh(self) -> None:
        self._is_first_plan = True

    def _make_way(self) -> None:
        """Play puts the drawing tool down, or there would be nothing to see."""
        if self.clock.is_playing and self.map.tool is not self.map.default_tool:
            self.map.set_tool(None)

    def _follow_selection(self) -> None:
        if self.selection.vehicle:
            self.orders_wanted.emit()

    def _follow_plan(self) -> None:
        replay = self.current.replay
        if replay and self.item not in replay.ledgers.item_index:
            self.item = None
        self.clock.set_horizon(replay.scenario.horizon if replay else None)
        if replay:
            self.clock.go_to_period(replay.plan.replanned_at)
            if self._is_first_plan:
                self._close_in()
            self._is_first_plan = False
        self._follow_state()

    def _follow_state(self) -> None:
        replay = self.current.replay
        self.is_doubtful = replay is not None and (self._document.out_of_date or not replay.is_valid)
        self._follow_period()
        self.changed.emit()

    def _follow_period(self) -> None:
        """Beside a plan that no longer holds, the map marks every closure, whatever its time."""
        period = self.clock.period if self.current.showing and not self.is_doubtful else None
        if period != self.map.period:
            self.map.period, scenario = period, self._document.scenario
            if (
                scenario.zones
                or any(arc.restrictions for arc in scenario.arcs)
                or any(node.out_of_service_from for node in scenario.nodes)
            ):
                self.map.refresh()
