"""Any run of edits undoes to the start and redoes to the end, and each state survives a file."""

import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hypothesis import Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from elp_desktop.document import Document, Selection
from elp_desktop.panels.inspector.place_grids import rates_at, rows_at
from elp_engine.errors import InputError
from elp_engine.plan.files import Project, load_project, save_project
from elp_engine.plan.model import Plan
from elp_engine.scenario import Correction, VehicleReport, edits, validate
from elp_engine.scenario.edits import Parts, Spot
from elp_engine.scenario.file import fingerprint
from elp_engine.scenario.fleet import list_vehicles
from tests.strategies import random_scenario

POINTS = st.tuples(st.floats(-50, 50), st.floats(-50, 50))
ROLES = st.sampled_from(list(edits.ROLE_NAMES))
TABLES = (
    "nodes",
    "arcs",
    "zones",
    "fleet",
    "supplies",
    "demands",
    "casualties",
    "vehicle_types",
    "commodities",
    "casualty_classes",
)
with_places = precondition(lambda self: self.now.nodes)
with_stops = precondition(lambda self: self.now.stops)
with_arcs = precondition(lambda self: self.now.arcs)


def some(data, choices, least=0):
    choices = list(choices)
    return frozenset(
        data.draw(st.lists(st.sampled_from(choices), min_size=least, max_size=3)) if choices else ()
    )


