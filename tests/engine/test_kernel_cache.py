"""Each `start` loads a folder of kernels afresh, as a new run of the program would."""

import runpy
import shutil

import numpy as np
import pytest

from elp_engine import kernel_cache

SOURCE = """
import runpy
from pathlib import Path
from elp_engine.kernels import kernel

FACTOR = runpy.run_path(Path(__file__).with_name("constants.py"))["FACTOR"]

@kernel
def scaled(value):
    return FACTOR * value
"""


@pytest.fixture
def program(tmp_path, monkeypatch):
    monkeypatch.setenv("ELP_CACHE", str(tmp_path / "cache"))
    folder = tmp_path / "here" / "loops"
    folder.mkdir(parents=True)
    (folder / "loops.py").write_text(SOURCE)
    (folder / "constants.py").write_text("FACTOR = 3")
    return folder


def start(program, value=2):
    """The kernel's result, and whether it had to be compiled."""
    kernel_cache._shelf_of.cache_clear()
    scaled = runpy.run_path(program / "loops.py", run_name=__name__)["scaled"]
    return scaled(value), bool(scaled.stats.cache_misses)


def kept():
    return list(kernel_cache.users_kernels().rglob("*.kernel"))


def test_a_kernel_is_compiled_once_even_if_the_program_is_moved(program, tmp_path):
    assert not kernel_cache.is_cached(program)
    assert [start(program), start(program)] == [(6, True), (6, False)]
    moved = shutil.copytree(program, tmp_path / "başka yer" / "loops", copy_function=shutil.copy)
    assert kernel_cache.is_cached(moved)
    assert start(moved) == (6, False)


def test_each_type_of_argument_has_a_kernel_of_its_own(program):
    values = 2, 0.5, np.float32(0.25)
    assert [start(program, value) for value in values] == [(6, True), (1.5, True), (0.75, True)]
    assert [start(program, value) for value in values] == [(6, False), (1.5, False), (0.75, False)]


def test_a_changed_constant_in_another_file_is_noticed(program):
    start(program)
    (program / "constants.py").write_text("FACTOR = 5")
    assert start(program) == (10, True)


@pytest.mark.parametrize(
    "damage", [lambda _: b"", lambda whole: whole[:-40], lambda whole: whole[:900] + bytes(9) + whole[909:]]
)
def test_a_damaged_file_is_replaced(program, damage):
    start(program)
    (file,) = kept()
    file.write_bytes(damage(file.read_bytes()))
    assert [start(program), start(program)] == [(6, True), (6, False)]


def test_with_nowhere_to_keep_it_a_kernel_still_runs(program, tmp_path):
    (tmp_path / "cache").write_text("a file is in the way")
    assert start(program) == (6, True)


def test_a_full_disk_costs_only_the_keeping(program, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr("os.fsync", full)
    assert (start(program), kept()) == ((6, True), [])


def test_kernels_that_come_with_the_program_are_used_as_they_lie(program, tmp_path, monkeypatch):
    start(program)
    monkeypatch.setattr(kernel_cache, "SHIPPED_KERNELS", kernel_cache.users_kernels().rename(tmp_path / "k"))
    assert kernel_cache.is_cached(program)
    assert (start(program), kept()) == ((6, False), [])
