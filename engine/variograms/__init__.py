"""Variogram models, empirical variograms and fitting."""
