"""Explaining point tables that QGIS has misread."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsWkbTypes

from ...engine.core.errors import require
from ..layers import VectorInput


def check_text_file(layer: VectorInput, fields: Sequence[str]) -> None:
    require(
        layer.geometry_type != QgsWkbTypes.GeometryType.NullGeometry,
        f"The layer '{layer.name}' is a table with no geometry. Load it with Layer > Add Layer > Add Delimited Text "
        "Layer and choose the X and Y fields, or use Create points layer from table.",
    )
