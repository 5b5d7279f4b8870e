"""Running `suggestsamples`."""

from __future__ import annotations

import numpy as np

from ...engine import ExternalDriftKriging, suggest_sites
from ...engine.distributions.scale import transformed
from ...engine.kriging.methods import KrigingModel
from ...engine.kriging.sampling import MOST_CANDIDATES
from ...engine.mapping.tiles import quick_look
from ...engine.methods.start import Start
from ...engine.numerics.chebyshev import lattice
from ...engine.reports.maps import Picture
from ...engine.reports.models import sections_of
from ...engine.reports.planning import sites_section
from ...engine.runtime import stage
from .. import keys, results
from ..forms import kriging, shared
from ..text import tr
from . import vectors
from .outputs import Run
from .study import Study


def suggest(run: Run) -> None:
    """Fit a kriging model, choose the cells that lower its mean variance most, and write them and any report."""
    given = run.given
    method = ExternalDriftKriging(kriging.variogram_settings(given), **shared.trend_arguments(given))
    with stage(0, 0.4):
        study = Study(given)
        area = study.area.with_covariates(method.covariates_used(study.samples))
        samples = transformed(method.prepare(study.samples), given[keys.TRANSFORM], given[keys.TRANSFORM_OFFSET])
        model = method.model_of(KrigingModel, method, samples, Start())
    with stage(0.4, 0.9):
        area = area.with_about(MOST_CANDIDATES)
        inside, cells = area.all_cells()
        found = suggest_sites(model, cells, given[keys.COUNT])
    run.note([*study.findings, *model.findings, *found.findings])
    run.count(model.samples)
    before, after = found.variances[[0, -1]].tolist()
    run.record_declared(model.results())
    run.record({results.VARIANCE_BEFORE: before, results.VARIANCE_AFTER: after})
    scale = "" if given[keys.TRANSFORM] == "none" else tr(" On the transform's scale.")
    verdict = [
        tr("{count} new sites would lower the mean kriging variance from {before:.4g} to {after:.4g}.{scale}").format(
            count=given[keys.COUNT], before=before, after=after, scale=scale
        ),
        *model.summary()[:-1],
    ]
    run.say(*verdict)
    sites, layer = lattice(*area.grid.centres(area.grid.whole))[inside[found.sites]], study.points.layer
    if given.wants(keys.OUTPUT_SITES):
        crs = vectors.crs_for(area.grid.crs, layer)
        columns = {
            "rank": np.arange(len(sites)) + 1,
            "variance": found.variances[1:],
            "reduction": -np.diff(found.variances),
        }
        run.write_features(keys.OUTPUT_SITES, vectors.new_points(sites, crs, columns))
    if given.wants(keys.OUTPUT_REPORT):
        with stage(0.9, 1):
            picture = Picture(
                tr("Standard deviation now"), quick_look(model, study.area, 20_000, ["sd"])[0], "uncertainty"
            )
            existing = study.on_grid(model.samples)
            sections = [sites_section(found.variances, picture, existing, sites), *sections_of(model)]
            run.write_report(verdict, {**study.facts(model.samples), tr("Candidate cells"): str(area.grid)}, sections)
