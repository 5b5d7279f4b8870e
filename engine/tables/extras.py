"""Rows among the data that are no samples: totals, notes, rules of dashes and repeated headers."""

from __future__ import annotations

import re
import statistics
from collections.abc import Callable, Sequence

from ..reading.guesses import Guess, Guesses
from ..reading.names import words
from ..reading.numbers import is_absent, is_number, number_in
from ..reading.results import digits_of
from ..runtime import listing, tr
from .headers import is_value
from .model import cell_at, filled

_STATISTICS: dict[str, Callable[[list[float]], float]] = {
    r"(grand|sub)?total(s|es|e|general|geral)?|totais|sum|suma|soma|summe|somme|totaal|итого|合计": sum,
    r"average|avg|mean|promedio|media|moyenne|mittel(wert)?|gemiddelde|среднее|平均值?": statistics.fmean,
    r"median|mediana": statistics.median,
    r"min|minimum|minimo": min,
    r"max|maximum|maximo": max,
    r"count": len,
    r"stddev|stdev": lambda numbers: statistics.stdev(numbers) if len(numbers) > 1 else 0.0,
}
_MOST_CHECKED, _LONGEST_LABEL = 12, 20
_RULE = "-–—=_ :+"


def extras_among(
    rows: list[list[str]], numbers: list[int], header: list[str], places: Sequence[int], guesses: Guesses
) -> set[int]:
    """The positions of the rows to leave out. `places` are those of any columns of coordinates."""

    def dropped(name: str, claim: str, indices: set[int], by_values: bool, is_grave: bool = False) -> set[int]:
        shown = listing(f"{numbers[index]} ('{_label(rows[index])[:40]}')" for index in sorted(indices))
        code = "rows-left-out" if by_values else "rows-kept"
        guess = Guess(name, f"{claim}: {shown}", True, by_values, code, is_grave=is_grave)
        return indices if indices and guesses.settle(guess) else set()

    labels = [row[0] or _label(row) for row in rows]
    distinct = {label for label in set(labels) if len(label) <= _LONGEST_LABEL and label[0].isalpha()}
    named = {label: own for label in distinct if not label[-1].isdigit() and (own := _statistic(label))}
    labelled = {index for index, label in enumerate(labels) if label in named and _has_no_other_text(rows[index])}
    notes, end = _notes(rows, labels, header, labelled)
    last = {index for index in labelled if index >= max(end, len(rows) - _MOST_CHECKED)}
    # In a table of results alone, a sample is known by what every other row has.
    needed = places or [own for own in range(len(header)) if last and all(cell_at(row, own) for row in rows[:end])]
    lacks = all if places else any
    judged = labelled if places else last
    unplaced = {index for index in judged if lacks(not cell_at(rows[index], own) for own in needed)}
    placed = {index for index in last - unplaced if _sums_up(rows[index], named[labels[index]], rows[:end])}
    totals, doubtful = unplaced | placed, last - unplaced - placed
    extras = dropped("totals", tr("these rows are totals, and no samples"), totals, True, bool(places and placed))
    extras |= dropped("last-rows", tr("these rows are totals, though they do not add up"), doubtful, False, True)
    return extras | dropped("notes", tr("these rows are notes, rules or repeated headers"), notes - labelled, True)


def _label(row: list[str]) -> str:
    return next(filter(None, row))


def _statistic(label: str) -> Callable[[list[float]], float] | None:
    word = "".join(words(label))
    return next((own for pattern, own in _STATISTICS.items() if re.fullmatch(pattern, word)), None)


def _has_no_other_text(row: list[str]) -> bool:
    return all(cell == _label(row) or is_absent(cell) or is_number(cell) for cell in row)


def _sums_up(row: list[str], statistic: Callable[[list[float]], float], others: list[list[str]]) -> bool:
    """Whether each of the row's numbers is that statistic of its column, as far as its digits go."""

    def fits(position: int, mark: str) -> bool:
        column = [own for other in others if (own := number_in(digits_of(cell_at(other, position)), mark)) is not None]
        stated, decimals = number_in(row[position], mark), len(row[position].partition(mark)[2])
        if stated is None or not column or max(map(abs, column)) > 1e100:
            return False
        return abs(statistic(column) - stated) <= 0.51 * 10.0**-decimals + 1e-9 * abs(stated)

    positions = [position for position, cell in enumerate(row) if is_number(cell)]
    return any(all(fits(own, mark) for own in positions if own < 50) for mark in _marks(row))


def _marks(row: list[str]) -> str:
    """Under the other mark, 5.3 would count as a whole number, and fit anything near 5."""
    return "".join(mark for mark in ".," if any(mark in cell for cell in row)) or "."


def _notes(rows: list[list[str]], labels: list[str], header: list[str], labelled: set[int]) -> tuple[set[int], int]:
    """The positions of the rows with no data, and the end of the data, after which there are only those and totals."""
    first_title, end = next(filter(None, header), ""), len(rows)
    found = {index for index, label in enumerate(labels) if label == first_title and rows[index] == header}
    found |= {index for index, label in enumerate(labels) if label[0] in _RULE and _is_a_rule(rows[index])}
    while end:
        if filled(rows[end - 1]) == 1 and filled(header) > 2 and not is_value(labels[end - 1]):
            found.add(end - 1)
        elif end - 1 not in labelled and end - 1 not in found:
            break
        end -= 1
    return found, end


def _is_a_rule(row: list[str]) -> bool:
    return not any(cell.strip(_RULE) for cell in row)
