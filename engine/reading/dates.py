"""Dates as people and spreadsheets write them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

from .names import mentions, words
from .numbers import number_in

_DATE_WORDS = "date dates datetime datestamp timestamp sampledate fecha datum дата 日期 采样日期"
# In Portuguese and Italian, "data" is a date only alone or before words such as these.
_AFTER_DATA_WORDS = "de da do di del hora ora coleta amostragem medicao leitura prelievo campionamento misura rilievo"
_AFTER_DATE_WORDS = "of de du time heure hora utc local start end taken yyyymmdd"
# In German and Dutch, these make a datum a date.
_BEFORE_DATUM_WORDS = "von bis ab mess beginn start ende probe probenahme analyse van tot begin eind monster"
_PART_WORDS = (
    "year yr yyyy yy ano anio annee jahr anno jaar год 年",
    "month mon mo mes mois monat mese maand месяц 月",
    "day dd dia jour tag giorno dag день 日",
)
_MONTH_WORDS = (
    "january enero janeiro janvier januar gennaio januari",
    "february febrero fevereiro février fevrier februar febbraio februari",
    "march marzo março mars märz maart mrt",
    "april abril avril aprile",
    "may mayo maio mai maggio mei",
    "june junio junho juin juni giugno",
    "july julio julho juillet juli luglio",
    "august agosto août aout augustus",
    "september septiembre setembro septembre settembre",
    "october octubre outubro octobre oktober ottobre",
    "november noviembre novembro novembre",
    "december diciembre dezembro décembre decembre dezember dicembre",
)
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_WORDS, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_NAME = r"(?P<name>[^\W\d_]{3,10})\.?"
_TIME = r"(?:[T ](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d)(?:\.0+)?)?(?: ?(?P<half>[AP])M)?)?"
_FORMS = [
    re.compile(form + _TIME, re.IGNORECASE)
    for form in (
        r"(?P<year>\d{4})[-/.年](?P<month>\d\d?)[-/.月](?P<day>\d\d?)日?",
        r"(?P<one>\d\d?)[-/.](?P<other>\d\d?)[-/.](?P<year>\d{4})",
        rf"(?P<day>\d\d?)(?: de |\. |[-/ ]){_NAME}(?: de |[-/ ])(?P<year>\d{{4}})",
        rf"{_NAME} (?P<day>\d\d?),? (?P<year>\d{{4}})",
    )
]
_SHORT_YEAR = re.compile(r"(\d\d?([-/.])(?:\d\d?|[A-Za-z]{3})\2)(\d\d)(?!\d)")
_COMPACT = re.compile(r"((?:1[89]|2[01])\d\d)_?([01]\d)_?([0-3]\d)")
_WITH_ZONE = re.compile(r"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[-+]\d\d(?::?\d\d)?)?")
_MONTH_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<year>\d{4})[-/_](?P<month>\d\d?)",
        r"(?P<month>\d\d?)[-/ ](?P<year>\d{4})",
        rf"{_NAME}[-/ _]?'?(?P<year>\d{{4}}|\d\d)",
    )
]
_SEASON = re.compile(r"(\d{4})[-/_–](\d\d|\d{4})")
_LIKE_A_DATE = re.compile(r"\d{1,4}[-/.](\d\d?|[^\W\d]{3,})[-/.]\d{1,4}\b|\d\d? [^\W\d]{3,} \d{4}")
# From 1927 to 2099. Years, days of the year and Unix times all lie outside.
SERIALS = (10_000, 73_050)
YEARS = (1700, 2200)


def is_named_as_date(name: str) -> bool:
    """Whether a column's name says that it holds dates, unlike "Production to date" or "Data value"."""
    parts = [word for word in words(name) if not word.isdigit()]
    if parts[:1] == ["data"]:
        return len(parts) == 1 or parts[1] in _AFTER_DATA_WORDS.split()
    for before, word, after in zip(["", *parts], parts, [*parts[1:], ""]):
        is_head = word != "date" or not after or after.endswith("ed") or after in _AFTER_DATE_WORDS.split()
        if (word in _DATE_WORDS.split() or word.endswith("datum")) and is_head and before not in ("to", "la"):
            # In English, a datum is what heights and places are measured from.
            return word != "datum" or before in ("", *_BEFORE_DATUM_WORDS.split())
    return False


