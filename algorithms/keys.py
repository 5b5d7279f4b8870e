"""The name and type of every parameter, and the name of every output. Names and the order of options never change.

A type with `None` is that of a parameter that may be unset. A name with two meanings has a key for each.
"""

from __future__ import annotations

from .key_types import Choice, Choices, Defaulted, Key, Output
from .layers import RasterInput, VectorInput

# xmin, ymin, xmax and ymax, with their CRS as WKT, which is empty for bare numbers.
Extent = tuple[tuple[float, float, float, float], str]

# Samples and covariates
INPUT: Key[VectorInput] = Key("INPUT")
# What stands for the variable's field when none is chosen.
GEOMETRY_Z = "geometry Z"
FIELD = Defaulted("FIELD", GEOMETRY_Z)
COVARIATES: Key[list[RasterInput] | None] = Key("COVARIATES")
CATEGORICAL: Key[list[RasterInput] | None] = Key("CATEGORICAL")
UNSAMPLED_CLASSES = Choice("UNSAMPLED_CLASSES", ("blank", "without"))
COVARIATE_FIELDS: Key[list[str] | None] = Key("COVARIATE_FIELDS")
FORMULA: Key[str | None] = Key("FORMULA")
DEGREE: Key[int] = Key("DEGREE")
# A trend surface chooses its own degree if none is set.
DEGREE_OR_AUTOMATIC: Key[int | None] = Key("DEGREE")

# Series and depths
FIELDS: Key[list[str] | None] = Key("FIELDS")
GROUP_FIELD: Key[str | None] = Key("GROUP_FIELD")
SHARING = Choice("SHARING", ("auto", "own", "shape", "spacetime"))
DATE_ORDER = Choice("DATE_ORDER", ("auto", "dmy", "mdy"))
STEPS_ARE = Choice("STEPS_ARE", ("auto", "steps", "variables"))
DEPTH_FIELD: Key[str | None] = Key("DEPTH_FIELD")
BOTTOM_FIELD: Key[str | None] = Key("BOTTOM_FIELD")
DEPTHS: Key[str | None] = Key("DEPTHS")

# Importing
INPUT_FILE: Key[str] = Key("INPUT")
SHEET: Key[str | None] = Key("SHEET")
X_FIELD: Key[str | None] = Key("X_FIELD")
Y_FIELD: Key[str | None] = Key("Y_FIELD")
CRS: Key[str | None] = Key("CRS")
PLACES: Key[str | None] = Key("PLACES")
CONSTITUENT: Key[str | None] = Key("CONSTITUENT")
LOCAL_GRID: Key[bool] = Key("LOCAL_GRID")
DECIMAL_MARK = Choice("DECIMAL_MARK", ("", ".", ","))
MISSING: Key[str | None] = Key("MISSING")
ENCODING: Key[str | None] = Key("ENCODING")
SEPARATOR = Choice("SEPARATOR", ("", ",", ";", "\t", "|", " "))
HEADER_ROW: Key[int | None] = Key("HEADER_ROW")
GUESSES: Key[str | None] = Key("GUESSES")

# The grid
MASK: Key[VectorInput | None] = Key("MASK")
CELL_SIZE: Key[float | None] = Key("CELL_SIZE")
EXTENT: Key[Extent | None] = Key("EXTENT")
TEMPLATE: Key[RasterInput | None] = Key("TEMPLATE")
TARGET_CRS: Key[str | None] = Key("TARGET_CRS")
TRIM = Choice("TRIM", (False, True))

