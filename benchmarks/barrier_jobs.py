"""Kriging with barriers, beside mgcv's soap film."""

from __future__ import annotations

import json
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from harness import CRS, SIDE, Bench, Row, centres, surface

sys.path.insert(0, str(Path(__file__).parents[1] / "scripts"))
from checkout import import_plugin

import_plugin()
import real_sets  # noqa: E402

from geostatmap import engine  # noqa: E402
from geostatmap.engine.data.barriers import Barriers  # noqa: E402
from geostatmap.engine.validation.folds import random_folds  # noqa: E402

# A square lake with a peninsula.
_SHORE = SIDE * np.array([[0, 0], [0.48, 0], [0.48, 0.7], [0.52, 0.7], [0.52, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
_KNOTS_ACROSS, _FOLDS = 12, 10


def _write_lake(bench: Bench, shore: np.ndarray) -> str:
    """The shore and the soap film's knots for R, and the mask for the plugin."""
    low, size, steps = shore.min(axis=0), np.ptp(shore, axis=0), (np.arange(_KNOTS_ACROSS) + 0.5) / _KNOTS_ACROSS
    knots, lake = low + size * np.array([(x, y) for x in steps for y in steps]), Barriers([], [], [[shore]])
    # mgcv refuses knots near the shore.
    around = [knots + 0.015 * size * (x, y) for x in (-1, 0, 1) for y in (-1, 0, 1)]
    for name, rows in (("shore", shore), ("knots", knots[np.all([lake.is_open(own) for own in around], axis=0)])):
        np.savetxt(bench.folder / f"{name}.csv", rows, "%.15g", ",", header="x,y", comments="")
    shape = {"type": "Polygon", "coordinates": [shore.tolist()], "crs": {"type": "name", "properties": {"name": CRS}}}
    (bench.folder / "lake.geojson").write_text(json.dumps(shape))
    return str(bench.folder / "lake.geojson")


def _truth(xy: np.ndarray) -> np.ndarray:
    return surface(xy) + 3 * np.sign(xy[:, 0] - SIDE / 2) * np.maximum(0.7 - xy[:, 1] / SIDE, 0)


def _write_samples(bench: Bench, count: int) -> None:
    rng = np.random.default_rng(count)
    xy = rng.uniform(0, SIDE, (2 * count, 2))
    xy = xy[Barriers([], [], [[_SHORE]]).is_open(xy)][:count]
    bench.write_points(xy, z=_truth(xy) + 0.3 * rng.normal(size=count))


def barriers(bench: Bench) -> list[Row]:
    """A lake with a peninsula, 250,000 cells"""
    mask, cells = _write_lake(bench, _SHORE), centres(500)
    is_open, truth = Barriers([], [], [[_SHORE]]).is_open(cells), _truth(cells)

    def error(mapped: np.ndarray) -> float:
        return float(np.sqrt(np.nanmean((mapped - truth[is_open]) ** 2)))

    _write_samples(bench, 1000)
    soap = bench.peer("mgcv", "soap", cells=cells[is_open])
    ours = bench.ours("barrierkriging", 500, label="1,000 points", MASK=mask)
    check = f"map error {error(bench.raster('pred.tif')[is_open]):.3f} against {error(soap.results['values']):.3f}"
    rows = [Row(ours, soap, check, ours.seconds <= soap.seconds and ours.megabytes < 1500)]
    _write_samples(bench, 20_000)
    ours = bench.ours("barrierkriging", 500, label="20,000 points", MASK=mask)
    return [*rows, Row(ours, None, f"map error {error(bench.raster('pred.tif')[is_open]):.3f}")]


def aral(bench: Bench) -> list[Row]:
    """Chlorophyll in the Aral Sea, ten random folds"""
    folder = real_sets.PUBLIC / "barriers"
    if not folder.is_dir():
        return []
    table, outline = (pd.read_csv(folder / f"{name}.csv.gz").dropna() for name in ("aral", "aral_outline"))
    space = engine.WorkingSpace.of(table[["x", "y"]].to_numpy(), "EPSG:4326")
    xy, shore = (space.coordinates(own[["x", "y"]].to_numpy(), "EPSG:4326") for own in (table, outline))
    method = engine.BarrierKriging(outline=[[shore]])
    samples = method.prepare(engine.Samples(xy, table.z))
    mask = _write_lake(bench, shore)
    bench.write_points(samples.coordinates, z=samples.values, fold=random_folds(samples, _FOLDS, 0).number)
    soap = bench.peer("mgcv", "soap_folds")
    ours = bench.ours("barrierkriging", MASK=mask, VALIDATION=3, FOLDS=_FOLDS)
    theirs = np.sqrt(np.nanmean((soap.results["values"] - samples.values) ** 2))
    check = (
        f"RMSE {ours.results['RMSE']:.3f} against {theirs:.3f}; ordinary kriging {ours.results['ORDINARY_RMSE']:.3f}"
    )
    return [Row(ours, soap, check)]


JOBS = [barriers, aral]
