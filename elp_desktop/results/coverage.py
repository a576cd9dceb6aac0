"""The Coverage tab: how much of each place's need the plan meets, the most neglected place first."""

import numpy as np
from PySide6.QtCore import QModelIndex

from elp_desktop.playback import Stage
from elp_desktop.results.table import Cell, Row, Table
from elp_engine.arrays import Floats, Ints
from elp_engine.plan import Replay
from elp_engine.plan.outcome import Outcome, share_text


def served_and_needed(replay: Replay, outcome: Outcome) -> tuple[Ints, Ints]:
    """By item and stop, over the whole plan. Casualties count where they were found."""
    ledgers, goods = replay.ledgers, replay.ledgers.weights.goods
    served, needed = replay.served.sum(axis=2), (ledgers.demand + ledgers.need_correction).sum(axis=2)
    needed[goods:] = (ledgers.supply + ledgers.stock_correction)[goods:].sum(axis=2)
    served[goods:] = 0
    for care in outcome.care:
        served[ledgers.item_index[care.item.id]] = care.treated_from
    needed = np.maximum(needed, 0)
    return np.minimum(served, needed), needed


def overall_shares(served: Ints, needed: Ints) -> Floats:
    """By stop: the mean of its items' shares. Each counts alike, so that no lack hides behind a priority."""
    return np.asarray((served / np.maximum(needed, 1)).sum(axis=0) / np.maximum((needed > 0).sum(axis=0), 1))


def share_cell(share: float, text: str = "") -> Cell:
    return Cell(f"{share_text(share + 1e-12 * (share > 0), 1)}  {text}".strip(), share, is_share=True)


class Coverage(Table):
    def __init__(self, stage: Stage) -> None:
        super().__init__("Coverage by place")
        self._stage = stage
        self.selectionModel().currentRowChanged.connect(self._select)
        stage.current.changed.connect(self._list)
        self._list()

    def _list(self) -> None:
        if not (showing := self._stage.current.showing):
            self.show_rows(["Press Solve, and each place's share of the help appears here."], [])
            return
        replay = showing.replay
        served, needed = served_and_needed(replay, showing.outcome)
        items, shares = np.flatnonzero(needed.any(axis=1)), overall_shares(served, needed)
        rows: list[Row] = []
        for stop in np.lexsort((-replay.ledgers.weights.priority @ needed, shares)).tolist():
            if needed[:, stop].any():
                place, figures = (
                    replay.ledgers.stops[stop],
                    zip(served[items, stop].tolist(), needed[items, stop].tolist(), strict=True),
                )
                cells = [
                    share_cell(part / whole, f"of {whole:,}") if whole else Cell() for part, whole in figures
                ]
                name = Cell(place.label, colour="" if shares[stop] else "danger")
                rows.append((place.id, [name, share_cell(float(shares[stop])), *cells]))
        self.show_rows(
            ["Place", "Helped in all", *(replay.scenario.items[item].label for item in items)], rows
        )

    def _select(self, index: QModelIndex) -> None:
        if index.isValid():
            self._stage.select_place(self.subject(index))
