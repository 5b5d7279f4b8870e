"""Text whose columns are lined up with spaces, so that its cells may hold spaces or be empty."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...reading.numbers import is_number
from ..axes import named_pairs
from ..headers import ROWS_SEARCHED, header_of

_WIDEST = 2000
_QUOTED = re.compile(r'(^| )"')

Span = tuple[int, int]


def aligned_rows(lines: Sequence[str]) -> Iterator[list[str]] | None:
    """Each line's cells. None if the lines are not lined up, or if splitting them at spaces gives the same cells."""
    start, has_header = header_of([line.split() for line in lines[:ROWS_SEARCHED]]) if lines else (0, False)
    body = [line.rstrip() for position, line in enumerate(lines[start:]) if not position or line != lines[start]]
    if len(body) < 2 or max(map(len, body)) > _WIDEST or any("\t" in line or _QUOTED.search(line) for line in body):
        return None
    end = len(lines)
    while len(body) > 2 and not any(map(is_number, body[-1].split())):
        body.pop()
        end -= 1
    counts = {len(line.split()) for line in body}
    spans = _under_titles(_runs(body), body) if has_header else _of_words(_runs(body), body)
    # Words that are as many in every line are cells, unless wider gaps show which of them belong together.
    is_spaced = len(counts) > 1 or all(after[0] - before[1] > 1 for before, after in zip(spans, spans[1:]))
    has_own_titles = not any(named_pairs(body[0][first:last].split()) for first, last in spans)
    if counts != {len(spans)} and is_spaced and has_own_titles and _are_cells(spans, body[has_header:]):
        return _rows(lines, range(start, end), [*spans[:-1], (spans[-1][0], _WIDEST)])
    loose = 1 + (not body[1].strip("-=_ "))
    if has_header and len(counts) > 1 and body[loose:]:
        spans = _of_words(_runs(body[loose:]), body[loose:])
        if len(spans) == len(body[0].split()) and _are_cells(spans, body[loose:]):
            return _rows(lines, range(start, end), spans, loose)
    return None


def _rows(lines: Sequence[str], table: range, spans: list[Span], loose: int = 0) -> Iterator[list[str]]:
    """A title or a note, outside the `table`, is one cell. Its first `loose` lines have a word for each column."""
    for position, line in enumerate(lines):
        cells = line.split() if position < table.start + loose else [line[first:last] for first, last in spans]
        yield cells if position in table else [line]


def _runs(lines: Sequence[str]) -> list[Span]:
    """The stretches of positions at which some line has a character."""
    width = max(map(len, lines))
    is_used = np.zeros(width + 2, dtype=bool)
    for first in range(0, len(lines), 2000):
        block = np.array(lines[first : first + 2000], dtype=f"U{width}").view(np.uint32).reshape(-1, width)
        is_used[1:-1] |= (block > 32).any(axis=0)
    edges = np.flatnonzero(np.diff(is_used)).tolist()
    return list(zip(edges[::2], edges[1::2]))


def _under_titles(runs: list[Span], lines: Sequence[str]) -> list[Span]:
    """A run one space after another continues it if either has only a title, or words and no title."""
    spans = runs[:1]
    for run in runs[1:]:
        is_only_title = any(not any(_cells(own, lines[1:])) for own in (spans[-1], run))
        are_numbers = all(all(map(is_number, filter(None, _cells(own, lines[1:50])))) for own in (spans[-1], run))
        is_untitled = not are_numbers and not all(any(_cells(own, lines[:1])) for own in (spans[-1], run))
        if run[0] - spans[-1][1] == 1 and (is_only_title or is_untitled):
            spans[-1] = spans[-1][0], run[1]
        else:
            spans.append(run)
    return spans


def _of_words(runs: list[Span], lines: Sequence[str]) -> list[Span]:
    """With no titles to go by, a run of words continues one before it only if some lines lack it."""
    spans = runs[:1]
    for run in runs[1:]:
        cells = list(_cells(run, lines[:2000]))
        if run[0] - spans[-1][1] == 1 and not all(cells) and not any(map(is_number, cells)):
            spans[-1] = spans[-1][0], run[1]
        else:
            spans.append(run)
    return spans


def _cells(span: Span, lines: Sequence[str]) -> Iterator[str]:
    return (line[span[0] : span[1]].strip() for line in lines)


def _are_cells(spans: list[Span], lines: Sequence[str]) -> bool:
    return len(spans) > 1 and not any(_holds_two_cells(cell) for span in spans for cell in _cells(span, lines[:2000]))


def _holds_two_cells(cell: str) -> bool:
    numbers = [word for word in cell.split() if is_number(word)]
    has_fraction = any(re.search("[.,]", number) for number in numbers[:-1])
    has_wide_gap = bool(numbers) and "  " in cell
    return (has_fraction and "/" not in cell) or has_wide_gap or len(numbers) == len(cell.split()) == 2
