"""The methods by name.

A method is a module with `search(run)`. If it has kernels, `warm_up()` compiles or loads them.
"""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from elp_engine.errors import InputError
from elp_engine.mip.program import HIGHS
from elp_engine.solvers.run import Run


@dataclass(frozen=True, slots=True)
class Method:
    name: str
    summary: str
    module: str
    kernel_folders: tuple[str, ...] = ()

    def search(self, run: Run) -> None:
        import_module(f"elp_engine.solvers.{self.module}").search(run)

    def warm_up(self) -> None:
        for module in (self.module, "tidy"):
            getattr(import_module(f"elp_engine.solvers.{module}"), "warm_up", lambda: None)()

    def is_compiled(self) -> bool:
        from elp_engine.kernel_cache import is_cached  # Numba is slow to import

        engine = Path(__file__).parents[1]
        return all(is_cached(engine / folder) for folder in ("network", "solvers/tidy", *self.kernel_folders))


METHODS = {
    method.name: method
    for method in (
        Method("auto", "The best plan in the time allowed", "auto", ("solvers/search", "solvers/bounds")),
        Method(
            "exact",
            "Proves the best plan, on small scenarios",
            "exact.method",
            ("solvers/search", "solvers/bounds"),
        ),
        Method(
            "aco",
            "A strengthened ant colony",
            "colony.strong",
            ("solvers/colony", "solvers/greedy", "solvers/search"),
        ),
        Method("aco-classic", "The ant colony as published", "colony.classic", ("solvers/colony",)),
        Method("greedy", "A quick first plan", "greedy.method", ("solvers/greedy",)),
        Method("exact-vehicle", "The vehicle-by-vehicle model, for goods only", "exact.by_vehicle"),
    )
}


def method_named(name: str) -> Method:
    if name not in METHODS:
        raise InputError(f'method: "{name}" is not one of {", ".join(METHODS)}')
    return METHODS[name]


def installed_solvers() -> list[str]:
    """The mixed-integer solvers that the exact methods can use here: HiGHS, and whatever PuLP finds."""
    import pulp  # slow to import

    return [HIGHS, *(name for name in pulp.listSolvers(onlyAvailable=True) if name.lower() != HIGHS)]


def solver_named(name: str, method: str) -> str:
    if name.lower() == HIGHS:
        return HIGHS
    if not method_named(method).module.startswith("exact."):
        raise InputError(f'solver: only the methods exact and exact-vehicle take one, and this is "{method}"')
    installed = {solver.lower(): solver for solver in installed_solvers()}
    if name.lower() not in installed:
        raise InputError(f'solver: "{name}" is not one of those installed: {", ".join(installed.values())}')
    return installed[name.lower()]
