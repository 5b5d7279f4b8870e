"""The depths to map, from text such as "0.1, 0.5" or "0-5, 5-15"."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import Union

import numpy as np

from ..runtime import GeostatError, require, tr, tr_later
from .level import Level

Depths = Union[str, Sequence[Union[float, Sequence[float]]], None]

MOST_DEPTHS = 1000
_USUAL_BANDS = 5
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?"
_ENTRY = re.compile(rf"({_NUMBER})(?:\s*(?:-|–|to|a)\s*({_NUMBER}))?", re.ASCII)
_REMEDY = tr_later("Write single depths like 0.1, 0.5, or intervals like 0-5, 5-15, in the depth field's units.")


def read_depths(depths: Depths) -> list[Level]:
    """A level for each entry of the text, or for each number or pair of numbers. None and blank text give none."""
    if isinstance(depths, str):
        ends = [_ends(entry) for entry in _entries(depths)]
    else:
        ends = [tuple(np.broadcast_to(entry, 2).astype(float)) for entry in (() if depths is None else depths)]
    text = tr("There are {count:,} depths to map, and the limit is {most:,}.").format(count=len(ends), most=MOST_DEPTHS)
    require(len(ends) <= MOST_DEPTHS, text)
    require(np.isfinite(ends).all(), tr("The depths to map must be finite numbers. {remedy}").format(remedy=_REMEDY))
    return [Level(_name(top, bottom), top, bottom) for top, bottom in ends]


def _entries(text: str) -> list[str]:
    """Commas are decimal marks where something else parts the entries, as in "0,1; 0,5" and "0,1, 0,5"."""
    entries = [entry.strip(", ").replace(",", ".") for entry in re.split(r";|, ", text)]
    if ";" not in text and not (len(entries) > 1 and all(_ENTRY.fullmatch(entry) for entry in entries if entry)):
        entries = text.split(",")
    return [entry.strip() for entry in entries if entry.strip()]


def _ends(entry: str) -> tuple[float, ...]:
    found = _ENTRY.fullmatch(entry) if len(entry) < 100 else None
    if found is None:
        text = tr("'{entry}' is not a depth or an interval. {remedy}").format(entry=entry[:40], remedy=_REMEDY)
        raise GeostatError(text)
    return float(found[1]), float(found[2] or found[1])


def _name(top: float, bottom: float) -> str:
    if top == bottom:
        return f"{top:.10g}"
    return f"{top:.10g}{' to ' if min(top, bottom) < 0 else '-'}{bottom:.10g}"


def usual_depths(sampled: np.ndarray) -> list[Level]:
    """The sampled depths, if there are few; otherwise round ones, spread as the samples are."""
    distinct = np.unique(sampled)
    if len(distinct) > _USUAL_BANDS + 2:
        quantiles = np.quantile(sampled, (np.arange(_USUAL_BANDS) + 0.5) / _USUAL_BANDS)
        gaps = np.diff(np.unique(quantiles))
        digits = -math.floor(math.log10(gaps.min() / 2 if len(gaps) else np.ptp(distinct) / 10))
        distinct = np.unique(np.clip(quantiles.round(digits), distinct[0], distinct[-1]))
    return read_depths(distinct.tolist())
