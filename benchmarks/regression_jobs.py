"""The regression family and the forest, beside nlme, mgwr, fields and ranger."""

from __future__ import annotations

import os

import numpy as np
from harness import SIDE, Bench, Row, centres, difference, sample


def reml(bench: Bench) -> list[Row]:
    """REML, 500 points"""
    xy, z = sample(500)
    bench.write_points(xy, z=z)
    rows = []
    for position, model, label in ((2, "Exp", "exponential"), (1, "Sph", "spherical")):
        ours = bench.ours("regressionkriging", label=label, MODEL=position, FIT_METHOD=2, ANISOTROPY=1)
        theirs = bench.peer("nlme", "reml", model)
        gain = ours.results["LOG_LIKELIHOOD"] - theirs.results["values"][0]
        rows.append(Row(ours, theirs, f"log-likelihood {gain:+.3f}", gain > -1e-3))
    return rows


def gwr(bench: Bench) -> list[Row]:
    """GWR with bandwidth search, 2,000 points, 3 covariates"""
    xy, noise = sample(2000)
    a, b, c = np.random.default_rng(0).normal(size=(3, 2000))
    bench.write_points(xy, z=noise + a * xy[:, 0] / SIDE + b * np.sin(xy[:, 1] / 2000) + c, a=a, b=b, c=c)
    ours = bench.ours("gwr", COVARIATE_FIELDS=["a", "b", "c"], OUTPUT_LOCAL="memory:")
    theirs = bench.peer("mgwr", "gwr")
    excess = ours.results["AICC"] - theirs.results["values"][1]
    return [Row(ours, theirs, f"AICc {excess:+.3f}", excess < 1e-3)]


def spline(bench: Bench) -> list[Row]:
    """Spline by GCV, 2,000 points, 250,000 cells (fields without standard errors)"""
    xy, z = sample(2000)
    bench.write_points(xy, z=z)
    ours, theirs = bench.ours("thinplatespline", 500), bench.peer("fields", "spline", cells=centres(500))
    return [difference(ours, theirs, bench.raster("pred.tif"), theirs.results["values"], 0.005 * np.ptp(z))]


def forest(bench: Bench) -> list[Row]:
    """Forest of 500 trees, 1,000 points, 10 covariates, a million cells"""
    rng, cells = np.random.default_rng(0), centres(1000)
    waves = rng.normal(0, 1 / 900, (2, 10))
    layers = (np.sin(cells @ waves) + 0.1 * rng.normal(size=(len(cells), 10))).astype(np.float32)
    truth = np.sin(2 * layers[:, 0]) + layers[:, 1] * layers[:, 2] + layers[:, 3] ** 2
    at = rng.choice(len(cells), 1000, replace=False)
    bench.write_points(
        cells[at], z=truth[at] + 0.2 * rng.normal(size=1000), **{f"v{n}": layers[at, n] for n in range(10)}
    )
    rasters = [bench.write_raster(f"v{n}", layers[:, n].reshape(1000, 1000)) for n in range(10)]
    theirs = bench.peer("ranger", "forest", 500, os.cpu_count(), cells=np.column_stack([cells, layers])[::4], scale=4)
    limits = {f"OUTPUT_{name}": str(bench.folder / f"{name}.tif") for name in ("LOWER", "UPPER")}
    rows = []
    for label, outputs in (("mean and deviation", {}), ("with quantiles too", limits)):
        ours = bench.ours("randomforest", 1000, label=label, COVARIATES=rasters, **outputs)
        mine, its = (
            np.std(values - truth[::4]) for values in (bench.raster("pred.tif")[::4], theirs.results["values"])
        )
        rows.append(Row(ours, theirs, f"map error {mine:.3f} against {its:.3f}", mine < 1.05 * its))
    return rows


JOBS = [reml, gwr, spline, forest]
