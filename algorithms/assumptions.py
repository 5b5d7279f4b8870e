"""What is taken for granted about a run's layers. Each assumption is reported."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from qgis.core import QgsMapLayer, QgsRectangle

from ..engine.runtime.findings import Finding, notice
from .layers import RasterInput, VectorInput

Snapshot = Union[VectorInput, RasterInput]

# In lengths of the main layer. Coordinates in another CRS would lie very much farther off.
_NEARBY = 10


def lend_crs(main: tuple[Snapshot, QgsMapLayer], others: Sequence[tuple[Snapshot, QgsMapLayer]]) -> list[Finding]:
    """Gives the main layer's CRS to each snapshot that has none, if its coordinates then lie near the main layer."""
    lender, its_layer = main
    lacking = [(snapshot, layer) for snapshot, layer in others if lender.crs and not snapshot.crs]
    findings = []
    for snapshot, layer in lacking:
        around = QgsRectangle(its_layer.extent())
        around.grow(_NEARBY * max(around.width(), around.height()))
        if around.intersects(layer.extent()):
            snapshot.crs = lender.crs
            text = (
                f"The layer '{snapshot.name}' has no CRS. Its coordinates lie near those of '{lender.name}', so it is "
                "taken to have the same CRS. If it has another, assign that to the layer."
            )
            findings.append(notice("crs-assumed", text))
    return findings


def band_findings(raster: RasterInput) -> list[Finding]:
    """A notice if only one of the file's bands is used."""
    if len(raster.bands) == raster.band_count:
        return []
    text = (
        f"The layer '{raster.name}' shows band {raster.bands[0].number} of {raster.band_count}, so only that band is "
        "used. To use them all, choose its file in place of the layer."
    )
    return [notice("one-band", text)]
