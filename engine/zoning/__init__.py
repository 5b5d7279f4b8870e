"""Management zones: from rasters to a few classes, and from those to smooth pieces."""