def parts_named(names: Sequence[str]) -> list[str]:
    """Of these columns, that of the year, that of the month, and any of the day; nothing without the first two."""
    found = [[name for name in names if "".join(words(name)) in own.split()] for own in _PART_WORDS]
    # Elsewhere, mm is millimetres. A second one is minutes.
    if not found[1] and any(mentions(name, "yyyy|yy|dd") for name in (*found[0], *found[2])):
        found[1] = [name for name in names if words(name) == ["mm"]][:1]
    return [own[0] for own in found if len(own) == 1] if len(found[0]) == len(found[1]) == 1 else []


def moment_of_parts(year: str, month: str, day: str = "1", *clock: str) -> datetime | None:
    """The date that these cells make, if they make one. The month may be a name. The `clock` is hour and minute."""
    numbers = [number_in(cell) or 0.0 for cell in (year, str(month_number(month) or month), day)]
    is_sound = YEARS[0] <= numbers[0] <= YEARS[1] and all(own % 1 == 0 and 0 < own < 10_000 for own in numbers)
    is_sound = is_sound and all(re.fullmatch("[0-9]{1,2}", cell) for cell in clock)
    return _moment(*map(int, numbers), *map(int, clock)) if is_sound else None


def month_number(name: str) -> int:
    """From 1, for a month's name or its abbreviation in a western European language; 0 for any other word."""
    return _MONTHS.get(name.lower().rstrip("."), 0)


def from_serial(serial: float, counts_from_1904: bool = False) -> datetime:
    """The moment that a spreadsheet stores as this number of days, to the second."""
    start = datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
    return start + timedelta(seconds=round(serial * 86_400))


def looks_like_a_date(text: str) -> bool:
    """Whether it has the shape of one, even if no such day exists."""
    return bool(_LIKE_A_DATE.match(text))


def moment_in(text: str, is_day_first: bool) -> datetime | None:
    """The text's date and time, if it can be nothing else. `is_day_first` matters only for such as 01/02/2024."""
    found = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if found is None:
        return None
    parts = found.groupdict("0")
    if "one" in parts:
        parts["day"], parts["month"] = (parts["one"], parts["other"])[:: 1 if is_day_first else -1]
    hour = int(parts["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"].upper() == "P")
    year, day, minute, second = (int(parts[name]) for name in ("year", "day", "minute", "second"))
    return _moment(year, _month(parts), day, hour, minute, second)


def abbreviated_moment_in(text: str, is_day_first: bool) -> datetime | None:
    """The same, or a date such as 20240131 or 31.01.24, which could be a code unless its name says otherwise."""
    if found := _COMPACT.fullmatch(text):
        return _moment(*map(int, found.groups()))
    if found := _SHORT_YEAR.match(text):
        text = f"{found[1]}{_full_year(found[3])}{text[found.end() :]}"
    return moment_in(text, is_day_first)


def universal_moment_in(text: str) -> datetime | None:
    """An ISO date and time in UTC, whatever zone it states, and to the second."""
    if (found := _WITH_ZONE.fullmatch(text)) is None:
        return None
    zone = (found[2] or "Z").replace("Z", "+00").replace(":", "").ljust(5, "0")
    try:
        return datetime.fromisoformat(f"{found[1]}{zone[:3]}:{zone[3:]}").astimezone(timezone.utc).replace(tzinfo=None)
    except (ValueError, OverflowError):
        return None


def month_in(text: str) -> datetime | None:
    """The start of a month such as 2024-01, 1/2024 or Jan-24."""
    found = next(filter(None, (form.fullmatch(text) for form in _MONTH_FORMS)), None)
    return _moment(_full_year(found["year"]), _month(found.groupdict()), 1) if found else None


def season_in(text: str) -> int | None:
    """The first year of a crop year or a winter, such as 2009/10."""
    found = _SEASON.fullmatch(text)
    return int(found[1]) if found and str(int(found[1]) + 1).endswith(found[2]) else None


def _month(parts: dict[str, str]) -> int:
    return month_number(parts["name"]) if "name" in parts else int(parts["month"])


def _full_year(digits: str) -> int:
    return int(digits) if len(digits) > 2 else int(digits) + (1900 if int(digits) > 50 else 2000)


def _moment(year: int, month: int, day: int, hour: int = 0, minute: int = 0, second: int = 0) -> datetime | None:
    try:
        return datetime(year, month, day, hour, minute, second)
    except ValueError:
        return None
