"""The manual's commands and code samples run, and its links lead somewhere.

`sh` and `python` blocks are run, page by page, in a folder that holds istanbul.elp and plan.json.
A benchmark, or a command on the reader's own file, goes in another kind of block.
"""

import re
import shlex
import shutil

import pytest

from elp_desktop.cli import main
from elp_desktop.cli.program import COMMANDS
from elp_desktop.help.pages import Page, anchor_of, read_pages
from elp_engine.resources import MANUAL

README = MANUAL.parent / "README.md"
PAGES = {page.path.name: page for page in [*read_pages(), Page(README, README.read_text(encoding="utf-8"))]}
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def samples_of(page):
    return [(kind, code) for kind, code in BLOCK.findall(page.text) if kind in ("sh", "python")]


def links_of(page):
    return re.findall(r"\]\(([^):]+)\)", BLOCK.sub("", page.text))


@pytest.fixture(scope="module")
def starting_files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("manual")
    scenario = str(folder / "istanbul.elp")
    assert main(["example", "istanbul", "--out", scenario]) == 0
    assert main(["solve", scenario, "--method", "greedy", "--out", str(folder / "plan.json")]) == 0
    return folder


@pytest.mark.parametrize("name", [name for name, page in PAGES.items() if samples_of(page)])
def test_the_samples_run(name, starting_files, tmp_path, monkeypatch, qapp):
    monkeypatch.chdir(shutil.copytree(starting_files, tmp_path / "reader"))
    namespace = {"__name__": "sample"}
    for kind, code in samples_of(PAGES[name]):
        if kind == "python":
            exec(compile(code, name, "exec"), namespace)
            continue
        for line in code.replace("\\\n", "").splitlines():
            if words := shlex.split(line, comments=True):
                assert words[0] == "elp", line
                assert main(words[1:]) == 0, line


@pytest.mark.parametrize("name", PAGES)
def test_the_links_lead_somewhere(name):
    page = PAGES[name]
    for link in links_of(page):
        file, _, anchor = link.partition("#")
        target = page.path.parent / file if file else page.path
        assert target.exists(), link
        if anchor:
            headings = re.findall(r"^#+ (.+)", PAGES[target.name].text, re.MULTILINE)
            assert anchor in map(anchor_of, headings), link


@pytest.mark.parametrize("name", ["index.md", "README.md"])
def test_every_page_is_listed(name):
    listed = {link.removeprefix("docs/") for link in links_of(PAGES[name])}
    assert set(PAGES) - listed <= {"index.md", "README.md"}


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_in_the_command_reference(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", capsys.readouterr().out.partition("\n\n")[0]))
    sections = dict(re.findall(r"^## elp (\w+)\n(.*?)(?=^## |\Z)", PAGES["commands.md"].text, re.M | re.S))
    assert flags <= set(re.findall(r"--[a-z][a-z-]*", sections[command]))
