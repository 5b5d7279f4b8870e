"""What the names of a series' steps mean: dates, numbers in order, or mere names."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from datetime import datetime, timedelta

from ..reading import dates
from ..reading.guesses import is_justified
from ..reading.names import is_constituent_name, mentions
from ..reading.numbers import number_in
from ..runtime import GeostatError, listing, tr
from ..runtime.messages import day_and_month

DATE_ORDERS = ("auto", "dmy", "mdy")
_TIMES = (
    r"t|time|step|hour|h|day|d|doy|week|wk|month|year|yr|visit|round|survey|campaign|season|period|hora|dia|semana|mes"
    r"|ano|paso|passo|campan[ah]+"
)
_FEWEST_NUMBERED = 3
# Numbers that follow each other up to this could be weeks. Larger ones are more often isotopes or wavelengths.
_LAST_COUNTED = 53


def moments_of(labels: Sequence[str], name: str, order: str) -> tuple[list[datetime], str] | None:
    """The date of each label, and the order of day and month that they have; None if they are not dates.

    Raises a `GeostatError` if only some are dates, or if nothing tells the day from the month.
    """
    orders = DATE_ORDERS[1:] if order == "auto" else (order,)
    readings = {own: [_moment(label, name, own == "dmy") for label in labels] for own in orders}
    whole = {own: [item for item in read if item] for own, read in readings.items() if all(read) and read}
    if len(whole) == 2 and whole["dmy"] != whole["mdy"]:
        label, one, other = next(row for row in zip(labels, whole["dmy"], whole["mdy"]) if row[1] != row[2])
        text = tr(
            "The dates in '{name}' could have the day or the month first: {label} is {one} or {other}, and no other "
            "date tells. Set 'Order of day and month', or write dates like 2024-01-31."
        )
        raise GeostatError(text.format(name=name, label=label, one=day_and_month(one), other=day_and_month(other)))
    if whole:
        own = next(iter(whole))
        return whole[own], "auto" if len(whole) == 2 else own
    if 2 * sum(map(dates.looks_like_a_date, labels)) > len(labels):
        best = max(readings.values(), key=lambda read: sum(map(bool, read)))
        odd = listing((f"'{label[:40]}'" for label, moment in zip(labels, best) if moment is None), 5)
        text = tr(
            "'{name}' holds dates, but these cannot be read as the others are: {odd}. Correct them, or write all "
            "dates like 2024-01-31."
        )
        raise GeostatError(text.format(name=name, odd=odd))
    return None


def _moment(label: str, name: str, is_day_first: bool) -> datetime | None:
    number = number_in(label) or 0
    if is_justified(dates.is_named_as_date(name), dates.SERIALS[0] <= number <= dates.SERIALS[1]):
        return dates.from_serial(number)
    return dates.universal_moment_in(label) or dates.month_in(label) or dates.abbreviated_moment_in(label, is_day_first)


def written(moments: Sequence[datetime], labels: Sequence[str]) -> list[str]:
    """The dates in ISO's form, with as much detail as they have."""
    if any(moment.hour or moment.minute or moment.second for moment in moments):
        return [moment.isoformat(" ") for moment in moments]
    length = 7 if all(map(dates.month_in, labels)) else 10
    return [moment.isoformat()[:length] for moment in moments]


def days(moment: datetime) -> float:
    """Since the start of 1970."""
    return (moment - datetime(1970, 1, 1)) / timedelta(days=1)


def seasons_of(labels: Sequence[str]) -> list[float]:
    """The first year of each, if they are all like 2009/10; otherwise nothing."""
    years = [float(year) for label in labels if (year := dates.season_in(label))]
    return years if len(years) == len(labels) > 1 else []


def are_numbered_steps(labels: Sequence[str], numbers: Sequence[float], name: str, answer: bool | None) -> bool:
    """Whether labels that differ only by these `numbers` are steps, like rain_1 to rain_12 and unlike PM1 to PM10."""
    ordered = sorted(numbers)
    gaps = {later - earlier for earlier, later in zip(ordered, ordered[1:])}
    is_even = len(gaps) == 1 and (0 <= ordered[0] <= min(gaps) or (gaps == {1} and ordered[-1] <= _LAST_COUNTED))
    is_counting = is_even and len(labels) >= _FEWEST_NUMBERED
    is_timed = mentions(name, _TIMES) or mentions(labels[0], _TIMES) or number_in(labels[0]) is not None
    return is_justified(not is_constituent_name(name), is_counting or is_timed or bool(years_of(numbers, name)), answer)


def years_of(numbers: Sequence[float], name: str) -> list[datetime]:
    """The start of each year, if the numbers are years; otherwise nothing."""
    are_years = all(number % 1 == 0 and dates.YEARS[0] <= number <= dates.YEARS[1] for number in numbers)
    is_other = mentions(name, r"\w*depth|id|code|zone|class")
    return [datetime(int(number), 1, 1) for number in numbers] if are_years and not is_other else []


def without_stem(labels: Sequence[str]) -> list[str]:
    """What differs between names such as rain_2019 and rain_2020, or tmax_jan and tmax_feb."""
    stem = re.sub(r"[^\W_]*$", "", shared := os.path.commonprefix(list(labels)))
    letters = re.match(r"\D*", shared)
    if letters and all(label[letters.end() :][:1].isdigit() for label in labels):
        stem = letters[0]
    return [label[len(stem) :] for label in labels]
