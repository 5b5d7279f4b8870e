"""Two launches of the real QGIS desktop, with the built zip. Each takes the steps of one module in tests/desktop."""

import ast
import os
import re
import subprocess
from functools import cache

import pytest
from checkout import ROOT
from fields import PUBLIC_DATA

pytestmark = pytest.mark.slow
MODULES = ("pointer_steps", "steps")


def launched_once(module, *more):
    """A module's cases go to one worker."""
    return pytest.param(module, *more, marks=pytest.mark.xdist_group(module))


def steps_in(module):
    """The module can be imported only inside the desktop."""
    definitions = ast.parse((ROOT / f"tests/desktop/{module}.py").read_text(encoding="utf-8")).body
    return [item.name for item in definitions if getattr(item, "name", "").startswith("step_")]


every_launch = pytest.mark.parametrize("module", list(map(launched_once, MODULES)))


@cache
def launch(module, parent):
    folder = parent / module
    subprocess.run(["bash", ROOT / "scripts/package.sh", folder], check=True)
    arguments = [ROOT / "tests/desktop/main.py", folder / "geostatmap.zip", folder, "--lang", "en"]
    return folder, subprocess.run(
        ["bash", ROOT / "scripts/in_desktop.sh", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, "LANG": "C.UTF-8", "DESKTOP_STEPS": module, "GEOSTATMAP_DATA": str(PUBLIC_DATA)},
    )


@pytest.fixture
def desktop(module, tmp_path_factory):
    """The folder that the launch wrote to, and its finished process."""
    return launch(module, tmp_path_factory.getbasetemp())


@pytest.mark.parametrize(("module", "step"), [launched_once(name, step) for name in MODULES for step in steps_in(name)])
def test_step(desktop, step):
    folder, process = desktop
    outcome = folder / f"{step}.txt"
    assert outcome.exists(), f"QGIS ended before this step did:\n{process.stdout}"
    if problems := outcome.read_text(encoding="utf-8"):
        pytest.fail(f"{problems}\nAny pictures are in {folder / step}", pytrace=False)


@every_launch
def test_gdal_and_python_print_no_complaints(desktop):
    printed = desktop[1].stdout
    # The world map in QGIS's dialog for a CRS has a badly written date.
    assert not re.findall(r"(?m)^(?:ERROR \d+|Warning \d+|Traceback)(?!.*column update_time).*", printed), printed


@every_launch
def test_qgis_ends_in_mid_run_without_asking_and_leaves_no_files(desktop):
    folder, process = desktop
    assert process.returncode == 0, process.stdout
    assert not list((folder / "last_run").iterdir())
