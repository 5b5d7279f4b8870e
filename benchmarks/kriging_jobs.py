"""Kriging beside gstat, PyKrige and SAGA."""

from __future__ import annotations

import os
from pathlib import Path
from unittest import mock

import numpy as np
from harness import HERE, SIDE, Bench, Row, Timed, centres, difference, measure, sample, surface
from layouts import LAYOUTS
from osgeo import gdal

EXPONENTIAL = "0.09 Nug + 1 Exp(1500)"


def _beside(bench: Bench, ours: Timed, side: int, every: int, peer: str, *arguments: object) -> Row:
    """The peer predicts every `every`-th cell, and its time is scaled up."""
    cells = centres(side)[::every]
    theirs = bench.peer(peer, "krige", *arguments, cells=cells, scale=side**2 / len(cells))
    mine = np.r_[bench.raster("pred.tif")[::every], bench.raster("sd.tif")[::every]]
    return difference(ours, theirs, mine, theirs.results["values"], 1e-5)


def small(bench: Bench) -> list[Row]:
    """500 points, all used, 250,000 cells"""
    xy, z = sample(500)
    bench.write_points(xy, z=z)
    ours = bench.ours("ordinarykriging", 500, VARIOGRAM=EXPONENTIAL)
    return [_beside(bench, ours, 500, 7, "gstat", "Exp", 1500, "Inf")]


def million_cells(bench: Bench) -> list[Row]:
    """2,000 points, all used, a million cells"""
    xy, z = sample(2000)
    bench.write_points(xy, z=z)
    rows = []
    for model, label in (("Exp", "exponential"), ("Sph", "spherical")):
        ours = bench.ours("ordinarykriging", 1000, label=label, VARIOGRAM=f"0.09 Nug + 1 {model}(1500)")
        rows += [
            _beside(bench, ours, 1000, every, peer, model, 1500, "Inf")
            for peer, every in (("gstat", 199), ("PyKrige", 49))
        ]
    return rows


def nearest(bench: Bench) -> list[Row]:
    """20,000 points, 32 nearest, 250,000 cells"""
    xy, z = sample(20_000)
    bench.write_points(xy, z=z)
    ours = bench.ours("ordinarykriging", 500, VARIOGRAM=EXPONENTIAL, NEIGHBOURS=32)
    return [_beside(bench, ours, 500, 1, "gstat", "Exp", 1500, 32), _beside_saga(bench, ours)]


def _beside_saga(bench: Bench, ours: Timed) -> Row:
    """SAGA is timed as a whole command, with its reading and writing, as the plugin is."""
    points, output = bench.folder / "points.shp", bench.folder / "saga.sdat"
    gdal.VectorTranslate(str(points), str(bench.folder / "points.gpkg"))
    options = {
        "POINTS": points,
        "FIELD": "z",
        "PREDICTION": output,
        "VARIANCE": bench.folder / "saga_sd.sdat",
        "TARGET_USER_SIZE": 20,
        "TARGET_USER_FITS": 0,
        "VAR_MODEL": "0.09 + 1 - exp(-x / 1500)",
        "VAR_NSKIP": 100,
        **{f"TARGET_USER_{axis}{end}": value for axis in "XY" for end, value in (("MIN", 10), ("MAX", SIDE - 10))},
        "SEARCH_RANGE": 1,
        "SEARCH_POINTS_ALL": 0,
        "SEARCH_POINTS_MIN": 1,
        "SEARCH_POINTS_MAX": 32,
    }
    arguments = [f"-{name}={value}" for name, value in options.items()]
    theirs = measure("SAGA", ["saga_cmd", "-f=q", "statistics_kriging", "0", *arguments])
    return difference(ours, theirs, bench.raster("pred.tif"), bench.raster("saga.sdat"), 1e-5)


def large(bench: Bench) -> list[Row]:
    """100,000 points, automatic neighbourhood, a million cells (gstat with 32 nearest)"""
    xy, z = sample(100_000)
    bench.write_points(xy, z=z)
    cells = centres(1000)[::3]
    theirs = bench.peer("gstat", "krige", "Exp", 1500, 32, cells=cells, scale=1e6 / len(cells))
    truth, rows = surface(cells), []
    for label, outputs, least in (("with sd", {}, 12), ("without sd", {"OUTPUT_SD": None}, 20)):
        ours = bench.ours("ordinarykriging", 1000, label=label, VARIOGRAM=EXPONENTIAL, **outputs)
        mine, its = (
            np.sqrt(np.mean((found - truth) ** 2))
            for found in (bench.raster("pred.tif")[::3], theirs.results["values"][: len(cells)])
        )
        check = f"at least {least} times; map error {mine:.4f} against {its:.4f}"
        rows.append(Row(ours, theirs, check, mine <= its and theirs.seconds >= least * ours.seconds))
    return rows


