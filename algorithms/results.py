"""The name of every number and text that an algorithm returns. Names never change."""

from __future__ import annotations

from .key_types import Result

# Counts and scores
N_USED = Result("N_USED")
N_SKIPPED = Result("N_SKIPPED")
N_CELLS = Result("N_CELLS")
RMSE = Result("RMSE")
MAE = Result("MAE")
ME = Result("ME")
R2 = Result("R2")
CRPS = Result("CRPS")
COVERAGE = Result("COVERAGE")
MSDR = Result("MSDR")
ACCURACY = Result("ACCURACY")
BRIER = Result("BRIER")
CORRELATION = Result("CORRELATION")
ORDINARY_RMSE = Result("ORDINARY_RMSE")

# What was fitted
VARIOGRAM = Result("VARIOGRAM")
SECONDARY_VARIOGRAM = Result("SECONDARY_VARIOGRAM")
CROSS_VARIOGRAM = Result("CROSS_VARIOGRAM")
LOG_LIKELIHOOD = Result("LOG_LIKELIHOOD")
AIC = Result("AIC")
AICC = Result("AICC")
FIT_R2 = Result("FIT_R2")
EFFECTIVE_DF = Result("EFFECTIVE_DF")
GCV = Result("GCV")
BANDWIDTH = Result("BANDWIDTH")
SMOOTHING = Result("SMOOTHING")
POWER = Result("POWER")
OOB_RMSE = Result("OOB_RMSE")
OOB_ERROR = Result("OOB_ERROR")
LEAVES = Result("LEAVES")
RULES = Result("RULES")
BEST = Result("BEST")
SHARING = Result("SHARING")

# Exploring and planning
SKEWNESS = Result("SKEWNESS")
MORANS_I = Result("MORANS_I")
ADVICE = Result("ADVICE")
N_ZONES = Result("N_ZONES")
N_KEPT = Result("N_KEPT")
N_REMOVED = Result("N_REMOVED")
VARIANCE_BEFORE = Result("VARIANCE_BEFORE")
VARIANCE_AFTER = Result("VARIANCE_AFTER")

BY_NAME = {str(value): value for value in list(globals().values()) if isinstance(value, Result)}
