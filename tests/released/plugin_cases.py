"""The Processing calls, the models' inputs and the project that the next release records.

Automatic choices may improve, so every case names its variogram, its validation and its grid.
"""

from .records import SEARCHED, SIMULATED, SINGLE

_LOG = "0.05 Nug + 0.59 Sph(897)"
_RESIDUAL = "0.06 Nug + 0.17 Exp(300)"
_RAW = "25000 Nug + 135000 Sph(830)"
_POINTS, _AREA, _DIST = "data/meuse.geojson", "data/area.geojson", "data/dist.tif"
_COARSE = {"EXTENT": "178600,181400,329700,333700 [EPSG:28992]", "CELL_SIZE": 400}
# On the covariates' own cells, so that GDAL's resampling plays no part.
_WINDOW = {"EXTENT": "179400,179640,330800,331000 [EPSG:28992]", "CELL_SIZE": 40}
_NONE, _LEAVE_ONE_OUT = {"VALIDATION": 1}, {"VALIDATION": 2}
_FOLDS = {"VALIDATION": 3, "FOLDS": 4, "SEED": 5}
_ZINC = {"INPUT": _POINTS, "FIELD": "zinc"}
_LOG_ZINC = {**_ZINC, "TRANSFORM": 1}
_WITH_DIST = {**_LOG_ZINC, **_WINDOW, "COVARIATES": [_DIST]}
# These rest on scikit-learn's random stream, which is the same from 1.2 to 1.9.
_LEARNING = {**_ZINC, **_WINDOW, **_FOLDS, "COVARIATES": [_DIST], "FORMULA": "dist + x + y"}
_BINS = {"ANISOTROPY": 1, "CUTOFF": 1500, "LAG_WIDTH": 150}
_LABORATORY, _DATED, _FAULT, _PITS = (f"data/{name}.geojson" for name in ("laboratory", "dated", "fault", "pits"))
_BY_DATE = {"INPUT": _DATED, "FIELD": "level", "GROUP_FIELD": "date", **_COARSE}
_AT_SITES = {"PREDICT_AT": "data/sites.geojson"}
_MAPS = "OUTPUT OUTPUT_SD"
_EVERY_MAP = f"{_MAPS} OUTPUT_LOWER OUTPUT_UPPER OUTPUT_EXCEEDANCE"


def _call(algorithm, outputs, *settings, free=(), tolerance=SINGLE, **more):
    parameters = {name: value for group in (*settings, more) for name, value in group.items()}
    parameters.update(dict.fromkeys(outputs.split(), "TEMPORARY_OUTPUT"))
    return {"algorithm": f"geostatmap:{algorithm}", "parameters": parameters, "free": free, "tolerance": tolerance}


def _kriging(outputs, *settings, **more):
    return _call("ordinarykriging", outputs, _ZINC, _COARSE, _NONE, {"VARIOGRAM": _RAW}, *settings, **more)


def _fitting(outputs, *settings, **more):
    return _call("fitvariogram", outputs, _LOG_ZINC, _BINS, *settings, tolerance=SEARCHED, **more)


