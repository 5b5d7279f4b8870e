"""The quick criterion of small automatic fits is the general one, and its slopes are the true ones."""

from dataclasses import replace

import numpy as np
import pytest

from geostatmap.engine import Samples
from geostatmap.engine.trend.design import Design
from geostatmap.engine.trend.formula import Formula
from geostatmap.engine.variograms.analytic import AnalyticTrial, PackedSamples
from geostatmap.engine.variograms.criterion import DifferencedTrial
from geostatmap.engine.variograms.family import Family, KnownError
from geostatmap.engine.variograms.following import BinTargets
from geostatmap.engine.variograms.likelihood import ExactLikelihood

FAMILIES = [
    *(Family((model,), 140.0, anisotropic=True) for model in ("Exp", "Sph", "Gau", "Cir", "Pen")),
    *(Family(("Mat",), 140.0, nu) for nu in (1.0, 1.5, 2.5)),
    Family(("Exp", "Mat"), 140.0, 2.5, anisotropic=True),
    Family(("Exp",), 140.0, nugget=0.0),
]


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.title)
@pytest.mark.parametrize("follows_bins", [False, True])
@pytest.mark.parametrize("has_errors", [False, True])
@pytest.mark.parametrize("stretch", [0.0, 0.4])
def test_analytic_trials_agree_with_differenced_ones(family, follows_bins, has_errors, stretch):
    rng = np.random.default_rng(0)
    places, height = rng.uniform(0, 100, (50, 2)), rng.normal(size=50)
    samples = Samples(places, np.sin(places / 20).sum(axis=1) + height + rng.normal(0, 0.3, 50), {"height": height})
    if has_errors:
        samples = samples.with_errors(rng.uniform(0.1, 0.3, 50))
        family = replace(family, known_error=KnownError(0.04, 0.8))
    design = Design(Formula.read("", samples), samples)
    likelihood = ExactLikelihood(samples.coordinates, design.matrix, samples.values, samples.errors)
    targets = BinTargets(samples, design) if follows_bins else None
    parameters = family.start(0.4, 0.1, {"north": stretch, "diagonal": -2 * stretch})

    quick = AnalyticTrial(PackedSamples(likelihood, targets), family, parameters)
    general = DifferencedTrial(likelihood, True, targets, family, parameters)

    assert (quick.score, quick.scale) == pytest.approx((general.score, general.scale), rel=1e-9)
    assert quick.slope() == pytest.approx(general.slope(), rel=1e-3, abs=2e-3)
    assert np.linalg.eigvalsh(quick.information()).min() > 0
    assert np.diagonal(quick.information()) == pytest.approx(np.diagonal(general.information()), rel=3)
