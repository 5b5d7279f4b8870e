"""What lies behind a name that GDAL opens, which is not always the path of one file."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from .gdal_calls import quietly

if TYPE_CHECKING:
    from osgeo.gdal import Dataset

_ARCHIVE = re.compile(r"/vsi(?:zip|gzip|tar|7z|rar)/\{?([^}]*)")


def opened(source: str, kind: str = "raster", options: Sequence[str] = ()) -> Any:
    """The "raster" or "vector" dataset, for reading, or None if there is none of that kind."""
    with quietly() as gdal:
        try:
            flags = gdal.OF_RASTER if kind == "raster" else gdal.OF_VECTOR
            return gdal.OpenEx(source, flags, open_options=list(options))
        except RuntimeError:
            return None


def files_behind(source: str, kind: str = "raster", options: Sequence[str] = ()) -> set[str]:
    """Every file that reading `source` needs: its container or archive, its side files, and what a VRT points to."""
    names, waiting = {str(source)}, [(str(source), options)]
    while waiting:
        name, own_options = waiting.pop()
        dataset = opened(name, kind, own_options)
        if dataset is None:
            continue
        listed = set(dataset.GetFileList() or [])
        if dataset.GetDriver().ShortName in ("VRT", "OGR_VRT"):
            waiting += [(part, ()) for part in listed - names]
            listed |= _named_in_vrt(dataset)
        names |= listed
    return {file for name in names for file in _files_in_name(name)}


def _named_in_vrt(dataset: Dataset) -> set[str]:
    """GDAL does not list a source such as GPKG:survey.gpkg:elevation among a VRT's files."""
    text = "".join(dataset.GetMetadata_List("xml:VRT") or [])
    return set(re.findall(r"<Source(?:Filename|Dataset)[^>]*>([^<]+)<", text))


def _files_in_name(name: str) -> list[str]:
    if archived := _ARCHIVE.search(name):
        path = archived[1]
        while path != os.path.dirname(path) and not os.path.isfile(path):
            path = os.path.dirname(path)
        return [path] if os.path.isfile(path) else []
    if os.path.exists(name) or name.startswith("/vsimem/"):
        return [name]
    # DRIVER:file:layer, where the file may be quoted and may have a drive letter.
    parts = name.replace('"', "").split(":")[1:]
    return [path for path in (*parts, *map(":".join, zip(parts, parts[1:]))) if os.path.isfile(path)]
