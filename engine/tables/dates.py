"""Dates as people and spreadsheets write them."""

from __future__ import annotations

import re
from datetime import datetime, timedelta

from .model import words

_NAMES = {"date", "dates", "datetime", "datestamp", "sampledate", "fecha", "data"}
_MONTHS = ("jan ene", "feb fev", "mar", "apr abr", "may mai", "jun", "jul", "aug ago", "sep set", "oct out", "nov")
_MONTH_NUMBERS = {name: number for number, names in enumerate((*_MONTHS, "dec dic dez"), 1) for name in names.split()}
_MONTH_NAMES = re.findall(
    r"\w+",
    "january february march april may june july august september october november december "
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre "
    "janeiro fevereiro março maio junho julho setembro outubro novembro dezembro",
)
_TIME = r"(?:[T ](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.0+)?)?(?: ?(?P<half>[AP])M)?)?"
_FORMS = [
    re.compile(form + _TIME, re.IGNORECASE | re.ASCII)
    for form in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<one>\d\d?)[-/.](?P<other>\d\d?)[-/.](?P<year>\d{4})",
        r"(?P<day>\d\d?)(?: de |[-/ ])(?P<name>[a-z]{3})[a-zç]{0,7}\.?(?: de |[-/ ])(?P<year>\d{4})",
        r"(?P<name>[a-z]{3})[a-z]{0,6}\.? (?P<day>\d\d?),? (?P<year>\d{4})",
    )
]
# From 1927 to 2099. Years, days of the year and Unix times all lie outside.
SERIALS = (10_000, 73_050)


def is_named_as_date(name: str) -> bool:
    """Whether a column's name says that it holds dates. "Data" is Portuguese for that only at the name's start."""
    parts = words(name)
    return bool(_NAMES.intersection(parts) - {"data"}) or parts[:1] == ["data"]


def month_number(name: str) -> int:
    """From 1, for a month's name or its abbreviation in English, Spanish or Portuguese; 0 for any other word."""
    word = name.lower().rstrip(".")
    is_month = len(word) >= 3 and any(full.startswith(word) for full in _MONTH_NAMES)
    return _MONTH_NUMBERS[word[:3]] if is_month else 0


def from_serial(serial: float, counts_from_1904: bool = False) -> datetime:
    """The moment that a spreadsheet stores as this number of days, to the second."""
    start = datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
    return start + timedelta(seconds=round(serial * 86_400))


def moment_in(cell: str, is_day_first: bool) -> datetime | None:
    """The cell's date and time, if it is one. `is_day_first` matters only for dates such as 01/02/2024."""
    found = next(filter(None, (form.fullmatch(cell) for form in _FORMS)), None)
    if found is None:
        return None
    parts = found.groupdict("0")
    if "one" in parts:
        parts["day"], parts["month"] = (parts["one"], parts["other"])[:: 1 if is_day_first else -1]
    month = _MONTH_NUMBERS.get(parts["name"].lower(), 0) if "name" in parts else int(parts["month"])
    hour = int(parts["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"].upper() == "P")
    try:
        return datetime(int(parts["year"]), month, int(parts["day"]), hour, int(parts["minute"]), int(parts["second"]))
    except ValueError:
        return None
