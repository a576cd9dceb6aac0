import shutil
import sys

import pytest

from installer import InstallError
from installer.linux_libraries import DRAWING, Library, require

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="other systems' wheels are complete")


@pytest.mark.parametrize(
    ("manager", "advice"),
    [
        ("apt", "sudo apt install libabsent7"),
        ("dnf", "sudo dnf install 'libabsent.so.7()(64bit)'"),
        ("pacman", "sudo pacman -S absent"),
        (None, "Install the packages that provide them, then try again."),
    ],
)
def test_only_the_missing_library_is_named_with_its_package(manager, advice, monkeypatch):
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    with pytest.raises(InstallError) as raised:
        require([*DRAWING, Library("libabsent.so.7", "libabsent7", "absent")])
    assert str(raised.value).splitlines()[0].endswith("missing: libabsent.so.7")
    assert str(raised.value).endswith(advice)
