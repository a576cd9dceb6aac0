import tarfile

import pytest

from installer.packing import pack


@pytest.mark.skipif("sys.platform == 'win32'", reason="Windows gets a zip file")
def test_the_archive_keeps_links_and_modes_and_names_no_owner(tmp_path, monkeypatch):
    monkeypatch.setattr("installer.packing._PIECE_BYTES", 700)
    folder = tmp_path / "ELP"
    folder.mkdir()
    (folder / "elp-desktop").write_bytes(b"\xe8\0\0\0\0" * 100)
    (folder / "elp-desktop").chmod(0o755)
    (folder / "elp").symlink_to("elp-desktop")
    with tarfile.open(pack(folder, tmp_path / "ELP.tar.xz")) as archive:
        assert archive.extractfile("ELP/elp").read() == b"\xe8\0\0\0\0" * 100
        assert archive.getmember("ELP/elp").issym()
        assert archive.getmember("ELP/elp-desktop").mode == 0o755
        assert {member.uname for member in archive} == {""}
