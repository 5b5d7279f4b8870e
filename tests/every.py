"""The provider's algorithms in groups, each with the least that it needs, for tests that must hold for all."""

import subprocess
import sys

import numpy as np
from checkout import ROOT
from layers import UTM, box, layer, read, run, write_raster
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from geostatmap.algorithms.base import MappingAlgorithm
from geostatmap.algorithms.compat import make_field
from geostatmap.algorithms.provider import ALGORITHMS

TEMPORARY = "TEMPORARY_OUTPUT"
LEFT, BOTTOM = 500_000, 5_000_000
GRID = {"EXTENT": f"{LEFT},{LEFT + 1000},{BOTTOM},{BOTTOM + 1000}", "CELL_SIZE": 100}
_NAMES = {kind.ID: {definition.name() for definition in kind().form()} for kind in ALGORITHMS}
# Small enough to be quick.
_SETTINGS = {
    "randomforest": {"TREES": 25},
    "modeltree": {"COMMITTEES": 2},
    "comparemethods": {"METHODS": [2, 3], "FOLDS": 2},
    "indicatorkriging": {"THRESHOLD": 9.5},
    "simulate": {"REALISATIONS": 2},
    "suggestsamples": {"COUNT": 2},
}


LEVELLED = {"mapseries": {"GROUP_FIELD": "level"}, "kriging3d": {"DEPTH_FIELD": "level"}}


def having(*parameters):
    return [name for name, own in _NAMES.items() if own >= set(parameters)]


MAPPERS = [kind.ID for kind in ALGORITHMS if issubclass(kind, MappingAlgorithm)]
# Those that take their samples as they come. Cleaning has its own tests.
READERS = [name for name in having("INPUT", "FIELD") if name != "cleansamples"]
WITH_COVARIATES = having("COVARIATES", "OUTPUT")
KRIGERS = having("VARIOGRAM", "NEIGHBOURS", "OUTPUT_SD")


def places(count=40, seed=0):
    return np.random.default_rng(seed).uniform(0, 1000, (count, 2)).round(1) + np.array([LEFT, BOTTOM])


def values_at(xy, seed=0):
    x, y = (np.asarray(xy) - (LEFT, BOTTOM)).T
    return (10 + 2 * np.sin(x / 250) * np.cos(y / 300) + np.random.default_rng(seed).normal(0, 0.1, len(x))).round(3)


XY = places()
Z = values_at(XY)


def clean(**columns):
    return layer(XY, **{"z": Z, **columns})


def square(crs=UTM):
    return layer([box(LEFT, BOTTOM, LEFT + 1000, BOTTOM + 1000)], crs, "Polygon", "outline")


def fault():
    return layer([f"LineString({LEFT + 433.33} {BOTTOM - 50}, {LEFT + 477.77} {BOTTOM + 400})"], UTM, "LineString")


def covariate(folder, name="elev", cells=None, **options):
    """20 by 20 cells of 50 m over the samples."""
    rows, columns = np.indices((20, 20))
    cells = 5 + np.sin(columns / 4) * np.cos(rows / 5) + rows / 10 if cells is None else cells
    return write_raster(folder / f"{name}.tif", cells, (LEFT, 50, 0, BOTTOM + 1000, 0, -50), **options)


def _give_levels(source):
    """Two depths or steps, as a computed field. Rows that are 10, 40 or 150 apart have the same one."""
    if isinstance(source, QgsProcessingFeatureSourceDefinition):
        source = QgsProject.instance().mapLayer(source.source.staticValue())
    if isinstance(source, QgsVectorLayer) and "level" not in source.fields().names():
        source.addExpressionField("if($id < 0 or ($id - 1) % 10 >= 7, 2, 1)", make_field("level", float))


def settings_for(algorithm, **parameters):
    parameters = {"FIELD": "z", "VALIDATION": 1, **_SETTINGS.get(algorithm, {}), **parameters}
    if algorithm in LEVELLED:
        parameters = {**LEVELLED[algorithm], **parameters}
        for name in ("INPUT", "PREDICT_AT"):
            _give_levels(parameters.get(name))
    if algorithm == "barrierkriging" and str(parameters.get("EXTENT")).startswith(str(LEFT)):
        parameters = {"BARRIERS": fault(), **parameters}
    if algorithm == "cokriging":
        parameters = {"SECONDARY": parameters["INPUT"], "SECONDARY_FIELD": parameters["FIELD"], **parameters}
    return parameters


def run_any(algorithm, log=None, **parameters):
    return run(algorithm, log, **settings_for(algorithm, **parameters))


def map_of(algorithm, log=None, **parameters):
    return read(run_any(algorithm, log, **{"OUTPUT": TEMPORARY, **parameters})["OUTPUT"])


def outcome(algorithm, log=None, **parameters):
    """Numbers that depend on all of the input: the map or, failing that, the main result."""
    if algorithm in MAPPERS:
        return map_of(algorithm, log, **{**GRID, **parameters}).values
    name = {"exploredata": "MORANS_I", "fitvariogram": "LOG_LIKELIHOOD", "suggestsamples": "VARIANCE_AFTER"}[algorithm]
    return run_any(algorithm, log, **{**GRID, **parameters})[name]


_PRELUDE = (
    f"import sys; sys.path[:0] = [{str(ROOT / 'scripts')!r}, {str(ROOT / 'tests')!r}]\nimport checkout; "
    "checkout.import_plugin()\nfrom every import *\nfrom layers import Log\n"
)


def in_child(script, before=""):
    """Runs `script` in a new Python, with the names of this module. `before` comes ahead of every import."""
    return subprocess.run(
        [sys.executable, "-c", before + _PRELUDE + script], capture_output=True, text=True, timeout=120
    )


def assert_untouched(files, leftovers=0):
    assert [path.read_text() for path in files.values()] == ["precious"] * len(files)
    assert len(list(files["OUTPUT"].parent.iterdir())) == len(files) + leftovers
