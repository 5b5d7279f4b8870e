"""The words in a column's name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection

CONSTITUENT_WORDS = (
    "test constituent analyte parameter determinand compound chemical chem substance contaminant characteristic "
    "element variable constituyente constituinte analito parametro compuesto composto sustancia substancia "
    "contaminante elemento variavel parametre stoff sostanza stof показатель"
)
_FILLER_WORDS = "name nombre nome measure measured of de da do medida reported numeric lab final"


def words(name: str) -> list[str]:
    """The words of a name, in lower case and without accents.

    >>> words("XCoord"), words("Concentración (mg/l)")
    (['x', 'coord'], ['concentracion', 'mg', 'l'])
    """
    plain = "".join(letter for letter in unicodedata.normalize("NFD", name[:200]) if not unicodedata.combining(letter))
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", plain)
    return re.findall(r"[^\W\d_º]+|\d+", spaced.casefold())


def mentions(name: str, pattern: str) -> bool:
    """Whether a whole word of the name matches the `pattern`. "SampleDate" and "sample_date2" have "date"."""
    return any(re.fullmatch(pattern, word) for word in words(name))


def is_titled(name: str, wanted: str, others: str = "") -> bool:
    """Whether the title has one of the `wanted` words, and besides only fillers or `others`."""
    parts = set(words(name))
    return bool(parts.intersection(wanted.split())) and parts <= set(f"{wanted} {others} {_FILLER_WORDS}".split())


def is_constituent_name(name: str) -> bool:
    """Whether it says that it holds what was measured."""
    return is_titled(name, CONSTITUENT_WORDS, "code id") or name == "parm_cd"


def free_name(name: str, taken: Collection[str]) -> str:
    """`name`, or the first of name_2, name_3 and so on that is not taken, whatever the case."""
    lowered, option, number = {item.lower() for item in taken}, name, 1
    while option.lower() in lowered:
        number += 1
        option = f"{name}_{number}"
    return option
