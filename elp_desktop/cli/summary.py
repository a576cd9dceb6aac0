"""What a plan achieves, in a few lines of text."""

from elp_engine.plan import Replay


def summary(result: Replay) -> str:
    plan = result.plan
    moving = sum(len(journey.stops) > 1 for journey in result.journeys)
    fleet = sum(row.count for row in result.scenario.fleet)
    lines = [
        f"Vehicles with orders: {moving:,} of {fleet:,}",
        f"Weighted delay: {result.objective:,.10g} (with nothing served: {result.do_nothing:,.10g})",
        *plan.notes,
    ]
    return "\n".join(lines)
