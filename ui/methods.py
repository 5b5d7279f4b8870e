"""The algorithms that the workbench offers."""

from __future__ import annotations

from qgis.core import QgsApplication

from ..algorithms.base import Algorithm

DEFAULT_METHOD = "automaticmap"
METHODS = (
    *(DEFAULT_METHOD, "trendsurface", "fitvariogram", "ordinarykriging", "externaldriftkriging", "regressionkriging"),
    *("gwr", "randomforest", "thinplatespline", "comparemethods", "mapseries", "kriging3d", "barrierkriging"),
)


def algorithm_named(name: str) -> Algorithm:
    """Return a new instance of the algorithm whose id is "geostatmap:" and this name."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"geostatmap:{name}")