class Editing(RuleBasedStateMachine):
    @initialize(seed=st.integers(0, 999))
    def open(self, seed):
        scenario = random_scenario(seed)
        place = scenario.stops[0].id
        scenario = replace(
            scenario,
            vehicle_reports=[
                VehicleReport(vehicle=each.id, node=place, period=2) for each in list_vehicles(scenario)[:1]
            ],
            corrections=[Correction(node=place, item=item.id, period=2, change=1) for item in scenario.items],
        )
        self.folder = tempfile.TemporaryDirectory()
        self.document = Document()
        self.selection = Selection(self.document)
        self.document.open(Project(scenario))
        self.states = [self.document.project]

    @property
    def now(self):
        return self.document.scenario

    def step(self, scenario):
        """The guard must not be what keeps these edits valid, so nothing is caught here."""
        self.document.edit("Edit", scenario)
        self.record()

    def record(self):
        position = self.document.history.index()
        if position >= len(self.states) or self.states[position] is not self.document.project:
            self.states[position:] = [self.document.project]

    def spot(self, data):
        point, spots = data.draw(POINTS), []
        spots += [Spot(node.point, place=node.id) for node in self.now.nodes]
        spots += [Spot(point, arc=position) for position in range(len(self.now.arcs))]
        return data.draw(st.sampled_from([Spot(point), *spots]))

    def parts(self, data):
        now = self.now
        return Parts(
            some(data, (node.id for node in now.nodes)),
            some(data, range(len(now.arcs))),
            some(data, (zone.id for zone in now.zones)),
        )

    @rule(data=st.data(), role=ROLES)
    def add_place(self, data, role):
        self.step(edits.add_place(self.now, role, self.spot(data)))

    @rule(data=st.data(), bends=st.lists(POINTS, max_size=2), mode=st.sampled_from(["road", "rail", "water"]))
    def add_arc(self, data, bends, mode):
        self.step(edits.add_arc(self.now, mode, self.spot(data), bends, self.spot(data)))

    @rule(outline=st.lists(POINTS, min_size=3, max_size=5))
    def add_zone(self, outline):
        self.step(edits.add_zone(self.now, outline))

    @rule(data=st.data(), by=POINTS)
    def move(self, data, by):
        self.step(edits.move_parts(self.now, self.parts(data), lambda at: (at[0] + by[0], at[1] + by[1])))

    @with_arcs
    @rule(data=st.data())
    def reverse_and_reattach(self, data):
        arcs = some(data, range(len(self.now.arcs)), 1)
        self.step(edits.reverse_arcs(self.now, arcs))
        self.step(edits.reattach_arc(self.now, min(arcs), "target", self.spot(data)))

    @with_places
    @rule(data=st.data(), role=ROLES, change=st.sampled_from([edits.give_role, edits.take_role]))
    def switch_role(self, data, role, change):
        self.step(change(self.now, some(data, (node.id for node in self.now.nodes), 1), role))

    @with_places
    @rule(data=st.data())
    def merge(self, data):
        places = some(data, (node.id for node in self.now.nodes), 2)
        try:
            merged = edits.merge_places(self.now, places, min(places))
        except InputError as error:
            assert "out of service" in str(error)
        else:
            self.step(merged)

    @rule(data=st.data())
    def copy_and_paste(self, data):
        piece = edits.copy_parts(self.now, self.parts(data))
        validate(piece)
        pasted, parts = edits.paste_piece(self.now, piece, lambda at: (at[0] + 1, at[1]))
        self.step(pasted)
        self.selection.select_parts(parts)

    @rule(data=st.data())
    def delete(self, data):
        self.step(edits.delete_parts(self.now, self.parts(data)))

    @rule(data=st.data(), table=st.sampled_from(TABLES))
    def delete_rows(self, data, table):
        self.step(edits.delete_rows(self.now, table, some(data, range(len(getattr(self.now, table))))))

    @rule(minutes=st.sampled_from([20, 45, 60, 90.5, 240]))
    def change_period(self, minutes):
        self.step(edits.change_period_length(self.now, minutes)[0])

    @with_stops
    @rule(data=st.data(), table=st.sampled_from(["supplies", "demands", "casualties", "fleet", "rates"]))
    def type_into_a_cell(self, data, table):
        stop = data.draw(st.sampled_from(self.now.stops))
        grid = (
            rates_at(self.now, self.now.nodes.index(stop))
            if table == "rates"
            else rows_at(self.now, table, stop.id)
        )
        text = data.draw(st.sampled_from(["", "0", "2", "7", "-1", "2,5", "1e30", "<b>Şile</b>"]))
        row, column = (data.draw(st.integers(0, max(len(each) - 1, 0))) for each in (grid.rows, grid.columns))
        with suppress(InputError):
            self.step(grid.pasted([[text]], [row][: len(grid.rows)], [column]))

    @rule()
    def solve(self):
        self.document.add_plan(Plan(objective=1, revision=len(self.document.plans) + 1), self.now)
        self.record()

    @rule(data=st.data())
    def select(self, data):
        self.selection.select_parts(self.parts(data))

    @rule(back=st.booleans())
    def undo_or_redo(self, back):
        history = self.document.history
        history.undo() if back else history.redo()
        assert self.document.project is self.states[history.index()]

    @invariant()
    def is_valid_and_survives_a_file(self):
        path = Path(self.folder.name) / "state.elp"
        save_project(self.document.project, path)
        assert load_project(path) == self.document.project

    @invariant()
    def knows_whether_the_plan_is_out_of_date(self):
        plan = self.document.plan
        assert self.document.out_of_date == (plan is not None and plan.fingerprint != fingerprint(self.now))

    @invariant()
    def selects_only_what_exists(self):
        assert self.selection.places <= {node.id for node in self.now.nodes}
        assert self.selection.arcs <= set(range(len(self.now.arcs)))

    def teardown(self):
        if not hasattr(self, "document"):
            return
        history = self.document.history
        while history.canUndo():
            history.undo()
        assert self.document.project is self.states[0]
        assert not self.document.modified
        for state in self.states[1:]:
            history.redo()
            assert self.document.project is state
        assert not history.canRedo()
        self.folder.cleanup()


def test_any_run_of_edits(qapp):
    quick = settings(
        max_examples=25,
        stateful_step_count=20,
        deadline=None,
        derandomize=True,
        database=None,
        phases=[Phase.generate],
    )
    run_state_machine_as_test(Editing, settings=quick)
