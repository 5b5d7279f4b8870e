"""Trend surfaces, regression kriging, splines, GWR and GAM."""
