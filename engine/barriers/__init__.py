"""Kriging that goes around shores, faults and walls."""