CALLS = {
    "explore": _call("exploredata", "OUTPUT_REPORT", _ZINC, FIELD="om", free=["ADVICE"]),
    # Every number of its map is an automatic choice.
    "automatic-map": _call("automaticmap", "OUTPUT_REPORT", _ZINC, _WINDOW, _NONE, COVARIATES=[_DIST]),
    "clean-samples": _call("cleansamples", "OUTPUT OUTPUT_REMOVED", _ZINC, FIELD="om"),
    "barriers": _call(
        "barrierkriging",
        _MAPS,
        _LOG_ZINC,
        _COARSE,
        _NONE,
        MASK=_AREA,
        VARIOGRAM="0.05 Nug + 0.6 Mat(300, nu=1)",
        tolerance=SIMULATED,
    ),
    "barriers-fault": _call(
        "barrierkriging",
        f"{_MAPS} OUTPUT_POINTS",
        _ZINC,
        _COARSE,
        _NONE,
        _AT_SITES,
        BARRIERS=_FAULT,
        VARIOGRAM="25000 Nug + 135000 Mat(300, nu=1)",
        tolerance=SIMULATED,
    ),
    "barriers-edge": _call(
        "barrierkriging",
        _MAPS,
        _ZINC,
        _COARSE,
        _NONE,
        MASK=_AREA,
        EDGE_VALUE=100,
        VARIOGRAM="25000 Nug + 135000 Mat(300, nu=1)",
        tolerance=SIMULATED,
    ),
    "import-gauges": _call("importsamples", "OUTPUT", INPUT="data/gauges.csv"),
    "import-named-columns": _call(
        "importsamples", "OUTPUT", INPUT="data/harvest.csv", X_FIELD="Longitude", Y_FIELD="Latitude", CRS="EPSG:4258"
    ),
    "clean-within-a-mask": _call("cleansamples", "OUTPUT OUTPUT_REMOVED", _ZINC, MASK=_AREA),
    "zones": _call("mapzones", "OUTPUT", RASTERS=[_DIST], BREAKS="0.2, 0.5", MIN_AREA=1, tolerance=SIMULATED),
    "fit-spherical": _fitting("OUTPUT_BINS", MODEL=1, FIT_METHOD=1),
    "fit-robust": _fitting("OUTPUT_BINS", MODEL=5, FIT_METHOD=1, ESTIMATOR=1, NUGGET=0.05),
    "fit-reml": _fitting("", MODEL=2, FIT_METHOD=2, COVARIATE_FIELDS=["dist"], FORMULA="sqrt(dist)"),
    "fit-ml": _fitting("", MODEL=3, FIT_METHOD=3, COVARIATE_FIELDS=["dist"], FORMULA="sqrt(dist)"),
    "ordinary-log": _kriging(
        f"{_EVERY_MAP} OUTPUT_POINTS OUTPUT_RESIDUALS",
        _LOG_ZINC,
        _LEAVE_ONE_OUT,
        VARIOGRAM=_LOG,
        MASK=_AREA,
        LEVEL=0.9,
        THRESHOLD=500,
        PREDICT_AT="data/sites.geojson",
    ),
    "ordinary-sqrt": _kriging(_MAPS, _FOLDS, TRANSFORM=2, TRANSFORM_OFFSET=10, VARIOGRAM="7 Nug + 60 Sph(870)"),
    "ordinary-boxcox": _kriging(_MAPS, TRANSFORM=3, VARIOGRAM="0.002 Nug + 0.02 Sph(900)", tolerance=SEARCHED),
    "ordinary-normal-score": _kriging(
        _MAPS, INPUT="data/sparse.geojson", TRANSFORM=4, VARIOGRAM="0.1 Nug + 1 Sph(900)"
    ),
    "ordinary-local": _kriging(_MAPS, _LEAVE_ONE_OUT, NEIGHBOURS=10, RADIUS=500, MIN_NEIGHBOURS=3),
    "ordinary-block": _kriging(_MAPS, BLOCK_SIZE=400),
    "ordinary-error": _kriging(_MAPS, VARIOGRAM="25000 Err + 135000 Exp(400, azimuth=40, ratio=0.5)"),
    "ordinary-simple": _kriging(_MAPS, _FOLDS, MEAN=450),
    "ordinary-template": _call(
        "ordinarykriging", "OUTPUT", _ZINC, _NONE, VARIOGRAM=_RAW, TEMPLATE=_DIST, EXTENT=_WINDOW["EXTENT"]
    ),
    "ordinary-repeats-averaged": _kriging("OUTPUT", INPUT="data/repeated.geojson", DUPLICATES=0),
    "ordinary-median": _kriging("OUTPUT_MEDIAN", _LOG_ZINC, VARIOGRAM=_LOG, LEAVE_OUT="3, 10, 54"),
    "ordinary-bounded": _kriging(_MAPS, LOWER_BOUND=150, UPPER_BOUND=1000),
    "ordinary-polygons": _kriging("OUTPUT_ZONES", ZONES="data/plot.geojson"),
    "ordinary-log-polygons": _kriging("OUTPUT_ZONES", _LOG_ZINC, VARIOGRAM=_LOG, ZONES=_AREA, tolerance=SEARCHED),
    "ordinary-own-errors": _kriging(_MAPS, _LEAVE_ONE_OUT, INPUT=_LABORATORY, ERROR_FIELD="error"),
    "non-detects-as-half": _kriging(_MAPS, INPUT=_LABORATORY, FIELD="result", NON_DETECTS=1),
    "non-detects-as-bounds": _kriging(
        _MAPS, _LOG_ZINC, INPUT=_LABORATORY, FIELD="result", VARIOGRAM=_LOG, tolerance=SEARCHED
    ),
    "non-detects-flagged": _kriging(
        _MAPS, _LOG_ZINC, INPUT=_LABORATORY, CENSORED_FIELD="below", VARIOGRAM=_LOG, tolerance=SEARCHED
    ),
    "ordinary-repeats-first": _kriging("OUTPUT", INPUT="data/repeated.geojson", DUPLICATES=1),
    "external-drift": _call(
        "externaldriftkriging",
        _MAPS,
        _WITH_DIST,
        _LEAVE_ONE_OUT,
        VARIOGRAM=_RESIDUAL,
        FORMULA="sqrt(c1)",
        NEIGHBOURS=30,
    ),
    "universal": _call("externaldriftkriging", _MAPS, _ZINC, _COARSE, _FOLDS, VARIOGRAM=_RAW, DEGREE=1),
    "known-trend": _call(
        "externaldriftkriging", _MAPS, _WITH_DIST, _NONE, VARIOGRAM=_RESIDUAL, COEFFICIENTS="6.5, -2.7"
    ),
    "regression-kriging": _call(
        "regressionkriging",
        f"{_MAPS} OUTPUT_TREND OUTPUT_KRIGED_RESIDUAL OUTPUT_COEFFICIENTS",
        _WITH_DIST,
        _LEAVE_ONE_OUT,
        VARIOGRAM=_RESIDUAL,
        CATEGORICAL=["data/ffreq.tif"],
        FORMULA="sqrt(dist) + ffreq",
    ),
    "indicator": _call(
        "indicatorkriging",
        "OUTPUT",
        _ZINC,
        _COARSE,
        _LEAVE_ONE_OUT,
        VARIOGRAM="0.05 Nug + 0.18 Sph(700)",
        THRESHOLD=500,
    ),
    "cokriging": _call(
        "cokriging",
        _MAPS,
        _LOG_ZINC,
        _COARSE,
        _LEAVE_ONE_OUT,
        INPUT="data/sparse.geojson",
        SECONDARY=_POINTS,
        SECONDARY_FIELD="elev",
        SECONDARY_TRANSFORM=1,
        VARIOGRAM="0.05 Nug + 0.6 Sph(900)",
        SECONDARY_VARIOGRAM="0.5 Nug + 0.8 Sph(900)",
        CROSS_VARIOGRAM="-0.1 Nug + -0.5 Sph(900)",
        free=["ORDINARY_RMSE"],
    ),
    "simulate": _call(
        "simulate",
        "OUTPUT OUTPUT_ZONES",
        _LOG_ZINC,
        _COARSE,
        _NONE,
        VARIOGRAM=_LOG,
        REALISATIONS=3,
        SEED=7,
        ZONES=_AREA,
        THRESHOLD=500,
        tolerance=SIMULATED,
    ),
    "trend-ols": _call("trendsurface", f"{_MAPS} OUTPUT_COEFFICIENTS", _ZINC, _COARSE, _LEAVE_ONE_OUT, DEGREE=2),
    "trend-gls": _call("trendsurface", _MAPS, _WITH_DIST, _FOLDS, ESTIMATION=1, VARIOGRAM=_RESIDUAL),
    "gam": _call("gam", _MAPS, _WITH_DIST, _NONE, FORMULA="s(dist, k=6) + s(x, y, k=20)", tolerance=SEARCHED),
    "gwr-adaptive": _call("gwr", f"{_MAPS} OUTPUT_COEFFICIENTS OUTPUT_LOCAL", _WITH_DIST, _LEAVE_ONE_OUT, BANDWIDTH=40),
    "gwr-fixed": _call("gwr", _MAPS, _WITH_DIST, _NONE, KERNEL=1, ADAPTIVE=False, BANDWIDTH=500),
    "forest": _call("randomforest", f"{_MAPS} OUTPUT_APPLICABILITY", _LEARNING, TREES=20),
    "forest-classes": _call("randomforest", "OUTPUT OUTPUT_PROBABILITIES", _LEARNING, TREES=20, TASK=1, FIELD="soil"),
    "decision-tree": _call("decisiontree", "OUTPUT", _LEARNING, free=["RULES"]),
    "decision-tree-classes": _call(
        "decisiontree",
        "OUTPUT OUTPUT_POINTS",
        _LEARNING,
        TASK=1,
        FIELD="soil",
        PREDICT_AT="data/sites.geojson",
        free=["RULES"],
    ),
    "model-tree": _call("modeltree", "OUTPUT", _LEARNING, COMMITTEES=2, INSTANCES=3, free=["RULES"]),
    "spline": _call("thinplatespline", _MAPS, _ZINC, _COARSE, _LEAVE_ONE_OUT, SMOOTHING=2000),
    "inverse-distance": _call("inversedistance", "OUTPUT", _ZINC, _COARSE, _LEAVE_ONE_OUT, POWER=2.5, NEIGHBOURS=12),
    "nearest-neighbour": _call("nearestneighbour", "OUTPUT OUTPUT_POLYGONS", _ZINC, _COARSE, _LEAVE_ONE_OUT),
    # The two methods that choose nothing for themselves, on a variable that needs no transform.
    "compare-methods": _call(
        "comparemethods",
        f"{_MAPS} OUTPUT_RANKING",
        _WITH_DIST,
        _FOLDS,
        FIELD="elev",
        TRANSFORM=0,
        METHODS=[3, 11],
        free=["title", "seconds", "note"],
    ),
    "map-series": _call("mapseries", _MAPS, _ZINC, _COARSE, _LEAVE_ONE_OUT, GROUP_FIELD="lime", VARIOGRAM=_RAW),
    "series-of-dates": _call(
        "mapseries",
        f"{_MAPS} OUTPUT_ZONES OUTPUT_SCORES",
        _BY_DATE,
        _LEAVE_ONE_OUT,
        TRANSFORM=5,
        VARIOGRAM="5 Nug + 30 Sph(900)",
        ZONES="data/plot.geojson",
    ),
    "series-in-space-and-time": _call(
        "mapseries", _MAPS, _BY_DATE, _LEAVE_ONE_OUT, TRANSFORM=1, VARIOGRAM="0.05 Nug + 0.5 Exp(400, temporal=3)"
    ),
    "series-of-fields": _call(
        "mapseries", _MAPS, _COARSE, _NONE, INPUT=_POINTS, FIELDS=["lead", "zinc"], TRANSFORM=1, VARIOGRAM=_LOG
    ),
    "kriging-3d-intervals": _call(
        "kriging3d",
        f"{_MAPS} OUTPUT_ZONES",
        _COARSE,
        _LEAVE_ONE_OUT,
        INPUT=_PITS,
        FIELD="carbon_pct",
        DEPTH_FIELD="top_cm",
        BOTTOM_FIELD="bottom_cm",
        DEPTHS="0-30, 45",
        VARIOGRAM="0.05 Nug + 1 Exp(500, vertical=40)",
        ZONES="data/plot.geojson",
    ),
    "kriging-3d": _call(
        "kriging3d", _MAPS, _LOG_ZINC, _COARSE, DEPTH_FIELD="elev", DEPTHS="7, 8-9", VARIOGRAM="1 Exp(300, vertical=2)"
    ),
    "compare-maps-raw": _call("comparemaps", "OUTPUT", FIRST="data/first.tif", SECOND="data/second.tif"),
    "compare-maps-standardised": _call(
        "comparemaps", "OUTPUT", FIRST="data/first.tif", SECOND="data/second.tif", DIFFERENCE=1
    ),
    "compare-maps-relative": _call(
        "comparemaps",
        "OUTPUT",
        FIRST="data/first.tif",
        SECOND="data/second.tif",
        DIFFERENCE=2,
        FIRST_SD="data/second.tif",
    ),
    "suggest-samples": _call("suggestsamples", "OUTPUT_SITES", _LOG_ZINC, _COARSE, VARIOGRAM=_LOG, MASK=_AREA, COUNT=3),
}

