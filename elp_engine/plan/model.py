"""The plan: each vehicle's stops and loads, and what is handed out and treated."""

from dataclasses import field
from datetime import datetime
from typing import Annotated, Literal

from pydantic import Field

from elp_engine.records import Id, Measure, Period, Real, Serial, Share, Text, Total, record

StopReason = Literal["optimal", "finished", "time-limit", "work-limit", "stopped"]


@record
class Stop:
    """A vehicle unloads in period `arrive`, and loads in period `depart`."""

    node: Id
    arrive: Period
    depart: Period
    unload: dict[Id, Total] = field(default_factory=dict)
    load: dict[Id, Total] = field(default_factory=dict)


@record
class Itinerary:
    """One vehicle's orders. The first stop is where and when it joins the fleet."""

    id: Text
    vehicle_type: Id
    stops: tuple[Stop, ...] = ()


@record
class HandOut:
    node: Id
    commodity: Id
    period: Period
    quantity: Total


@record
class Treatment:
    node: Id
    casualty_class: Annotated[Id, Field(alias="class")]
    period: Period
    count: Total


@record
class ServiceRate:
    """A place's share of a class's total rate. The rows of a later `period` replace all earlier ones."""

    node: Id
    casualty_class: Annotated[Id, Field(alias="class")]
    rate: Total
    period: Period = 1


@record
class Stranding:
    """Casualties whom a re-plan has to leave waiting away from a hospital, in spite of the no-wait rule."""

    node: Id
    casualty_class: Annotated[Id, Field(alias="class")]
    period: Period
    count: Total


@record
class EarlierCaution:
    """The caution at which the periods before `until` were planned and driven."""

    until: Period
    caution: Share


@record
class Plan:
    method: Text = ""
    objective: Real
    lower_bound: Real | None = None
    """No plan can have a smaller objective. For a re-plan: no plan with the same past and pinned orders."""
    solve_seconds: Measure = 0
    stop_reason: StopReason = "finished"
    notes: tuple[Text, ...] = ()
    """What the user should know about how the plan was made."""

    caution: Share = 0
    earlier_cautions: tuple[EarlierCaution, ...] = ()
    revision: Serial = 1
    replaces: Serial | None = None
    replanned_at: Period = 1
    """The periods before this one repeat the revision that it replaces."""
    pinned: tuple[Text, ...] = ()
    made_at: datetime | None = None
    fingerprint: Text = ""
    """That of the scenario it was made for. If the scenario's differs, the plan is out of date."""

    service_rates: tuple[ServiceRate, ...] = ()
    vehicles: tuple[Itinerary, ...] = ()
    handed_out: tuple[HandOut, ...] = ()
    treated: tuple[Treatment, ...] = ()
    stranded: tuple[Stranding, ...] = ()
