"""Telling a file's format by its content, since exports are often misnamed."""

from __future__ import annotations

import os

from ...reading.guesses import Guesses
from ...runtime import GeostatError, notice, require, tr
from .. import limits
from ..model import Settings, Sheet
from .decoding import decoded
from .delimited import read_delimited
from .geoeas import read_geoeas
from .geosoft import read_geosoft
from .markup import read_markup
from .old_excel import read_old_excel
from .workbooks import read_workbook

_OLD_EXCEL, _ZIP = b"\xd0\xcf\x11\xe0", b"PK\x03\x04"
# Each gives None for text that is not its own.
_TEXT_FORMATS = {"GSLIB": read_geoeas, "Geosoft XYZ": read_geosoft}


def sheets_in(path: str, settings: Settings, guesses: Guesses) -> list[Sheet]:
    """The file's sheets of cells. A text file has one."""
    name, content = os.path.basename(path), _content(path)
    if content.startswith((_OLD_EXCEL, _ZIP)):
        sheets = read_workbook(content, name) if content.startswith(_ZIP) else read_old_excel(path, name, guesses)
        require(sheets, tr("'{name}' has no sheets. Choose a spreadsheet.").format(name=name))
        return sheets
    text, encoding, doubts = decoded(content, name, settings.encoding)
    del content
    text = text.replace("\0", "").replace("\r\n", "\n").replace("\r", "\n")
    limits.check_size(name, rows=text.count("\n"))
    guesses.findings += doubts
    if sheets := read_markup(text, name):
        return sheets
    is_told = settings.separator or settings.header_row is not None
    for title, reader in () if is_told else _TEXT_FORMATS.items():
        if sheet := reader(text, name):
            said = tr("Read '{name}' as {encoding} text, in the format {title}.")
            guesses.findings.append(notice("table-read", said.format(name=name, encoding=encoding, title=title)))
            return [sheet]
    sheet, separator = read_delimited(text, name, settings, guesses)
    said = tr("Read '{name}' as {encoding} text, separated by {separator}.")
    guesses.findings.append(notice("table-read", said.format(name=name, encoding=encoding, separator=separator)))
    return [sheet]


def _content(path: str) -> bytes:
    require(os.path.isfile(path), tr("There is no file {path}. Choose a text file or a workbook.").format(path=path))
    try:
        if os.path.getsize(path) > limits.FILE_BYTES:
            raise limits.past_limit(os.path.basename(path), limits.FILE_BYTES, tr("bytes"))
        with open(path, "rb") as file:
            return file.read()
    except OSError as error:
        text = tr("Cannot read {path}: {reason}. Close it in other programs.").format(path=path, reason=error.strerror)
        raise GeostatError(text) from None