# Values
TRANSFORM = Choice("TRANSFORM", ("none", "log", "sqrt", "boxcox", "normalscore"))
# A series chooses its own transform by default.
TRANSFORM_OR_AUTOMATIC = Choice("TRANSFORM", ("auto", *TRANSFORM.options[1:], "none"))
TRANSFORM_OFFSET: Key[float] = Key("TRANSFORM_OFFSET")
DUPLICATES = Choice("DUPLICATES", ("average", "first", "error"))
LEAVE_OUT: Key[str | None] = Key("LEAVE_OUT")
NON_DETECTS = Choice("NON_DETECTS", ("auto", "half", "limit", "zero", "error"))
DETECTION_LIMIT: Key[float | None] = Key("DETECTION_LIMIT")
NEGATIVE_LIMITS: Key[bool | None] = Key("NEGATIVE_LIMITS")
CENSORED_FIELD: Key[str | None] = Key("CENSORED_FIELD")
ERROR_FIELD: Key[str | None] = Key("ERROR_FIELD")
LOWER_BOUND: Key[float | None] = Key("LOWER_BOUND")
UPPER_BOUND: Key[float | None] = Key("UPPER_BOUND")

# Validation and prediction
VALIDATION = Choice("VALIDATION", ("auto", "none", "loo", "random", "spatial"))
FOLDS: Key[int] = Key("FOLDS")
SEED: Key[int] = Key("SEED")
PREDICT_AT: Key[VectorInput | None] = Key("PREDICT_AT")
LEVEL: Key[float] = Key("LEVEL")
THRESHOLD: Key[float | None] = Key("THRESHOLD")
# Indicator kriging cannot run without one.
REQUIRED_THRESHOLD: Key[float] = Key("THRESHOLD")

# Variograms
_MODELS = ("Sph", "Exp", "Gau", "Mat", "Cir", "Pen", "Lin", "Pow")
MODEL = Choice("MODEL", ("auto", *_MODELS))
SECOND_MODEL: Choice[str | None] = Choice("SECOND_MODEL", (None, *_MODELS))
FIT_METHOD = Choice("FIT_METHOD", ("auto", "wls", "reml", "ml", "igls"))
ANISOTROPY = Choice("ANISOTROPY", ("auto", "none", "fit"))
VARIOGRAM: Key[str | None] = Key("VARIOGRAM")
NUGGET: Key[float | None] = Key("NUGGET")
CUTOFF: Key[float | None] = Key("CUTOFF")
LAG_WIDTH: Key[float | None] = Key("LAG_WIDTH")
ESTIMATOR = Choice("ESTIMATOR", ("matheron", "cressie"))
TRACKS = Choice("TRACKS", ("auto", "level", "ignore"))

# Kriging
NEIGHBOURS: Key[int] = Key("NEIGHBOURS")
RADIUS: Key[float | None] = Key("RADIUS")
MIN_NEIGHBOURS: Key[int] = Key("MIN_NEIGHBOURS")
BLOCK_SIZE: Key[float | None] = Key("BLOCK_SIZE")
MEAN: Key[float | None] = Key("MEAN")
COEFFICIENTS: Key[str | None] = Key("COEFFICIENTS")

# Barriers
BARRIERS: Key[VectorInput | None] = Key("BARRIERS")
MASK_IS_BARRIER: Key[bool | None] = Key("MASK_IS_BARRIER")
EDGE_VALUE: Key[float | None] = Key("EDGE_VALUE")

# Cokriging
SECONDARY: Key[VectorInput] = Key("SECONDARY")
SECONDARY_FIELD = Defaulted("SECONDARY_FIELD", GEOMETRY_Z)
SECONDARY_ERROR_FIELD: Key[str | None] = Key("SECONDARY_ERROR_FIELD")
SECONDARY_TRANSFORM = Choice("SECONDARY_TRANSFORM", ("same", *TRANSFORM.options))
SECONDARY_VARIOGRAM: Key[str | None] = Key("SECONDARY_VARIOGRAM")
CROSS_VARIOGRAM: Key[str | None] = Key("CROSS_VARIOGRAM")

# Simulation and sampling
REALISATIONS: Key[int] = Key("REALISATIONS")
ZONES: Key[VectorInput | None] = Key("ZONES")
COUNT: Key[int] = Key("COUNT")

# Regression and interpolation
ESTIMATION = Choice("ESTIMATION", ("ols", "gls"))
KERNEL = Choice("KERNEL", ("bisquare", "gaussian"))
ADAPTIVE: Key[bool] = Key("ADAPTIVE")
BANDWIDTH: Key[float] = Key("BANDWIDTH")
CRITERION = Choice("CRITERION", ("aicc", "cv"))
SMOOTHING: Key[float | None] = Key("SMOOTHING")
POWER: Key[float | None] = Key("POWER")

