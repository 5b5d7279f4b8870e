"""One launch of the real QGIS desktop, which takes the steps in tests/desktop/steps.py."""

import ast
import os
import re
import subprocess

import pytest
from checkout import ROOT

# The steps can be imported only inside the desktop.
DEFINITIONS = ast.parse((ROOT / "tests/desktop/steps.py").read_text(encoding="utf-8")).body
STEPS = [item.name for item in DEFINITIONS if isinstance(item, ast.FunctionDef) and item.name.startswith("step_")]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("desktop")


@pytest.fixture(scope="module")
def desktop(folder):
    subprocess.run(["bash", ROOT / "scripts/package.sh", folder], check=True)
    command = [
        "bash",
        ROOT / "scripts/in_desktop.sh",
        ROOT / "tests/desktop/main.py",
        folder / "geostatmap.zip",
        folder,
    ]
    return subprocess.run(
        [*command, "--lang", "en"],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        env={**os.environ, "LANG": "C.UTF-8"},
    )


@pytest.mark.parametrize("step", STEPS, ids=lambda name: name.removeprefix("step_"))
def test_step(desktop, folder, step):
    outcome = folder / f"{step}.txt"
    assert outcome.exists(), f"QGIS ended before this step did:\n{desktop.stdout}"
    if problems := outcome.read_text(encoding="utf-8"):
        pytest.fail(problems, pytrace=False)


def test_gdal_and_python_print_no_complaints(desktop):
    assert not re.findall(r"(?m)^(?:ERROR \d+|Warning \d+|Traceback).*", desktop.stdout), desktop.stdout


def test_qgis_ends_in_mid_run_without_asking_and_leaves_no_files(desktop, folder):
    assert desktop.returncode == 0, desktop.stdout
    assert not list((folder / "last_run").iterdir())
