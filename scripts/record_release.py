"""Records in tests/released/VERSION what a commit promises its users. Usage: record_release.py COMMIT

The commit is exported and loaded in place of this checkout, which supplies only the cases. Run it in the oldest
supported QGIS, so that every supported one can open the project.
"""

from __future__ import annotations

import argparse
import importlib.util
import json
import shutil
import subprocess
import sys
import tempfile
from importlib import metadata
from pathlib import Path
from typing import Any

from checkout import ROOT, start_qgis
from osgeo import gdal
from qgis import core

_WIDTH = 120
_PROJECT = "survey.qgs"
_COPIED = (
    *(f"meuse/{name}" for name in ("meuse.geojson", "area.geojson", "dist.tif", "ffreq.tif")),
    *(f"simulated/{name}" for name in ("harvest.csv", "field.geojson", "pits.geojson")),
    "colorado/counties.geojson",
)
_METALS = ("copper", "lead", "zinc")


def git(*arguments: str) -> bytes:
    """Run git in this checkout, and return its output."""
    return subprocess.run(["git", "-C", str(ROOT), *arguments], check=True, stdout=subprocess.PIPE).stdout


def load_commit(commit: str, folder: Path) -> str:
    """Exports the commit, makes it the `geostatmap` of this process, and gives its version."""
    folder.mkdir()
    subprocess.run(["tar", "-x", "-C", str(folder)], input=git("archive", commit), check=True)
    spec = importlib.util.spec_from_file_location("geostatmap", folder / "__init__.py")
    sys.modules["geostatmap"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["geostatmap"])
    return importlib.import_module("geostatmap.engine").__version__


def json_text(value: Any, indent: str = "") -> str:
    """A dictionary too long for a line gets one for each key. A list stays on one, so that a raster is not a page."""
    text = json.dumps(value, ensure_ascii=False, allow_nan=False)
    if not isinstance(value, dict) or len(text) <= _WIDTH:
        return text
    lines = [f"{indent} {json_text(key)}: {json_text(item, indent + ' ')}" for key, item in value.items()]
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


def write(release: Path, name: str, record: dict[str, Any]) -> None:
    """Save a record as the JSON file `name` in the release's folder."""
    (release / f"{name}.json").write_text(json_text(record) + "\n", encoding="utf-8")


def write_data(samples: Path, folder: Path) -> None:
    """The release's sample data, and small layers that are made from it."""
    folder.mkdir(parents=True)
    meuse = samples / "meuse"
    for name in _COPIED:
        shutil.copyfile(samples / name, folder / Path(name).name)
    header, *gauges = (samples / "colorado/gauges.csv").read_text(encoding="utf-8").splitlines()
    summer = [row for row in gauges if any(f",1995-{month}-01," in row for month in ("06", "07", "08"))]
    (folder / "gauges.csv").write_text("\n".join([header, *summer, ""]), encoding="utf-8")
    for name, column in (("first", 24), ("second", 30)):
        gdal.Translate(
            str(folder / f"{name}.tif"),
            str(meuse / "dist.tif"),
            srcWin=[column, 69, 6, 5],
            outputBounds=[179400, 331000, 179640, 330800],
        )
    layer = json.loads((meuse / "meuse.geojson").read_text(encoding="utf-8"))
    points = [(*feature["geometry"]["coordinates"], feature["properties"]) for feature in layer["features"]]
    without_ties = list({values["zinc"]: (x, y, values) for x, y, values in points[::4]}.values())
    made = {
        "sparse": [
            (x, y, {name: row[name] for name in ("zinc", "elev", "dist", "ffreq")}) for x, y, row in without_ties
        ],
        "sites": [(x + 23, y - 17, {"dist": row["dist"]}) for x, y, row in points[5::15]],
        "repeated": [
            *((x, y, {"zinc": row["zinc"]}) for x, y, row in points[::8]),
            *((x, y, {"zinc": row["lead"]}) for x, y, row in points[::24]),
        ],
        "laboratory": [(x, y, _as_reported(row)) for x, y, row in points[::3]],
        "dated": [
            (x, y, {"date": f"2024-05-0{day}", "level": row[metal] / (4**day)})
            for day, metal in enumerate(_METALS, 1)
            for x, y, row in points[day::5]
        ],
    }
    shapes = {name: [("Point", [x, y], row) for x, y, row in rows] for name, rows in made.items()}
    corners = [[179400, 331000], [179640, 331000], [179400, 330800], [179400, 331000]]
    shapes["plot"] = [("Polygon", [corners], {})]
    shapes["fault"] = [("LineString", [[178500, 331500], [180300, 331230]], {})]
    for name, rows in shapes.items():
        features = [
            {"type": "Feature", "properties": row, "geometry": {"type": kind, "coordinates": coordinates}}
            for kind, coordinates, row in rows
        ]
        (folder / f"{name}.geojson").write_text(json.dumps({**layer, "features": features}) + "\n", encoding="utf-8")


