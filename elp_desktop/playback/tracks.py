"""Where every vehicle of a plan is, and how full, at any minute. One frame is a few array operations."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from elp_desktop.map.strokes import distances_along
from elp_desktop.map.viewport import flatten
from elp_engine.arrays import Flags, Floats, Ints
from elp_engine.network import Leg
from elp_engine.plan import Replay
from elp_engine.plan.journeys import Journey

_INSTANT = 1e-6
"""In periods. It keeps the moments of a track apart, and a step that falls on a period's start inside it."""
_SPACING_SAMPLE = 200


class Frame(NamedTuple):
    """By journey."""

    position: Floats
    """On the flat map."""
    present: Flags
    clearance: Floats
    """How far it is, along its leg on the flat map, from the nearer end. 0 at a stop."""
    fullness: Floats
    broken: Flags


class Drive(NamedTuple):
    """One leg as it is driven, in minutes from the start of the horizon."""

    start: float
    end: float
    line: Floats
    """On the flat map."""


@dataclass(frozen=True, slots=True)
class Track:
    journey: Journey
    drives: tuple[Drive, ...]
    fullness: tuple[float, ...]
    """On leaving each stop: the share that is taken of its fullest capacity."""


class Tracks:
    """The vehicles' tracks are laid end to end on one time axis, so that a single search finds them all."""

    def __init__(self, replay: Replay) -> None:
        scenario = replay.scenario
        self._replay, self._horizon = replay, scenario.horizon
        self._items = {item.id: item for item in scenario.items}
        self.places = flatten(scenario.coordinates, [place.point for place in replay.ledgers.stops])
        """By stop, on the flat map."""
        self.spacing = _usual_spacing(self.places)
        """How far a place usually is from its nearest neighbour, on the flat map."""
        self.tracks: list[Track] = []
        self._lap = self._horizon.periods + 2
        moments, lines, changes, loads = [np.array([-1.0])], [np.zeros((1, 2))], [], []
        for number, journey in enumerate(replay.journeys):
            track, times, pieces = self._trace(journey)
            self.tracks.append(track)
            moments.append(times + number * self._lap)
            lines += pieces
            for period, fullness in self._load_changes(track):
                changes.append(number * self._lap + period - 1 - _INSTANT)
                loads.append(fullness)
        self._moments, self._points = np.concatenate(moments), np.concatenate(lines)
        self._along_all = distances_along(self._points)
        lengths = np.array([len(line) for line in lines])
        last = np.repeat(lengths.cumsum() - 1, lengths)
        self._leg_ends = self._along_all[np.stack([last - np.repeat(lengths - 1, lengths), last])]
        self._changes, self._loads = np.maximum.accumulate(changes or [0]), np.array(loads)
        journeys = [track.journey for track in self.tracks]
        self.number = {journey.id: number for number, journey in enumerate(journeys)}
        types = {kind.id: index for index, kind in enumerate(scenario.vehicle_types)}
        self.kinds: Ints = np.array([types[each.vehicle_type.id] for each in journeys], dtype=np.int64)
        """By journey: the index of its vehicle type."""
        self._joins = np.array([each.stops[0].arrive - 1 for each in journeys])
        self._leaves = np.array([_last_period(each) for each in journeys])
        self._breaks = np.array(
            [each.breakdown.period - 1 if each.breakdown else np.inf for each in journeys]
        )

    def frame(self, minute: float) -> Frame:
        now = minute / self._horizon.period_minutes
        moments = np.arange(len(self.tracks)) * self._lap + now
        after = np.searchsorted(self._moments, moments, side="right")
        begin, end = self._moments[after - 1], self._moments[after]
        origin, way = self._points[after - 1], self._points[after] - self._points[after - 1]
        share = (moments - begin) / (end - begin)
        along = self._along_all[after - 1] + share * np.hypot(*way.T)
        start, finish = self._leg_ends[:, after - 1]
        broken = self._breaks <= now + _INSTANT
        return Frame(
            position=origin + way * share[:, None],
            present=(self._joins <= now + _INSTANT) & ((now <= self._leaves) | broken),
            clearance=np.maximum(np.minimum(along - start, finish - along), 0),
            fullness=self._loads[np.searchsorted(self._changes, moments, side="right") - 1],
            broken=broken,
        )

    def _trace(self, journey: Journey) -> tuple[Track, Floats, list[Floats]]:
        """The track, and the moments (in periods) and points between which the vehicle moves evenly."""
        horizon, stop_index = self._horizon, self._replay.ledgers.stop_index
        places = self.places[[stop_index[call.node] for call in journey.stops]]
        minutes, points, drives = [np.array([-horizon.period_minutes / 2])], [places[:1]], []
        for index, leg in enumerate(self._replay.legs(journey)):
            leaves = horizon.minute_of(journey.stops[index].depart)
            due = max(horizon.minute_of(journey.stops[index + 1].arrive), leaves)
            if leg and leg.stretches:
                times, line = self._along(leg)
                if times[-1] > due:  # a report, or a plan that no longer holds, has it there sooner
                    times = leaves + (times - leaves) * (due - leaves) / (times[-1] - leaves)
            else:
                times, line = np.array([leaves, due]), places[index : index + 2]
            drives.append(Drive(float(times[0]), float(times[-1]), line))
            minutes.append(times)
            points.append(line)
        periods = np.append(np.concatenate(minutes) / horizon.period_minutes, horizon.periods + 1)
        # Each moment comes a little early, so that a vehicle due as a period starts is there by then.
        periods = np.maximum.accumulate(periods) - _INSTANT
        fullness = tuple(self._fullness(journey, dict(load)) for load in journey.aboard)
        return Track(journey, tuple(drives), fullness), periods, [*points, places[-1:]]

    def _along(self, leg: Leg) -> tuple[Floats, Floats]:
        line = flatten(self._replay.scenario.coordinates, leg.line)
        gone = distances_along(line)
        ends = np.cumsum([0, *(len(stretch.line) - 1 for stretch in leg.stretches)])
        gone += np.arange(len(gone)) * 1e-12  # so that an arc of no length still takes its time
        return np.interp(gone, gone[ends], [leg.sets_out, *(s.leave for s in leg.stretches)]), line

    def _load_changes(self, track: Track) -> list[tuple[float, float]]:
        changes, journey = [(0.5, 0.0)], track.journey
        for call, load, fullness in zip(journey.stops, journey.aboard, track.fullness, strict=True):
            kept = {item: amount - call.load.get(item, 0) for item, amount in load.items()}
            changes += [(call.arrive, self._fullness(journey, kept)), (call.depart, fullness)]
        return changes

    def _fullness(self, journey: Journey, load: dict[str, int]) -> float:
        kind, taken = journey.vehicle_type, [0.0, 0.0, 0.0]
        for item, amount in load.items():
            for index, size in enumerate(kind.room_taken(self._items[item])):
                taken[index] += size * amount
        return min(
            max((used / room for used, room in zip(taken, kind.room, strict=True) if room), default=0), 1
        )


def _usual_spacing(places: Floats) -> float:
    sample = places[:: len(places) // _SPACING_SAMPLE + 1]
    apart = np.linalg.norm(sample[:, None] - places, axis=2)
    return float(np.median(apart.min(axis=1, where=apart > 0, initial=np.inf))) if len(places) else np.inf


def _last_period(journey: Journey) -> float:
    leaves = journey.vehicle.row.last_period if journey.vehicle else None
    return max(leaves, journey.stops[-1].depart) if leaves else np.inf
