import faulthandler
import multiprocessing
import os
import threading
from functools import partial

import pytest

from elp_engine.errors import InputError
from elp_engine.exchange import Question
from elp_engine.exchange.report import unwatched
from elp_engine.exchange.sources.isolation import read_in_child
from elp_engine.exchange.sources.opening import is_small_text
from tests import import_cases as cases


def crash(progress):
    faulthandler.disable()
    os.abort()


def fail(error, progress):
    raise error


def hang(progress):
    threading.Event().wait()


@pytest.mark.parametrize(
    ("read", "error", "message"),
    [
        (crash, InputError, "is damaged, or too large"),
        (partial(fail, MemoryError()), MemoryError, None),
        (partial(fail, Question("area", "has too many roads")), Question, "has too many roads"),
    ],
)
def test_how_the_child_ended_is_told(tmp_path, monkeypatch, read, error, message):
    monkeypatch.chdir(tmp_path)  # for a core dump
    with pytest.raises(error, match=message):
        read_in_child(read, unwatched)
    assert not multiprocessing.active_children()


def test_a_reader_that_never_answers_can_be_cancelled():
    asked = iter(range(3))
    with pytest.raises(StopIteration):
        read_in_child(hang, lambda step, share: next(asked))
    assert not multiprocessing.active_children()


def test_nothing_for_a_native_reader_passes_as_small_text(tmp_path):
    lines = ["LINESTRING (29 41, 29.01 41)"]
    native = [
        cases.write(tmp_path / "a.csv", f"\ufeff\n{cases.TOWN}"),
        cases.pbf(tmp_path / "b.csv", cases.TOWN),
        cases.zipped(tmp_path / "c.csv", {"a.gpkg": "x"}),
        *(cases.layer(tmp_path / name, lines, ["A"]) for name in ("a.shp", "a.gpkg")),
    ]
    assert not any(map(is_small_text, native))
    assert is_small_text(cases.write(tmp_path / "d.csv", cases.VILLAGES))