# The sample models leave everything automatic. `settings` fix those choices, for a second run whose numbers are kept.
MODELS = {
    "variogram_kriging_contours.model3": {
        "parameters": {"points": "data/sparse.geojson", "field": "zinc", "interval": 250},
        "settings": {
            "geostatmap:fitvariogram": {"VARIOGRAM": _RAW},
            "geostatmap:ordinarykriging": {**_COARSE, **_NONE},
        },
        "free": [],
        "tolerance": SINGLE,
    },
    "compare_and_clip.model3": {
        "parameters": {
            "points": "data/sparse.geojson",
            "field": "elev",
            "covariates": [_DIST],
            "boundary": "data/plot.geojson",
        },
        "settings": {"geostatmap:comparemethods": {**_WINDOW, **_FOLDS, "METHODS": [3, 11]}},
        "free": ["title", "seconds", "note"],
        "tolerance": SINGLE,
    },
    "gauges_to_catchments.model3": {
        "parameters": {
            "file": "data/gauges.csv",
            "catchments": "data/counties.geojson",
            "field": "rain_mm",
            "date": "date",
        },
        "settings": {
            "geostatmap:mapseries": {
                **_NONE,
                "TRANSFORM": 5,
                "VARIOGRAM": "100 Nug + 900 Exp(40000)",
                "CELL_SIZE": 25000,
            }
        },
        "free": [],
        "tolerance": SIMULATED,
    },
    # Its cleaning, its map and its zones are all automatic choices, so only its outline is kept.
    "yield_to_zones.model3": {
        "parameters": {"file": "data/harvest.csv", "boundary": "data/field.geojson", "field": "yield", "count": 3},
    },
}

