"""Geostatistical mapping on arrays, with no QGIS.

The names in `__all__` are the public interface; modules below this one may change. They load on first use, so that
the plugin can start, and say what to install, where numpy or scipy is missing.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .runtime.version import VERSION

if TYPE_CHECKING:
    from .public import *  # noqa: F403

__version__ = VERSION


def __getattr__(name: str) -> Any:
    # Sub-packages, which the import system also asks for here, are single lower-case words.
    if name == "__all__" or name[:1].isupper() or "_" in name.strip("_"):
        public = import_module(".public", __name__)
        if name in ("__all__", *public.__all__):
            return getattr(public, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__getattr__("__all__"))
