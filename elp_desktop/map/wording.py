"""How the things on the map are put into words."""

from elp_engine.records import Point
from elp_engine.scenario import Horizon, Mode, Restriction
from elp_engine.scenario.clock import period_text
from elp_engine.scenario.model import Coordinates

MODE_NAMES: dict[Mode, str] = {"road": "Road", "rail": "Railway", "water": "Sea link", "air": "Air corridor"}


def distance_text(km: float) -> str:
    if km < 1:
        return f"{km * 1000:.0f} m"
    return f"{round(km, 1):g} km" if km < 100 else f"{km:,.0f} km"


def position_text(coordinates: Coordinates, point: Point) -> str:
    x, y = point
    if coordinates == "plane":
        return f"x {x:.2f} km   y {y:.2f} km"
    return f"{abs(y):.5f}° {'S' if y < 0 else 'N'}   {abs(x):.5f}° {'W' if x < 0 else 'E'}"


def restriction_text(horizon: Horizon, restriction: Restriction) -> str:
    text = "Closed" if restriction.slowdown is None else f"Takes {restriction.slowdown:g} times as long"
    if restriction.direction != "both":
        text += " in one direction"
    if restriction.first_period > 1:
        text += f" from {period_text(horizon, restriction.first_period)}"
    if restriction.last_period is not None:
        text += f" until {period_text(horizon, restriction.last_period + 1)}"
    return text
