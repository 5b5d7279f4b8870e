"""Laboratory results that are only known to lie beyond a limit: reading them, and substituting for them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..reading.guesses import is_justified
from ..reading.numbers import read_numbers
from ..reading.results import ABOVE, BELOW, is_bare_non_detect, result_in, says_detected, side_of_flag
from ..runtime import Finding, GeostatError, listing, notice, plural, require, tr, tr_later, warning

_SUBSTITUTES = {
    "half": (0.5, tr_later("half the limit")),
    "limit": (1.0, tr_later("the limit")),
    "zero": (0.0, tr_later("zero")),
}
_MOST_LIMITS, _FEWEST_AT_A_LIMIT = 5, 2


class Readings(NamedTuple):
    """A column of results. Where `sides` is `BELOW` or `ABOVE`, and not 0, the number is a limit."""

    numbers: np.ndarray
    sides: np.ndarray
    findings: tuple[Finding, ...] = ()

    def flagged(self, flags: Sequence[Any] | np.ndarray, field: str, ids: np.ndarray) -> Readings:
        """Return the readings with those that a column of `flags` marks as limits too."""
        texts = ["" if flag is None or flag != flag else str(flag).strip() for flag in flags]
        is_reversed = says_detected(field, set(texts))
        known = {text: side_of_flag(text, is_reversed) for text in set(texts)}
        if None in known.values():
            row = [known[text] for text in texts].index(None)
            text = tr(
                "The censoring flag '{field}' holds '{text}' in the row with feature id {id}. Use 1, true or < where "
                "the value is a detection limit, > where it is an upper limit, and 0 or nothing elsewhere."
            ).format(field=field, text=texts[row][:60], id=ids[row])
            raise GeostatError(text)
        sides = np.array([known[text] for text in texts], dtype=np.int8) * np.isfinite(self.numbers)
        text = tr(
            "'{field}' says what was detected, so its rows with no, N or 0 are the non-detects. If it marks the "
            "non-detects themselves, give it a name that says so, such as 'non_detect'."
        ).format(field=field)
        findings = (*self.findings, notice("flag-reversed", text)) if is_reversed else self.findings
        return Readings(self.numbers, np.where(self.sides != 0, self.sides, sides), findings)

    def with_negative_limits(self, field: str, answer: bool | None) -> Readings:
        """If the `answer` is yes, -0.5 is <0.5. No name can say that, so values that suggest it only give a warning."""
        negative, positive = (self.numbers[(self.sides == 0) & (sign * self.numbers > 0)] for sign in (-1, 1))
        if len(negative) == 0 or len(positive) == 0:
            return self
        # A code such as -9999 is no limit.
        is_limit = (self.sides == 0) & (self.numbers < 0) & (-self.numbers <= positive.max())
        seems_so = _look_like_limits(self.numbers[is_limit], positive)
        if is_justified(False, seems_so, answer):
            return self._replace(numbers=np.where(is_limit, -self.numbers, self.numbers), sides=self.sides - is_limit)
        limits = listing((f"{limit:g}" for limit in np.unique(self.numbers[is_limit])), 4)
        text = tr(
            "'{field}' has {values} of {limits}, which is how many laboratories write a detection limit. They were "
            "used as they are. If they are limits, tick 'Negative values are limits'."
        ).format(field=field, values=plural(int(is_limit.sum()), "value", "values"), limits=limits)
        return self._replace(findings=(*self.findings, warning("negative-limits", text))) if seems_so else self

    def treated(self, policy: str, field: str, ids: np.ndarray) -> Readings:
        """Apply a `policy`: "auto" keeps the limits, "error" refuses them; "half", "limit" and "zero" substitute."""
        is_limit = self.sides != 0
        if policy == "auto" or not is_limit.any():
            return self
        count = plural(int(is_limit.sum()), "value", "values")
        text = tr(
            "Field '{field}' has {count} beyond a detection limit (feature ids {ids}), and the rule for non-detects is "
            "to stop. Set it to automatic, which uses them as limits."
        ).format(field=field, count=count, ids=listing(ids[is_limit]))
        require(policy != "error", text)
        share, substitute = _SUBSTITUTES[policy]
        text = tr("'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}.")
        if (self.sides == ABOVE).any():
            text = tr(
                "'{field}' has {count} beyond a detection limit. Non-detects were replaced by {substitute}, and those "
                "above an upper limit by that limit."
            )
        finding = notice("non-detects-replaced", text.format(field=field, count=count, substitute=substitute))
        numbers = np.where((self.sides == BELOW) & (self.numbers > 0), share * self.numbers, self.numbers)
        return Readings(numbers, np.zeros_like(self.sides), (*self.findings, finding))


def _look_like_limits(negative: np.ndarray, positive: np.ndarray) -> bool:
    """A few negative numbers, each repeated, with hardly a measurement between them and their opposites."""
    limits, counts = np.unique(-negative, return_counts=True)
    if not 0 < len(limits) <= _MOST_LIMITS or counts.max() < _FEWEST_AT_A_LIMIT:
        return False
    return bool(np.mean(positive < limits[counts.argmax()]) < 0.05 and len(np.unique(positive)) > 3 * len(limits))


def read_readings(
    values: Sequence[Any] | np.ndarray, field: str, ids: Sequence[object] | np.ndarray, detection_limit: float | None
) -> Readings:
    """Read numbers and text such as "<0.05". A bare "ND" or "T" lies below the `detection_limit`."""
    sides, is_bare = np.zeros(len(values), dtype=np.int8), np.zeros(len(values), dtype=bool)
    if isinstance(values, np.ndarray) and values.dtype.kind == "f":
        return Readings(values, sides)
    plain = list(values)
    for row, value in enumerate(plain):
        text = value.strip() if isinstance(value, str) else ""
        if not text or (text[0].isdigit() and text[-1].isdigit()):
            continue
        if is_bare_non_detect(text):
            plain[row], sides[row], is_bare[row] = None, BELOW, True
        elif result := result_in(text):
            plain[row], sides[row] = result.digits, result.side
    numbers = read_numbers(plain, field, ids)
    sides[~is_bare & np.isnan(numbers)] = 0
    if not is_bare.any():
        return Readings(numbers, sides)
    if detection_limit is not None:
        return Readings(np.where(is_bare, detection_limit, numbers), sides)
    example = str(values[int(np.argmax(is_bare))]).strip()
    count = plural(int(is_bare.sum()), "non-detect", "non-detects")
    measured = numbers[(sides == 0) & (numbers > 0)]
    text = tr(
        "'{field}' has {count} with no stated limit, such as '{example}', and no measured value above zero to take one "
        "from. Set the detection limit."
    ).format(field=field, count=count, example=example)
    require(len(measured), text)
    text = tr(
        "'{field}' has {count} with no stated limit, such as '{example}'. The limit was taken to be {least:g}, the "
        "smallest measured value. Set it if you know it."
    ).format(field=field, count=count, example=example, least=measured.min())
    return Readings(np.where(is_bare, measured.min(), numbers), sides, (warning("detection-limit-assumed", text),))


def substitution_notice(field: str, count: int, method: str) -> Finding:
    """What a `method` that cannot use limits says of the `count` that it was given."""
    text = tr(
        "'{field}' has {values} beyond a detection limit. {method} cannot use limits, so non-detects were replaced by "
        "half the limit, and values above an upper limit by that limit. Kriging uses them as bounds."
    ).format(field=field, values=plural(count, "value", "values"), method=method)
    return notice("non-detects-replaced", text)
