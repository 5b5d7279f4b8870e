"""Transforming coordinates: with GDAL, which is safe on QGIS's worker threads, or else with pyproj.

There are often several ways from one datum to another, tens of metres apart. `using_datum_shifts` says which to take.

A CRS is text that either library reads (WKT, "EPSG:28992" or a PROJ string). Empty text means none.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple, Optional

import numpy as np

from ..numerics.chebyshev import lattice
from ..runtime import require, tr, tr_later
from ..runtime.dependencies import load, problem_with
from ..runtime.progress import chunks
from .gdal_calls import gdal_calls, quietly

if TYPE_CHECKING:
    from osgeo.osr import SpatialReference

LON_LAT = "EPSG:4326"
# In degrees, how far beyond its region a CRS is still used.
_NEAR_USE = 4.0
Bounds = tuple[float, float, float, float]
# Moves rows of x and y. It may raise `RuntimeError` if any of them cannot be moved.
Transform = Callable[[np.ndarray], np.ndarray]
# Gives the transform from one CRS to another, or None to leave the choice to GDAL.
DatumShifts = Callable[[str, str], Optional[Transform]]

_datum_shifts: ContextVar[DatumShifts | None] = ContextVar("geostatmap_datum_shifts", default=None)


@contextmanager
def using_datum_shifts(shifts: DatumShifts) -> Iterator[None]:
    """Have `shifts` supply the transform of every `Projection` that this thread makes within the block."""
    token = _datum_shifts.set(shifts)
    try:
        yield
    finally:
        _datum_shifts.reset(token)


class CrsFacts(NamedTuple):
    """What the engine needs to know about a CRS. `name` and `unit` are for people to read."""

    name: str
    wkt: str
    is_geographic: bool = False
    unit: str = "map units"

    @property
    def is_web_mercator(self) -> bool:
        """Whether the WKT names the spherical Mercator of web maps, in any of its spellings."""
        marks = ("Pseudo-Mercator", "Pseudo Mercator", "Mercator_Auxiliary_Sphere", "+proj=merc +a=6378137 +b=6378137")
        return any(mark in self.wkt for mark in marks)


def _reference(crs: str) -> SpatialReference:
    osr = load("osgeo.osr")
    reference = osr.SpatialReference()
    with gdal_calls(tr("The coordinate reference system cannot be read"), tr("Assign a valid CRS to the layer.")):
        if reference.SetFromUserInput(crs):
            raise RuntimeError(crs[:60])
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


@lru_cache(maxsize=64)
def facts(crs: str) -> CrsFacts:
    """Return a CRS's name, WKT, kind and unit, as read by GDAL or else by pyproj."""
    if not crs:
        return CrsFacts(tr_later("no CRS"), "")
    if problem_with("osgeo.osr"):
        described = load("pyproj").CRS(crs)
        return CrsFacts(described.name, described.to_wkt(), described.is_geographic, described.axis_info[0].unit_name)
    reference = _reference(crs)
    unit = "degree" if reference.IsGeographic() else reference.GetLinearUnitsName()
    name, code = reference.GetName(), reference.GetAuthorityCode(None)
    name = f"{name} ({reference.GetAuthorityName(None)}:{code})" if code else name
    name = crs if crs.startswith("+proj") else name
    return CrsFacts(name, reference.ExportToWkt(["FORMAT=WKT2_2018"]), bool(reference.IsGeographic()), unit)


@lru_cache(maxsize=64)
def is_same(first: str, second: str) -> bool:
    """Coordinates with no CRS are taken to be in whichever other they meet."""
    if not first or not second or first == second:
        return True
    return not problem_with("osgeo.osr") and bool(_reference(first).IsSame(_reference(second)))


@lru_cache(maxsize=64)
def has_same_datum(first: str, second: str) -> bool:
    """Whether two CRSs rest on the same longitudes and latitudes. It needs GDAL."""
    return bool(_reference(first).IsSameGeogCS(_reference(second)))


class Globe(NamedTuple):
    """The longitudes and latitudes under a CRS, with the radians in their unit and their ellipsoid's radii."""

    crs: str
    radians: float
    major: float
    minor: float


def globe_under(crs: str) -> Globe | None:
    """None for no CRS, or for a site's own grid. It needs GDAL."""
    reference = _reference(crs) if crs else None
    if reference is None or not (reference.IsGeographic() or reference.IsProjected()):
        return None
    own = crs if reference.IsGeographic() else reference.CloneGeogCS().ExportToWkt(["FORMAT=WKT2_2018"])
    return Globe(own, reference.GetAngularUnits(), reference.GetSemiMajor(), reference.GetSemiMinor())


def metres_in_unit(crs: str) -> float:
    """For a CRS that is not longitude and latitude; 1 for none. It needs GDAL."""
    return float(_reference(crs).GetLinearUnits()) if crs else 1.0


def utm_zone_of(crs: str) -> int:
    """Its UTM zone, which is negative in the south, or 0 if it is no UTM. It needs GDAL."""
    return int(_reference(crs).GetUTMZone())


