"""Longitudes and latitudes that one number does not state whole: minutes and hemispheres elsewhere, or packed in."""

from __future__ import annotations

import re

import numpy as np

from ..reading.guesses import Guess
from ..reading.names import mentions, words
from ..runtime import listing, tr, tr_later
from .angles import SIGNS
from .axes import axis_of
from .model import Column, Table, quoted
from .pairs import MINUTES, SECONDS, Pair, numbers_of

_CODE = "coordinates-read"
_GREATEST = np.array([180, 90])
# For longitudes and latitudes: the negative side, which names its guesses, and the words for it and for the other.
_SIDES = (
    (tr_later("west"), r"w|west|oeste|ouest|ovest|зап\w*|西[经經].*", r"e|east|este|leste|est|ost"),
    (tr_later("south"), r"s|south|sur|sul|sud|zuid|юж\w*|南[纬緯].*", r"n|north|norte|nord|noord"),
)
_SIGN_WORDS = r"neg\w*|minus|signed"
_WORDED_SIGNS = ({"EAST": 1, "WEST": -1}, {"NORTH": 1, "SOUTH": -1})
_GERMANIC = r"\w*(la|lae|le)ng[et]\w*|\w*bre(ite|edte)\w*"
_FEWEST_PACKED = 3
# The share of the rows that must read as packed angles. Of a grid's metres, a third at most do.
_MOST_PACKED = 0.8
_LETTER = re.compile(r"[^\W\d_dmº]|^\+")


def completed(pair: Pair, table: Table) -> Pair:
    """The pair with its minutes, seconds and hemispheres, wherever the table keeps them."""
    pair = pair._replace(xy=_unpacked(pair, table))
    if not pair.could_be_degrees:
        return pair
    xy, columns = pair.xy, (pair.x, pair.y)
    hemispheres = [None, None] if pair.x is pair.y else _add_parts_and_signs(pair, table)
    for position, (column, letters) in enumerate(zip(columns, hemispheres)):
        _settle_unlettered(table, column, position, letters, xy[:, position])
    return pair


def _add_parts_and_signs(pair: Pair, table: Table) -> list[Column | None]:
    """Changes the pair's numbers, and returns any column of hemispheres that each axis has."""
    xy, columns, hemispheres = pair.xy, (pair.x, pair.y), []
    parts = [_parts(table, column, position) if pair.is_whole else [] for position, column in enumerate(columns)]
    if any(parts) and not table.guesses.settle(_minutes_guess(pair, parts)):
        parts = [[], []]
    for position, (column, own) in enumerate(zip(columns, parts)):
        degrees = _with_parts(column, own, xy[:, position]) if own else xy[:, position]
        letters = _sign_by_letters(table, column, position, _after(table, [column, *own][-1])[:1], degrees)
        xy[:, position] = degrees if letters else _signed_by_name(table, column, position, degrees)
        hemispheres.append(letters)
    if (is_marked := _marked_o(table, pair.x)).any():
        claim = tr("the O of '{x}' is oeste or ouest, which is west, and not Ost").format(x=pair.x.name)
        is_romance = not any(mentions(column.name, _GERMANIC) for column in columns)
        if not table.guesses.settle(Guess("o-is-west", claim, is_romance, True, _CODE)):
            xy[is_marked, 0] = np.abs(xy[is_marked, 0])
    return hemispheres


def _settle_unlettered(
    table: Table, column: Column, position: int, letters: Column | None, degrees: np.ndarray
) -> None:
    """Where letters make some `degrees` negative, one with neither a letter nor a sign may have lost its own."""
    if not (letters or column.kind is str) or not (degrees < 0).any():
        return
    is_bare = np.array([not _LETTER.search(cell) for cell in (letters or column).cells])
    rows, side = np.flatnonzero(is_bare & (degrees > 0)), _SIDES[position][0]
    if len(rows) and not (degrees[is_bare] < 0).any():
        claim = tr("'{column}' lies to the {side} also in row {rows}, where it has no letter")
        claim = claim.format(column=column.name, side=side, rows=listing(table.numbers[row] for row in rows))
        if table.guesses.settle(Guess(f"unlettered-{side!s}", claim, False, True, _CODE, must_be_settled=True)):
            degrees[rows] *= -1


def _marked_o(table: Table, longitude: Column) -> np.ndarray:
    """Which rows have the letter O, in the longitude or in a column of hemispheres."""
    beside = [own for own in _after(table, longitude)[:3] if own.kind is str and set(own.cells) <= {"", "O", "W", "E"}]
    texts = [own.cells for own in (longitude, *beside) if own.kind is str]
    marked = [[cell[:1] == "O" or cell.endswith(("O", "OL")) for cell in own] for own in texts]
    return np.any(marked or [[False]], axis=0)


def _after(table: Table, column: Column) -> list[Column]:
    return table.columns[table.names.index(column.name) + 1 :]


