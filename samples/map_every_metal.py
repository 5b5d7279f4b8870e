"""Maps several fields, each with the log transform only if it scores better. Run it in the QGIS Python console."""

from pathlib import Path

from qgis import processing

import geostatmap

meuse = Path(geostatmap.__file__).parent / "samples" / "meuse"
common = {"INPUT": str(meuse / "meuse.geojson"), "MASK": str(meuse / "area.geojson"), "CELL_SIZE": 20}

for metal in ("cadmium", "copper", "lead"):
    # With no outputs, a run only fits and validates. Scores are in the field's own units, whatever the transform.
    trials = [{**common, "FIELD": metal, "TRANSFORM": transform} for transform in (0, 1)]
    best = min(trials, key=lambda trial: processing.run("geostatmap:ordinarykriging", trial)["CRPS"])
    results = processing.runAndLoadResults("geostatmap:ordinarykriging", {**best, "OUTPUT": "TEMPORARY_OUTPUT"})
    print(f"{metal}: {'log' if best['TRANSFORM'] else 'no'} transform, RMSE {results['RMSE']:.3g}")
