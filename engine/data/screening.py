"""Values that are probably mistakes. They are reported and never removed."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..runtime import Finding, listing, plural, tr, warning
from .classes import Classes, Covariate
from .samples import Samples

_CODES = (-9999, -99999, -999, -99.9, -99, -999.9, -999.25, -32768, -32767, 9999, 99999, 999.9, 999)
_RASTER_CODES = (*_CODES, 32767, 65535, -2147483648, -2147483647)
# Programs also mark no data with the largest number that a cell can hold.
_LARGEST_MEASUREMENT = 1e30


def suspects(values: np.ndarray) -> np.ndarray:
    """Positions of missing-value codes and of gross outliers, the most extreme first.

    An outlier lies beyond a fence like that of Tukey (1977), but much farther out.
    """
    present = np.flatnonzero(np.isfinite(values))
    values = values[present]
    if len(values) < 5:
        return present[:0]
    is_code = np.isin(values, _CODES)
    ordinary = values[~is_code] if (~is_code).sum() >= 4 else values
    low, middle, high = np.quantile(ordinary, [0.25, 0.5, 0.75])
    spread = high - low or float(np.ptp(np.quantile(ordinary, [0.02, 0.98]))) or abs(middle)
    beyond = np.maximum(low - values, values - high)
    is_far = beyond > 8 * spread
    positive = ordinary[ordinary > 0]
    if len(positive) > 3 and ordinary.min() >= 0:
        # A skewed variable has a long tail of sound values: there, a value must stand apart from the tail too.
        log_low, log_high = np.log(np.quantile(positive, [0.25, 0.75]))
        tail = np.sort(values[values >= high])
        jumps = tail[1:][(tail[1:] > 3 * tail[:-1]) & (tail[:-1] > 0)]
        is_far &= (values < low) | (values >= jumps.min(initial=np.exp(log_high + 2.8 * (log_high - log_low))))
    is_far |= is_code & (np.maximum(ordinary.min() - values, values - ordinary.max()) > np.ptp(ordinary) / 2)
    found = np.flatnonzero(is_far)
    return present[found[np.argsort(-beyond[found], kind="stable")]]


def suspect_findings(samples: Samples) -> list[Finding]:
    """A warning for the variable, and for each numeric covariate, that has `suspects`."""
    # Among many non-detects, every measured value would stand out.
    measured = np.where(samples.is_censored, np.nan, samples.values)
    columns = {**({} if samples.labels else {samples.name: measured}), **samples.covariates}
    findings = []
    for name, column in columns.items():
        if isinstance(column, Classes) or len(rows := suspects(column)) == 0:
            continue
        named = listing(tr("{number:g} (feature id {id})").format(number=column[at], id=samples.ids[at]) for at in rows)
        text = tr(
            "'{name}' has {values} far from the rest: {named}. They were used. If they are mistakes or codes for "
            "missing data, they distort the map: set them to NULL, or remove them with Clean samples."
        ).format(name=name, values=plural(len(rows), "value", "values"), named=named)
        findings.append(warning("outliers", text, samples.ids[rows].tolist()))
    return findings


def undeclared_no_data(rasters: Mapping[str, Covariate], scaling: Mapping[str, tuple[float, float]]) -> list[Finding]:
    """A warning for each raster that stores a usual code for no data, well apart from its other values.

    `scaling` has the scale and offset by which each one's stored numbers became its cells.
    """
    findings = []
    for name, cells in rasters.items():
        if isinstance(cells, Classes):
            continue
        distinct = np.unique(np.clip(cells[np.isfinite(cells)], -1e200, 1e200))
        stored = (distinct - scaling[name][1]) / scaling[name][0]
        is_code = np.isin(stored.round(2), _RASTER_CODES) | (np.abs(distinct) >= _LARGEST_MEASUREMENT)
        codes, others = distinct[is_code], distinct[~is_code]
        if len(others) and len(codes := codes[np.maximum(others[0] - codes, codes - others[-1]) > np.ptp(others) / 2]):
            text = tr(
                "The raster '{name}' has cells of {codes}, which looks like a code for no data but is not declared as "
                "one. They were used. To leave them out, enter it as the additional no data value, under Transparency "
                "in the layer's properties."
            ).format(name=name, codes=listing(f"{code:g}" for code in codes))
            findings.append(warning("undeclared-no-data", text))
    return findings


def disagreement(name: str, field: np.ndarray, raster: np.ndarray) -> list[Finding]:
    """A warning if a field that stands in for a raster at the points is not on the raster's scale."""
    both = np.isfinite(field) & np.isfinite(raster)
    field, raster = field[both], raster[both]
    if len(field) < 3 or not raster.any():
        return []
    factor = float(np.abs(field).sum() / np.abs(raster).sum())
    if 0.8 < factor < 1.25 and abs(np.median(field - raster)) <= max(raster.std(), 0.02 * np.abs(raster).mean()):
        return []
    feet = tr(" That suggests feet against metres.") if 2.9 < max(factor, 1 / (factor or 1)) < 3.7 else ""
    text = tr(
        "The field and the raster '{name}' disagree: at the points the field is {factor:.3g} times the raster.{feet} "
        "The model is fitted to the field and mapped with the raster, so the map is wrong unless their units match. "
        "Convert one of them."
    ).format(name=name, factor=factor, feet=feet)
    return [warning("field-raster-disagree", text)]
