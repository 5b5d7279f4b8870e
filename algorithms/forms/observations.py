"""The parameters that say how well each sample is known: whether to use it, detection limits and errors."""

from __future__ import annotations

from .. import keys
from ..text import tr
from . import kinds


def doubtful_values() -> list[kinds.Parameter]:
    """Return the points to leave out, the rule for non-detects, their limit, and the field that flags them."""
    left_out = kinds.text(
        keys.LEAVE_OUT,
        tr("Points to leave out"),
        tr("Feature ids as the warnings list them, such as 17, 203. The layer is not changed."),
    )
    rule = kinds.choice(
        keys.NON_DETECTS,
        tr("Non-detects"),
        tr(
            "For values such as <0.05, ND or >100. Automatic uses them as bounds in kriging and simulation, and takes "
            "half the limit in other methods."
        ),
        [tr("Automatic"), tr("Half the limit"), tr("The limit"), tr("Zero"), tr("Stop with an error")],
    )
    limit = kinds.number(
        keys.DETECTION_LIMIT,
        tr("Detection limit"),
        tr("For ND, BDL, <LOD and T, which state none. Unset is the smallest measured value above zero."),
    )
    flag = kinds.optional_field(
        keys.CENSORED_FIELD,
        tr("Non-detect flag"),
        tr("A field that holds 1, true or < where the variable's number is a detection limit."),
    )
    return [*kinds.advanced(left_out, *kinds.optional(rule), limit, flag), *negative_limits()]


def negative_limits() -> list[kinds.Parameter]:
    """Return the switch for detection limits that are written as negative numbers."""
    switch = kinds.switch(
        keys.NEGATIVE_LIMITS, tr("Negative values are limits"), tr("Reads -0.5 as <0.5, as many laboratories write it.")
    )
    return kinds.advanced(*kinds.optional(switch))


def date_order() -> kinds.Parameter:
    """Return the parameter that tells the day from the month."""
    return kinds.choice(
        keys.DATE_ORDER,
        tr("Order of day and month"),
        tr("For dates in text such as 01/02/2024. Automatic needs a date that shows it."),
        [tr("Automatic"), tr("Day first"), tr("Month first")],
    )


def error_field() -> list[kinds.Parameter]:
    """Return the parameter for the field of each sample's measurement error."""
    help_text = tr(
        "A field with each sample's error, as a standard deviation in the variable's units. Precise samples count for "
        "more, and the map shows the variable without the error."
    )
    return kinds.advanced(kinds.optional_field(keys.ERROR_FIELD, tr("Measurement error"), help_text))
