"""Testing a model on other points than it was fitted to."""

from __future__ import annotations

import numpy as np

from ..data.places import giveaway_distance
from ..data.samples import Samples
from ..data.targets import OBSERVATION
from ..distributions.prediction import Prediction
from ..methods.base import Model
from ..numerics.neighbours import SearchTree
from ..runtime import Finding, plural, tr, warning
from .cross import Validation


def independent_test(
    model: Model, test: Samples, prediction: Prediction, source: str, levels: tuple[np.ndarray, np.ndarray] | None
) -> tuple[Validation | None, list[Finding]]:
    """Scores the `test` points that the model did not see; None if there are none.

    `prediction` is the model's at those points, and `source` names them, as in "the points of 'wells'". If
    there are depths or steps, `levels` has those of the samples and of the test points.
    """
    is_known = np.isfinite(test.values + prediction.mean)
    known = np.flatnonzero(is_known)
    ours, theirs = model.samples.coordinates, test.coordinates
    if levels is not None:
        apart = model.samples.diameter * np.unique(np.nan_to_num(np.concatenate(levels)), return_inverse=True)[1]
        ours, theirs = np.column_stack([ours, apart[: len(ours)]]), np.column_stack([theirs, apart[len(ours) :]])
    seen = known[SearchTree(ours).coincident(theirs[known], giveaway_distance(model.samples))[0]]
    is_known[seen] = False
    findings = []
    if len(seen):
        left_out, no_test = tr("They are left out of the independent test"), tr("There is no independent test")
        outcome = left_out if is_known.any() else no_test
        text = tr(
            "Of {source}, {points} lie on samples that the model was fitted to, and points that it saw are no test. "
            "{outcome}; cross-validation tells the error at those places."
        ).format(source=source, points=plural(len(seen), "point", "points"), outcome=outcome)
        findings.append(warning("not-independent", text))
    if not is_known.any():
        return None, findings
    observing = model.aimed_at(OBSERVATION)
    if observing.target != model.target:
        prediction = observing.predict_in_parts(test.locations())

    def known_only(column: np.ndarray) -> np.ndarray:
        return np.where(is_known, column, np.nan)

    limits = None if test.limits is None else test.limits.each(known_only)
    unseen = model.method.as_predicted(test.changed(values=known_only(test.values), limits=limits))
    description = tr("Scored on {source}, which the model did not see").format(source=source)
    return Validation(unseen, prediction, description, None, model.scale), findings
