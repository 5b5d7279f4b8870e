"""Writes samples/meuse from what tests/reference/make.R exports from R's sp package, and simulates the rest."""

from __future__ import annotations

import json

import numpy as np
import pandas as pd
from checkout import ROOT
from osgeo import gdal, osr

FOLDER = ROOT / "samples" / "meuse"
CRS = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::28992"}}
CELL = 40


def write_features(name: str, features: list[dict]) -> None:
    """Write the features as the GeoJSON file `name`, one to a line."""
    lines = ",\n".join(json.dumps({"type": "Feature", **feature}) for feature in features)
    text = f'{{"type": "FeatureCollection", "crs": {json.dumps(CRS)}, "features": [\n{lines}\n]}}\n'
    (FOLDER / f"{name}.geojson").write_text(text)


def write_raster(cells: pd.DataFrame, name: str, kind: int, no_data: int) -> None:
    """Write the cells' column `name` as a GeoTIFF of that name. `kind` is a GDAL data type."""
    column, row = (cells.x - cells.x.min()) // CELL, (cells.y.max() - cells.y) // CELL
    values = np.full((row.max() + 1, column.max() + 1), float(no_data))
    values[row, column] = cells[name]
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(FOLDER / f"{name}.tif"), *values.shape[::-1], 1, kind, ["COMPRESS=DEFLATE"]
    )
    dataset.SetGeoTransform((cells.x.min() - CELL / 2, CELL, 0, cells.y.max() + CELL / 2, 0, -CELL))
    dataset.SetProjection(osr.GetUserInputAsWKT("EPSG:28992"))
    dataset.GetRasterBand(1).SetNoDataValue(no_data)
    dataset.WriteRaster(0, 0, *values.shape[::-1], values.tobytes(), buf_type=gdal.GDT_Float64)


def write_profiles() -> None:
    """Write simulated organic carbon in the horizons of 60 soil pits, at places of the Meuse samples."""
    rng = np.random.default_rng(0)
    pits = pd.read_csv(ROOT / "tests/reference/meuse.csv.gz").sample(60, random_state=0).sort_index()
    rows = []
    for number, pit in enumerate(pits.itertuples(), 1):
        edges = np.r_[0, np.cumsum((np.array([10, 15, 22, 30, 35]) * rng.uniform(0.6, 1.4, 5)).round())].astype(int)
        rows += [(number, pit.x, pit.y, pit.dist, top, bottom) for top, bottom in zip(edges, edges[1:])]
    table = pd.DataFrame(rows, columns=["pit", "x", "y", "dist", "top_cm", "bottom_cm"])
    depth = (table.top_cm + table.bottom_cm) / 2
    sites = np.column_stack([table.x / 600, table.y / 600, depth / 90])
    covariance = 0.09 * np.exp(-np.linalg.norm(sites[:, None] - sites, axis=2)) + 0.005 * np.eye(len(table))
    logs = (
        1.3
        - 1.8 * (1 - np.exp(-depth / 45))
        - 0.8 * table.dist
        + np.linalg.cholesky(covariance) @ rng.normal(size=len(table))
    )
    table["carbon_pct"] = np.exp(logs).round(2)
    records = json.loads(table.drop(columns="dist").to_json(orient="records"))
    geometries = [{"type": "Point", "coordinates": [row.pop("x"), row.pop("y")]} for row in records]
    write_features(
        "../simulated/pits", [{"properties": row, "geometry": shape} for row, shape in zip(records, geometries)]
    )


def write_harvest() -> None:
    """Write a simulated harvester's log, with the usual faults, and its field. The place is made up too."""
    rng, passes, steps = np.random.default_rng(0), 26, 110
    rows = []
    for number in range(passes):
        along = 3.0 * np.arange(steps - number)[:: -1 if number % 2 else 1]
        filling = np.minimum(1, np.arange(1, len(along) + 1) / 6) * np.minimum(1, np.arange(len(along), 0, -1) / 3)
        rows.append(np.column_stack([np.full(len(along), 9.0 * number), along, filling * rng.normal(1, 0.025)]))
    x, y, share = np.vstack(rows).T
    waves, phases = rng.normal(size=(2, 60)) / 55, rng.uniform(0, 2 * np.pi, 60)
    crop = 9 + 0.22 * np.cos(np.column_stack([x, y]) @ waves + phases).sum(axis=1) + rng.normal(0, 0.4, len(x))
    share[rng.choice(len(x), 20)] = rng.choice([0, 2.5], 20)

    def lon_lat(east: np.ndarray, north: np.ndarray) -> np.ndarray:
        return np.column_stack([5.6 + (east + 0.2 * north) / 67_900, 52.5 + (north - 0.2 * east) / 111_270]).round(7)

    places = lon_lat(x + rng.normal(0, 0.1, len(x)), y)
    table = pd.DataFrame({"Longitude": places[:, 0], "Latitude": places[:, 1], "yield": (crop * share).round(2)})
    table.to_csv(FOLDER.parent / "simulated" / "harvest.csv", index=False)
    ring = lon_lat(np.array([-5, 230, 230, -5, -5]), np.array([-3, -3, 254, 332, -3]))
    outline = {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [ring.tolist()]}}
    text = json.dumps({"type": "FeatureCollection", "features": [outline]})
    (FOLDER.parent / "simulated" / "field.geojson").write_text(text + "\n")


def main() -> None:
    """Write the points, the outline, the three covariate rasters and the simulated samples."""
    points, cells, area = (pd.read_csv(ROOT / f"tests/reference/meuse{part}.csv.gz") for part in ("", "_grid", "_area"))
    rows = json.loads(points.to_json(orient="records"))
    geometries = [{"type": "Point", "coordinates": [row.pop("x"), row.pop("y")]} for row in rows]
    write_features("meuse", [{"properties": row, "geometry": shape} for row, shape in zip(rows, geometries)])
    write_features(
        "area", [{"properties": {}, "geometry": {"type": "Polygon", "coordinates": [area.to_numpy().tolist()]}}]
    )
    write_raster(cells, "dist", gdal.GDT_Float64, -9999)
    write_raster(cells, "ffreq", gdal.GDT_Byte, 0)
    write_raster(cells, "soil", gdal.GDT_Byte, 0)
    write_profiles()
    write_harvest()


if __name__ == "__main__":
    main()
