"""The algorithms that the workbench offers."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

METHODS = (
    *("trendsurface", "fitvariogram", "ordinarykriging", "externaldriftkriging", "regressionkriging"),
    *("gwr", "randomforest", "thinplatespline", "comparemethods"),
)


def algorithm_named(name: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"geostatmap:{name}")
