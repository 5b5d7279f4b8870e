"""What a spreadsheet's number format says about a cell: that it is a date, or that it shows more than its number."""

from __future__ import annotations

import operator
import re

from ...reading.results import is_bare_non_detect

_PIECES = re.compile(r'"[^"]*"|\[[^]]*\]|[\\_*].|general|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?[0-9]+\.?[0-9]*)\]")
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


def shows_a_date(code: str) -> bool:
    """Whether the format is that of a date or a time."""
    bare = re.sub(r'"[^"]*"|\[[^]]*\]|[\\_*].', "", code[:255].lower())
    return bool(re.search("[dmyhs]", bare) and not re.search("[#?]|^0", bare))


def may_show_more(code: str) -> bool:
    """A quick test that spares ordinary formats the full one."""
    return bool(re.search(r"[<>≤≥]|N.{0,2}D|[\"\\ °][NSEWU](?![a-z])|°.*mm", re.sub(r"\[[^]]*\]", "", code[:255])))


def text_shown(value: float, code: str) -> str | None:
    """What the cell shows, if that is a limit or an angle. Laboratories store 5 or -5 and format it as <5.

    >>> text_shown(5, '"<"0'), text_shown(-0.5, '0.0;"<"0.0'), text_shown(2, '[<1]"<1";0')
    ('<5', '<0.5', None)
    """
    sections: list[list[str]] = [[]]
    for piece in _PIECES.findall(code[:255]):
        if piece == ";":
            sections.append([])
        else:
            sections[-1].append(piece)
    section = _section_for(value, sections[:3])
    has_digits = any(piece.lower() in ("0", "#", "?", "general") for piece in section)
    literal = "".join(piece.strip('"\\') for piece in section if piece[0] not in "[_*").strip()
    if re.match(r"\[h+\]", "".join(section)) and "°" in literal:
        return f"{24 * value:.12g}°{literal[-1] * (literal[-1] in 'NSEW')}"
    if has_digits and (mark := re.fullmatch(r"[-0#?.,]+ ?°? ?(UJ?|[NSEW])", literal)):
        return f"{abs(value):.15g} {mark[1]}"
    if sign := re.match("[<>≤≥]", literal):
        return f"{sign[0]}{abs(value) if section is not sections[0] else value:.15g}" if has_digits else literal
    return literal if is_bare_non_detect(literal) else None


def _section_for(value: float, sections: list[list[str]]) -> list[str]:
    """Sections have conditions, or else are for positive numbers, negative ones and zero."""
    conditions = [_CONDITION.search("".join(section)) for section in sections]
    if any(conditions):
        fitting = (not found or _TESTS[found[1]](value, float(found[2])) for found in conditions)
        return next((section for section, fits in zip(sections, fitting) if fits), [])
    position = 1 if value < 0 else 2 if value == 0 else 0
    return sections[position if position < len(sections) else 0]
