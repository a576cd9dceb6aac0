"""Gathers the findings."""

from collections import Counter
from collections.abc import Callable

from elp_engine.advice.figures import check_items, check_set_up
from elp_engine.advice.finding import Finding
from elp_engine.advice.idle import check_idle_places
from elp_engine.advice.joins import check_joins
from elp_engine.advice.travel import check_travel
from elp_engine.scenario import Scenario

MOST_OF_A_KIND = 15


def review(scenario: Scenario, give_up: Callable[[], bool] = lambda: False) -> list[Finding]:
    """Serious findings first. Past MOST_OF_A_KIND, one finding stands for the rest of that kind."""
    found: list[Finding] = []
    for check in (check_idle_places, check_set_up, check_items, check_travel, check_joins):
        if give_up():
            return []
        found += check(scenario)
    seen: Counter[str] = Counter()
    shown = []
    for finding in sorted(found, key=lambda each: each.severity != "serious"):
        seen[finding.kind] += 1
        if seen[finding.kind] <= MOST_OF_A_KIND:
            shown.append(finding)
        elif seen[finding.kind] == MOST_OF_A_KIND + 1:
            rest = [each for each in found if each.kind == finding.kind][MOST_OF_A_KIND:]
            places = tuple(place for each in rest for place in each.places)
            arcs = tuple(arc for each in rest for arc in each.arcs)
            text = f"{finding.text} There are {len(rest):,} such cases not listed."
            shown.append(
                finding if len(rest) == 1 else Finding(finding.kind, finding.severity, text, places, arcs)
            )
    return shown
