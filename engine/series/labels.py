"""What the names of a series' steps mean: dates, numbers in order, or mere names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from datetime import datetime, timedelta, timezone

from ..data.names import mentions
from ..runtime.errors import GeostatError
from ..runtime.findings import listing
from ..tables import dates

DATE_ORDERS = ("auto", "dmy", "mdy")
_LOOKS_LIKE_A_DATE = re.compile(r"\d{1,4}[-/.](\d\d?|[^\W\d]{3,})[-/.]\d{1,4}\b|\d\d? [^\W\d]{3,} \d{4}")
_SHORT_YEAR = re.compile(r"(\d\d?([-/.])(?:\d\d?|[A-Za-z]{3})\2)(\d\d)(?!\d)")
_WITH_ZONE = re.compile(r"(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d)?)(?:\.\d+)?(Z|[-+]\d\d(?::?\d\d)?)?")
_COMPACT = re.compile(r"((?:1[89]|2[01])\d\d)_?([01]\d)_?([0-3]\d)")
_MONTH = re.compile(r"(?P<year>\d{4})[-/_](?P<month>\d\d?)|(?P<first>\d\d?|[^\W\d]{3,9})[-/ ](?P<last>\d{4})")
_YEARS = (1700, 2200)


def moments_of(labels: Sequence[str], name: str, order: str) -> tuple[list[datetime], str] | None:
    """The date of each label, and the order of day and month that they have; None if they are not dates.

    Raises a `GeostatError` if only some are dates, or if nothing tells the day from the month.
    """
    orders = DATE_ORDERS[1:] if order == "auto" else (order,)
    readings = {own: [_moment(label, name, own == "dmy") for label in labels] for own in orders}
    whole = {own: [item for item in read if item] for own, read in readings.items() if all(read) and read}
    if len(whole) == 2 and whole["dmy"] != whole["mdy"]:
        label, one, other = next(row for row in zip(labels, whole["dmy"], whole["mdy"]) if row[1] != row[2])
        raise GeostatError(
            f"The dates in '{name}' could have the day or the month first: {label} is {one.day} {one:%B} or "
            f"{other.day} {other:%B}, and no other date tells. Set 'Order of day and month', or write "
            "dates like 2024-01-31."
        )
    if whole:
        own = next(iter(whole))
        return whole[own], "auto" if len(whole) == 2 else own
    if 2 * sum(bool(_LOOKS_LIKE_A_DATE.match(label)) for label in labels) > len(labels):
        best = max(readings.values(), key=lambda read: sum(map(bool, read)))
        odd = listing((f"'{label[:40]}'" for label, moment in zip(labels, best) if moment is None), 5)
        raise GeostatError(
            f"'{name}' holds dates, but these cannot be read as the others are: {odd}. Correct them, or write all "
            "dates like 2024-01-31."
        )
    return None


def _moment(label: str, name: str, is_day_first: bool) -> datetime | None:
    try:
        if found := _WITH_ZONE.fullmatch(label):
            zone = (found[2] or "Z").replace("Z", "+00").replace(":", "").ljust(5, "0")
            local = datetime.fromisoformat(f"{found[1]}{zone[:3]}:{zone[3:]}")
            return local.astimezone(timezone.utc).replace(tzinfo=None)
        if found := _COMPACT.fullmatch(label):
            return datetime(int(found[1]), int(found[2]), int(found[3]))
        if found := _MONTH.fullmatch(label):
            month = found["month"] or found["first"]
            return datetime(int(found["year"] or found["last"]), int(dates.month_number(month) or month), 1)
        if dates.is_named_as_date(name) and dates.SERIALS[0] <= (number_in(label) or 0) <= dates.SERIALS[1]:
            return dates.from_serial(float(label))
    except (ValueError, OverflowError):
        return None
    if found := _SHORT_YEAR.match(label):
        label = f"{found[1]}{19 if int(found[3]) > 50 else 20}{label[found.start(3) :]}"
    return dates.moment_in(label, is_day_first)


def written(moments: Sequence[datetime], labels: Sequence[str]) -> list[str]:
    """The dates in ISO's form, with as much detail as they have."""
    if any(moment.hour or moment.minute or moment.second for moment in moments):
        return [moment.isoformat(" ") for moment in moments]
    length = 7 if all(map(_MONTH.fullmatch, labels)) else 10
    return [moment.isoformat()[:length] for moment in moments]


def days(moment: datetime) -> float:
    """Since the start of 1970."""
    return (moment - datetime(1970, 1, 1)) / timedelta(days=1)


def number_in(label: str) -> float | None:
    """The label as a number, if it is one."""
    return float(label) if re.fullmatch(r"[-+]?\d{1,15}(\.\d*)?([eE][-+]?\d\d?)?", label) else None


def years_of(numbers: Sequence[float], name: str) -> list[datetime]:
    """The start of each year, if the numbers are years; otherwise nothing."""
    are_years = all(number % 1 == 0 and _YEARS[0] <= number <= _YEARS[1] for number in numbers)
    is_other = mentions(name, r"\w*depth|id|code|zone|class")
    return [datetime(int(number), 1, 1) for number in numbers] if are_years and not is_other else []


def without_stem(labels: Sequence[str]) -> list[str]:
    """What differs between names such as rain_2019 and rain_2020, or tmax_jan and tmax_feb."""
    stem = re.sub(r"[^\W_]*$", "", shared := os.path.commonprefix(list(labels)))
    letters = re.match(r"\D*", shared)
    if letters and all(label[letters.end() :][:1].isdigit() for label in labels):
        stem = letters[0]
    return [label[len(stem) :] for label in labels]
