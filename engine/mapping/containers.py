"""Files that hold several layers, such as GeoPackages: what is in one, and replacing a table and nothing else."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from ..runtime import listing, require, tr, tr_later
from .gdal_calls import gdal_calls, quietly
from .replacing import put_if_free
from .sources import opened

if TYPE_CHECKING:
    from osgeo.gdal import Dataset

DATABASES = {".gpkg": "GPKG", ".sqlite": "SQLite"}
FOLDER_FORMATS = (".gdb", ".zarr")
_CONTAINERS = (*DATABASES, *FOLDER_FORMATS, ".db", ".xlsx", ".ods", ".nc", ".gml", ".kml")
# Saved styles, and the bands of one netCDF raster.
_NOT_A_LAYER = re.compile(r"layer_styles|Band\d+")
_REMEDY = tr_later("Check that the disk has free space, and that no program or unsaved edit has the file locked.")


def vector_layers(path: Path) -> list[str]:
    """The names of the tables in a file, in its own order."""
    dataset = opened(str(path), "vector")
    if dataset is None:
        return []
    return [dataset.GetLayer(index).GetName() for index in range(dataset.GetLayerCount())]


def raster_layers(path: Path) -> list[str]:
    """The names of the rasters in a container. In other than a GeoPackage, a lone one has no name and is left out."""
    if path.suffix.lower() == ".gpkg":
        query = "SELECT table_name FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')"
        return _names_from(path, query)
    dataset = opened(str(path))
    return [name.rsplit(":", 1)[-1].strip("/") for name, _ in dataset.GetSubDatasets()] if dataset else []


def _names_from(path: Path, query: str) -> list[str]:
    dataset = opened(str(path), "vector") or opened(str(path))
    if dataset is None:
        return []
    with gdal_calls(tr("Cannot tell what {path} holds").format(path=path), _REMEDY):
        rows = dataset.ExecuteSQL(query)
        names = [row.GetField(0) for row in rows]
        dataset.ReleaseResultSet(rows)
    return names


def require_no_other_layers(path: Path, kind: str, rewritten: Collection[str] = ()) -> None:
    """Refuses to replace a file with a "raster" or "vector" output if more than that output's last version would go.

    `rewritten` names tables that the same run will put back.
    """
    suffix = path.suffix.lower()
    if suffix not in _CONTAINERS or not path.exists():
        return
    held = [(name, "vector") for name in vector_layers(path)] + [(name, "raster") for name in raster_layers(path)]
    held = [(name, its_kind) for name, its_kind in held if not _NOT_A_LAYER.fullmatch(name)]
    if suffix in DATABASES:
        _require_readable(path)
        projects = _names_from(path, "SELECT name FROM sqlite_master WHERE name = 'qgis_projects'")
        own = {(_plain(path.stem), kind), *((_plain(name), "vector") for name in rewritten)}
        others = [name for name, its_kind in held if (_plain(name), its_kind) not in own] + projects
    else:
        others = [name for name, _ in held] if len(held) > 1 else []
    text = tr(
        "The output {path} already holds other layers ({layers}), which would be lost. Choose another file. To add a "
        "table to a GeoPackage, use 'Save to GeoPackage' or file.gpkg|layername=table."
    ).format(path=path, layers=listing(dict.fromkeys(others), 5))
    require(not others, text)


def _plain(name: str) -> str:
    """Drivers change the case and the punctuation of a table's name."""
    return re.sub(r"\W", "_", name.lower())


def _require_readable(path: Path) -> None:
    """A database that another program has locked would otherwise look empty."""
    with quietly() as gdal:
        gdal.ErrorReset()
        is_open = opened(str(path), "vector") or opened(str(path))
        is_locked = not is_open and "locked" in gdal.GetLastErrorMsg()
    text = tr("Cannot write {path}: it is locked. Close it in the program that is writing to it.").format(path=path)
    require(not is_locked, text)


@contextmanager
def tables_replaced(database: Path, tables: Mapping[str, str]) -> Iterator[None]:
    """Copies the one layer of each file in `tables` into `database`, under its key, when the block ends normally.

    A database that is missing is made beside those files, and gets its name only when it is whole. So nothing is ever
    deleted at `database`, where another program may be writing.
    """
    with quietly() as gdal:
        is_new = gdal.VSIStatL(database.as_posix()) is None
    if not is_new or database.as_posix().startswith("/vsi"):
        with _in_one_transaction(database, tables, is_new, database):
            yield
        return
    draft = Path(next(iter(tables.values()))).parents[1] / f"draft{database.suffix}"
    with _in_one_transaction(draft, tables, True, database):
        yield
    if not put_if_free(draft, database):
        with _in_one_transaction(database, tables, False, database):
            pass


@contextmanager
def _in_one_transaction(database: Path, tables: Mapping[str, str], is_new: bool, shown_as: Path) -> Iterator[None]:
    dataset, failure = None, tr("Cannot write to {path}").format(path=shown_as)
    try:
        with gdal_calls(failure, _REMEDY) as gdal:
            if is_new:
                driver = gdal.GetDriverByName(DATABASES[database.suffix.lower()])
                dataset = driver.Create(database.as_posix(), 0, 0, 0, gdal.GDT_Unknown)
            else:
                dataset = gdal.OpenEx(database.as_posix(), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
            dataset.StartTransaction()
            for name, staged in tables.items():
                _copy_table(gdal.OpenEx(staged, gdal.OF_VECTOR), dataset, name)
        yield
        with gdal_calls(failure, _REMEDY):
            dataset.CommitTransaction()
    except BaseException:
        if dataset is not None:
            with quietly(), suppress(RuntimeError):
                dataset.RollbackTransaction()
        raise
    finally:
        dataset = None  # This closes the file.


def _copy_table(staged: Dataset, database: Dataset, name: str) -> None:
    source = staged.GetLayer(0)
    options = ["OVERWRITE=YES", f"FID={source.GetFIDColumn()}"]
    if source.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={source.GetGeometryColumn()}")
    if database.GetDriver().ShortName == "SQLite":
        options.append("LAUNDER=NO")
    # GeoPackage names ignore case, but GDAL overwrites only a table whose name is spelt alike.
    for index in reversed(range(database.GetLayerCount())):
        if database.GetLayer(index).GetName().lower() == name.lower():
            database.DeleteLayer(index)
    table = database.CreateLayer(name, source.GetSpatialRef(), source.GetGeomType(), options)
    table.CreateFields(source.schema)
    for feature in source:
        row = type(feature)(table.GetLayerDefn())
        row.SetFrom(feature)
        if table.CreateFeature(row):
            raise RuntimeError(tr("a row of '{name}' was refused").format(name=name))
    table.SyncToDisk()
