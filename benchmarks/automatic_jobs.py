"""The automatic map beside GPBoost, and its default run as the samples grow."""

from __future__ import annotations

import numpy as np
from harness import Bench, Row, centres, sample, surface

_SIDE = 500


def automatic(bench: Bench) -> list[Row]:
    """Automatic map, fitted and mapped on 250,000 cells"""
    rows, cells = [], centres(_SIDE)
    truth = surface(cells)
    for count in (300, 3000, 30_000):
        xy, z = sample(count)
        bench.write_points(xy, z=z)
        ours = bench.ours("automaticmap", _SIDE, label=f"{count:,} points", VALIDATION=1)
        peer = bench.peer("GPBoost", "boost", cells=cells)
        maps = bench.raster("pred.tif"), peer.results["values"][: len(cells)]
        mine, its = (float(np.sqrt(np.mean((own - truth) ** 2))) for own in maps)
        check = f"at least 5 times; map error {mine:.3f} against {its:.3f}"
        rows.append(Row(ours, peer, check, peer.seconds >= 5 * ours.seconds and mine <= 1.02 * its))
    return rows


def default_run(bench: Bench) -> list[Row]:
    """Automatic map of skewed values, with validation and the report"""
    runs = {}
    for count in (150, 1000, 3000, 10_000, 100_000):
        xy, z = sample(count)
        bench.write_points(xy, z=np.exp(z))
        report = str(bench.folder / "report.html")
        runs[count] = bench.ours("automaticmap", _SIDE, label=f"{count:,} points", OUTPUT_REPORT=report)
    checks = {
        3000: ("no longer than 10,000 points", runs[3000].seconds <= runs[10_000].seconds),
        100_000: ("under 1 GB", runs[100_000].megabytes < 1024),
    }
    return [Row(run, None, *checks.get(count, ("", True))) for count, run in runs.items()]


JOBS = [automatic, default_run]