def _as_reported(row: dict[str, Any]) -> dict[str, Any]:
    """Zinc with a detection limit of 200, as text and as a flag, and with a measurement error."""
    zinc, is_below = row["zinc"], row["zinc"] < 200
    return {
        "result": "<200" if is_below else str(zinc),
        "zinc": max(zinc, 200),
        "below": int(is_below),
        "error": 10 * row["dist"] + 0.1 * zinc,
    }


def record_engine(release: Path, scratch: Path) -> None:
    """Record the public signatures, how variogram texts are read, and the results of the engine's scripts."""
    from released import engine_cases, runs, scripts, signatures

    from geostatmap import engine

    write(release, "signatures", {name: signatures.describe(name) for name in engine.__all__})
    write(release, "variograms", {text: scripts.read_variogram(text) for text in engine_cases.VARIOGRAM_TEXTS})
    for record, cases in (("scripts", engine_cases.SCRIPTS), ("raster_scripts", engine_cases.RASTER_SCRIPTS)):
        names = {"data": release / "data", "folder": scratch, "raster": runs.raster}
        results = {key: {**call, "results": scripts.run_script(release, call, **names)} for key, call in cases.items()}
        write(release, record, results)


def record_processing(release: Path, samples: Path) -> None:
    """Record every algorithm's form, and the results of the calls and of the models in `samples`."""
    from released import forms, plugin_cases, runs

    write(release, "algorithms", {name: forms.describe(name) for name in forms.algorithm_ids()})
    calls = {key: {**call, "results": runs.run_call(release, call)} for key, call in plugin_cases.CALLS.items()}
    write(release, "calls", calls)
    models = {}
    for path in sorted(samples.glob("*.model3")):
        shutil.copyfile(path, release / path.name)
        call = plugin_cases.MODELS[path.name]
        outline = runs.outline(runs.run_model(release, path.name, call, {}))
        models[path.name] = {**call, "outline": outline}
        if "settings" in call:
            models[path.name]["results"] = runs.run_model(release, path.name, call, call["settings"])
    write(release, "models", models)


def record_project(release: Path) -> None:
    """Save a project with the workbench filled in, and record its settings, its call and its results."""
    from released import plugin_cases, records, workbench

    core.QgsSettings().setValue("projects/anonymize_saved_projects", True, core.QgsSettings.Section.Core)
    project, layers = core.QgsProject.instance(), {}
    for path in (release / "data" / name for name in plugin_cases.PROJECT_LAYERS):
        kind = core.QgsRasterLayer if path.suffix == ".tif" else core.QgsVectorLayer
        layers[path.stem] = project.addMapLayer(kind(str(path), path.stem)).id()
    project.setMetadata(core.QgsProjectMetadata())
    project.setCrs(project.mapLayer(layers["meuse"]).crs())
    entered, of_others = plugin_cases.workbench_settings(layers), plugin_cases.other_layers_settings(layers)
    with workbench.opened() as dialog:
        for name, (method, states) in of_others.items():
            workbench.choose_layer(dialog, name)
            workbench.fill_in(dialog, method, states)
        for method, states in entered.items():
            workbench.fill_in(dialog, method, states)
        workbench.edit_variogram(dialog, plugin_cases.TYPED_VARIOGRAM)
        if not project.write(str(release / _PROJECT)):
            sys.exit(project.error())
        call, results = workbench.current_call(dialog), workbench.run(dialog)
        methods = {method: workbench.settings_of(dialog, method) for method in entered}
    with workbench.opened() as dialog:
        project.read(str(release / _PROJECT))
        others = {name: workbench.call_on_layer(dialog, name, method) for name, (method, _) in of_others.items()}
    project.clear()
    record = {"call": call, "methods": methods, "layers": others, "tolerance": records.SINGLE, "results": results}
    write(release, "projects", {_PROJECT: record})


def main() -> None:
    """Record the commit on the command line, unless its version is already recorded."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    commit = git("rev-parse", "--verify", f"{parser.parse_args().commit}^{{commit}}").decode().strip()
    sys.path.append(str(ROOT / "tests"))
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        source, release = scratch / "source", scratch / "release"
        version = load_commit(commit, source)
        target = ROOT / "tests" / "released" / version
        if target.exists():
            sys.exit(f"Release {version} is already recorded in {target}, and a record is never rewritten.")
        start_qgis()
        write_data(source / "samples", release / "data")
        record_engine(release, scratch)
        record_processing(release, source / "samples")
        record_project(release)
        packages = {name: metadata.version(name) for name in ("numpy", "scipy", "scikit-learn")}
        made_with = {"QGIS": core.Qgis.version(), "GDAL": gdal.__version__, **packages}
        write(release, "release", {"version": version, "commit": commit, "made_with": made_with})
        for path in (path for path in release.rglob("*") if path.is_file()):
            if scratch.name.encode() in path.read_bytes():
                sys.exit(f"{path.name} holds a path of this computer, so nothing was recorded.")
        shutil.copytree(release, target, ignore=shutil.ignore_patterns("*.aux.xml", "*_attachments.zip"))
    print(f"Recorded {target}")


if __name__ == "__main__":
    main()
