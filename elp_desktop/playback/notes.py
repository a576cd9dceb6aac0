"""The orders of a period, of a vehicle and of a place, as notes for a list."""

from collections.abc import Iterable

from elp_desktop.look import colours
from elp_desktop.look.notes import Note
from elp_desktop.playback.badges import type_look
from elp_desktop.playback.current import Showing
from elp_engine.plan.orders import Call, Wording, call_text
from elp_engine.plan.outcome import amount_text, share_text
from elp_engine.scenario import Item

Target = tuple[str | None, float | None]
"""What a click on a note does: the vehicle to select, and the minute to go to."""


class ScreenWording(Wording):
    """Amounts read as in the rest of the window, and not as on the sheets, which may go abroad."""

    def quantity(self, item: Item, amount: int) -> str:
        return self.verbatim(amount_text(item, amount))


def current_call(calls: tuple[Call, ...], minute: float) -> Call:
    """The call that the vehicle is at, or is driving to."""
    return next((call for call in calls[:-1] if minute <= (call.leaves or call.loads_at)), calls[-1])


def doing_now(showing: Showing, vehicle: str, minute: float) -> str:
    """`on the way to Port with 50 water (50% full)`."""
    calls, words = showing.orders.calls(vehicle), ScreenWording(showing.replay.scenario)
    call = current_call(calls, minute)
    place, before = words.place(call.place), calls[call.number - 2].aboard if call.number > 1 else ()
    if minute < call.due:
        doing = "on the way to" if minute < call.expected else "waiting to unload at" if call.unload else "at"
        doing, cargo = f"{doing if call.number > 1 else 'joins the fleet later at'} {place}", before
    elif call.is_breakdown:
        return f"broken down at {place}"
    elif call is calls[-1]:
        return f"finished, at {place}"
    else:
        doing, cargo = f"at {place}", call.aboard
        if minute < call.loads_at:
            return f"{doing}, to go on at {words.time(call.leaves or call.loads_at)}"
    if not cargo:
        return f"{doing}, empty"
    fullness = showing.tracks.frame(minute).fullness[showing.tracks.number[vehicle]]
    return f"{doing} with {words.cargo(cargo)} ({share_text(fullness + 1e-9, 1)} full)"


def period_notes(showing: Showing, period: int) -> list[Note]:
    """The news of the period, and what each vehicle is to do in it."""
    scenario, words = showing.replay.scenario, ScreenWording(showing.replay.scenario)
    notes = [
        Note(each.text, "", each.icon, getattr(colours(), each.colour))
        for each in showing.happenings
        if each.period == period
    ]
    minute = scenario.horizon.minute_of(period)
    looks = [type_look(scenario, kind) for kind in range(len(scenario.vehicle_types))]
    for vehicle, number in showing.tracks.number.items():
        calls = showing.orders.calls(vehicle)
        for call in calls:
            if minute in (call.due, call.loads_at) and (steps := _steps(calls, call, minute, words)):
                title, (icon, colour) = (
                    f"{vehicle} at {words.place(call.place)}",
                    looks[showing.tracks.kinds[number]],
                )
                notes.append(Note(title, steps, icon, colour, (vehicle, None)))
    return notes


def _steps(calls: tuple[Call, ...], call: Call, minute: float, words: Wording) -> str:
    steps = []
    if call.unload and call.due == minute:
        steps.append(f"{'Stranded here:' if call.is_breakdown else 'Unload'} {words.cargo(call.unload)}.")
    if call.loads_at == minute:
        if call.load:
            steps.append(f"Load {words.cargo(call.load)}.")
        if call.leaves is not None:
            steps.append(f"Leave {words.time(call.leaves)} for {words.place(calls[call.number].place)}.")
    return " ".join(steps)


def vehicle_notes(showing: Showing, vehicle: str) -> list[Note]:
    """One for each call, in the words of the driver's sheet."""
    words = ScreenWording(showing.replay.scenario)
    _, colour = type_look(showing.replay.scenario, showing.tracks.kinds[showing.tracks.number[vehicle]])
    notes = []
    for call in showing.orders.calls(vehicle):
        place, text = words.place(call.place), call_text(call, words)
        if text.startswith(f"{place} by "):
            text = "By " + text.removeprefix(f"{place} by ")
        icon, ink = ("car-wrench", colours().danger) if call.is_breakdown else ("map-marker", colour)
        notes.append(Note(f"{call.number}. {place}", text, icon, ink, (vehicle, call.due)))
    return notes


def place_notes(showing: Showing, place: str) -> list[Note]:
    """Its arrivals and departures, in time order."""
    words, site = ScreenWording(showing.replay.scenario), showing.orders.of_site(place)
    events = []
    for visit in site.arrivals:
        origin = f" from {words.place(visit.comes_from)}" if visit.comes_from else ""
        detail = f"Unloads {words.cargo(visit.call.unload)}."
        events.append(
            (visit.call.due, visit.journey.id, f"arrives{origin}", detail, "arrow-down-bold", "good")
        )
    for visit in site.departures:
        onward = f" for {words.place(visit.goes_to)}" if visit.goes_to else ""
        detail = f"Takes {words.cargo(visit.call.load)}."
        events.append(
            (visit.call.loads_at, visit.journey.id, f"loads{onward}", detail, "arrow-up-bold", "accent")
        )
    return [
        Note(f"{words.time(minute)}  {name} {deed}", detail, icon, getattr(colours(), ink), (name, minute))
        for minute, name, deed, detail, icon, ink in sorted(events, key=lambda event: event[0])
    ]


def errands(calls: Iterable[Call], words: Wording) -> str:
    """`Brings 100 water to Port; 2 heavy to General.`"""
    totals: dict[tuple[Item, str], int] = {}
    for call in calls:
        for part in call.unload:
            key = part.item, words.place(call.place)
            totals[key] = totals.get(key, 0) + part.amount
    parts = [f"{words.quantity(item, amount)} to {place}" for (item, place), amount in totals.items()]
    return f"Brings {'; '.join(parts)}." if parts else "Carries nothing."
