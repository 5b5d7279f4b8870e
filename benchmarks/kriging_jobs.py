"""Kriging beside gstat, PyKrige and SAGA."""

from __future__ import annotations

import numpy as np
from harness import Bench, Row, Timed, centres, difference, sample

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
    return [_beside(bench, ours, 500, 1, "gstat", "Exp", 1500, "Inf")]


def nearest(bench: Bench) -> list[Row]:
    """20,000 points, 32 nearest, 250,000 cells"""
    xy, z = sample(20_000)
    bench.write_points(xy, z=z)
    ours = bench.ours("ordinarykriging", 500, VARIOGRAM=EXPONENTIAL, NEIGHBOURS=32)
    return [_beside(bench, ours, 500, 1, "gstat", "Exp", 1500, 32)]


JOBS = [small, nearest]
