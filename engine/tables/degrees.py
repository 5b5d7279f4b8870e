"""Longitudes and latitudes that one number does not state whole: minutes and hemispheres elsewhere, or packed in."""

from __future__ import annotations

import re

import numpy as np

from ..reading.guesses import Guess
from ..reading.names import mentions, words
from ..runtime import tr
from .angles import SIGNS
from .axes import axis_of
from .model import Column, Table, quoted
from .pairs import MINUTES, SECONDS, Pair, numbers_of

_CODE = "coordinates-read"
_GREATEST = np.array([180, 90])
# For longitudes and latitudes: the guess's name, and the words for the negative and for the positive side.
_SIDES = (
    ("west", r"w|west|oeste|ouest|ovest|зап\w*|西[经經].*", r"e|east|este|leste|est|ost"),
    ("south", r"s|south|sur|sul|sud|zuid|юж\w*|南[纬緯].*", r"n|north|norte|nord|noord"),
)
_SIGN_WORDS = r"neg\w*|minus|signed"
_WORDED_SIGNS = ({"EAST": 1, "WEST": -1}, {"NORTH": 1, "SOUTH": -1})
_GERMANIC = r"\w*(la|lae|le)ng[et]\w*|\w*bre(ite|edte)\w*"
_FEWEST_PACKED = 3


def completed(pair: Pair, table: Table) -> Pair:
    """The pair with its minutes, seconds and hemispheres, wherever the table keeps them."""
    xy = _unpacked(pair, table)
    if not pair._replace(xy=xy).could_be_degrees or pair.x is pair.y:
        return pair._replace(xy=xy)
    columns = pair.x, pair.y
    parts = [
        _parts(table, own, position) if pair._replace(xy=xy).is_whole else [] for position, own in enumerate(columns)
    ]
    if any(parts) and not table.guesses.settle(_minutes_guess(pair, parts)):
        parts = [[], []]
    for position, (column, own) in enumerate(zip(columns, parts)):
        degrees = _with_parts(column, own, xy[:, position]) if own else xy[:, position]
        xy[:, position] = _signed(table, column, position, _after(table, [column, *own][-1])[:1], degrees)
    if (is_marked := _marked_o(table, pair.x)).any():
        claim = tr("the O of '{x}' is oeste or ouest, which is west, and not Ost").format(x=pair.x.name)
        is_romance = not any(mentions(column.name, _GERMANIC) for column in columns)
        if not table.guesses.settle(Guess("o-is-west", claim, is_romance, True, _CODE)):
            xy[is_marked, 0] = np.abs(xy[is_marked, 0])
    return pair._replace(xy=xy)


def _marked_o(table: Table, longitude: Column) -> np.ndarray:
    """Which rows have the letter O, in the longitude or in a column of hemispheres."""
    beside = [own for own in _after(table, longitude)[:3] if own.kind is str and set(own.cells) <= {"", "O", "W", "E"}]
    texts = [own.cells for own in (longitude, *beside) if own.kind is str]
    return np.any(
        [[cell[:1] == "O" or cell.endswith(("O", "OL")) for cell in own] for own in texts] or [[False]], axis=0
    )


def _after(table: Table, column: Column) -> list[Column]:
    return table.columns[table.names.index(column.name) + 1 :]


def _unpacked(pair: Pair, table: Table) -> np.ndarray:
    """From degrees and minutes as a GPS writes them, 4248.2692, or with seconds: 424816, or a surveyor's 42.4816."""
    is_surveyors = all(mentions(column.name, r"d*mmss\w*") for column in (pair.x, pair.y)) and pair.could_be_degrees
    size = np.abs(np.where(np.abs(pair.xy) < 1e12, pair.xy, np.nan))
    size = np.round(size * 10_000, 6) if is_surveyors else size
    known, (x, y) = size[np.isfinite(size).all(axis=1)], pair.xy[pair.usable][0]
    are_degrees = pair.could_be_degrees and not is_surveyors and np.median(known.min(axis=1)) <= 90
    if not pair.says_degrees or are_degrees or len(known) == 0 or (known % 100 >= 60).any():
        return pair.xy.copy()
    if (known < 100 * _GREATEST).all() and not is_surveyors:
        claim = tr("{label} hold degrees and minutes run together, as in {x:.10g}, {y:.10g}").format(
            label=pair.label, x=x, y=y
        )
        is_likely, degrees = not pair.is_whole and len(known) >= _FEWEST_PACKED, size // 100 + size % 100 / 60
    elif (known % 10_000 < 6000).all() and (known < 10_000 * _GREATEST).all():
        claim = tr("{label} hold degrees, minutes and seconds run together, as in {x:.10g}, {y:.10g}").format(
            label=pair.label, x=x, y=y
        )
        # A grid's metres can look the same.
        is_likely, degrees = is_surveyors, size // 10_000 + size % 10_000 // 100 / 60 + size % 100 / 3600
    else:
        return pair.xy.copy()
    is_packed = table.guesses.settle(Guess("packed", claim, True, is_likely, _CODE, must_be_settled=True))
    return np.asarray(np.sign(pair.xy) * degrees) if is_packed else pair.xy.copy()


