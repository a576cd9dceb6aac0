"""A print job: which sheets, in which language, on which paper."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from typing import Literal, NamedTuple, Self

from elp_desktop.printing.languages import Language
from elp_desktop.printing.page.blocks import Page
from elp_desktop.printing.page.pagination import Paper, Section, paginate
from elp_desktop.printing.page.typesetter import Typesetter
from elp_desktop.printing.sheets.driver import driver_sheet
from elp_desktop.printing.sheets.head import Doubt, running_head
from elp_desktop.printing.sheets.parts import Kit
from elp_desktop.printing.sheets.site import site_sheet
from elp_desktop.printing.sheets.summary import summary_sheet
from elp_desktop.printing.sketch import Atlas
from elp_engine.network.travel import CutShortError
from elp_engine.operations.reprints import Reprints
from elp_engine.operations.shortfalls import find_shortfalls
from elp_engine.plan.orders import Orders
from elp_engine.plan.site_orders import site_orders

Kind = Literal["summary", "drivers", "sites"]
KINDS: tuple[Kind, ...] = ("summary", "drivers", "sites")


class Entry(NamedTuple):
    """One sheet to print. `id` is a vehicle's or a place's."""

    kind: Kind
    id: str = ""


def all_entries(orders: Orders, reprints: Reprints | None = None) -> list[Entry]:
    """Given the `reprints`, also those for the vehicles and sites that the plan no longer uses."""
    vehicles = dict.fromkeys([*orders.vehicles, *(reprints.vehicles if reprints else ())])
    sites = {*orders.sites, *(reprints.sites if reprints else ())}
    for order in site_orders(orders.replay):
        sites |= {order.site.id, *(move.source.id for move in order.moves)}
    return [
        Entry("summary"),
        *(Entry("drivers", vehicle) for vehicle in vehicles),
        *(Entry("sites", stop.id) for stop in orders.replay.ledgers.stops if stop.id in sites),
    ]


def changed_entries(reprints: Reprints) -> list[Entry]:
    return [
        Entry("summary"),
        *(Entry("drivers", vehicle) for vehicle in reprints.vehicles),
        *(Entry("sites", site) for site in reprints.sites),
    ]


@dataclass(frozen=True)
class Job:
    orders: Orders
    entries: tuple[Entry, ...]
    language: str = "en"
    paper: Paper = "A4"
    doubt: Doubt = ""
    changed: tuple[str, ...] = ()
    """The vehicles that the summary marks as having a new sheet."""
    printed: datetime = field(default_factory=datetime.now)


class Press:
    """Lays out the sheets of a job. Like its typesetter, it belongs to the thread that made it."""

    def __init__(self, job: Job, give_up: Callable[[], bool] = lambda: False) -> None:
        self.job = job
        self._give_up = give_up
        self._words = Language(job.orders.replay.scenario, job.language)
        self.setter = Typesetter(self._words.right_to_left)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.setter.release()

    def sheets(self, report: Callable[[float], object] = lambda _: None) -> Iterator[tuple[Page, ...]]:
        """The pages of each sheet in turn. Raises CutShortError once `give_up` says so."""
        for done, entry in enumerate(self.job.entries):
            report(done / len(self.job.entries))
            name, sections = self._contents(entry)
            head = running_head(self._kit, name, self.job.printed, self.job.doubt)
            yield paginate(sections, head, self.job.paper, self.setter)
            if self._give_up():
                raise CutShortError

    @cached_property
    def _kit(self) -> Kit:
        replay = self.job.orders.replay
        return Kit(self.job.orders, self._words, self.setter, Atlas(replay.scenario), site_orders(replay))

    def _contents(self, entry: Entry) -> tuple[str, Iterator[Section]]:
        replay = self.job.orders.replay
        if entry.kind == "drivers":
            return entry.id, driver_sheet(self._kit, entry.id)
        if entry.kind == "sites":
            return replay.ledgers.stops[replay.ledgers.stop_index[entry.id]].label, site_sheet(
                self._kit, entry.id
            )
        shortfalls = find_shortfalls(replay, self._give_up) if self.job.doubt != "broken" else ()
        return self._words.tr("Summary"), summary_sheet(self._kit, shortfalls, self.job.changed)
