"""The automatic map: an average of kriging models, with covariates as far as they earn it."""
