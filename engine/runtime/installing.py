"""How to install a package into the Python that is running, without changing its numpy. Nothing here runs a command."""

from __future__ import annotations

import os
import re
import shlex
import sys
from importlib import import_module, metadata
from pathlib import Path

from .messages import tr, tr_later

# By the name that is imported.
PACKAGES = {
    "numpy": "numpy",
    "scipy": "scipy",
    "sklearn": "scikit-learn",
    "statsmodels": "statsmodels",
    "matplotlib": "matplotlib",
    "pandas": "pandas",
    "pyproj": "pyproj",
    "osgeo": "gdal",
    "threadpoolctl": "threadpoolctl",
    "distributed": "distributed",
}
# QGIS's own libraries were built against these, so a copy from pip would break more than it mends.
_PART_OF_QGIS = ("numpy", "gdal")
_KEPT_AS_THEY_ARE = ("numpy", "scipy")
_OS_RELEASE = Path("/etc/os-release")
# For each family of Linux, its installer and the start of its Python packages' names.
_SYSTEM_INSTALLERS = {
    "debian": ("sudo", "apt", "install", "python3-"),
    "fedora": ("sudo", "dnf", "install", "python3-"),
    "suse": ("sudo", "zypper", "install", "python3-"),
    "arch": ("sudo", "pacman", "-S", "python-"),
}
_WHERE_TO_PASTE = {
    "win32": tr_later("To install it, paste this into the OSGeo4W Shell or a Command Prompt, and then restart QGIS:"),
    "darwin": tr_later("To install it, paste this into Terminal, and then restart QGIS:"),
    "linux": tr_later("To install it, paste this into a terminal, and then restart QGIS:"),
}


def advice(package: str) -> str:
    """What to do about a package. Any command stands alone on the last line, so that it can be pasted as it is."""
    command = install_command(package)
    if not command:
        return tr("It comes with QGIS, so install the latest release of QGIS.")
    where = _WHERE_TO_PASTE.get(sys.platform, _WHERE_TO_PASTE["linux"])
    return f"{where}\n{command}"


def command_in(message: str) -> str:
    """The command that `advice` put in this message, or nothing."""
    lines = message.splitlines()[1:]
    commands = map(install_command, PACKAGES.values() if lines else ())
    return next((command for command in commands if command and command in lines), "")


def install_command(package: str) -> str:
    """The command for this computer's shell. Empty if only another QGIS would help."""
    words = _command_words(package)
    if sys.platform == "win32":
        return " ".join(f'"{word}"' if re.search(r"[\s&()]", word) else word for word in words)
    return shlex.join(words)


def _command_words(package: str) -> list[str]:
    prefix = Path(sys.prefix)
    if (prefix / "conda-meta").is_dir():
        conda = os.environ.get("MAMBA_EXE") or os.environ.get("CONDA_EXE") or "conda"
        return [conda, "install", "--prefix", str(prefix), "-c", "conda-forge", package, *_pins(package)]
    if installer := _system_installer():
        *start, kind = installer
        return [*start, kind + ("sklearn" if "apt" in start and package == "scikit-learn" else package)]
    # The code signing of QGIS for macOS can refuse pip's scipy.
    if package in _PART_OF_QGIS or (sys.platform == "darwin" and package == "scipy" and _app_bundle()):
        return []
    return [*_pip_install(), "--upgrade", "--only-binary=:all:", package, *_pins(package)]


def _system_installer() -> tuple[str, ...]:
    """None where the running Python is not the system's own."""
    if sys.platform != "linux" or sys.prefix != "/usr" or os.environ.get("FLATPAK_ID") or not _OS_RELEASE.exists():
        return ()
    names = re.findall(r"(?m)^ID(?:_LIKE)?=(.*)", _OS_RELEASE.read_text(encoding="utf-8", errors="replace"))
    families = re.findall(r"[a-z]+", " ".join(names))
    return next((_SYSTEM_INSTALLERS[family] for family in families if family in _SYSTEM_INSTALLERS), ())


def _pip_install() -> list[str]:
    """Inside QGIS, `sys.executable` can be QGIS itself, and the Python on the path another one."""
    pip = ["-m", "pip", "install"]
    if sys.platform == "win32":
        if root := os.environ.get("OSGEO4W_ROOT"):
            return [f"{root}\\OSGeo4W.bat", "python", *pip]
        is_python = Path(sys.executable).name.lower().startswith("python")
        return [sys.executable if is_python else f"{sys.prefix}\\python.exe", *pip]
    if flatpak := os.environ.get("FLATPAK_ID"):
        return ["flatpak", "run", "--command=pip3", flatpak, "install", "--user"]
    if bundle := _app_bundle():
        old, new = bundle / "bin" / "python3", bundle / "python"
        return [str(old if old.exists() else new), *pip, "--user"]
    return [str(Path(sys.prefix) / "bin" / "python3"), *pip]


def _app_bundle() -> Path | None:
    """The folder of programs, in QGIS for macOS."""
    folders = Path(sys.executable).parents if sys.platform == "darwin" else ()
    return next((folder for folder in folders if folder.parts[-2:] == ("Contents", "MacOS")), None)


def _pins(package: str) -> list[str]:
    """With these, the installer takes a release of the package that suits what is there."""
    versions = {name: _version(name) for name in _KEPT_AS_THEY_ARE if name != package}
    return [f"{name}=={version}" for name, version in versions.items() if version]


def _version(name: str) -> str:
    try:
        return str(import_module(name).__version__)
    except Exception:  # It is broken too, but may still be on record.
        return next((item.version for item in metadata.distributions(name=name)), "")
