"""Late imports of packages that may be missing or broken, with advice for the user's system."""

from __future__ import annotations

import importlib
import os
import sys
from typing import Any

from .errors import GeostatError
from .stopwatch import untimed

# Import name: (name on PyPI, name in Debian).
_PACKAGES = {
    "numpy": ("numpy", "python3-numpy"),
    "scipy": ("scipy", "python3-scipy"),
    "sklearn": ("scikit-learn", "python3-sklearn"),
    "statsmodels": ("statsmodels", "python3-statsmodels"),
    "matplotlib": ("matplotlib", "python3-matplotlib"),
    "pandas": ("pandas", "python3-pandas"),
    "pyproj": ("pyproj", "python3-pyproj"),
    "osgeo": ("gdal", "python3-gdal"),
    "threadpoolctl": ("threadpoolctl", "python3-threadpoolctl"),
    "distributed": ("distributed", "python3-distributed"),
}


def load(module: str) -> Any:
    """Import and return `module`, or raise a `GeostatError` that says how to install its package."""
    try:
        with untimed():
            return importlib.import_module(module)
    except Exception as error:  # A package built for another numpy raises all sorts.
        package, debian = _PACKAGES[module.split(".")[0]]
        raise GeostatError(
            f"This needs the Python package {package}, which is missing or broken ({error}). "
            f"To install it, {_remedy(package, debian)} Then restart QGIS."
        ) from error


def problem_with(*modules: str) -> str:
    """Why one of the modules cannot be imported and what to do about it; empty when all can."""
    try:
        for module in modules:
            load(module)
    except GeostatError as error:
        return str(error)
    return ""


def _remedy(package: str, debian: str) -> str:
    if sys.platform == "win32":
        return f"open the OSGeo4W Shell from the Start menu and run: python -m pip install {package}."
    if sys.platform == "darwin":
        python = os.path.join(os.path.dirname(sys.executable), "bin", "python3")
        python = python if os.path.exists(python) else os.path.join(os.path.dirname(sys.executable), "python")
        return f'open Terminal and run: "{python}" -m pip install {package}.'
    if os.environ.get("FLATPAK_ID"):
        return f"run: flatpak run --command=pip3 org.qgis.qgis install --user {package}."
    if os.environ.get("CONDA_PREFIX"):
        return f"run: conda install -c conda-forge {package}."
    return f"run: sudo apt install {debian} (on Debian or Ubuntu), or python3 -m pip install {package}."
