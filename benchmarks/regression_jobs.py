"""The regression family beside nlme, mgwr and fields."""

from __future__ import annotations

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


JOBS = [reml, gwr, spline]
