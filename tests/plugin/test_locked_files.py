"""What goes wrong only on Windows: files that another program holds, forbidden folders and inherited permissions."""

import os
import re
from pathlib import Path

import pytest
from every import GRID, assert_untouched, clean, map_of, run_any
from layers import frame, read
from numpy.testing import assert_array_equal
from qgis.core import QgsProcessingException

each_output = pytest.mark.parametrize("locked", ["OUTPUT", "OUTPUT_RESIDUALS", "OUTPUT_REPORT"])


@each_output
def test_a_file_that_is_open_elsewhere_is_refused_before_the_work(locked, old_files, windows, log):
    windows.open_elsewhere.add(old_files[locked])
    with pytest.raises(QgsProcessingException, match=f"{old_files[locked].name}.*close the file"):
        run_any("ordinarykriging", log, INPUT=clean(), **GRID, **old_files)
    assert "Using" not in log.text
    assert_untouched(old_files)


@pytest.mark.slow
@each_output
@pytest.mark.parametrize("has_hard_links", [True, False])
def test_a_file_opened_during_the_run_costs_neither_the_old_files_nor_the_new(
    locked, has_hard_links, old_files, windows, log, monkeypatch
):
    def no_link(*_):
        raise OSError("this disk has no hard links")

    if not has_hard_links:
        monkeypatch.setattr(os, "link", no_link)
    log.progressChanged.connect(lambda percent: percent > 50 and windows.open_elsewhere.add(old_files[locked]))
    with pytest.raises(QgsProcessingException, match=f"{old_files[locked].name}.*Nothing was replaced") as caught:
        run_any("ordinarykriging", log, INPUT=clean(), **GRID, **old_files)
    assert [path.read_text() for path in old_files.values()] == ["precious"] * 3
    kept = Path(re.search(r"kept in (.*)\.", str(caught.value))[1])
    assert not kept.name.startswith(".")
    assert_array_equal(read(kept / "map.tif").values, map_of("ordinarykriging", INPUT=clean(), **GRID).values)
    assert len(frame(str(kept / "residuals.gpkg"))) == 40
    assert "</html>" in (kept / "report.html").read_text(encoding="utf-8")


def test_a_file_that_is_held_for_a_moment_is_waited_for(old_files, windows, log, monkeypatch):
    log.progressChanged.connect(lambda percent: percent > 50 and windows.open_elsewhere.add(old_files["OUTPUT"]))
    monkeypatch.setattr("time.sleep", lambda _: windows.open_elsewhere.clear())
    run_any("ordinarykriging", log, INPUT=clean(), **GRID, **old_files)
    assert read(old_files["OUTPUT"]).values.shape == (10, 10)


def test_a_forbidden_folder_is_refused_at_once(tmp_path, windows):
    windows.forbidden.add(tmp_path)
    with pytest.raises(QgsProcessingException, match=r"Access is denied\. Choose a folder"):
        run_any("ordinarykriging", INPUT=clean(), OUTPUT=tmp_path / "map.tif")


def test_outputs_get_the_permissions_of_their_folder(old_files, windows):
    run_any("ordinarykriging", INPUT=clean(), **GRID, **old_files)
    assert windows.private_files == []
    (old_files["OUTPUT"].parent / "plain").touch()
    assert len({path.stat().st_mode & 0o666 for path in old_files["OUTPUT"].parent.iterdir()}) == 1