def _unpacked(pair: Pair, table: Table) -> np.ndarray:
    """From degrees and minutes as a GPS writes them, 4248.2692, or with seconds: 424816, or a surveyor's 42.4816."""
    is_surveyors = all(mentions(column.name, r"d*mmss\w*") for column in (pair.x, pair.y)) and pair.could_be_degrees
    size = np.abs(np.where(np.abs(pair.xy) < 1e12, pair.xy, np.nan))
    size = np.round(size * 10_000, 6) if is_surveyors else size
    is_known = np.isfinite(size).all(axis=1)
    size[~is_known] = 1e12  # Too large for any form. Older numpy warns about the remainder of NaN.
    are_degrees = pair.could_be_degrees and not is_surveyors and np.median(size[is_known].min(axis=1)) <= 90
    # 60 is 59.9, rounded up.
    with_minutes = ((size % 100 <= 60) & (size < 100 * _GREATEST)).all(axis=1) & (not is_surveyors)
    with_seconds = ((size % 100 <= 60) & (size % 10_000 <= 6000) & (size < 10_000 * _GREATEST)).all(axis=1)
    if not pair.says_degrees or are_degrees or not (with_minutes | with_seconds).any():
        return pair.xy.copy()
    if with_minutes.sum() >= max(1, _MOST_PACKED * with_seconds.sum()):
        claim = tr("{columns} hold degrees and minutes run together, as in {x:.10g}, {y:.10g}")
        is_sound, degrees = with_minutes, size // 100 + size % 100 / 60
        is_likely = not pair.is_whole and is_sound.sum() >= _FEWEST_PACKED
    else:
        claim = tr("{columns} hold degrees, minutes and seconds run together, as in {x:.10g}, {y:.10g}")
        is_sound, degrees = with_seconds, size // 10_000 + size % 10_000 // 100 / 60 + size % 100 / 3600
        # A grid's metres can look the same.
        is_likely = is_surveyors
    share, (x, y) = is_sound[is_known].mean(), pair.xy[is_sound][0]
    claim, is_open = claim.format(columns=pair.label, x=x, y=y), bool(share >= _MOST_PACKED)
    guess = Guess("packed", claim, True, bool(is_likely and share == 1), _CODE, is_open, is_quiet=not is_open)
    if not table.guesses.settle(guess):
        return pair.xy.copy()
    return np.where(is_sound[:, None], np.sign(pair.xy) * degrees, np.nan)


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
    claim = tr("{columns} hold whole degrees, whose minutes and any seconds are in {parts}")
    claim = claim.format(columns=pair.label, parts=quoted([column.name for column in every]))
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


def _sign_by_letters(
    table: Table, column: Column, position: int, beside: list[Column], degrees: np.ndarray
) -> Column | None:
    """Gives the `degrees` the signs of a column of hemispheres, and returns that column, if there is one."""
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
            degrees[stated < 0] = -np.abs(degrees[stated < 0])
            return other
    return None


def _signed_by_name(table: Table, column: Column, position: int, degrees: np.ndarray) -> np.ndarray:
    """With the signs that the column's own name gives."""
    side, negative, positive = _SIDES[position]
    known = degrees[np.isfinite(degrees)]
    # Not the s of "Station's", nor the W of W84.
    title = re.sub(r"(?i)['’]s\b|(?<![a-z])[ws]\d+|\bd\W*m\W*s\b", " ", column.name)
    is_named = mentions(title, negative) and not mentions(title, f"{positive}|{_SIGN_WORDS}") and "-" not in title[-4:]
    if not (known > 0).any():
        return degrees
    claim = tr("'{column}' counts toward the {side}, so that its signs must be reversed")
    claim, is_counted = claim.format(column=column.name, side=side), is_named and mentions(title, "pos|positive")
    guess = Guess(f"{side!s}-positive", claim, is_counted, True, _CODE, is_quiet=not is_counted)
    if (is_counted or (is_named and (known < 0).any())) and table.guesses.settle(guess):
        return -degrees
    # Those who pack seconds into one number, as the USGS does, leave out the sign.
    has_seconds = position == 0 and np.median(np.abs(np.nan_to_num(numbers_of(column)))) > 100 * _GREATEST[0]
    claim = tr("all of '{column}' lies to the {side}, and so is negative").format(column=column.name, side=side)
    is_named = is_named and not is_counted
    is_raised = is_named or bool(has_seconds and (known > 0).all())
    guess = Guess(str(side), claim, is_named, bool((known >= 0).all()), _CODE, is_raised, is_quiet=not is_raised)
    return -np.abs(degrees) if table.guesses.settle(guess) else degrees


def _says_hemisphere(column: Column, position: int) -> bool:
    parts, axis = set(words(column.name)), axis_of(column.name)
    is_ours = axis is not None and axis.family == "degrees" and axis.position == position
    return is_ours or parts in ({"e", "w"}, {"e", "o"}, {"n", "s"}) or mentions(column.name, r"hem\w*|ns|ew|we")
