"""Why a row is removed."""

from __future__ import annotations

from enum import IntEnum

from ..runtime import tr_later


class Reason(IntEnum):
    """A row gets the first that applies. Users filter by `text`, so the names never change."""

    KEPT = 0
    NO_GEOMETRY = 1
    OUTSIDE_MASK = 2
    STRAY_COORDINATES = 3
    MISSING_VALUE = 4
    MISSING_VALUE_CODE = 5
    IMPOSSIBLE_VALUE = 6
    STOP = 7
    PASS_START = 8
    PASS_END = 9
    OVERLAP = 10
    GLOBAL_OUTLIER = 11
    LOCAL_OUTLIER = 12

    @property
    def text(self) -> str:
        """As it is written in the field `reason`."""
        return self.name.lower().replace("_", " ")


MEANINGS = {
    Reason.NO_GEOMETRY: tr_later("The row has no place."),
    Reason.OUTSIDE_MASK: tr_later("The point is in none of the mask's polygons."),
    Reason.STRAY_COORDINATES: tr_later("Far from all the rest: 0, 0, a lost minus sign, or x and y swapped."),
    Reason.MISSING_VALUE: tr_later("The field is empty."),
    Reason.MISSING_VALUE_CODE: tr_later("A number such as -9999 that stands for no value."),
    Reason.IMPOSSIBLE_VALUE: tr_later("At or below zero, which this variable cannot be."),
    Reason.STOP: tr_later("The harvester stood still or crawled, or logged one place twice."),
    Reason.PASS_START: tr_later("The harvester was still filling."),
    Reason.PASS_END: tr_later("The harvester was emptying or slowing."),
    Reason.OVERLAP: tr_later("Low readings on ground that another pass covers."),
    Reason.GLOBAL_OUTLIER: tr_later("Far from nearly all values, and no neighbours bear it out."),
    Reason.LOCAL_OUTLIER: tr_later("Far from the values around it, and no neighbours bear it out."),
}
