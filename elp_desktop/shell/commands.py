"""The commands that belong to the window itself: files, undo and the theme."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction, QActionGroup, QGuiApplication, QIcon, QKeySequence
from PySide6.QtWidgets import QMenu

from elp_desktop.look import Banner, menu_text, tell
from elp_desktop.look.theme import THEMES
from elp_desktop.shell.files import SUFFIX, Files
from elp_desktop.shell.welcome import Welcome
from elp_desktop.shell.workspace import Workspace
from elp_engine.resources import RESOURCES
from elp_engine.scenario.examples import EXAMPLES

_Key = QKeySequence.StandardKey


def install(workspace: Workspace) -> None:
    window = workspace.window
    window.setWindowIcon(QIcon(str(RESOURCES / "icons" / "elp.png")))
    files = workspace.provide(Files(workspace))
    _add_ways_to_start(workspace, files)
    add = partial(workspace.add_action, menu="File")
    add("&Save", files.save, icon="content-save-outline", shortcut=_Key.Save, toolbar="icon")
    add("Save &as…", files.save_as, shortcut="Ctrl+Shift+S")
    workspace.menu("File").addSeparator()
    _add_undo(workspace)
    _follow_document(workspace)
    welcome = Welcome(workspace, files)
    window.pages.addWidget(welcome)
    window.show_page(welcome)
    # Later, so that the program that the files were dragged from does not wait for our dialogs.
    window.dropped.connect(lambda paths: QTimer.singleShot(0, window, partial(_take_drop, workspace, paths)))


def finish_menus(workspace: Workspace) -> None:
    """Add what comes after every feature's entries."""
    _list_panels(workspace)
    _add_themes(workspace)
    workspace.menu("File").addSeparator()
    leave = workspace.add_action(
        "&Quit", workspace.window.close, menu="File", shortcut="Ctrl+Q", needs_document=False
    )
    leave.setMenuRole(QAction.MenuRole.QuitRole)


def _add_ways_to_start(workspace: Workspace, files: Files) -> None:
    add = partial(workspace.add_action, menu="File", needs_document=False)
    workspace.start_actions += [
        add(
            "&New on a blank sheet",
            files.new,
            icon="file-plus-outline",
            shortcut=_Key.New,
            tip="Sketch places and roads, or trace a scanned map.",
        ),
        add(
            "New on the &world map",
            partial(files.new, "lonlat"),
            icon="earth",
            shortcut="Ctrl+Shift+N",
            tip="Draw at real coordinates, over coastlines and borders.",
        ),
        add(
            "&Open…",
            files.choose_and_open,
            icon="folder-open-outline",
            shortcut=_Key.Open,
            tip="Carry on with a saved scenario and its plans.",
            toolbar="icon",
        ),
    ]
    recent = workspace.menu("File/Open &recent")
    files.recent_changed.connect(partial(_list_recent, recent, files))
    _list_recent(recent, files)
    for example in EXAMPLES:
        add(menu_text(example.title), partial(files.open_example, example.name), menu="File/Open an e&xample")
    workspace.menu("File").addSeparator()


def _list_recent(menu: QMenu, files: Files) -> None:
    for action in menu.actions():
        menu.removeAction(action)
        action.deleteLater()
    for path in files.recent:
        menu.addAction(menu_text(str(path)), partial(files.open, path))
    menu.setEnabled(bool(files.recent))


def _add_undo(workspace: Workspace) -> None:
    history = workspace.document.history
    add = partial(workspace.add_action, menu="Edit", toolbar="icon")
    undo = add("&Undo", history.undo, icon="undo", shortcut=_Key.Undo)
    redo = add("&Redo", history.redo, icon="redo", shortcut="Ctrl+Y; Ctrl+Shift+Z")
    workspace.menu("Edit").addSeparator()

    def name_steps() -> None:
        for action, verb, step in ((undo, "&Undo", history.undoText()), (redo, "&Redo", history.redoText())):
            action.setEnabled(bool(step))
            action.setText(f"{verb}: {menu_text(step)}" if step else verb)

    name_steps()
    workspace.document.stepped.connect(name_steps)


def _follow_document(workspace: Workspace) -> None:
    document, window = workspace.document, workspace.window
    stale = Banner("warning")
    workspace.add_banner(stale)

    def show_title() -> None:
        window.setWindowTitle(f"{document.title.replace('[*]', '[*][*]')}[*] – ELP")
        window.setWindowModified(document.modified)

    def show_staleness() -> None:
        text = "This plan is out of date: the scenario has changed. Press F5 when your changes are in."
        stale.say(text if document.out_of_date else "")

    window.setWindowTitle("ELP")
    document.file_changed.connect(show_title)
    document.plan_changed.connect(show_staleness)


def _list_panels(workspace: Workspace) -> None:
    """They are numbered as their tabs stand: those beside the map, then those below it."""
    panels = [*workspace.window.side.panels, *workspace.window.bottom.panels]
    for number, panel in enumerate(panels, 1):
        keys = f"Ctrl+{number}" if number < 10 else ""
        workspace.add_action(panel.title, panel.go_to, menu="View/&Panels", shortcut=keys)


def _add_themes(workspace: Workspace) -> None:
    def choose(theme: str) -> None:
        workspace.settings.set("theme", theme)
        workspace.set_theme(theme)

    group = QActionGroup(workspace.window)
    for theme, text in zip(THEMES, ("As the &system", "&Light", "&Dark"), strict=True):
        action = workspace.add_action(text, partial(choose, theme), menu="View/&Theme", needs_document=False)
        action.setCheckable(True)
        action.setChecked(theme == workspace.settings.get("theme", "system"))
        group.addAction(action)
    QGuiApplication.styleHints().colorSchemeChanged.connect(workspace.restore_theme)


def _take_drop(workspace: Workspace, paths: list[Path]) -> None:
    scenarios = [path for path in paths if path.suffix.lower() == SUFFIX]
    if len(scenarios) == len(paths) == 1:
        workspace.find(Files).open(scenarios[0])
    elif scenarios or workspace.import_files is None:
        tell(workspace.window, "Open", f"Drop one scenario ({SUFFIX}) at a time, with no other files.")
    else:
        workspace.attempt("Import", partial(workspace.import_files, paths))
