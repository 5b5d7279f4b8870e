"""Interpolators that fit no statistical model."""
