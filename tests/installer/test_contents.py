import ast

from elp_desktop.cli.program import COMMANDS
from installer import ROOT
from installer.contents import UNUSED_MODULES, needed_data, own_modules


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import | ast.ImportFrom):
            package = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            yield from (f"{package}{alias.name}." for alias in node.names)


def test_the_build_leaves_out_nothing_that_the_program_imports():
    program = set(ROOT.glob("elp_*/**/*.py")) - {ROOT / "elp_engine" / "analysis.py"}
    imported = {name for path in program for name in imports_of(path)}
    assert "PySide6.QtWidgets.QApplication." in imported
    assert not [name for name in imported if name.startswith(tuple(f"{each}." for each in UNUSED_MODULES))]


def test_the_commands_that_are_imported_by_name_are_in_the_build():
    assert {f"elp_desktop.cli.{module}" for module, _ in COMMANDS.values()} <= set(own_modules())


def test_qts_translations_are_left_out_and_ours_are_kept():
    ours = ("elp_engine/bundled/resources/translations/sheets_tr.qm", "", "DATA")
    assert needed_data([("PySide6/Qt/translations/qt_de.qm", "", "DATA"), ours], []) == [ours]
