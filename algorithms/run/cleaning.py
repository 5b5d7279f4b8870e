"""Running `cleansamples`."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import compress

import numpy as np

from ...engine.cleaning.cleaner import Checks, Cleaning
from ...engine.reports import cleaning as report
from ...engine.runtime import require, stage
from .. import keys, results
from ..given import Given
from ..text import tr
from . import styles, vectors
from .outputs import Run
from .points import read_mask, read_points
from .unread_rows import unread_rows


def clean(run: Run) -> None:
    """Check every feature, and write those kept, those removed and any report."""
    given = run.given
    layer, field, mask_layer = given[keys.INPUT], given[keys.FIELD], given[keys.MASK]
    with stage(0, 0.2):
        run.note(unread_rows(layer))
        points = read_points(layer, [field], split_multipoints=False)
        text = tr("The layer '{layer}' has no rows to clean. Check its filter and the selection.")
        require(len(points.ids), text.format(layer=layer.name))
        # A bare "ND" is kept whatever its limit is, so none need be assumed.
        readings = points.readings(field, detection_limit=math.nan)
        readings = readings.with_negative_limits(field, given[keys.NEGATIVE_LIMITS] or None)
    with stage(0.2, 0.25):
        mask = read_mask(mask_layer) if mask_layer else None
    with stage(0.25, 0.55):
        found = Cleaning(
            points.xy, readings, field, layer.crs, mask, _checks(given), [layer.name, *layer.fields.names()]
        )
    run.note([*readings.findings, *found.findings()])
    is_kept = found.is_kept
    run.record({results.N_KEPT: is_kept.sum(), results.N_REMOVED: (~is_kept).sum()})
    verdict = report.verdict(found)
    run.say(*verdict)
    if given.wants(keys.OUTPUT):
        with stage(0.55, 0.75):
            is_number = layer.has(field) and layer.fields.at(layer.position(field)).isNumeric()
            style = styles.graduated_style(field, readings.numbers[is_kept]) if is_number else None
            run.write_features(keys.OUTPUT, _only(vectors.copied(layer, {}), is_kept), style)
    if given.wants(keys.OUTPUT_REMOVED):
        with stage(0.75, 0.85):
            run.write_features(
                keys.OUTPUT_REMOVED, _only(vectors.copied(layer, {"reason": found.reason_texts()}), ~is_kept)
            )
    if given.wants(keys.OUTPUT_REPORT):
        with stage(0.85, 1):
            run.write_report(verdict, {tr("Distances"): found.space.description}, report.sections(found, points.ids))


def _checks(given: Given) -> Checks:
    return Checks(
        codes=given[keys.REMOVE_CODES],
        impossible=given[keys.REMOVE_IMPOSSIBLE],
        strays=given[keys.REMOVE_STRAYS],
        global_outliers=given[keys.REMOVE_GLOBAL_OUTLIERS],
        local_outliers=given[keys.REMOVE_LOCAL_OUTLIERS],
        harvester=given[keys.HARVESTER],
    )


def _only(features: vectors.Features, is_wanted: np.ndarray) -> vectors.Features:
    return replace(features, rows=compress(features.rows, is_wanted.tolist()))
