"""Tests of a whole map: tracks with passes held out, and fields that are known in every cell, sampled in four ways."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
from osgeo import ogr
from real_sets import PUBLIC

from geostatmap import engine
from geostatmap.engine.data.tracks import find_tracks

# The file, its coordinates and its variable, and whether the coordinates are longitude and latitude.
_TRACKS = {
    "Rio magnetics": ("tracks/rio_magnetic.csv.gz", "longitude", "latitude", "total_field_anomaly_nt", True),
    "ship soundings": ("tracks/baja_soundings.csv.gz", "longitude", "latitude", "bathymetry_m", True),
    "corn, Gartner": ("tracks/gartner_corn.csv.gz", "x", "y", "z", True),
    "grapes": ("yield/area1_yield_ascii_wgs84.csv", "Lon", "Lat", "Yield", True),
    "wheat": ("yield/area2_yield_ISO-8859-1.csv", "Longitude", "Latitude", "Yld Mass(Dry)(tonne/ha)", True),
    "corn, Basswood": ("yield/2012-basswood.shp", "LONG", "LAT", "DRY_BU_AC", True),
    "flight lines": ("files/flight_lines.csv", "x", "y", "nT", False),
    "sonar passes": ("files/sonar_passes.csv", "x", "y", "depth", False),
}


class Survey(NamedTuple):
    """A map is made from the `known` samples, and scored at the `hidden` ones."""

    name: str
    known: engine.Samples
    hidden: engine.Samples


def _table(name: str) -> pd.DataFrame:
    if not name.endswith(".shp"):
        return pd.read_csv(PUBLIC / name, encoding="latin-1")
    dataset = ogr.Open(str(PUBLIC / name))
    places = ((feature.items(), feature.GetGeometryRef()) for feature in dataset.GetLayer(0))
    return pd.DataFrame([{**row, "LONG": point.GetX(), "LAT": point.GetY()} for row, point in places])


def logs() -> Iterator[tuple[str, engine.Samples]]:
    """Each survey along tracks, as it was logged."""
    for name, (file, x, y, field, is_lon_lat) in _TRACKS.items():
        table = _table(file).dropna(subset=[x, y, field])
        places = table[[x, y]].to_numpy()
        if is_lon_lat:
            places = engine.WorkingSpace.of(places, "EPSG:4326").coordinates(places, "EPSG:4326")
        yield name, engine.Samples(places, table[field])


def without_passes(name: str, samples: engine.Samples, first: int = 1) -> Survey:
    """Every third pass is hidden, beginning at the `first`."""
    is_hidden = find_tracks(samples.coordinates).number % 3 == first
    return Survey(name, samples.take(~is_hidden), samples.take(is_hidden))


def _at_random(cells: np.ndarray, _: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    return rng.choice(len(cells), count, replace=False)


def _around(cells: np.ndarray, centres: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    apart = np.linalg.norm(cells[:, None] - cells[centres], axis=2) / np.ptp(cells, axis=0).mean()
    chances = np.exp(-((apart / 0.04) ** 2) / 2).sum(axis=1) + 1e-12
    return rng.choice(len(cells), count, replace=False, p=chances / chances.sum())


def _in_clusters(cells: np.ndarray, values: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    return _around(cells, _at_random(cells, values, 10, rng), count, rng)


def _round_hot_spots(cells: np.ndarray, values: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Half at random, and then half around the highest of those, as a follow-up survey does."""
    first = _at_random(cells, values, count // 2, rng)
    return np.union1d(first, _around(cells, first[np.argsort(-values[first])[:5]], count // 2, rng))


def _along_lines(cells: np.ndarray, _: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Five parallel transects, at any azimuth."""
    angle = rng.uniform(0, np.pi)
    across, along = (cells @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]).T
    lines = np.quantile(across, (np.arange(5) + rng.uniform(0.3, 0.7)) / 5)
    on_lines = [np.flatnonzero(np.abs(across - line) <= 0.5) for line in lines]
    walked = np.concatenate([line[np.argsort(along[line])] for line in on_lines])
    return walked[np.unique(np.linspace(0, len(walked) - 1, count).round().astype(int))]


SAMPLINGS: dict[str, Callable[[np.ndarray, np.ndarray, int, np.random.Generator], np.ndarray]] = {
    "at random": _at_random,
    "in clusters": _in_clusters,
    "round hot spots": _round_hot_spots,
    "along lines": _along_lines,
}


def known_fields() -> Iterator[tuple[str, engine.Samples]]:
    """Every cell of each exhaustive field, with the cell as the unit of distance."""
    for path in sorted((PUBLIC / "truth").glob("*.txt.gz")):
        values = np.loadtxt(path)
        rows, columns = np.indices(values.shape).reshape(2, -1)
        yield path.name.removesuffix(".txt.gz"), engine.Samples(np.column_stack([columns, -rows]), values.ravel())


def sampled(name: str, field: engine.Samples, way: str, count: int, seed: int) -> Survey:
    """About `count` cells are known, and all the others are hidden."""
    rng = np.random.default_rng([seed, count, sum(f"{name}{way}".encode())])
    chosen = SAMPLINGS[way](field.coordinates, field.values, count, rng)
    return Survey(name, field.take(chosen), field.take(np.setdiff1d(np.arange(len(field)), chosen)))
