"""What a run's validations say, in sentences and as sections, for every kind of model."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..axial.method import DepthModel
from ..comparison.comparison import ComparisonModel
from ..mapping.run import MapRun
from ..runtime import tr, tr_later
from ..series.method import SeriesModel
from ..validation.cross import Validation
from ..validation.groups import group_scores
from . import barriers, cokriging, depth, series
from . import validation as general
from .document import Section

_CROSS_VALIDATION, TEST = tr_later("Cross-validation"), tr_later("Independent test")


def verdict(run: MapRun, has_transform_setting: bool) -> list[str]:
    """Return the sentences on any comparison, the cross-validation, any independent test and any rival."""
    checks = [(run.validation, _CROSS_VALIDATION), (run.test, TEST)]
    lines = [line for own, source in checks if own for line in verdict_on(run, own, source, has_transform_setting)]
    if run.validation and lines:
        lines.append(tr("How it was cross-validated: {description}.").format(description=run.validation.description))
        if run.validation.folds and run.validation.folds.scheme == "spatial":
            lines.append(tr("The tests are as remote from the samples as the cells are, so a wider map scores worse."))
    if run.rival_rmse and (ours := run.scores().rmse):
        lines.append((barriers if run.method.barriers else cokriging).gain_sentence(ours, run.rival_rmse))
    reasons = run.model.reasons if isinstance(run.model, ComparisonModel) else []
    return [*reasons, *(lines or [tr("The map was not validated.")])]


def verdict_on(run: MapRun, validation: Validation, source: str, has_transform_setting: bool) -> list[str]:
    """Return the sentences on one validation, which `source` names."""
    model, is_own = run.model, validation is run.validation
    if model.samples.threshold is not None:
        return general.probability_verdict(validation, source)
    lines = general.verdict(validation, run.level, source, run.nearby if is_own else None, has_transform_setting)
    if isinstance(model, SeriesModel):
        each = series.step_verdict(model, step_scores(model, validation, run.level), source)
        return [*lines, *each] if model.is_one_variable else each
    if isinstance(model, DepthModel) and is_own:
        lines += depth.depth_verdict(validation, model.field.levels)
    return lines


def step_scores(model: SeriesModel, validation: Validation | None, level: float) -> dict[str, np.ndarray]:
    """Return the scores of each step of a series and, unless they are of other points, its number of samples."""
    samples, column = (validation or model).samples, model.method.step
    step = model.steps.located(samples.covariates[column], column)[0]
    counts = {"n_used": np.array(list(map(len, model.sharing.data.rows)))} if samples is model.samples else {}
    return {**counts, **group_scores(validation, step, len(model.steps.labels), level)}


def validation_sections(run: MapRun) -> Iterator[Section]:
    """Yield those on the cross-validation and on any independent test, and then any by step or by depth."""
    model = run.model
    for validation, title in [(run.validation, _CROSS_VALIDATION), (run.test, TEST)]:
        if validation and model.samples.threshold is not None:
            yield general.probability_section(validation, title)
        elif validation and (not isinstance(model, SeriesModel) or model.is_one_variable):
            yield general.section(validation, run.level, title)
        elif validation and validation is run.validation:
            yield Section(title, [f"{validation.description}."])
    if isinstance(model, DepthModel) and run.validation:
        yield depth.scores_section(run.validation, model.field.levels, run.level)
    if isinstance(model, SeriesModel) and len(model.steps.labels) > 1:
        yield series.scores_section(model, step_scores(model, run.validation, run.level), tr("Scores of each map"))
        if run.test:
            scores = step_scores(model, run.test, run.level)
            yield series.scores_section(model, scores, tr("Independent test of each map"))
