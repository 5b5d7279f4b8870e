"""Running `fitvariogram`."""

from __future__ import annotations

from ... import engine
from ...engine.reports import variogram as report
from ...engine.runtime import stage
from ...engine.variograms.fitting import VariogramFit
from .. import keys
from ..forms import kriging, shared
from ..given import Given
from ..text import tr
from . import vectors
from .outputs import Run
from .study import Study


def variogram_of(study: Study, given: Given) -> VariogramFit:
    """Fit the variogram of the study's samples, with the run's settings, transform and trend."""
    return engine.fit_variogram(
        study.samples,
        kriging.variogram_settings(given),
        transform=given[keys.TRANSFORM],
        offset=given[keys.TRANSFORM_OFFSET],
        **shared.trend_arguments(given),
    )


def fit_variogram(run: Run) -> None:
    """Fit the variogram, record it, and write any table of bins and report."""
    with stage(0, 0.1):
        study = Study(run.given)
    with stage(0.1, 0.8):
        fit = variogram_of(study, run.given)
    run.note([*study.findings, *fit.findings])
    run.count(fit.samples)
    run.say(fit.summary())
    run.record_declared(fit.results())
    if run.given.wants(keys.OUTPUT_BINS):
        run.write_features(keys.OUTPUT_BINS, vectors.table(fit.empirical.table()))
    if run.given.wants(keys.OUTPUT_REPORT):
        length = fit.samples.space.length
        facts = {
            **study.facts(fit.samples),
            tr("Trend"): str(fit.design.formula),
            tr("Bins"): tr("{width} wide, up to {cutoff}").format(
                width=length(fit.empirical.lag_width), cutoff=length(fit.empirical.cutoff)
            ),
        }
        sections = [report.fit_section(fit), report.direction_section(fit), report.bins_section(fit)]
        with stage(0.8, 1):
            run.write_report([fit.summary(), *report.meaning(fit.variogram, fit.samples.space.units)], facts, sections)
