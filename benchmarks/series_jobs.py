"""A series of daily maps, beside a loop over gstat."""

from __future__ import annotations

import numpy as np
from harness import SIDE, Bench, Row, centres, difference
from osgeo import gdal

STATIONS, TIMED_DAYS = 150, 3
VARIOGRAM = "0.09 Nug + 1 Exp(1500)"


def _write_days(bench: Bench, days: int) -> None:
    """Each day a twentieth of the stations is missing."""
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, SIDE, (STATIONS, 2)).round(3)
    covariance = np.exp(-np.linalg.norm(xy[:, None] - xy, axis=2) / 1500) + 0.09 * np.eye(STATIONS)
    z = 10 + rng.normal(size=(days, STATIONS)) @ np.linalg.cholesky(covariance).T
    day, station = np.nonzero(rng.uniform(size=z.shape) > 0.05)
    bench.write_points(xy[station], z=z[day, station], day=day)


def series(bench: Bench) -> list[Row]:
    """365 days of 150 stations, 250,000 cells"""
    _write_days(bench, 365)
    gstat = bench.peer("gstat", "series", TIMED_DAYS, cells=centres(500), scale=365 / TIMED_DAYS)
    given = bench.ours("mapseries", 500, label="variogram given", GROUP_FIELD="day", VARIOGRAM=VARIOGRAM)
    files = [gdal.Open(str(bench.folder / name)) for name in ("pred.tif", "sd.tif")]
    last = np.concatenate([np.frombuffer(item.GetRasterBand(TIMED_DAYS).ReadRaster(), np.float32) for item in files])
    del files
    rows = [difference(given, gstat, last, gstat.results["values"], 1e-5)]
    fitted = bench.ours("mapseries", 500, label="all automatic", GROUP_FIELD="day")
    check = f"coverage {fitted.results['COVERAGE']:.1%}"
    return [*rows, Row(fitted, gstat, check, gstat.seconds > 15 * fitted.seconds and fitted.megabytes < 1000)]


def decade(bench: Bench) -> list[Row]:
    """A year of days, and ten, on 62,500 cells"""
    runs = []
    for days in (365, 3650):
        _write_days(bench, days)
        runs.append(bench.ours("mapseries", 250, label=f"{days:,} days", GROUP_FIELD="day"))
    growth = runs[1].megabytes / runs[0].megabytes
    return [Row(runs[0], None, ""), Row(runs[1], None, f"{growth:.2f} times the memory", growth < 1.1)]


JOBS = [series, decade]
