"""Finding the rows of a text file that QGIS has left out or misread."""

from __future__ import annotations

import csv

from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine.runtime import Finding, GeostatError, listing, warning
from ..layers import VectorInput
from ..text import tr
from ..text_files import HOW_TO_ADD, encoding_of


def unread_rows(layer: VectorInput) -> list[Finding]:
    """QGIS silently leaves out the rows of a delimited text file whose coordinates it cannot read."""
    query = QUrlQuery(QUrl(layer.uri))
    options = dict(query.queryItems(QUrl.ComponentFormattingOption.FullyDecoded))
    mark = options.get("delimiter", ",").replace("\\t", "\t")
    is_plain = (
        options.get("type", "csv") == "csv" and len(mark) == 1 and options.get("useHeader", "yes").lower() != "no"
    )
    if layer.provider != "delimitedtext" or not is_plain or not layer.is_whole or "xField" not in options:
        return []
    try:
        with open(layer.path, "rb") as file:
            encoding = encoding_of(file.read(1000))
        with open(layer.path, encoding=encoding, errors="replace", newline="") as text:
            for _ in range(int(options.get("skipLines") or 0)):
                text.readline()
            rows = (row for row in csv.reader(text, delimiter=mark) if any(cell.strip() for cell in row))
            header = [cell.strip() for cell in next(rows, [])]
            axes = [header.index(options[axis]) for axis in ("xField", "yField") if options.get(axis) in header]
            overlong: list[int] = []
            count = commas = 0
            for count, row in enumerate(rows, 1):
                if any(row[len(header) :]) and len(overlong) < 1000:
                    overlong.append(count)
                commas += any("," in row[axis] for axis in axes if axis < len(row))
    except (OSError, ValueError, csv.Error):
        return []
    if mark == "," and overlong:
        message = tr(
            "In '{layer}', data rows {rows} have more cells than the header, so values have slipped into the wrong "
            "fields. A decimal comma in a comma-separated file does that. Save it with decimal points."
        ).format(layer=layer.name, rows=listing(overlong, 5))
        raise GeostatError(message)
    if count <= layer.count:
        return []
    cause = tr(
        "QGIS loaded only {loaded:,} of the {count:,} rows of '{layer}', because it could not read the coordinates of "
        "the rest."
    ).format(loaded=layer.count, count=count, layer=layer.name)
    if commas and options.get("decimalPoint") != ",":
        message = tr("{cause} {how_to_add}, and tick 'Decimal separator is comma'.")
        raise GeostatError(message.format(cause=cause, how_to_add=HOW_TO_ADD))
    remedy = tr("Open the file with Import samples, in the Processing toolbox, which names those rows.")
    return [warning("rows-unread", f"{cause} {remedy}")]
