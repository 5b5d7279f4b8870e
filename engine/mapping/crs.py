"""The working space in which distances are measured. It depends on the samples' layer alone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..data.space import Space, unit_name
from ..runtime import Finding, notice, require, tr, warning
from .projection import LON_LAT, Projection, bounds_of, describe, facts, unit_vectors

EARTH_RADIUS = 6_371_008.8
_WIDEST_PROJECTION_DEGREES = 30.0
_UTM_HALF_WIDTH_DEGREES = 3.5


@dataclass(frozen=True)
class WorkingSpace:
    """The space in which distances are measured: a plane, or the sphere. `of` chooses one for a set of points.

    Parameters
    ----------
    crs : str, optional
        The plane's CRS, as WKT, "EPSG:28992" or a PROJ string. With none, coordinates are used as they come.
    on_sphere : bool
        Whether working coordinates are geocentric metres, so that distances are chords. `crs` is then lon/lat.
    findings : tuple of Finding, optional
        What the user should know about the choice.

    Examples
    --------
    >>> WorkingSpace().description
    'no CRS; unit: map units'
    >>> sphere = WorkingSpace("EPSG:4326", on_sphere=True)
    >>> sphere.lifted(np.array([[0.0, 0.0]])).tolist()
    [[6371008.8, 0.0, 0.0]]
    """

    crs: str = ""
    on_sphere: bool = False
    findings: tuple[Finding, ...] = ()

    @classmethod
    def of(cls, points: np.ndarray, crs: str) -> WorkingSpace:
        """Choose the space for a set of points.

        A projected CRS is kept. Longitude and latitude, and Web Mercator, give way to a UTM zone if the points fit
        in one, else to an azimuthal equidistant projection, or to the sphere if they are too far apart for that.

        Parameters
        ----------
        points : array_like
            A row of x and y for each point, longitude first. Rows that are not finite are ignored.
        crs : str
            The points' CRS, or empty for none. Reading one needs GDAL or pyproj.

        Returns
        -------
        WorkingSpace

        Raises
        ------
        GeostatError
            If the CRS is longitude and latitude, but half or more of the points cannot be.
        """
        points = np.asarray(points, dtype=float)
        points = points[np.isfinite(points).all(axis=1)]
        given = facts(crs)
        if len(points) == 0:
            return cls(crs)
        if not given.is_geographic and not given.is_web_mercator:
            return cls(crs, findings=_planar_findings(points, crs))
        lon_lat = Projection(crs, LON_LAT)(points) if given.is_web_mercator else points
        lon_lat = lon_lat[_is_lon_lat(lon_lat)]
        text = tr(
            "The layer's CRS is longitude and latitude, but its coordinates are not: {extent}. Assign the CRS that "
            "they are really in, and check that x and y are not swapped."
        ).format(extent=describe(bounds_of(points), crs))
        require(len(lon_lat) > len(points) / 2, text)
        chosen = _metric_projection(lon_lat)
        if chosen is None:
            text = tr(
                "The points are too far apart for a projection, so distances are chords of the sphere, in metres."
            )
            return cls(LON_LAT, True, (notice("working-crs", text),))
        text = tr("{given} distorts distances, so they are measured in metres in {chosen}.").format(
            given=given.name, chosen=facts(chosen).name
        )
        return cls(chosen, findings=(notice("working-crs", text),))

    @property
    def description(self) -> str:
        """How distances are measured, and in what unit, in words for a report."""
        if self.on_sphere:
            return tr("chords of the sphere, in metres")
        return tr("{name}; unit: {unit}").format(name=facts(self.crs).name, unit=unit_name(facts(self.crs).unit))

    @property
    def geometry(self) -> Space:
        """What the working coordinates mean, for `Samples` and `Locations`."""
        return Space(self.on_sphere, "metre" if self.on_sphere else facts(self.crs).unit)

    def coordinates(self, points: np.ndarray, crs: str) -> np.ndarray:
        """Transform points into this space.

        Parameters
        ----------
        points : array_like
            A row of x and y for each point.
        crs : str
            Their CRS. Empty takes them to be in this space's.

        Returns
        -------
        ndarray
            Working coordinates: two columns, or three on the sphere. NaN where a point cannot be transformed.
        """
        return self.lifted(Projection(crs, self.crs)(np.asarray(points, dtype=float)))

    def lifted(self, points: np.ndarray) -> np.ndarray:
        """Give working coordinates to points that are already in this space's CRS.

        Parameters
        ----------
        points : ndarray
            A row of x and y for each point.

        Returns
        -------
        ndarray
            The points themselves or, on the sphere, their geocentric x, y and z in metres.
        """
        if not self.on_sphere:
            return points
        return np.where(_is_lon_lat(points)[:, None], EARTH_RADIUS * unit_vectors(np.radians(points)), np.nan)


def _is_lon_lat(points: np.ndarray) -> np.ndarray:
    return np.asarray((np.abs(points[:, 0]) <= 540) & (np.abs(points[:, 1]) <= 90))


def _metric_projection(lon_lat: np.ndarray) -> str | None:
    vectors = unit_vectors(np.radians(lon_lat))
    centre = (vectors.min(axis=0) + vectors.max(axis=0)) / 2
    length = float(np.linalg.norm(centre))
    if length < 0.5 or (vectors @ centre).min() / length < math.cos(math.radians(_WIDEST_PROJECTION_DEGREES)):
        return None
    lon = math.degrees(math.atan2(centre[1], centre[0]))
    lat = math.degrees(math.asin(min(1, max(-1, centre[2] / length))))
    zone = int((lon + 180) // 6) % 60 + 1
    from_meridian = (lon_lat[:, 0] - (6 * zone - 183) + 180) % 360 - 180
    is_polar = lon_lat[:, 1].min() < -80 or lon_lat[:, 1].max() > 84
    if np.abs(from_meridian).max() <= _UTM_HALF_WIDTH_DEGREES and not is_polar:
        return f"EPSG:{(32600 if lat >= 0 else 32700) + zone}"
    return f"+proj=aeqd +lat_0={lat:.1f} +lon_0={lon:.1f} +datum=WGS84 +units=m +no_defs"


def _planar_findings(points: np.ndarray, crs: str) -> tuple[Finding, ...]:
    if np.abs(points[:, 0]).max() <= 360 and np.abs(points[:, 1]).max() <= 90:
        cause = tr("The layer has no CRS, but its coordinates could be degrees.")
        if crs:
            cause = tr("The layer is labelled {crs}, but its coordinates could be degrees.").format(crs=facts(crs).name)
        remedy = tr(
            "They are treated as planar. If they are longitude and latitude, assign the CRS EPSG:4326 to the layer, or "
            "distances will be distorted."
        )
        return (warning("degrees-as-planar", f"{cause} {remedy}"),)
    return () if crs else (notice("no-crs", tr("The layer has no CRS, so its coordinates are treated as planar.")),)
