"""What is taken for granted about a run's layers. Each assumption is reported."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Union

from qgis.core import QgsMapLayer, QgsRectangle

from ..engine.runtime import Finding, notice
from .layers import RasterInput, VectorInput
from .text import tr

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
            text = tr(
                "The layer '{layer}' has no CRS. Its coordinates lie near those of '{lender}', so it is taken to have "
                "the same CRS. If it has another, assign that to the layer."
            ).format(layer=snapshot.name, lender=lender.name)
            findings.append(notice("crs-assumed", text))
    return findings


def band_findings(raster: RasterInput) -> list[Finding]:
    """A notice if only one of the file's bands is used."""
    if len(raster.bands) == raster.band_count:
        return []
    text = tr(
        "The layer '{name}' shows band {number} of {band_count}, so only that band is used. To use them all, choose "
        "its file in place of the layer."
    ).format(name=raster.name, number=raster.bands[0].number, band_count=raster.band_count)
    return [notice("one-band", text)]
