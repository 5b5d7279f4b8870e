"""The small jobs that people sit and wait for, beside earlier releases, and the workbench's preview and estimate."""

from __future__ import annotations

import json
import subprocess
import sys
from pathlib import Path
from statistics import median
from typing import Any

from harness import HERE, Bench, Row, Timed, measure, sample

RELEASED, WITH_IMPORTER = "c9c7eae", "a0347a0"
MEUSE = HERE.parent / "samples" / "meuse"
ZINC = {"INPUT": str(MEUSE / "meuse.geojson"), "FIELD": "zinc"}
COVARIATES = {"COVARIATES": [str(MEUSE / "dist.tif")], "CATEGORICAL": [str(MEUSE / "ffreq.tif")]}


def _checkouts(bench: Bench, release: str = RELEASED) -> list[Path]:
    """Copies of the working tree and of the release, both compiled, as an installed plugin is after its first use."""
    ours, released = bench.folder / "ours", bench.folder / "released"
    shipped = ["__init__.py", "plugin.py", "metadata.txt", "icon.svg", "algorithms", "engine", "ui", "scripts"]
    for folder, pack in ((ours, ["tar", "-c", *shipped]), (released, ["git", "archive", release, *shipped])):
        folder.mkdir()
        archive = subprocess.run(pack, cwd=HERE.parent, check=True, stdout=subprocess.PIPE).stdout
        subprocess.run(["tar", "-x"], cwd=folder, input=archive, check=True)
        subprocess.run([sys.executable, "-m", "compileall", "-q", folder], check=True)
    return [ours, released]


def _in_turn(
    bench: Bench, checkouts: list[Path], algorithm: str, parameters: dict[str, Any], rounds: int, repeats: int = 0
) -> list[list[Timed]]:
    """Each checkout's runs, every one in a new QGIS. They take turns, so that the machine's moods strike both alike."""
    files = {"OUTPUT": "pred.tif", "OUTPUT_SD": "sd.tif", "OUTPUT_REPORT": "report.html"}
    outputs = {name: str(bench.folder / file) for name, file in files.items()}
    command = [sys.executable, HERE / "in_qgis.py", algorithm, json.dumps({**parameters, **outputs}), repeats]
    runs: list[list[Timed]] = [[] for _ in checkouts]
    for _ in range(rounds):
        for checkout, own in zip(checkouts, runs):
            for path in outputs.values():
                Path(path).unlink(missing_ok=True)
            own.append(measure(checkout.name, ["env", f"BENCH_CHECKOUT={checkout}", *command]))
    return runs


def _row(label: str, runs: list[list[Timed]], least: float, of_repeats: bool = False) -> Row:
    ours, released = (
        Timed(
            name,
            median(run.results["repeats"][0] if of_repeats else run.seconds for run in own),
            max(run.megabytes for run in own),
        )
        for name, own in zip((label, RELEASED), runs)
    )
    mine, its = (own[0].results["RMSE"] for own in runs)
    check = f"at least {least:g} times; RMSE {mine:.0f} against {its:.0f}"
    return Row(ours, released, check, released.seconds >= least * ours.seconds)


def report(bench: Bench) -> list[Row]:
    """Meuse, ordinary kriging with all defaults and its report"""
    runs = _in_turn(bench, _checkouts(bench), "ordinarykriging", ZINC, rounds=3, repeats=1)
    return [_row("first run", runs, 2), _row("repeated", runs, 2, of_repeats=True)]


def comparison(bench: Bench) -> list[Row]:
    """Meuse, Compare methods with its report"""
    checkouts = _checkouts(bench)
    return [
        _row(label, _in_turn(bench, checkouts, "comparemethods", {**ZINC, **more}, rounds=1), 1.5)
        for label, more in (("all defaults", {}), ("two covariates", COVARIATES))
    ]


def workbench(bench: Bench) -> list[Row]:
    """The workbench's first preview"""
    xy, z = sample(2000)
    large = {"INPUT": bench.write_points(xy, z=z), "FIELD": "z", "CELL_SIZE": 20}
    cases = {
        "automatic map of Meuse": ("automaticmap", {}),
        "ordinary kriging of Meuse": ("ordinarykriging", {}),
        "random forest of Meuse": ("randomforest", {}),
        "ordinary kriging, 2,000 points, 250,000 cells": ("ordinarykriging", large),
    }
    rows = []
    for label, (method, states) in cases.items():
        timed = measure(label, [sys.executable, HERE / "in_workbench.py", method, json.dumps(states)])
        shown, estimate, run = (timed.results[name] for name in ("map", "estimate", "run"))
        check = f"maps after {shown:.1f} s; estimate {estimate:.1f} s for a run of {run:.1f} s"
        rows.append(Row(timed, None, check, run / 2 <= estimate <= 2 * run))
    return rows


def importing(bench: Bench) -> list[Row]:
    """Import samples: a million plain rows of five columns, to a scratch layer"""
    (xy, z), path = sample(1_000_000), bench.folder / "rows.csv"
    with path.open("w") as file:
        file.write("id,lon,lat,depth,z\n")
        for row, (x, y) in enumerate(xy / 1e4 + (5, 50)):
            file.write(f"S{row},{x:.6f},{y:.6f},{row % 90},{z[row]:.3f}\n")
    parameters = json.dumps({"INPUT": str(path), "OUTPUT": "memory:"})
    ours, released = (
        measure(
            name, ["env", f"BENCH_CHECKOUT={own}", sys.executable, HERE / "in_qgis.py", "importsamples", parameters]
        )
        for name, own in zip(("geostatmap", "release 1.1.0"), _checkouts(bench, WITH_IMPORTER))
    )
    is_no_worse = ours.seconds <= released.seconds and ours.megabytes <= released.megabytes
    return [Row(ours, released, f"{ours.results['N_USED']:,} rows", is_no_worse)]


JOBS = [report, comparison, workbench, importing]
