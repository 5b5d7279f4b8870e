import json
import os
import shutil
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from checkout import ROOT
from layers import read


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run(["bash", ROOT / "scripts/package.sh", folder], check=True)
    return folder / "geostatmap.zip"


@pytest.fixture
def qgis_process(archive, tmp_path):
    """Runs QGIS's own command line on an empty profile that holds the zip, with some packages broken."""
    plugins = tmp_path / "profiles/default/python/plugins"
    zipfile.ZipFile(archive).extractall(plugins)
    blocked = tmp_path / "blocked"
    blocked.mkdir()
    environment = {"PATH": "/usr/bin:/bin", "HOME": str(tmp_path), "QT_QPA_PLATFORM": "offscreen", "LANG": "C.UTF-8"}
    environment.update(QGIS_CUSTOM_CONFIG_PATH=str(tmp_path), PYTHONPATH=str(blocked))
    environment.update({name: value for name, value in os.environ.items() if name.startswith("OPENBLAS")})
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")

    def call(*arguments):
        return subprocess.run([program, *arguments], env=environment, cwd=tmp_path, capture_output=True, text=True)

    def run(algorithm, without, *more):
        for name in without:
            (blocked / f"{name}.py").write_text("raise ValueError('numpy.dtype size changed')")
        call("plugins", "enable", "geostatmap")
        points = plugins / "geostatmap/samples/meuse/meuse.geojson"
        return call("run", f"geostatmap:{algorithm}", "--json", "--", f"INPUT={points}", "FIELD=zinc", *more)

    return run


def test_the_zip_meets_the_repository_rules(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {"geostatmap"}
    assert {"geostatmap/LICENSE", "geostatmap/metadata.txt", "geostatmap/icon.svg"} <= set(names)
    assert not [name for name in names if "tests/" in name or "__pycache__" in name or "/." in name]
    assert archive.stat().st_size < 25e6


@pytest.mark.slow
def test_the_zip_maps_meuse_without_the_optional_packages(qgis_process, tmp_path):
    without = ["sklearn", "statsmodels", "matplotlib", "pandas", "pyproj", "threadpoolctl"]
    done = qgis_process(
        "ordinarykriging", without, f"OUTPUT={tmp_path}/zinc.tif", f"OUTPUT_REPORT={tmp_path}/zinc.html"
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["results"]["N_USED"] == 155
    assert 300 < np.mean(read(tmp_path / "zinc.tif").values) < 900
    report = (tmp_path / "zinc.html").read_text(encoding="utf-8")
    assert "RMSE" in report
    assert "package matplotlib" in report


@pytest.mark.slow
def test_without_scipy_the_plugin_loads_and_says_how_to_get_it(qgis_process):
    done = qgis_process("ordinarykriging", ["scipy"])
    assert done.returncode != 0
    assert "package scipy" in done.stderr + done.stdout
    assert "Traceback" not in done.stderr + done.stdout


@pytest.mark.slow
def test_without_scikit_learn_the_forest_says_how_to_get_it_and_the_comparison_goes_on(qgis_process):
    done = qgis_process("randomforest", ["sklearn"])
    assert "package scikit-learn" in done.stderr + done.stdout
    done = qgis_process("comparemethods", ["sklearn"], "METHODS=6,10", "FOLDS=2")
    assert json.loads(done.stdout)["results"]["BEST"] == "inversedistance"


@pytest.mark.slow
def test_pip_installs_an_engine_that_needs_no_qgis(tmp_path):
    source = shutil.copytree(ROOT, tmp_path / "source", ignore=shutil.ignore_patterns(".*", "build", "dist", "tests"))
    pip = [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", tmp_path / "site", source]
    subprocess.run(pip, check=True, capture_output=True)
    script = (
        "import sys; sys.modules.update(qgis=None, osgeo=None, PyQt5=None)\n"
        "from geostatmap.engine import OrdinaryKriging, Samples\n"
        "print(OrdinaryKriging('1 Exp(9)').fit(Samples([[0, 0], [2, 0]], [1, 3])).predict([[1, 0]]).mean[0])"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path / "site", text=True)
    assert float(printed) == pytest.approx(2)


@pytest.mark.slow
def test_the_zip_loads_in_the_desktop_and_follows_the_tutorial_in_spanish(archive, tmp_path):
    command = ["bash", ROOT / "scripts/screenshots.sh", archive, tmp_path, "--lang", "es"]
    done = subprocess.run(command, capture_output=True, text=True, env={**os.environ, "LANG": "C.UTF-8"})
    assert "tour complete" in done.stdout, done.stdout + done.stderr
    assert "zinc – Predicción (Mapa automático)" in done.stdout
    assert (tmp_path / "workbench.png").stat().st_size > 20_000