def exact(bench: Bench) -> list[Row]:
    """10,000 points, automatic neighbourhood, 40,000 cells (beside our direct solution)"""
    rows = []
    for layout in LAYOUTS:
        rng = np.random.default_rng(0)
        xy = layout(10_000, rng)
        z = surface(xy) + 0.3 * rng.normal(size=len(xy))
        bench.write_points(xy, z=z)
        direct = bench.ours("ordinarykriging", 200, label="direct", VARIOGRAM=EXPONENTIAL, NEIGHBOURS=len(xy))
        mean, sd = bench.raster("pred.tif"), bench.raster("sd.tif")
        ours = bench.ours("ordinarykriging", 200, label=layout.__name__, VARIOGRAM=EXPONENTIAL)
        off = np.abs(bench.raster("pred.tif") - mean).max() / z.std(), np.abs(bench.raster("sd.tif") / sd - 1).max()
        check = f"map within {off[0]:.0e} of the data's sd; sd within {off[1]:.1%}"
        rows.append(Row(ours, direct, check, off[0] <= 1e-3 and off[1] <= 0.03))
    return rows


def scaling(bench: Bench) -> list[Row]:
    """Scaling"""
    rows: list[Row] = []
    for count, side in ((100_000, 1000), (100_000, 3163), (1_000_000, 1000), (100, 10_000)):
        xy, z = sample(count)
        bench.write_points(xy, z=z)
        ours = bench.ours(
            "ordinarykriging", side, label=f"{count:,} points, {side**2 / 1e6:.0f} million cells", VARIOGRAM=EXPONENTIAL
        )
        growth = ours.seconds / rows[0].ours.seconds if rows and count > 100 else 0
        rows.append(
            Row(ours, None, f"{growth:.1f} times the first" * bool(growth), growth <= 12 and ours.megabytes < 2000)
        )
    return rows


def satellite(bench: Bench) -> list[Row]:
    """Satellite temperatures, 105,569 points, fitted and mapped"""
    folder = Path(os.environ.get("GEOSTATMAP_DATA", HERE.parents[1] / "shared" / "data")) / "satellite"
    if not folder.is_dir():
        return []
    train, test = (np.loadtxt(folder / f"{name}.csv", delimiter=",", skiprows=1) for name in ("train", "test"))
    bench.write_points(train[:, :2], z=train[:, 2])
    outputs = {"OUTPUT_POINTS": str(bench.folder / "predicted.csv"), "OUTPUT": str(bench.folder / "pred.tif")}
    places, rows = bench.write_points(test[:, :2], name="test"), []
    for label, algorithm, more in (
        ("drift of degree 1", "externaldriftkriging", {"DEGREE": 1}),
        ("automatic map", "automaticmap", {}),
    ):
        ours = bench.ours(algorithm, label=label, PREDICT_AT=places, **more, **outputs)
        found = np.genfromtxt(outputs["OUTPUT_POINTS"], delimiter=",", names=True)
        error = np.sqrt(np.mean((found["pred"] - test[:, 2]) ** 2))
        covered = np.mean((found["lower"] <= test[:, 2]) & (test[:, 2] <= found["upper"]))
        check = f"held-out RMSE {error:.2f}, coverage {covered:.1%}"
        rows.append(Row(ours, None, check, error <= 1.30 and 0.93 <= covered <= 0.97))
    return rows


def simulation(bench: Bench) -> list[Row]:
    """100 realisations, 500 points, 250,000 cells (gstat sequential, with 32 nearest)"""
    xy, z = sample(500)
    bench.write_points(xy, z=z)
    ours = bench.ours("simulate", 500, VARIOGRAM=EXPONENTIAL, REALISATIONS=100)
    theirs = bench.peer("gstat", "simulate", 100, cells=centres(500))
    mine, its = bench.raster("pred.tif").reshape(100, -1).var(axis=0).mean(), theirs.results["values"][0]
    # gstat's figure moves by a few percent from run to run, so the check is against the variance that is known.
    bench.ours("ordinarykriging", 500, VARIOGRAM=EXPONENTIAL)
    exact = 0.99 * np.mean(bench.raster("sd.tif") ** 2)
    check = f"mean variance {mine:.3f} against {its:.3f}; kriging expects {exact:.3f}"
    return [Row(ours, theirs, check, abs(mine / exact - 1) < 0.03)]


def without_threadpoolctl(bench: Bench) -> list[Row]:
    """2,000 points, all used, a million cells, as on a QGIS that lacks threadpoolctl"""
    xy, z = sample(2000)
    bench.write_points(xy, z=z)
    usual = bench.ours("ordinarykriging", 1000, label="with it", VARIOGRAM=EXPONENTIAL)
    expected = bench.raster("pred.tif")
    with mock.patch.dict(os.environ, BENCH_WITHOUT="threadpoolctl"):
        ours = bench.ours("ordinarykriging", 1000, VARIOGRAM=EXPONENTIAL)
    return [difference(ours, usual, bench.raster("pred.tif"), expected, 1e-6)]


JOBS = [small, million_cells, nearest, exact, large, scaling, satellite, simulation, without_threadpoolctl]
