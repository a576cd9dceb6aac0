"""The experiments, each of which gives a Markdown table."""

import math
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from statistics import mean

from benchmarks.methods.trials import (
    Trial,
    attempt,
    attempt_alone,
    plain_model,
    stage_two_seconds,
)
from elp_engine.mip.program import Program
from elp_engine.mip.pulp_adapter import from_pulp
from elp_engine.problem.build import problem_of
from elp_engine.scenario.generator import Recipe, generate
from elp_engine.solvers.exact.by_vehicle import VehicleModel

_THESIS = {
    ("greedy", False): "5.7% in 39 s",
    ("aco-classic", False): "3.1% in 16 s",
    ("aco-classic", True): "7.7% in 29 s",
}
"""By method, and with or without siting: the means of its Tables 5-4, 5-5, 5-8, 5-9, 6-4 and 6-5."""


@dataclass(frozen=True)
class Contest:
    """Every method on one scenario."""

    recipe: Recipe
    trials: dict[str, Trial]

    @classmethod
    def hold(cls, recipe: Recipe, methods: Sequence[str], seconds: float) -> "Contest":
        print(recipe, file=sys.stderr, flush=True)
        scenario = generate(recipe)
        return cls(recipe, {method: attempt(scenario, method, seconds) for method in methods})

    @property
    def best(self) -> float:
        return min(min(trial.objective, trial.idle_cost) for trial in self.trials.values())

    @property
    def bound(self) -> float:
        return max(trial.bound for trial in self.trials.values())

    def excess(self, method: str, seconds: float = math.inf) -> float:
        """Per cent above the best plan of any method. With no plan, that of doing nothing."""
        return 100 * (self.trials[method].objective_at(seconds) / self.best - 1)

    def cell(self, method: str) -> str:
        trial = self.trials[method]
        return f"{self.excess(method):+.1f}% ({trial.seconds:.2g} s)" if trial.curve else "no plan"


def table(head: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    rule = ["---", *["---:"] * (len(head) - 1)]
    return "\n".join(f"| {' | '.join(map(str, row))} |" for row in (head, rule, *rows))


def summary(contests: Sequence[Contest]) -> str:
    def row(method: str, sited: bool) -> list[object]:
        chosen = [contest for contest in contests if bool(contest.recipe.sites) == sited]
        trials, excess = [c.trials[method] for c in chosen], [c.excess(method) for c in chosen]
        return [
            method + ", with siting" * sited,
            f"{sum(bool(trial.curve) for trial in trials)} of {len(trials)}",
            f"{mean(excess):+.1f}%",
            f"{max(excess):+.1f}%",
            f"{mean(100 * (c.trials[method].objective_at(math.inf) / c.bound - 1) for c in chosen):+.1f}%",
            f"{mean(trial.seconds for trial in trials):.2f}",
            _THESIS.get((method, sited), ""),
        ]

    head = (
        "Method",
        "Plans",
        "Mean above best",
        "Worst",
        "Mean above bound",
        "Mean s",
        "Thesis, above optimum",
    )
    return table(head, (row(method, sited) for sited in (False, True) for method in contests[0].trials))


def by_scenario(contests: Sequence[Contest], methods: Sequence[str]) -> str:
    def row(contest: Contest) -> list[object]:
        recipe = contest.recipe
        sizes = recipe.stops, recipe.vehicles, recipe.tightness, recipe.sites
        return [*sizes, f"{contest.best:,.0f}", f"{contest.bound:,.0f}", *map(contest.cell, methods)]

    return table(["Stops", "Vehicles", "Tightness", "Sites", "Best", "Bound", *methods], map(row, contests))


def formulations(recipes: Sequence[Recipe], seconds: float) -> str:
    def cells(program: Program, trial: Trial) -> list[str]:
        gap = f"{100 * (1 - trial.bound / trial.objective):.1f}% gap" if trial.curve else "no plan"
        outcome = f"{trial.seconds:.1f}" if trial.is_optimal else f"over {seconds:g} ({gap})"
        return [f"{program.whole.sum():,}", f"{len(program.limit):,}", outcome]

    def row(recipe: Recipe) -> list[object]:
        print(recipe, file=sys.stderr, flush=True)
        scenario = generate(recipe)
        by_vehicle = VehicleModel(problem := problem_of(scenario))
        by_vehicle.build(lambda: False)
        program, _ = from_pulp(by_vehicle.lp, lambda: False)
        pooled, model, solution = plain_model(problem, seconds)
        return [
            recipe.vehicles,
            *cells(program, attempt(scenario, "exact-vehicle", seconds)),
            *cells(model.program, pooled),
            "" if solution is None else f"{stage_two_seconds(model, solution, seconds):.1f}",
        ]

    columns = [f"{name}: {figure}" for name in ("E(I)", "E(II)") for figure in ("integers", "rows", "s")]
    return table(["Vehicles", *columns, "Stage 2: s"], map(row, recipes))


def growth(recipes: Sequence[Recipe], methods: Sequence[str], seconds: float) -> str:
    rows = []
    for recipe in recipes:
        print(recipe, file=sys.stderr, flush=True)
        results = {method: attempt_alone(recipe, method, seconds) for method in methods}
        contest = Contest(recipe, {method: trial for method, (trial, _) in results.items()})
        for method, (trial, megabytes) in results.items():
            first = f"{trial.curve[0][0]:.2f}" if trial.curve else "none"
            size = f"{recipe.stops}, {recipe.vehicles}, {recipe.periods}"
            excess = f"{contest.excess(method):+.1f}%"
            rows.append([size, method, first, f"{trial.seconds:.1f}", excess, megabytes or ""])
    return table(
        ["Stops, vehicles, periods", "Method", "First plan, s", "Total s", "Above best", "Peak MB"], rows
    )
