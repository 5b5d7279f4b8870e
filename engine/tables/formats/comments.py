"""The comments above a table, among which may be its header."""

from __future__ import annotations

import re
from typing import NamedTuple

_MARK = re.compile(r"[ \t]*(#+|%+|//+|/(?!\*)|!)")
_BLOCK = re.compile(r"\s*/\*.*?\*/[^\n]*\n", re.DOTALL)
_MOST_LINES = 5000


class Comments(NamedTuple):
    """The first `line_count` lines, up to the character `end`. `lines` are by number, with the `mark` blanked."""

    line_count: int = 0
    end: int = 0
    mark: str = ""
    lines: tuple[tuple[int, str], ...] = ()


def leading_comments(text: str) -> Comments:
    """Lines that start with one mark, such as #, or a block between /* and */, as PANGAEA writes."""
    if block := _BLOCK.match(text[:1_000_000]):
        return Comments(block[0].count("\n"), block.end())
    first = _MARK.match(text.lstrip("\n")[:100])
    if first is None:
        return Comments()
    mark, lines, end = first[1][0], list[tuple[int, str]](), 0
    for number, line in enumerate(text[:1_000_000].split("\n")[:_MOST_LINES], 1):
        if line.strip() and not line.lstrip(' \t"').startswith(mark):
            return Comments(number - 1, end, mark, tuple(lines))
        end += len(line) + 1
        if found := _MARK.match(line):
            lines.append((number, line[: found.start(1)] + " " * len(found[1]) + line[found.end() :]))
    # Every line has the mark, so it is part of the samples' names.
    return Comments()
