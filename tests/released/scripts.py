"""Running recorded lines of Python, and recorded variogram texts, on the public engine. Needs no QGIS or GDAL."""

import json

import numpy as np
import pandas as pd

from geostatmap import engine

from .records import plain

_DISTANCES, _AZIMUTHS = [0, 1, 50, 300, 900, 2500], (0, 45, 120)
_TABLES = ("meuse", "sparse", "sites", "pits", "laboratory", "dated")


def table(path):
    features = json.loads(path.read_text(encoding="utf-8"))["features"]
    return pd.DataFrame(
        {**feature["properties"], **dict(zip("xy", feature["geometry"]["coordinates"]))} for feature in features
    )


def run_script(release, call, **names):
    """Runs the call's `script`, and gives the value of each expression that it `reads`."""
    scope = {name: getattr(engine, name) for name in engine.__all__}
    files = (release / "data" / f"{name}.geojson" for name in _TABLES)
    scope.update({path.stem: table(path) for path in files if path.exists()})
    scope.update(np=np, **names)
    exec("\n".join(call["script"]), scope)
    return {expression: plain(eval(expression, scope)) for expression in call["reads"]}


def read_variogram(text):
    variogram = engine.Variogram.parse(text)
    return {
        "text": str(variogram),
        "nugget": plain(float(variogram.nugget)),
        "error": plain(float(variogram.error)),
        "semivariances": plain({azimuth: variogram.semivariance(_DISTANCES, azimuth) for azimuth in _AZIMUTHS}),
    }
