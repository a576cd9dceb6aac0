"""What is selected, in the map and in every table at once."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal

from elp_desktop.document.document import Document
from elp_engine.scenario.edits import Parts


class Selection(QObject):
    """Places and zones by id, arcs by position, and one vehicle by id. It follows them through edits."""

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.parts = Parts()
        self.vehicle: str | None = None
        self._document = document
        self._arcs = document.scenario.arcs
        document.opened.connect(self.clear)
        document.scenario_changed.connect(self._follow_edit)

    @property
    def places(self) -> frozenset[str]:
        return self.parts.places

    @property
    def arcs(self) -> frozenset[int]:
        return self.parts.arcs

    @property
    def zones(self) -> frozenset[str]:
        return self.parts.zones

    def select(
        self,
        *,
        places: Iterable[str] = (),
        arcs: Iterable[int] = (),
        zones: Iterable[str] = (),
        vehicle: str | None = None,
    ) -> None:
        """Select just these."""
        self.select_parts(Parts(frozenset(places), frozenset(arcs), frozenset(zones)), vehicle)

    def select_parts(self, parts: Parts, vehicle: str | None = None) -> None:
        if (parts, vehicle) != (self.parts, self.vehicle):
            self.parts, self.vehicle = parts, vehicle
            self.changed.emit()

    def clear(self) -> None:
        self.select()

    def _follow_edit(self) -> None:
        scenario, before = self._document.scenario, self._arcs
        self._arcs = scenario.arcs
        if not self.parts:
            return
        arcs: Iterable[int] = self.arcs
        if self.arcs and len(before) != len(scenario.arcs):
            chosen = {id(before[position]) for position in self.arcs}
            arcs = (position for position, arc in enumerate(scenario.arcs) if id(arc) in chosen)
        self.select(
            places=self.places and self.places.intersection([node.id for node in scenario.nodes]),
            arcs=arcs,
            zones=self.zones.intersection(zone.id for zone in scenario.zones),
            vehicle=self.vehicle,
        )
