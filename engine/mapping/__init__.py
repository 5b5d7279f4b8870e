"""Grids, coordinate systems, and the reading and writing of rasters."""