PROJECT_LAYERS = (
    *(f"{name}.geojson" for name in ("meuse", "area", "sites", "pits", "dated", "laboratory", "fault")),
    *("dist.tif", "ffreq.tif"),
)
TYPED_VARIOGRAM = {"nugget": "0.07", "sill": "0.16", "range": "750"}


def other_layers_settings(layers):
    """For each layer that is visited before the main one, a method and its settings."""
    depths = {"DEPTH_FIELD": "top_cm", "BOTTOM_FIELD": "bottom_cm", "DEPTHS": "0-30, 45"}
    limits = {"NON_DETECTS": 2, "DETECTION_LIMIT": 150, "CENSORED_FIELD": "below", "ERROR_FIELD": "error"}
    return {
        "pits": ("kriging3d", {"FIELD": "carbon_pct", **depths, "TRIM": 1, "VARIOGRAM": "1 Exp(500, vertical=40)"}),
        "dated": (
            "mapseries",
            {
                "FIELD": "level",
                "GROUP_FIELD": "date",
                "TRANSFORM": 2,
                "SHARING": 3,
                "ZONES": {"layer": layers["area"]},
                "VARIOGRAM": "1 Exp(400, temporal=3)",
            },
        ),
        "laboratory": (
            "barrierkriging",
            {"FIELD": "zinc", **limits, "LEAVE_OUT": "2, 7", "BARRIERS": {"layer": layers["fault"]}, "CELL_SIZE": 90},
        ),
    }


