"""Does the main job with an installed ELP, from outside: `python -m installer.smoke FOLDER`.

FOLDER holds the programs `elp` and `elp-desktop`: a self-contained build, or an environment's scripts.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from installer import InstallError

METHODS = ("auto", "exact", "aco", "aco-classic", "greedy")

_SECONDS_FOR_A_COMMAND = 900  # the first solve compiles kernels, perhaps on a slow machine
_SECONDS_OF_WINDOW = 15
_ROAD = [[29.0, 41.0], [29.01, 41.01]]
_GEOJSON = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": _ROAD}}
_IN_UTM = "name,x,y,role\nDepot,668000,4540000,depot\n"
_OSM = """<osm version="0.6"><node id="1" lon="29" lat="41"/><node id="2" lon="29.01" lat="41.01"/>
<way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>"""


def try_application(programs: Path) -> None:
    """Raise InstallError at the first step that fails."""
    with tempfile.TemporaryDirectory(prefix="ELP denemesi ğ ", ignore_cleanup_errors=True) as folder:
        trial = _Trial(programs.absolute(), Path(folder))
        trial.plan()
        trial.prove()
        trial.exchange()
        trial.open_window()
        trial.check_kernels()
    print("The application works.")


class _Trial:
    def __init__(self, programs: Path, folder: Path) -> None:
        self.programs, self.folder = programs, folder
        self._compiled: dict[Path, int] = {}
        self.environment = {
            name: value for name, value in os.environ.items() if not name.startswith("PYTHON")
        }
        self.environment |= {"PATH": "", "ELP_HOME": str(folder / "home"), "ELP_CACHE": str(folder / "cache")}

    def plan(self) -> None:
        self._elp("example", "istanbul", "--out", "İstanbul.elp")
        for method in METHODS:
            self._solve(method)
        self._compiled = self._kernels()
        self._solve("auto")
        self._elp(
            "replan", "İstanbul.elp", "plan.json", "--at", "5", "--time-limit", "2", "--out", "later.json"
        )
        self._elp("sheets", "İstanbul.elp", "plan.json", "--out", "sheets.pdf")
        if b"/FontFile" not in (self.folder / "sheets.pdf").read_bytes():
            raise InstallError("The sheets hold no text.")

    def prove(self) -> None:
        """A solver's process that fails to start still leaves a plan, but not a proof."""
        size = ("--stops", "6", "--vehicles", "2", "--periods", "5")
        self._elp("generate", *size, "--goods-only", "--out", "small.elp")
        self._elp("model", "small.elp", "--out", "small.lp")
        for method in ("exact", "exact-vehicle"):
            self._elp("solve", "small.elp", "--method", method, "--time-limit", "60", "--out", "small.json")
            plan = json.loads((self.folder / "small.json").read_bytes())
            if plan.get("stop_reason") != "optimal" or plan.get("notes"):
                raise InstallError(f"{method} proved nothing on a small scenario: {plan.get('notes')}")

    def exchange(self) -> None:
        self._elp("export", "İstanbul.elp", "plan.json", "--out", "plan.xlsx")
        self._elp("import", "plan.xlsx", "--as", "scenario", "--out", "again.elp")
        for name, text in (("roads.geojson", json.dumps(_GEOJSON)), ("roads.osm", _OSM)):
            (self.folder / name).write_text(text, encoding="utf-8")
            self._elp("import", name, "--as", "roads", "--out", f"{name}.elp")
        (self.folder / "places.csv").write_text(_IN_UTM, encoding="utf-8")
        self._elp("import", "places.csv", "--as", "places", "--crs", "EPSG:32635", "--out", "places.elp")

    def open_window(self) -> None:
        print("elp-desktop İstanbul.elp", file=sys.stderr, flush=True)
        environment = self.environment | {"QT_QPA_PLATFORM": "offscreen"}
        command = [str(self.programs / "elp-desktop"), "İstanbul.elp"]
        with subprocess.Popen(command, cwd=self.folder, env=environment, stderr=subprocess.PIPE) as window:
            time.sleep(_SECONDS_OF_WINDOW)
            status = window.poll()
            window.kill()
            said = window.communicate()[1].decode(errors="replace")
        logs = "".join(log.read_text(encoding="utf-8") for log in self.folder.glob("home/logs/*.log"))
        if status is not None or logs:
            raise InstallError(f"The window failed (exit status {status}).\n{said}{logs}")

    def check_kernels(self) -> None:
        """An environment compiles them at each method's first use. A self-contained build never does."""
        kernels = self._kernels()
        if (self.programs.parent / "pyvenv.cfg").exists():
            if not kernels or kernels != self._compiled:
                raise InstallError("The kernels are not kept from one run to the next.")
        elif kernels:
            raise InstallError(f"These kernels should have come compiled: {', '.join(map(str, kernels))}")

    def _solve(self, method: str) -> None:
        self._elp("solve", "İstanbul.elp", "--method", method, "--time-limit", "4", "--out", "plan.json")
        self._elp("check", "İstanbul.elp", "plan.json")

    def _kernels(self) -> dict[Path, int]:
        return {path: path.stat().st_mtime_ns for path in self.folder.glob("cache/**/*.kernel")}

    def _elp(self, *arguments: str) -> None:
        print("elp", *arguments, file=sys.stderr, flush=True)
        done = subprocess.run(
            [self.programs / "elp", *arguments],
            cwd=self.folder,
            env=self.environment,
            capture_output=True,
            timeout=_SECONDS_FOR_A_COMMAND,
        )
        if done.returncode or b"Traceback" in done.stderr:
            logs = b"".join(log.read_bytes() for log in self.folder.glob("home/logs/*.log"))
            raise InstallError((done.stdout + done.stderr + logs).decode(errors="replace"))


if __name__ == "__main__":
    try:
        try_application(Path(sys.argv[1]))
    except InstallError as error:
        sys.exit(str(error))
