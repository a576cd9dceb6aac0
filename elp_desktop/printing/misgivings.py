"""What a user must be told before a plan's orders go out."""

from typing import NamedTuple

from elp_desktop.document import Document
from elp_desktop.printing.sheets.head import Doubt
from elp_engine.plan import Replay


class Misgiving(NamedTuple):
    doubt: Doubt = ""
    text: str = ""


def misgiving_of(document: Document, replay: Replay) -> Misgiving:
    """The gravest one. The score that a plan claims for itself is not on its sheets, so it may be wrong."""
    plan = replay.plan
    if faults := [violation for violation in replay.violations if violation.rule != "objective"]:
        more = f" There are {len(faults) - 1:,} more such faults." if len(faults) > 1 else ""
        return Misgiving("broken", f"This plan cannot be carried out as it stands. {faults[0]}.{more}")
    if not document.plans or document.plans[-1] is not plan:
        return Misgiving("superseded", f"This is revision {plan.revision}, and there is a later plan.")
    if document.out_of_date or replay.violations:
        return Misgiving(
            "out-of-date", "This plan is out of date: the scenario has changed since it was made."
        )
    return Misgiving()
