"""The provider's settings, under Settings > Options > Processing. They belong to the user, never to a model file."""

from __future__ import annotations

from types import ModuleType
from typing import NamedTuple

from qgis.core import QgsSettings
from qgis.PyQt.QtGui import QIcon

from .text import tr

MAX_CELLS = "GEOSTATMAP_MAX_CELLS"
THREADS = "GEOSTATMAP_THREADS"
SCHEDULER = "GEOSTATMAP_DASK_SCHEDULER"
_DEFAULTS: dict[str, int | str] = {MAX_CELLS: 2_000_000_000, THREADS: 0, SCHEDULER: ""}


class Settings(NamedTuple):
    """The limit on a raster's cells, the threads (0 for one a core) and the Dask address (empty for none)."""

    max_cells: int
    threads: int
    scheduler: str


def _config() -> ModuleType | None:
    """None in a standalone script that has not put the Processing plugin on its path."""
    try:
        from processing.core import ProcessingConfig
    except ImportError:
        return None
    return ProcessingConfig


def register(group: str, icon: QIcon) -> None:
    """Add the settings to Processing's options under the heading `group`, and read their saved values."""
    module = _config()
    if module is None:
        return
    labels = {
        MAX_CELLS: tr("Most cells in a raster"),
        THREADS: tr("Threads (0 for one on each core)"),
        SCHEDULER: tr("Dask scheduler address (empty to work on this computer)"),
    }
    module.ProcessingConfig.settingIcons[group] = icon
    for name, default in _DEFAULTS.items():
        # Kept as text, because Processing's number editor stops short of two billion.
        setting = module.Setting(group, name, labels[name], str(default), valuetype=module.Setting.STRING)
        module.ProcessingConfig.addSetting(setting)
        setting.read()


def unregister() -> None:
    """Take the settings out of Processing's options. Their saved values stay."""
    module = _config()
    for name in _DEFAULTS:
        if module is not None and name in module.ProcessingConfig.settings:
            module.ProcessingConfig.removeSetting(name)


def _text(name: str) -> str:
    module = _config()
    value = module.ProcessingConfig.getSetting(name) if module else None
    return str(QgsSettings().value(f"Processing/Configuration/{name}", _DEFAULTS[name]) if value is None else value)


def _count(name: str) -> int:
    try:
        return max(0, int(float(_text(name).replace(",", "")))) or int(_DEFAULTS[name])
    except (ValueError, OverflowError):
        return int(_DEFAULTS[name])


def current() -> Settings:
    """Return the settings as they are now. A count that is not a positive number gives its default."""
    return Settings(_count(MAX_CELLS), _count(THREADS), _text(SCHEDULER).strip())
