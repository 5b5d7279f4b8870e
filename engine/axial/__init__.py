"""Kriging with a further axis, of depth or of time."""
