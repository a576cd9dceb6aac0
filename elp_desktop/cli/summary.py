"""What a plan achieves, in a few lines of text."""

from elp_engine.plan import Replay
from elp_engine.plan.outcome import outcome_of


def summary(result: Replay) -> str:
    objective = f"Weighted delay: {result.objective:,.10g} (with nothing served: {result.do_nothing:,.10g})"
    return "\n".join([*outcome_of(result).lines(), objective, *result.plan.notes])
