"""An import that is being prepared: the file, the recipe, and what following it would give."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Signal

from elp_desktop.exchange.progress import progress_of
from elp_desktop.map.shapes import Shapes
from elp_desktop.shell import Workspace
from elp_desktop.shell.tasks import Task
from elp_engine import exchange
from elp_engine.errors import InputError
from elp_engine.exchange import Imported, Recipe, Source, Table
from elp_engine.exchange.recipes.memory import RecipeBook
from elp_engine.exchange.recipes.recipe import Purpose
from elp_engine.exchange.report import Progress
from elp_engine.exchange.sources.isolation import open_isolated
from elp_engine.scenario.edits import new_scenario

T = TypeVar("T")


class Draft(QObject):
    """Each change starts the import afresh in the background. The document is not touched."""

    guessed = Signal()
    """There is a new table or recipe, which the user did not set."""
    changed = Signal()
    """Work has started or ended."""

    def __init__(self, workspace: Workspace, path: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._tasks, self._document = workspace.tasks, workspace.document
        self._book = RecipeBook(workspace.home)
        self.path = path
        self.base = self._document.scenario if self._document.is_open else new_scenario("lonlat")
        self._base_shapes = workspace.map.shapes if self._document.is_open else Shapes(self.base)
        self.reading: dict[str, Any] = {}
        """The encoding, header row and area that the file is read with."""
        self.source: Source | None = None
        self.table: Table | None = None
        self.recipe = Recipe(purpose="places")
        self.is_remembered = False
        self.is_settled = False
        """Whether the table and the recipe are there to be changed, and not about to be replaced."""
        self._proposed: Recipe | None = None
        self.task: Task | None = None
        self.imported: Imported | None = None
        self.shapes = self._base_shapes
        """The network to draw. On a large one it takes too long to work out on the window's thread."""
        self.error: InputError | None = None
        self._document.scenario_changed.connect(self._follow_document)

    def read(self, **reading: Any) -> None:
        self.reading |= reading
        settings, sheet = dict(self.reading), self.table.name if self.table else None

        def take(source: Source) -> None:
            self.source = source
            same = next((table for table in source.tables if table.name == sheet), None)
            self.guess(same or exchange.table_for(source, None))

        self._start(lambda progress: open_isolated(self.path, progress=progress, **settings), take)

    def guess(self, table: Table | None, purpose: Purpose | None = None, *, afresh: bool = False) -> None:
        source, base, area = self.source, self.base, self.reading.get("area")
        assert source

        def work(_: Progress) -> tuple[Recipe, bool]:
            recipe = replace(exchange.guess_recipe(source, table, base, purpose), with_places=True)
            known = self._book.recall(table, recipe, purpose) if table and not afresh else None
            return replace(known or recipe, period=base.now, area=area), known is not None

        def take(outcome: tuple[Recipe, bool]) -> None:
            self.table, (self.recipe, self.is_remembered) = table, outcome
            self._proposed = None if afresh or purpose else self.recipe
            self.guessed.emit()
            self.change()

        self._start(work, take)

    def change(self, **settings: Any) -> None:
        if self.source is None or ("area" in settings and self.reading.get("area")):
            self.read(area=settings.get("area"))  # a file too large to hold is read for one area at a time
            return
        self.recipe = replace(self.recipe, **settings)
        source, recipe, base = self.source, self.recipe, self.base

        def work(progress: Progress) -> tuple[Imported, Shapes]:
            imported = exchange.run_import(source, recipe, base, progress)
            progress("Drawing the map", 0)
            return imported, Shapes(imported.scenario, self._base_shapes)

        def take(outcome: tuple[Imported, Shapes]) -> None:
            self.imported, self.shapes = outcome
            self.changed.emit()

        self._start(work, take, settled=True)

    def remember(self) -> None:
        """A guess that was right needs no remembering, and will fit the next file better if made anew."""
        if self.table and self.recipe != self._proposed:
            self._book.remember(self.table, self.recipe)

    def close(self) -> None:
        self._document.scenario_changed.disconnect(self._follow_document)
        if self.task:
            self.task.cancel()

    def _start(
        self, work: Callable[[Progress], T], take: Callable[[T], None], *, settled: bool = False
    ) -> None:
        def done(outcome: T) -> None:
            self.task = None
            take(outcome)

        def failed(error: Exception) -> None:
            self.task = None
            self.error = error if isinstance(error, InputError) else InputError("could not be imported")
            self.changed.emit()
            if not isinstance(error, InputError):
                raise error

        if self.task:
            self.task.cancel()
        self.imported, self.error, self.shapes = None, None, self._base_shapes
        self.is_settled = settled
        self.task = self._tasks.run("", lambda task: work(progress_of(task)), done, on_error=failed)
        self.changed.emit()

    def _follow_document(self) -> None:
        """Background work can change the scenario, and the import must not undo that."""
        self.base = self._document.scenario
        if self.is_settled:
            self.change()
