"""Reading the variable from points, with its detection limits and measurement errors."""

from __future__ import annotations

import re

import numpy as np

from ...engine.data.detection import Readings
from ...engine.runtime import Finding, listing, notice, plural, require, warning
from .. import keys
from ..given import Given
from ..text import tr
from .points import Points


def describing_fields(given: Given) -> list[str]:
    """The fields that the user chose to say how well each value is known."""
    return [field for field in (given.get(keys.CENSORED_FIELD), given.get(keys.ERROR_FIELD)) if field]


def read_variable(points: Points, field: str, given: Given) -> Readings:
    """The field's numbers and limits, under the run's rule for non-detects."""
    readings = points.readings(field, given.get(keys.DETECTION_LIMIT))
    readings = readings.with_negative_limits(field, given.get(keys.NEGATIVE_LIMITS) or None)
    flag = given.get(keys.CENSORED_FIELD)
    if flag and flag in points.columns:
        readings = readings.flagged(points.columns[flag], flag, points.ids)
    return readings.treated(given.get(keys.NON_DETECTS, "auto"), field, points.ids)


def read_errors(
    points: Points, field: str, is_used: np.ndarray, usual: float | None = None
) -> tuple[np.ndarray, list[Finding]]:
    """Each row's measurement error. A row that states none gets the `usual` one, by default the median of the rest."""
    errors = points.numbers(field) if field in points.columns else np.full(len(is_used), np.nan)
    is_negative, is_stated = is_used & (errors < 0), is_used & np.isfinite(errors)
    text = tr(
        "The measurement error '{field}' is negative in {rows} (feature ids {ids}). It is a standard deviation: "
        "correct it, or set it to NULL if unknown."
    ).format(field=field, rows=plural(int(is_negative.sum()), "row", "rows"), ids=listing(points.ids[is_negative]))
    require(not is_negative.any(), text)
    if usual is None:
        text = tr("The measurement error '{field}' has no values. Choose another field, or none.").format(field=field)
        require(is_stated.any(), text)
        usual = float(np.median(errors[is_stated]))
    is_missing = is_used & ~is_stated
    text = tr(
        "'{field}' gives no measurement error for {rows} (feature ids {ids}), so the median of the samples' errors, "
        "{usual:.3g}, was used."
    ).format(
        field=field, rows=plural(int(is_missing.sum()), "row", "rows"), ids=listing(points.ids[is_missing]), usual=usual
    )
    return np.where(is_stated, errors, usual), [notice("errors-missing", text)] if is_missing.any() else []


def rows_left_out(points: Points, text: str | None) -> tuple[np.ndarray, list[Finding]]:
    """Return whether each row's feature id is among those in the `text`, and what the user should hear."""
    words = re.findall(r"[^\s,;\[\]]+", text or "")
    message = tr("'Points to leave out' takes feature ids, and not '{text}'. Write them like 17, 203.")
    require(all(re.fullmatch(r"-?[0-9]{1,18}", word) for word in words), message.format(text=(text or "")[:80]))
    ids, findings = np.array(list(map(int, words)), dtype=np.int64), []
    is_left_out, is_known = np.isin(points.ids, ids), np.isin(ids, points.ids)
    if is_left_out.any():
        count = plural(int(is_left_out.sum()), "row", "rows")
        text = tr("Left out, as you asked: {count} (feature ids {ids}).").format(
            count=count, ids=listing(ids[is_known])
        )
        findings.append(notice("left-out", text))
    if not is_known.all():
        text = tr("Some 'Points to leave out' are not among the samples (feature ids {ids}).").format(
            ids=listing(ids[~is_known])
        )
        findings.append(warning("left-out", text))
    return is_left_out, findings
