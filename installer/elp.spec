# PyInstaller's recipe. Run it through `python -m installer build`.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from elp_desktop.crashes import LIBRARIES
from elp_engine.version import VERSION
from installer import ROOT, contents, icons, licences, portable_kernels

work = Path(workpath)
icon = None
if sys.platform in ("win32", "darwin"):
    icon = work / ("elp.ico" if sys.platform == "win32" else "elp.icns")
    icon.write_bytes(icons.ico() if sys.platform == "win32" else icons.icns())

analysis = Analysis(
    [str(ROOT / "installer" / "launcher.py")],
    pathex=[str(ROOT)],
    # Commands, features and methods are imported by name; pyogrio's compiled parts import one another.
    hiddenimports=[
        *contents.own_modules(),
        *collect_submodules("pyogrio", filter=lambda name: ".tests" not in name),
    ],
    datas=[
        (str(ROOT / "resources"), f"{contents.BUNDLED}/resources"),
        (str(ROOT / "docs"), f"{contents.BUNDLED}/docs"),
        (str(portable_kernels.compile_into(work / "cache")), f"{contents.BUNDLED}/kernels"),
        *collect_data_files("pyogrio", includes=["gdal_data", "proj_data"]),
        *collect_data_files("pulp", includes=[contents.cbc_folder()]),
        *(entry for library in LIBRARIES for entry in copy_metadata(library)),
    ],
    excludes=list(contents.UNUSED_MODULES),
    # Kernels are cached under a digest of their source files, which must therefore be there.
    module_collection_mode={"elp_engine": "py"},
)
binaries = contents.needed_binaries(analysis.binaries, work / "stripped")
datas = contents.needed_data(analysis.datas, binaries)
sources = [source for _, source, _ in (*analysis.pure, *analysis.binaries) if source]
for text in licences.gather(sources, [source for _, source, _ in binaries], work / "licences"):
    datas.append((f"{contents.BUNDLED}/resources/licences/{text.name}", str(text), "DATA"))

modules = PYZ(analysis.pure)
# On Linux nothing sets a window's program apart from a command's, so `elp` is only a link.
names = ["elp-desktop"] if sys.platform == "linux" else ["elp-desktop", "elp"]
programs = [
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=name == "elp", icon=icon and str(icon), upx=False)
    for name in names
]
folder = COLLECT(*programs, binaries, datas, name="ELP", upx=False)
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="ELP.app",
        icon=str(icon),
        version=VERSION,
        info_plist={"CFBundleExecutable": "elp-desktop", "LSBackgroundOnly": False, "NSHighResolutionCapable": True},
    )
