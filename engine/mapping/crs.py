"""The working space in which distances are measured. It depends on the samples' layer alone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..data.space import Space
from ..runtime.errors import require
from ..runtime.findings import Finding, notice, warning
from .projection import LON_LAT, Projection, bounds_of, describe, facts

EARTH_RADIUS = 6_371_008.8
_WIDEST_PROJECTION_DEGREES = 30.0
_UTM_HALF_WIDTH_DEGREES = 3.5


@dataclass(frozen=True)
class WorkingSpace:
    """The plane of `crs` or, `on_sphere`, geocentric metres, where distances are chords."""

    crs: str = ""
    on_sphere: bool = False
    findings: tuple[Finding, ...] = ()

    @classmethod
    def of(cls, points: np.ndarray, crs: str) -> WorkingSpace:
        """The space for points whose x and y are in `crs`."""
        points = np.asarray(points, dtype=float)
        points = points[np.isfinite(points).all(axis=1)]
        given = facts(crs)
        if len(points) == 0:
            return cls(crs)
        if not given.is_geographic and not given.is_web_mercator:
            return cls(crs, findings=_planar_findings(points, crs))
        lon_lat = Projection(crs, LON_LAT)(points) if given.is_web_mercator else points
        lon_lat = lon_lat[_is_lon_lat(lon_lat)]
        require(
            len(lon_lat) > len(points) / 2,
            "The layer's CRS is longitude and latitude, but its coordinates are not: "
            f"{describe(bounds_of(points), crs)}. "
            "Assign the CRS that they are really in, and check that x and y are not swapped.",
        )
        chosen = _metric_projection(lon_lat)
        if chosen is None:
            text = "The points are too far apart for a projection, so distances are chords of the sphere, in metres."
            return cls(LON_LAT, True, (notice("working-crs", text),))
        text = f"{given.name} distorts distances, so they are measured in metres in {facts(chosen).name}."
        return cls(chosen, findings=(notice("working-crs", text),))

    @property
    def description(self) -> str:
        return (
            "chords of the sphere, in metres"
            if self.on_sphere
            else f"{facts(self.crs).name}; unit: {facts(self.crs).unit}"
        )

    @property
    def geometry(self) -> Space:
        """What the working coordinates mean, for `Samples` and `Locations`."""
        return Space(self.on_sphere, "metre" if self.on_sphere else facts(self.crs).unit)

    def coordinates(self, points: np.ndarray, crs: str) -> np.ndarray:
        """Working coordinates of points in `crs`."""
        return self.lifted(Projection(crs, self.crs)(np.asarray(points, dtype=float)))

    def lifted(self, points: np.ndarray) -> np.ndarray:
        """Working coordinates of points that are already in this space's CRS."""
        if not self.on_sphere:
            return points
        return np.where(_is_lon_lat(points)[:, None], EARTH_RADIUS * _unit_vectors(points), np.nan)


def _is_lon_lat(points: np.ndarray) -> np.ndarray:
    return np.asarray((np.abs(points[:, 0]) <= 540) & (np.abs(points[:, 1]) <= 90))


def _unit_vectors(lon_lat: np.ndarray) -> np.ndarray:
    lon, lat = np.radians(lon_lat).T
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])


def _metric_projection(lon_lat: np.ndarray) -> str | None:
    vectors = _unit_vectors(lon_lat)
    centre = (vectors.min(axis=0) + vectors.max(axis=0)) / 2
    length = float(np.linalg.norm(centre))
    if length < 0.5 or (vectors @ centre).min() / length < math.cos(math.radians(_WIDEST_PROJECTION_DEGREES)):
        return None
    lon, lat = (
        math.degrees(math.atan2(centre[1], centre[0])),
        math.degrees(math.asin(min(1, max(-1, centre[2] / length)))),
    )
    zone = int((lon + 180) // 6) % 60 + 1
    from_meridian = (lon_lat[:, 0] - (6 * zone - 183) + 180) % 360 - 180
    if (
        np.abs(from_meridian).max() <= _UTM_HALF_WIDTH_DEGREES
        and lon_lat[:, 1].min() >= -80
        and lon_lat[:, 1].max() <= 84
    ):
        return f"EPSG:{(32600 if lat >= 0 else 32700) + zone}"
    return f"+proj=aeqd +lat_0={lat:.1f} +lon_0={lon:.1f} +datum=WGS84 +units=m +no_defs"


def _planar_findings(points: np.ndarray, crs: str) -> tuple[Finding, ...]:
    if np.abs(points[:, 0]).max() <= 360 and np.abs(points[:, 1]).max() <= 90:
        label = f"is labelled {facts(crs).name}" if crs else "has no CRS"
        text = (
            f"The layer {label}, but its coordinates could be degrees. They are treated as planar. If they are "
            "longitude and latitude, assign the CRS EPSG:4326 to the layer, or distances will be distorted."
        )
        return (warning("degrees-as-planar", text),)
    return () if crs else (notice("no-crs", "The layer has no CRS, so its coordinates are treated as planar."),)