def utm_like(crs: str, zone: int) -> str:
    """That UTM zone, negative in the south, on the datum of `crs`. It needs GDAL."""
    if has_same_datum(crs, LON_LAT):
        return f"EPSG:{(32600 if zone > 0 else 32700) + abs(zone)}"
    reference = _reference(crs).CloneGeogCS()
    reference.SetUTM(abs(zone), zone > 0)
    return str(reference.ExportToWkt(["FORMAT=WKT2_2018"]))


def share_within_use(points: np.ndarray, crs: str) -> float:
    """The share of the points that lie in or near the region for which their CRS is meant; 1 if it names none."""
    area = None if problem_with("osgeo.osr") else _reference(crs).GetAreaOfUse()
    if area is None:
        return 1.0
    longitude, latitude = Projection(crs, LON_LAT)(points).T
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    is_between = (longitude - area.west_lon_degree + _NEAR_USE) % 360 <= width + 2 * _NEAR_USE
    is_between &= (latitude >= area.south_lat_degree - _NEAR_USE) & (latitude <= area.north_lat_degree + _NEAR_USE)
    return float(is_between.mean())


class Projection:
    """From one CRS to another, for one thread. Places that cannot be transformed become NaN."""

    def __init__(self, source: str, target: str) -> None:
        self.is_identity = is_same(source, target)
        if not self.is_identity:
            shifts = _datum_shifts.get()
            self._move = (shifts and shifts(source, target)) or _usual_transform(source, target)

    def __call__(self, points: np.ndarray) -> np.ndarray:
        """Return rows of x and y in the target CRS."""
        if self.is_identity:
            return points
        moved = np.full((len(points), 2), np.nan)
        finite = np.flatnonzero(np.isfinite(points).all(axis=1))
        for part in chunks(len(finite), 50_000):
            moved[finite[part]] = self._transform(points[finite[part]])
        return np.where(np.isfinite(moved), moved, np.nan)

    def _transform(self, points: np.ndarray) -> np.ndarray:
        try:
            return self._move(points)
        except RuntimeError:  # In QGIS, and with GDAL's exceptions on, one bad point fails them all.
            if len(points) == 1:
                return np.full((1, 2), np.nan)
        return np.vstack([self._transform(half) for half in np.array_split(points, 2)])

    def bounds(self, bounds: Bounds) -> Bounds:
        """Return the box in the target CRS around a lattice of points over `bounds`."""
        if self.is_identity:
            return bounds
        left, bottom, right, top = bounds
        return bounds_of(self(lattice(np.linspace(left, right, 33), np.linspace(bottom, top, 33))))


def _usual_transform(source: str, target: str) -> Transform:
    if problem_with("osgeo.osr"):
        transformer = load("pyproj").Transformer.from_crs(source, target, always_xy=True)
        return lambda points: np.column_stack(transformer.transform(*points.T))
    text = tr("Coordinates cannot be transformed from {source} to {target}")
    failure = text.format(source=facts(source).name, target=facts(target).name)
    with gdal_calls(failure, remedy := tr("Check the CRS of each layer.")):
        transformation = load("osgeo.osr").CreateCoordinateTransformation(_reference(source), _reference(target))
    require(transformation is not None, f"{failure}. {remedy}")
    return partial(_moved_by_gdal, transformation)


def _moved_by_gdal(transformation: Any, points: np.ndarray) -> np.ndarray:
    with quietly():
        return np.array(transformation.TransformPoints(points.tolist()))[:, :2]


def bounds_of(points: np.ndarray) -> Bounds:
    """Left, bottom, right and top of the finite points; NaN when there are none."""
    points = points[np.isfinite(points).all(axis=1)]
    if len(points) == 0:
        return (np.nan,) * 4
    x, y = points.T
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def unit_vectors(lon_lat: np.ndarray) -> np.ndarray:
    """The points of the unit sphere at these longitudes and latitudes, which are in radians."""
    lon, lat = lon_lat.T
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def overlap(a: Bounds, b: Bounds) -> bool:
    """Return whether two boxes share any point, even on an edge."""
    return a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3]


def describe(bounds: Bounds, crs: str) -> str:
    """Return an extent and the name of its CRS, as text for a message."""
    left, bottom, right, top = (f"{value:.8g}" for value in bounds)
    text = tr("x {left} to {right}, y {bottom} to {top} ({name})")
    return text.format(left=left, right=right, bottom=bottom, top=top, name=facts(crs).name)


def wrapped(points: np.ndarray, crs: str, bounds: Bounds) -> np.ndarray:
    """Longitudes moved by whole turns to lie as near as they can to `bounds`."""
    if not facts(crs).is_geographic:
        return points
    turns = np.round((points[:, 0] - (bounds[0] + bounds[2]) / 2) / 360)
    return np.column_stack([points[:, 0] - 360 * turns, points[:, 1]])
