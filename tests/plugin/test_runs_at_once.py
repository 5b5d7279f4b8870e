"""Runs that write to one new GeoPackage at the same time, as a batch does."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from every import clean
from layers import frame, saved_as

from geostatmap.engine import GeostatError
from geostatmap.engine.mapping.containers import tables_replaced, vector_layers
from geostatmap.engine.mapping.staging import Staging


def test_every_run_gets_its_table(tmp_path):
    package, names, together = tmp_path / "all.gpkg", [f"table{number}" for number in range(6)], Barrier(6)
    rows = tmp_path / "rows.gpkg"
    saved_as(clean(), rows)

    def write(name):
        with Staging([]) as staging:
            staging.reserve(str(package), "vector", name)
            with open(staging.staged(str(package), name), "wb") as staged:
                staged.write(rows.read_bytes())
            together.wait()
            staging.commit()

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(write, names))
    assert sorted(vector_layers(package)) == names
    assert {len(frame(f"{package}|layername={name}")) for name in names} == {40}


@pytest.mark.parametrize("fails", [False, True])
def test_a_file_that_another_program_makes_meanwhile_is_kept(fails, tmp_path):
    package, staged = tmp_path / "all.gpkg", tmp_path / "staging/one/rows.gpkg"
    staged.parent.mkdir(parents=True)
    saved_as(clean(), staged)
    theirs = saved_as(clean(), tmp_path / "theirs.gpkg")
    try:
        with tables_replaced(package, {"ours": str(staged)}):
            subprocess.run([sys.executable, "-c", f"import os; os.replace({theirs!r}, {str(package)!r})"], check=True)
            if fails:
                raise GeostatError("Another output could not be moved.")
    except GeostatError:
        assert fails
    assert sorted(vector_layers(package)) == (["theirs"] if fails else ["ours", "theirs"])
