"""Late imports of packages that may be missing or broken."""

from __future__ import annotations

import importlib
from typing import Any

from .errors import GeostatError
from .installing import PACKAGES, advice
from .messages import tr
from .stopwatch import untimed


def load(module: str) -> Any:
    """Import and return `module`, or raise a `GeostatError` that says how to install its package.

    The message may end in a command on a line of its own, so nothing may follow it.
    """
    try:
        with untimed():
            return importlib.import_module(module)
    except Exception as error:  # A package built for another numpy raises all sorts.
        package, cause = PACKAGES[module.split(".")[0]], " ".join(str(error).split())
        text = tr("This needs the Python package {package}, which is missing or broken ({cause}). {advice}")
        raise GeostatError(text.format(package=package, cause=cause, advice=advice(package))) from error


def problem_with(*modules: str) -> str:
    """Why one of the modules cannot be imported and what to do about it; empty when all can."""
    try:
        for module in modules:
            load(module)
    except GeostatError as error:
        return str(error)
    return ""
