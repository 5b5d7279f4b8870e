"""Timing the plugin and its peers, each in a process of its own, on the same data in the same run."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, ogr, osr

HERE = Path(__file__).parent
SIDE = 10_000.0
CRS = "EPSG:32633"


@dataclass
class Timed:
    """`scale` is how many times more work the full job is than what was timed."""

    name: str
    seconds: float
    megabytes: float
    results: dict[str, Any] = field(default_factory=dict)
    scale: float = 1.0


def measure(name: str, command: list[Any], scale: float = 1.0) -> Timed:
    """A command whose last line is JSON gives its own `seconds`, which leave out its start-up."""
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    results = {"seconds": time.perf_counter() - start}
    if status:
        raise RuntimeError(f"{name} failed:\n{output[-3000:]}")
    results.update(*[json.loads(line) for line in output.splitlines() if line.startswith("{")][-1:])
    return Timed(name, results.pop("seconds") * scale, usage.ru_maxrss / 1024, results, scale)


class Bench:
    """One job's folder, data and runs."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def write_points(self, xy: np.ndarray, crs: str = CRS, name: str = "points", **columns: np.ndarray) -> str:
        """Write the points as CSV for the peers and as a GeoPackage for the plugin, and return the latter's path."""
        table = np.column_stack([xy, *columns.values()])
        np.savetxt(self.folder / f"{name}.csv", table, "%.15g", ",", header=",".join(["x", "y", *columns]), comments="")
        path = self.folder / f"{name}.gpkg"
        path.unlink(missing_ok=True)
        store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        reference = osr.SpatialReference(osr.GetUserInputAsWKT(crs))
        layer = store.CreateLayer(name, reference, ogr.wkbPoint, ["SPATIAL_INDEX=NO"])
        for column in columns:
            layer.CreateField(ogr.FieldDefn(column, ogr.OFTReal))
        layer.StartTransaction()
        for x, y, *values in table.tolist():
            feature, point = ogr.Feature(layer.GetLayerDefn()), ogr.Geometry(ogr.wkbPoint)
            point.AddPoint_2D(x, y)
            feature.SetGeometryDirectly(point)
            for index, value in enumerate(values):
                feature.SetField(index, value)
            layer.CreateFeature(feature)
        layer.CommitTransaction()
        return str(path)

    def write_raster(self, name: str, values: np.ndarray) -> str:
        """Write a square array as a GeoTIFF over the whole area, and return its path."""
        path, side = str(self.folder / f"{name}.tif"), len(values)
        dataset = gdal.GetDriverByName("GTiff").Create(path, side, side, 1, gdal.GDT_Float32)
        dataset.SetGeoTransform((0, SIDE / side, 0, SIDE, 0, -SIDE / side))
        dataset.SetProjection(osr.GetUserInputAsWKT(CRS))
        dataset.WriteRaster(0, 0, side, side, values.astype(np.float32).tobytes())
        return path

    def ours(self, algorithm: str, side: int = 0, *, label: str = "geostatmap", **parameters: Any) -> Timed:
        """With `side`, prediction and standard deviation are written on a grid with that many cells each way."""
        grid = {"EXTENT": f"0,{SIDE},0,{SIDE}", "CELL_SIZE": SIDE / max(side, 1)}
        grid.update(OUTPUT=str(self.folder / "pred.tif"), OUTPUT_SD=str(self.folder / "sd.tif"))
        parameters = {"INPUT": str(self.folder / "points.gpkg"), "FIELD": "z", **(grid if side else {}), **parameters}
        return measure(label, [sys.executable, HERE / "in_qgis.py", algorithm, json.dumps(parameters)])

    def peer(self, name: str, job: str, *arguments: Any, cells: np.ndarray | None = None, scale: float = 1.0) -> Timed:
        """Runs a job of peers.R or peers.py. It reads `cells` and leaves its answers in `results["values"]`."""
        if cells is not None:
            np.asarray(cells, dtype=float).tofile(self.folder / "cells.bin")
        is_python = name in ("PyKrige", "mgwr", "GPBoost")
        program = [sys.executable, HERE / "peers.py"] if is_python else ["Rscript", HERE / "peers.R"]
        timed = measure(name, [*program, job, self.folder, *arguments], scale)
        timed.results["values"] = np.fromfile(self.folder / "answer.bin")
        return timed

    def raster(self, name: str) -> np.ndarray:
        """Return the cells of a raster in the job's folder, as one flat array."""
        dataset = gdal.Open(str(self.folder / name))
        return np.frombuffer(dataset.ReadRaster(buf_type=gdal.GDT_Float64))


def centres(side: int) -> np.ndarray:
    """Return x and y of the cells of a grid with `side` cells each way, row by row from the top."""
    axis = (np.arange(side) + 0.5) * SIDE / side
    return np.column_stack([np.tile(axis, side), np.repeat(axis[::-1], side)])


def surface(xy: np.ndarray) -> np.ndarray:
    """A fixed draw from nearly a Gaussian field with the variogram 1 Exp(1500), as a sum of 1,000 waves."""
    rng = np.random.default_rng(1)
    radii = np.sqrt(1 / ((np.arange(1000) + 0.5) / 1000) ** 2 - 1) / 1500
    angles, phases = rng.uniform(0, 2 * np.pi, (2, 1000))
    waves = (radii * np.array([np.cos(angles), np.sin(angles)])).astype(np.float32)
    parts = np.array_split(xy.astype(np.float32), len(xy) // 500 + 1)
    sums = [np.cos(part @ waves + phases.astype(np.float32)).sum(axis=1) for part in parts]
    return np.concatenate(sums).astype(float) * np.sqrt(2 / 1000)


def sample(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Return random places and the noisy `surface` there, always the same for the same count."""
    rng = np.random.default_rng(count)
    xy = rng.uniform(0, SIDE, (count, 2)).round(3)
    return xy, surface(xy) + 0.3 * rng.normal(size=count)


@dataclass
class Row:
    """One line of the table. `check` says how the answer was checked, and `agrees` whether it passed."""

    ours: Timed
    peer: Timed | None
    check: str
    agrees: bool = True


def difference(ours: Timed, peer: Timed, a: np.ndarray, b: np.ndarray, tolerance: float) -> Row:
    """Return a row that passes if the answers `a` and `b` nowhere differ by more than the tolerance."""
    largest = float(np.abs(a - b).max())
    return Row(ours, peer, f"largest difference {largest:.0e}", largest <= tolerance)