# Machine learning
TASK = Choice("TASK", ("regression", "classification"))
TREES: Key[int] = Key("TREES")
TUNE: Key[bool] = Key("TUNE")
KRIGE_RESIDUALS: Key[bool] = Key("KRIGE_RESIDUALS")
COMMITTEES: Key[int] = Key("COMMITTEES")
INSTANCES: Key[int | None] = Key("INSTANCES")

# Cleaning
REMOVE_CODES: Key[bool] = Key("REMOVE_CODES")
REMOVE_IMPOSSIBLE: Key[bool] = Key("REMOVE_IMPOSSIBLE")
REMOVE_STRAYS: Key[bool] = Key("REMOVE_STRAYS")
REMOVE_GLOBAL_OUTLIERS: Key[bool] = Key("REMOVE_GLOBAL_OUTLIERS")
REMOVE_LOCAL_OUTLIERS: Key[bool] = Key("REMOVE_LOCAL_OUTLIERS")
HARVESTER = Choice("HARVESTER", ("auto", "yes", "no"))

# Zones
RASTERS: Key[list[RasterInput]] = Key("RASTERS")
BREAKS: Key[str | None] = Key("BREAKS")
MIN_AREA: Key[float | None] = Key("MIN_AREA")

# Comparisons
METHODS = Choices(
    "METHODS",
    (
        "ordinarykriging",
        "externaldriftkriging",
        "regressionkriging",
        "trendsurface",
        "gam",
        "gwr",
        "randomforest",
        "decisiontree",
        "modeltree",
        "thinplatespline",
        "inversedistance",
        "nearestneighbour",
        "forestkriging",
        "blend",
        "automaticmap",
    ),
)
FIRST: Key[RasterInput] = Key("FIRST")
SECOND: Key[RasterInput] = Key("SECOND")
FIRST_SD: Key[RasterInput | None] = Key("FIRST_SD")
SECOND_SD: Key[RasterInput | None] = Key("SECOND_SD")
DIFFERENCE = Choice("DIFFERENCE", ("raw", "standardised", "uncertainty"))

# Rasters
OUTPUT = Output("OUTPUT")
OUTPUT_SD = Output("OUTPUT_SD")
OUTPUT_MEDIAN = Output("OUTPUT_MEDIAN")
OUTPUT_LOWER = Output("OUTPUT_LOWER")
OUTPUT_UPPER = Output("OUTPUT_UPPER")
OUTPUT_EXCEEDANCE = Output("OUTPUT_EXCEEDANCE")
OUTPUT_TREND = Output("OUTPUT_TREND")
OUTPUT_KRIGED_RESIDUAL = Output("OUTPUT_KRIGED_RESIDUAL")
OUTPUT_PROBABILITIES = Output("OUTPUT_PROBABILITIES")
OUTPUT_APPLICABILITY = Output("OUTPUT_APPLICABILITY")
OUTPUT_COEFFICIENT_MAPS = Output("OUTPUT_COEFFICIENTS")

# Layers, tables and the report
OUTPUT_POINTS = Output("OUTPUT_POINTS")
OUTPUT_RESIDUALS = Output("OUTPUT_RESIDUALS")
OUTPUT_COEFFICIENTS = Output("OUTPUT_COEFFICIENTS")
OUTPUT_LOCAL = Output("OUTPUT_LOCAL")
OUTPUT_POLYGONS = Output("OUTPUT_POLYGONS")
OUTPUT_ZONES = Output("OUTPUT_ZONES")
OUTPUT_SCORES = Output("OUTPUT_SCORES")
OUTPUT_SITES = Output("OUTPUT_SITES")
OUTPUT_REMOVED = Output("OUTPUT_REMOVED")
OUTPUT_BINS = Output("OUTPUT_BINS")
OUTPUT_RANKING = Output("OUTPUT_RANKING")
OUTPUT_REPORT = Output("OUTPUT_REPORT")
