"""Running `exploredata`."""

from __future__ import annotations

from ...engine.exploration.exploration import Exploration
from ...engine.reports import exploration as report
from ...engine.runtime import stage
from .. import keys, results
from ..text import in_english
from .outputs import Run
from .study import Study


def explore(run: Run) -> None:
    """Describe the samples, record their skewness, Moran's I and the advice, and write any report."""
    with stage(0, 0.3):
        study = Study(run.given)
        found = Exploration(study.samples)
    run.note([*study.findings, *found.samples.findings])
    run.count(found.samples)
    with in_english():
        advice = " ".join(found.advice())
    run.record({results.SKEWNESS: found.skewness, results.MORANS_I: found.moran.statistic, results.ADVICE: advice})
    run.say(*report.verdict(found))
    if run.given.wants(keys.OUTPUT_REPORT):
        with stage(0.3, 1):
            run.write_report(report.verdict(found), study.facts(found.samples), report.sections(found))