def workbench_settings(layers):
    """Each method's settings in the order of entry, given the layers' ids by name. The last method is left open."""
    shared = {
        "INPUT": {"layer": layers["meuse"]},
        "FIELD": "zinc",
        "TRANSFORM": 1,
        "TRANSFORM_OFFSET": 2.5,
        "DUPLICATES": 1,
        "COVARIATES": [layers["dist"]],
        "CATEGORICAL": [layers["ffreq"]],
        "COVARIATE_FIELDS": ["dist"],
        "MASK": {"layer": layers["area"]},
        "TEMPLATE": layers["dist"],
        "TARGET_CRS": "EPSG:28992",
        **_WINDOW,
    }
    return {
        "trendsurface": {**shared, "DEGREE": 2, "ESTIMATION": 1, "OUTPUT_COEFFICIENTS": "TEMPORARY_OUTPUT"},
        "automaticmap": {"SEED": 9, "OUTPUT_MEDIAN": "TEMPORARY_OUTPUT"},
        "fitvariogram": {"FORMULA": "dist", "OUTPUT_BINS": "TEMPORARY_OUTPUT"},
        "ordinarykriging": {"NEIGHBOURS": 24, "RADIUS": 1200.5, "MIN_NEIGHBOURS": 3, "MEAN": 5.9, "OUTPUT_SD": ""},
        "externaldriftkriging": {"FORMULA": "dist", "COEFFICIENTS": "6.5, -2.7", "BLOCK_SIZE": 80},
        "gwr": {"KERNEL": 1, "ADAPTIVE": False, "BANDWIDTH": 500, "CRITERION": 1},
        "randomforest": {"TREES": 120, "TUNE": True, "KRIGE_RESIDUALS": True, "SEED": 42},
        "thinplatespline": {"SMOOTHING": 0.125, "LOWER_BOUND": 0, "UPPER_BOUND": 2000},
        "comparemethods": {"METHODS": [0, 3, 13], "VALIDATION": 4, "FOLDS": 6},
        "regressionkriging": {
            **_BINS,
            **_LEAVE_ONE_OUT,
            "FORMULA": "sqrt(dist) + ffreq",
            "MODEL": 1,
            "FIT_METHOD": 1,
            "ESTIMATOR": 1,
            "LEVEL": 0.9,
            "THRESHOLD": 300,
            "PREDICT_AT": {"layer": layers["sites"]},
            "OUTPUT_EXCEEDANCE": "TEMPORARY_OUTPUT",
            "OUTPUT_POINTS": "TEMPORARY_OUTPUT",
            "OUTPUT_REPORT": "",
        },
    }