def _parts(table: Table, column: Column, position: int) -> list[Column]:
    """The columns of minutes and of any seconds: named so, or with no title just after the degrees."""
    parts: list[Column] = []
    for index, names in enumerate((MINUTES, SECONDS)):
        named = [own for own in table.columns if _is_named(own, position, names) and own is not column]
        following = [own for own in _after(table, column)[index : index + 1] if _is_just(own, names)]
        if not (found := named or following) or not np.isfinite(numbers_of(found[0])).any():
            break
        parts.append(found[0])
    return parts


def _minutes_guess(pair: Pair, parts: list[list[Column]]) -> Guess:
    every = [column for own in parts for column in own]
    are_sixtieths = all(np.nanmax(np.abs(numbers_of(column))) <= 60 for column in every)
    claim = tr("{label} hold whole degrees, whose minutes and any seconds are in {every}").format(
        label=pair.label, every=quoted([own.name for own in every])
    )
    return Guess("minutes", claim, len(parts[0]) == len(parts[1]), are_sixtieths, _CODE, must_be_settled=True)


def _with_parts(column: Column, parts: list[Column], degrees: np.ndarray) -> np.ndarray:
    size = np.abs(degrees)
    for power, part in enumerate(parts, 1):
        size = size + np.abs(np.nan_to_num(numbers_of(part))) / 60**power
    # The sign of -0 degrees is only in its text, or has moved to the minutes.
    is_negative = np.any([[cell.startswith(("-", "−")) for cell in own.cells] for own in (column, *parts)], axis=0)
    return np.where(is_negative | (degrees < 0), -size, size)


def _is_named(column: Column, position: int, names: frozenset[str]) -> bool:
    axis = axis_of(column.name)
    return axis is not None and axis.position == position and bool(names.intersection(axis.rest))


def _is_just(column: Column, names: frozenset[str]) -> bool:
    return not column.has_title or {word for word in words(column.name) if not word.isdigit()} <= names


def _signed(table: Table, column: Column, position: int, beside: list[Column], degrees: np.ndarray) -> np.ndarray:
    """With the signs that a column of letters, or else the column's own name, gives."""
    name, negative, positive = _SIDES[position]
    known = degrees[np.isfinite(degrees)]
    for other in table.columns:
        is_named, signs = _says_hemisphere(other, position), SIGNS[position] | _WORDED_SIGNS[position]
        if other.kind is not str or not (is_named or any(other is own for own in beside)):
            continue
        letters = {cell: signs.get(cell.upper()) for cell in set(other.cells)}
        if None in letters.values() or -1 not in letters.values():
            continue
        stated = np.array([letters[cell] for cell in other.cells])
        claim = tr("'{other}' holds the hemisphere of '{column}'").format(other=other.name, column=column.name)
        are_unsigned = not ((degrees < 0) & (stated > 0) & (np.array(other.cells) != "")).any()
        guess = Guess(f"hemisphere:{other.name}", claim, is_named or not other.has_title, are_unsigned, _CODE, True)
        if table.guesses.settle(guess):
            return np.where(stated < 0, -np.abs(degrees), degrees)
    # Not the s of "Station's", nor the W of W84.
    title = re.sub(r"(?i)['’]s\b|(?<![a-z])[ws]\d+|\bd\W*m\W*s\b", " ", column.name)
    is_named = mentions(title, negative) and not mentions(title, f"{positive}|{_SIGN_WORDS}") and "-" not in title[-4:]
    if not (known > 0).any():
        return degrees
    claim = tr("'{column}' counts toward the {name}, so that its signs must be reversed").format(
        column=column.name, name=name
    )
    is_counted = is_named and mentions(title, "pos|positive")
    guess = Guess(f"{name}-positive", claim, is_counted, True, _CODE, is_quiet=not is_counted)
    if (is_counted or (is_named and (known < 0).any())) and table.guesses.settle(guess):
        return -degrees
    # Those who pack seconds into one number, as the USGS does, leave out the sign.
    is_open = (
        position == 0
        and np.median(np.abs(np.nan_to_num(numbers_of(column)))) > 100 * _GREATEST[0]
        and (known > 0).all()
    )
    claim = tr("all of '{column}' lies to the {name}, and so is negative").format(column=column.name, name=name)
    is_raised = (is_named and not is_counted) or bool(is_open)
    guess = Guess(
        name, claim, is_named and not is_counted, bool((known >= 0).all()), _CODE, is_raised, is_quiet=not is_raised
    )
    return -np.abs(degrees) if table.guesses.settle(guess) else degrees


def _says_hemisphere(column: Column, position: int) -> bool:
    parts, axis = set(words(column.name)), axis_of(column.name)
    if parts in ({"e", "w"}, {"e", "o"}, {"n", "s"}) or (
        axis and axis.family == "degrees" and axis.position == position
    ):
        return True
    return mentions(column.name, r"hem\w*|ns|ew|we")
