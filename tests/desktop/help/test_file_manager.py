import os

from elp_desktop.help.file_manager import show_folder


def test_the_file_manager_does_not_inherit_the_builds_libraries(monkeypatch, tmp_path):
    def paths():
        return os.environ.get("LD_LIBRARY_PATH"), os.environ.get("QT_PLUGIN_PATH")

    seen = []
    monkeypatch.setattr("PySide6.QtGui.QDesktopServices.openUrl", lambda _: seen.append(paths()))
    monkeypatch.setattr("sys.frozen", True, raising=False)
    monkeypatch.setenv("LD_LIBRARY_PATH", "ours:theirs")
    monkeypatch.setenv("LD_LIBRARY_PATH_ORIG", "theirs")
    monkeypatch.setenv("QT_PLUGIN_PATH", "plugins")
    show_folder(tmp_path)
    assert (seen, paths()) == ([("theirs", None)], ("ours:theirs", "plugins"))
