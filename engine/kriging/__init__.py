"""Kriging in all its variants, over one covariance-whitened linear model."""
