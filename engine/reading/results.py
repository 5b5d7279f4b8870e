"""A laboratory's results: limits such as <0.05, 0.5 U and ND (5), and the flags that stand beside them."""

from __future__ import annotations

import re
from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from .guesses import is_justified
from .names import mentions, words
from .numbers import StoredNumber, is_number, number_in

BELOW, ABOVE = -1, 1

_LIMIT_NAME = r"(?:lod|loq|lor|[mb]?dl|[ml]?rl|pql|l\.?[dqc]\.?m?|[nb]g|nwg)"
_NOT_DETECTED = (
    rf"(?:n\.?d\.?|n\.n\.?|non?t?[- ]?detect(?:ed)?|n[oã]o? detectado|non d[ée]tect[ée]|н/о|未检出"
    rf"|(?:<\s*)?{_LIMIT_NAME})"
)
_BARE = re.compile(rf"(?:nd\s*)?{_NOT_DETECTED}|t|tr\.?|trace|traza|traço|ip", re.IGNORECASE)
_LESS = r"less than|menor (?:que|a)|inf[ée]rieure? à|kleiner|менее"
_NUMBER = r"([-+−]?[.,]?\d(?:[\d.,'’\s]*[\d.])?(?:e[-+]?\d+)?)"
# U is the qualifier that American laboratories give to what was undetected, and J to an estimate.
_FORMS = [
    (re.compile(rf"({before}){_NUMBER}({after})", re.IGNORECASE), side)
    for before, after, side in (
        (rf"{_NOT_DETECTED}?[\s,:]*\(?\s*(?:<=?|[≤＜]|{_LESS})\s*", r"\s*\)?\s*u?j?", BELOW),
        (rf"{_NOT_DETECTED}\s*\(", r"\)", BELOW),
        ("", r"\s*uj?", BELOW),
        (r"(?:>=?|[≥＞])\s*", "", ABOVE),
        ("", r"\s+j", 0),
    )
]
_LONGEST = 60

_YES = {"1", "1.0", "-1", "-1.0", "true", "t", "yes", "y", "sí", "si", "sim", "s", "verdadero", "verdadeiro"}
_NO = {"0", "0.0", "false", "f", "no", "n", "não", "nao", "falso"}
_SIGNS = {"": 0, "=": 0, "j": 0, ">": ABOVE, ">=": ABOVE, "≥": ABOVE}
_SIGNS |= dict.fromkeys(("<", "<=", "≤", "u", "uj", "nd", "bdl", "not detected"), BELOW)
# U stands among other qualifiers, as in "U H", "B,U" and "U*".
_UNDETECTED_FLAG = re.compile(r"^\s*<|(?:^|[\s,;/])(?:U[A-RU-Z]?[0-9]?|ND)(?:$|[\s,;/*^])")
_BELOW_WORDS = re.compile(r"not (detected|quantified)|below (the )?(detection|reporting|quanti)")
_ABOVE_WORDS = re.compile(r"above (the )?(quanti|range|operating)")
_DETECTED = r"detect|detected|detects|detectado|detectflag"
_NEGATIONS = r"no|non|not|nao|un|below|under|limit|nd"


class Result(NamedTuple):
    """The text `before` and `after` its `digits`. If its `side` is `BELOW` or `ABOVE`, and not 0, they are a limit."""

    before: str
    digits: str
    after: str = ""
    side: int = 0

    def scaled(self, power: int, decimal_mark: str) -> str:
        """As it was written, but with its number multiplied by that power of ten."""
        number = Decimal(repr(number_in(self.digits, decimal_mark) or 0.0)).scaleb(power).normalize()
        return self.before + f"{number:f}".replace(".", decimal_mark) + self.after


def result_in(text: str) -> Result | None:
    """The parts of a number or of a limit; None for any other text.

    >>> result_in("ND (5)"), result_in("12")
    (Result(before='ND (', digits='5', after=')', side=-1), Result(before='', digits='12', after='', side=0))
    """
    if isinstance(text, StoredNumber) or is_number(text):
        return Result("", text)
    for form, side in _FORMS if len(text) < _LONGEST else ():
        if (found := form.fullmatch(text)) and is_number(found[2]):
            return Result(found[1], found[2], found[3], side)
    return None


def digits_of(text: str) -> str:
    """The number within a limit. Any other text is returned whole."""
    if text[:1].isdigit() and text[-1].isdigit():
        return text
    return result.digits if (result := result_in(text)) else text


def is_bare_non_detect(text: str) -> bool:
    """Whether it is a result such as ND or T, which states no limit."""
    return bool(_BARE.fullmatch(text))


def is_result(text: str) -> bool:
    """Whether it is a number, a limit or a bare non-detect."""
    return result_in(text) is not None or is_bare_non_detect(text)


def says_detected(name: str, flags: Collection[str]) -> bool:
    """Whether a column of these different `flags` says yes to what was detected, as EQuIS's detect_flag does."""
    is_named = mentions(name, _DETECTED) and not mentions(name, _NEGATIONS) and len(words(name)) <= 3
    answers = {flag.strip().lower() for flag in flags} - {""}
    return is_justified(is_named, bool(answers) and answers <= _YES | _NO)


def side_of_flag(flag: str, yes_is_detected: bool = False) -> int | None:
    """`BELOW`, `ABOVE` or 0 for a flag such as <, U or true; None if it is not known."""
    text = flag.strip().lower()
    if text in _YES | _NO:
        return 0 if (text in _YES) == yes_is_detected else BELOW
    if text not in _SIGNS and (_UNDETECTED_FLAG.search(flag) or _BELOW_WORDS.search(text)):
        return BELOW
    return ABOVE if _ABOVE_WORDS.search(text) else _SIGNS.get(text)


def is_flag(text: str) -> bool:
    """Whether it is empty, or one of a laboratory's usual qualifiers."""
    return text.lower() in _SIGNS or bool(_UNDETECTED_FLAG.match(text) or is_rejected(text))


def is_rejected(flag: str) -> bool:
    """Whether a qualifier says that validation rejected the result."""
    return bool(re.search(r"\bR\b|(?i:\brejected\b)", flag))
