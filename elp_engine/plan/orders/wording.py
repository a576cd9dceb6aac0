"""The phrases that orders are made of, on paper and over the radio alike."""

from collections.abc import Iterable

from elp_engine.plan.orders.directions import is_landmark
from elp_engine.plan.orders.model import Cargo, Closure, Destination, Handover, Road
from elp_engine.scenario import Commodity, Item, Node, Scenario
from elp_engine.scenario.clock import time_text


class Wording:
    """Words orders in English, as plain text. Another language overrides `tr`, `verbatim` and `time`."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario

    def tr(self, phrase: str, /, **fields: object) -> str:
        """A phrase of the product's, with its fields filled in."""
        return phrase.format(**fields)

    def verbatim(self, text: str) -> str:
        """Text that is no phrase of the product's, such as a name, made fit to stand in one."""
        return " ".join(text.split())

    def time(self, minute: float) -> str:
        return time_text(self.scenario.horizon, minute)

    def listed(self, parts: Iterable[str]) -> str:
        return self.tr(", ").join(parts)

    def place(self, node: Node) -> str:
        """Its name, or for a nameless junction its position."""
        return self.verbatim(node.label) if is_landmark(node) else self.position(node)

    def position(self, node: Node) -> str:
        if self.scenario.coordinates == "plane":
            return self.verbatim(f"x {round(node.x, 3):.10g}, y {round(node.y, 3):.10g}")
        north, east = "S" if node.y < 0 else "N", "W" if node.x < 0 else "E"
        return self.verbatim(f"{abs(node.y):.5f} {north}, {abs(node.x):.5f} {east}")

    def quantity(self, item: Item, amount: int) -> str:
        """`40 Water (crates)`. Digits are never grouped: a comma or a point reads differently abroad."""
        return f"{amount} {self.item(item)}"

    def item(self, item: Item) -> str:
        unit = item.unit if isinstance(item, Commodity) else ""
        return self.verbatim(f"{item.label} ({unit})" if unit else item.label)

    def cargo(self, parts: Iterable[Cargo]) -> str:
        return self.listed(self.quantity(part.item, part.amount) for part in parts)

    def handover(self, other: Handover) -> dict[str, object]:
        """The fields of a phrase about it."""
        return {
            "amount": other.amount,
            "vehicle": self.verbatim(other.vehicle),
            "time": self.time(other.minute),
        }

    def destination(self, part: Destination) -> str:
        fields = {"amount": part.amount, "place": self.place(part.place)}
        if part.final is part.place:
            return self.tr("{amount} to {place}", **fields)
        return self.tr("{amount} to {place}, then on to {final}", final=self.place(part.final), **fields)

    def km(self, km: float) -> str:
        return self.tr("{distance} km", distance=f"{km:.0f}" if km >= 9.95 else f"{max(km, 0.1):.1f}")

    def road(self, road: Road) -> str:
        """`Coast Road, 12 km east, to Port`."""
        nameless = {
            "road": "" if road.km else self.tr("Road"),
            "rail": self.tr("By rail"),
            "water": self.tr("By water"),
            "air": self.tr("Fly"),
        }
        course = [self.km(road.km)] if road.km else []
        course += [] if road.heading is None else [self._compass()[road.heading]]
        parts = [self.verbatim(road.name) if road.name else nameless[road.mode], " ".join(course)]
        if road.to:
            parts.append(self.tr("to {place}", place=self.place(road.to)))
        text = self.listed(filter(None, parts))
        return self.tr("{road} (ESTIMATE: no known road)", road=text) if road.estimated else text

    def closure(self, closure: Closure) -> str:
        """`CLOSED until Mon 14:00: Coast Road, between Port and Isle (landslide)`."""
        rule, minute_of = closure.restriction, self.scenario.horizon.minute_of
        state = [self.tr("SLOW") if rule.slowdown else self.tr("CLOSED")]
        if rule.first_period > 1:
            state.append(self.tr("from {time}", time=self.time(minute_of(rule.first_period))))
        if rule.last_period is not None:
            state.append(self.tr("until {time}", time=self.time(minute_of(rule.last_period + 1))))
        if closure.ends is None:
            return f"{' '.join(state)}: {self.tr('hazard zone {name}', name=self.verbatim(closure.name))}"
        ends = {"start": self.place(closure.ends[0]), "end": self.place(closure.ends[1])}
        if rule.direction == "both":
            where = self.tr("between {start} and {end}", **ends)
        else:
            where = self.tr("going from {start} to {end}", **ends)
        what = self.listed(filter(None, [self.verbatim(closure.name), where]))
        return f"{' '.join(state)}: {what}" + (f" ({self.verbatim(rule.reason)})" if rule.reason else "")

    def _compass(self) -> tuple[str, ...]:
        return (
            self.tr("north"),
            self.tr("north-east"),
            self.tr("east"),
            self.tr("south-east"),
            self.tr("south"),
            self.tr("south-west"),
            self.tr("west"),
            self.tr("north-west"),
        )
