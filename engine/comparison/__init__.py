"""Comparing methods on shared folds, and blending them."""
