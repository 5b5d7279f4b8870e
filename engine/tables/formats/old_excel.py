"""Excel's binary workbooks from before 2007, through GDAL."""

from __future__ import annotations

import re
from typing import Any

from ...mapping.gdal_calls import quietly
from ...reading.guesses import Guesses
from ...reading.numbers import StoredNumber
from ...runtime import checkpoint, notice, require, tr
from ..model import Sheet, tidy
from .book import Book

_OPTIONS = {"OGR_XLS_HEADERS": "DISABLE", "OGR_XLS_FIELD_TYPES": "STRING"}
_STORED = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?(e[-+][0-9]+)?")


def read_old_excel(path: str, name: str, guesses: Guesses) -> list[Sheet]:
    """Every sheet's values. GDAL gives neither the cells' formats nor which of them are merged."""
    book = Book(name)
    with quietly() as gdal:
        text = tr("This QGIS cannot read old Excel workbooks. Save '{name}' as xlsx or CSV.").format(name=name)
        require(gdal.GetDriverByName("XLS"), text)
        before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in _OPTIONS}
        try:
            for option, value in _OPTIONS.items():
                gdal.SetThreadLocalConfigOption(option, value)
            # The driver goes by the ending.
            _read(gdal.OpenEx(path, gdal.OF_VECTOR, ["XLS"]), book)
        except RuntimeError:
            book.sheets.clear()
        finally:
            for option, value in before.items():
                gdal.SetThreadLocalConfigOption(option, value)
    text = tr(
        "'{name}' has a password, is damaged, or is an old Excel workbook whose name does not end in .xls. Save it "
        "without a password, as xlsx or CSV."
    ).format(name=name)
    require(book.sheets, text)
    text = tr("'{name}' is an old workbook. If it has merged cells, or formats that show a <, save it as xlsx first.")
    guesses.findings.append(notice("table-read", text.format(name=name)))
    return book.sheets


def _read(dataset: Any, book: Book) -> None:
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())) if dataset else ():
        book.sheets.append(Sheet(layer.GetName()))
        for number, feature in enumerate(layer, 1):
            checkpoint()
            row: list[str] = []
            for column in range(feature.GetFieldCount()):
                cell = tidy(feature.GetFieldAsString(column))
                book.put(row, column, StoredNumber.of(cell) if _STORED.fullmatch(cell) else cell)
            book.add(row, number)
