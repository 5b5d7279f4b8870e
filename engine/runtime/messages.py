"""Messages for people. Each is an English template with named values, which is translated before it is filled.

So a value, such as the name of a user's field, is never translated.
"""

from __future__ import annotations

import math
import numbers
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import date
from typing import Any

_LEAST_IN_FULL = 1e-9
# A placeholder that parts thousands, such as {count:,}.
_GROUPING = re.compile(r"\{\w+:[^{}]*,[^{}]*\}")
# Takes a template, and a count if its wording depends on one. It gives None if it has no translation.
_translator: list[Callable[[str, int | None], str | None]] = []
_is_english = ContextVar("geostatmap_english", default=False)


def translate_with(translator: Callable[[str, int | None], str | None]) -> None:
    """Have all messages translated from now on. Without this they are English."""
    _translator[:] = [translator]


@contextmanager
def in_english() -> Iterator[None]:
    """Leave messages in English within the block, for one that is also a result, which programs read."""
    token = _is_english.set(True)
    try:
        yield
    finally:
        _is_english.reset(token)


def _translated(template: str, count: int | None = None) -> str | None:
    return _translator[0](template, count) if _translator and not _is_english.get() else None


class Template(str):
    """Translated text. `format` fills it, and parts thousands as its language does."""

    def format(self, *_: Any, **values: Any) -> str:
        """Return the text with these named values."""
        return _GROUPING.sub(lambda field: _grouped(field[0].format(**values)), str(self)).format(**values)


class Phrase(str):
    """English text, which a key or a result can keep. It is translated whenever it is formatted."""

    def __format__(self, format_spec: str) -> str:
        return format(tr(self), format_spec)

    def format(self, *_: Any, **values: Any) -> str:
        """Return the translated text with these named values."""
        return tr(self).format(**values)


def tr(template: str) -> str:
    """Return the template in the user's language. Pass a literal, so that extraction finds it."""
    text = _translated(template) or template
    return Template(text) if "{" in text else str(text)


def tr_later(template: str) -> str:
    """As `tr`, for a constant, which is made before the language is known. Formatting it translates it."""
    return Phrase(template)


def in_language(text: object) -> str:
    """Return text as it is shown: translated if it is from `tr_later`, and otherwise as it is."""
    return format(text) if isinstance(text, Phrase) else str(text)


def language() -> str:
    """Return the code of the language that `tr` gives, which each translation states as its text for "en"."""
    return tr("en")


def plural(count: int, one: str, several: str) -> str:
    """The count with the form of its noun that the language wants, as in "1 row" or "1,200 rows"."""
    return f"{number(count)} {_translated(one, count) or (one if count == 1 else several)}"


def day_and_month(moment: date) -> str:
    """As in "1 May", which leaves no doubt about their order."""
    months = tr("January February March April May June July August September October November December")
    return f"{moment.day} {months.split()[moment.month - 1]}"


def _grouped(digits: str) -> str:
    """Where the comma is the decimal mark, 1,400 would be misread."""
    return digits.replace(",", tr("1,000")[1:-3]) if "," in digits else digits


def number(value: Any, digits: int = 4, is_grouped: bool = True) -> str:
    """Return a value as text, to `digits` significant digits or to the unit if large. None and NaN give a dash."""
    if value is None or (isinstance(value, numbers.Real) and math.isnan(value)):
        return "–"
    if not isinstance(value, numbers.Real):
        return in_language(value)
    size, spec = abs(float(value)), f".{digits}g"
    if isinstance(value, numbers.Integral):
        return _grouped(format(int(value), "," * is_grouped + "d"))
    if 10**digits <= float(f"{size:.{digits}g}") < 1e15:
        spec = ".0f"
    elif _LEAST_IN_FULL <= size < 1e-4:
        return f"{float(value):.{digits - 1 - math.floor(math.log10(size))}f}".rstrip("0")
    return _grouped(format(float(value), "," * is_grouped + spec))
