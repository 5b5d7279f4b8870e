"""The advice for a missing package ends in a command that works as it is pasted, and leaves numpy alone."""

import os
import subprocess
import sys

import numpy as np
import pytest
import scipy

from geostatmap.engine import GeostatError
from geostatmap.engine.runtime.dependencies import load

PINS = [f"numpy=={np.__version__}", f"scipy=={scipy.__version__}"]
PIP = ["--upgrade", "--only-binary=:all:", "scikit-learn", *PINS]
needs_a_shell = pytest.mark.skipif(os.name != "posix", reason="pastes into a POSIX shell")


@pytest.fixture
def advice(monkeypatch, tmp_path):
    """The error for a missing module on a system with these traits."""

    def on(platform, module="sklearn", prefix=tmp_path, executable=tmp_path / "qgis", **variables):
        with monkeypatch.context() as system:
            for name in ("FLATPAK_ID", "OSGEO4W_ROOT", "MAMBA_EXE", "CONDA_EXE", "CONDA_PREFIX"):
                system.delenv(name, raising=False)
            for name, value in variables.items():
                system.setenv(name, str(value))
            for name, value in (("platform", platform), ("prefix", prefix), ("executable", executable)):
                system.setattr(sys, name, str(value))
            system.setitem(sys.modules, module, None)
            with pytest.raises(GeostatError, match="missing or broken") as caught:
                load(module)
        return str(caught.value)

    return on


def arguments_when_pasted(message, program):
    """What `program` receives when a shell runs the message's last line."""
    program.parent.mkdir(parents=True, exist_ok=True)
    program.write_text('#!/bin/sh\nprintf "%s\\n" "$@"')
    program.chmod(0o755)
    path = {"PATH": f"{program.parent}:{os.defpath}"}
    return subprocess.check_output(message.splitlines()[-1], shell=True, env=path, text=True).splitlines()


@needs_a_shell
def test_a_python_of_its_own_gets_its_own_pip(advice, tmp_path):
    prefix = tmp_path / "Anna's tools (new)"
    message = advice("linux", prefix=prefix)
    assert arguments_when_pasted(message, prefix / "bin/python3") == ["-m", "pip", "install", *PIP]


@needs_a_shell
@pytest.mark.parametrize("python", ["bin/python3", "python"], ids=["old bundle", "new bundle"])
def test_macos_gets_the_python_in_its_bundle(python, advice, tmp_path):
    programs = tmp_path / "QGIS LTR.app/Contents/MacOS"
    (programs / python).parent.mkdir(parents=True)
    (programs / python).touch()
    message = advice("darwin", executable=programs / "QGIS")
    assert arguments_when_pasted(message, programs / python) == ["-m", "pip", "install", "--user", *PIP]
    assert advice("darwin", "scipy", executable=programs / "QGIS").endswith("install the latest release of QGIS.")


@needs_a_shell
def test_flatpak_and_conda_get_their_own_installers(advice, tmp_path):
    found = arguments_when_pasted(advice("linux", FLATPAK_ID="org.qgis.qgis"), tmp_path / "flatpak")
    assert found == ["run", "--command=pip3", "org.qgis.qgis", "install", "--user", *PIP]
    (tmp_path / "conda-meta").mkdir()
    found = arguments_when_pasted(advice("linux", MAMBA_EXE=tmp_path / "micromamba"), tmp_path / "micromamba")
    assert found == ["install", "--prefix", str(tmp_path), "-c", "conda-forge", "scikit-learn", *PINS]


@pytest.mark.parametrize(
    ("release", "command"),
    [
        ("ID=linuxmint\nID_LIKE='ubuntu debian'", "sudo apt install python3-sklearn"),
        ("ID=fedora", "sudo dnf install python3-scikit-learn"),
        ("ID=manjaro\nID_LIKE=arch", "sudo pacman -S python-scikit-learn"),
    ],
)
def test_a_systems_python_gets_the_systems_package(release, command, advice, tmp_path, monkeypatch):
    (tmp_path / "os-release").write_text(release)
    monkeypatch.setattr("geostatmap.engine.runtime.installing._OS_RELEASE", tmp_path / "os-release")
    assert advice("linux", prefix="/usr").splitlines()[-1] == command


def test_windows_goes_through_the_shell_of_this_qgis(advice):
    message = advice("win32", OSGEO4W_ROOT=r"C:\Program Files\QGIS 3.40.5")
    start = r'"C:\Program Files\QGIS 3.40.5\OSGeo4W.bat" python -m pip install'
    assert message.splitlines()[-1] == " ".join([start, *PIP])


@pytest.mark.parametrize("module", ["numpy", "osgeo"])
def test_pip_is_never_advised_for_what_qgis_was_built_against(module, advice):
    assert "pip" not in advice("win32", module, OSGEO4W_ROOT=r"C:\OSGeo4W")
