"""The cells of xlsx and ods workbooks.

GDAL's drivers give a column one type, so they cannot say whether 1.234 is a number or typed text. Nor can they be
cancelled, or stopped at a limit. Both formats are zipped XML, which the standard library streams.
"""

from __future__ import annotations

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from xml.parsers import expat

from ...reading.dates import from_serial
from ...reading.numbers import StoredNumber
from ...reading.results import is_bare_non_detect
from ...runtime import GeostatError, checkpoint, require, tr
from .. import limits
from ..model import Sheet, tidy
from .book import Book
from .number_formats import may_show_more, shows_a_date, text_shown

_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 47, *range(50, 59)}
_DATE = "date"
_RANGE = re.compile(r"([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})")
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, LookupError, ValueError, OverflowError)
# An element's name without its prefix, its attributes or None at its end, and the text just before it.
_Event = tuple[str, "dict[str, str] | None", str]


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    """Every sheet, as it is shown: dates as ISO text, formulas as their results, and merged cells in each row."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            parts = {item.filename: item.file_size for item in archive.infolist()}
            if sum(parts.values()) > limits.UNPACKED_BYTES:
                raise limits.past_limit(name, limits.UNPACKED_BYTES, tr("bytes when unpacked"))
            text = tr("'{name}' is an archive, but no xlsx or ods workbook. Unpack it, or save it as xlsx or CSV.")
            require("xl/workbook.xml" in parts or "content.xml" in parts, text.format(name=name))
            book = Book(name)
            (_read_xlsx if "xl/workbook.xml" in parts else _read_ods)(archive, book)
            return book.sheets
    except (*_DAMAGE, RuntimeError, OSError):
        text = tr("The workbook '{name}' has a password or is damaged. Open it and save it again.").format(name=name)
        raise GeostatError(text) from None


def _refuse_entities(*_: object) -> None:
    raise ValueError("A workbook declares no XML entities.")


def _events(archive: zipfile.ZipFile, part: str) -> Iterator[_Event]:
    """Each start and end of an element, with the text that came just before it."""
    events: list[_Event] = []
    texts: list[str] = []

    def hear(tag: str, attributes: dict[str, str] | None = None) -> None:
        events.append((tag.rpartition(":")[2], attributes, "".join(texts)))
        texts.clear()

    parser = expat.ParserCreate()
    parser.StartElementHandler = parser.EndElementHandler = hear
    parser.CharacterDataHandler, parser.EntityDeclHandler, parser.buffer_text = texts.append, _refuse_entities, True
    with archive.open(part) as file:
        while chunk := file.read(1 << 18):
            checkpoint()
            parser.Parse(chunk)
            yield from events
            events.clear()
    parser.Parse(b"", True)
    yield from events


def _read_xlsx(archive: zipfile.ZipFile, book: Book) -> None:
    links = [item for _, item, _ in _events(archive, "xl/_rels/workbook.xml.rels") if item and "Target" in item]
    paths = {link["Id"]: posixpath.normpath(posixpath.join("xl", link["Target"])).lstrip("/") for link in links}
    by_type = {link["Type"].rpartition("/")[2]: paths[link["Id"]] for link in links}
    strings = list(_shared_strings(archive, by_type["sharedStrings"])) if "sharedStrings" in by_type else []
    styles = _styles(archive, by_type["styles"]) if "styles" in by_type else {}
    counts_from_1904 = False
    for tag, attributes, _ in _events(archive, "xl/workbook.xml"):
        if tag == "workbookPr" and attributes:
            counts_from_1904 = attributes.get("date1904") in ("1", "true")
        elif tag == "sheet" and attributes:
            book.sheets.append(Sheet(attributes["name"], counts_from_1904=counts_from_1904))
            link = "".join(value for key, value in attributes.items() if key.endswith(":id"))
            _read_xlsx_sheet(_events(archive, paths[link]), book, strings, styles)


def _unescaped(text: str) -> str:
    return tidy(re.sub(r"_x(00[01][0-9A-F])_", lambda found: chr(int(found[1], 16)), text))


def _shared_strings(archive: zipfile.ZipFile, part: str) -> Iterator[str]:
    pieces: list[str] = []
    for tag, attributes, text in _events(archive, part):
        if attributes is not None:
            continue
        if tag == "t":
            pieces.append(text)
        elif tag == "rPh":
            del pieces[-1:]  # A guide to pronunciation.
        elif tag == "si":
            yield _unescaped("".join(pieces))
            pieces.clear()


def _styles(archive: zipfile.ZipFile, part: str) -> dict[str, str]:
    """By their positions, as cells give them: `_DATE`, or the code of a format that may show more."""
    formats, is_for_cells = dict.fromkeys(_DATE_FORMATS, _DATE), False
    styles: list[int] = []
    for tag, attributes, _ in _events(archive, part):
        if tag == "cellXfs":
            is_for_cells = attributes is not None
        elif tag == "xf" and is_for_cells and attributes is not None:
            styles.append(int(attributes.get("numFmtId", 0)))
        elif tag == "numFmt" and attributes:
            code = attributes["formatCode"]
            formats[int(attributes["numFmtId"])] = code if may_show_more(code) else _DATE * shows_a_date(code)
    return {str(position): formats[number] for position, number in enumerate(styles) if formats.get(number)}


def _read_xlsx_sheet(events: Iterator[_Event], book: Book, strings: list[str], styles: dict[str, str]) -> None:
    row: list[str] = []
    cell: dict[str, str] = {}
    number, column, value = 0, -1, ""
    for tag, attributes, text in events:
        if attributes is not None:
            if tag == "c":
                cell, value = attributes, ""
                column = _column_of(cell["r"]) if "r" in cell else column + 1
            elif tag == "row":
                row, number, column = [], int(attributes.get("r", number + 1)), -1
            elif tag == "mergeCell" and (ends := _RANGE.fullmatch(attributes.get("ref", ""))):
                book.merge_down(_column_of(ends[1]), int(ends[2]), int(ends[3]))
        elif tag in ("v", "t"):
            value += text
        elif tag == "c" and value:
            kind, style = cell.get("t", "n"), styles.get(cell.get("s", "0"))
            if kind == "s":
                value = strings[int(value)]
            elif kind != "n":
                value = _unescaped(value)
            elif style == _DATE and 0 <= float(value) < 2_900_000:
                moment = from_serial(float(value), book.sheets[-1].counts_from_1904)
                value = str(moment.time()) if float(value) < 1 else str(moment).removesuffix(" 00:00:00")
            else:
                value = (style and text_shown(float(value), style)) or StoredNumber.of(value)
            book.put(row, column, value)
        elif tag == "row":
            book.add(row, number)


def _column_of(reference: str) -> int:
    position = 0
    for letter in reference.rstrip("0123456789")[:4]:
        position = 26 * position + int(letter, 36) - 9
    return position - 1


def _read_ods(archive: zipfile.ZipFile, book: Book) -> None:
    row: list[str] = []
    pieces: list[str] = []
    cell: dict[str, str] = {}
    merged: list[tuple[int, int, int]] = []
    number, column, row_repeats, paragraphs, is_comment = 1, 0, 1, 0, False
    for tag, attributes, text in _events(archive, "content.xml"):
        if tag == "annotation":
            is_comment = attributes is not None
        elif is_comment:
            continue
        elif tag == "p" or paragraphs:
            if paragraphs:
                pieces += [text, "\n" if tag == "p" else " " * (attributes is not None and tag in ("s", "tab"))]
            if tag == "p":
                paragraphs += -1 if attributes is None else 1
        elif tag == "table" and attributes is not None:
            book.sheets.append(Sheet(attributes.get("table:name", "")))
            number, merged = 1, []
        elif tag == "table":
            for span in merged:
                book.merge_down(*span)
        elif tag == "table-row" and attributes is not None:
            row, column, row_repeats = [], 0, max(1, int(attributes.get("table:number-rows-repeated", 1)))
        elif tag == "table-row":
            book.add(row, number, row_repeats)
            number += row_repeats
        elif tag.endswith("table-cell") and attributes is not None:
            cell, pieces = attributes, []
        elif tag.endswith("table-cell"):
            repeats = max(1, int(cell.get("table:number-columns-repeated", 1)))
            book.put(row, column, _ods_value(cell, "".join(pieces)), repeats)
            if "table:number-rows-spanned" in cell:
                merged.append((column, number, number + int(cell["table:number-rows-spanned"]) - 1))
            column += repeats


def _ods_value(cell: dict[str, str], shown: str) -> str:
    shown = tidy(shown)
    if cell.get("calcext:value-type") != "error" and shown[:1] not in tuple("<>≤≥") and not is_bare_non_detect(shown):
        if "office:value" in cell and cell.get("office:value-type") != "string":
            return StoredNumber.of(cell["office:value"])
        if "office:date-value" in cell:
            return cell["office:date-value"][:19].replace("T", " ")
    return shown
