import tracemalloc

import numpy as np
import pytest
from fields import codes, field, noisy_surface, rmse, surface
from numpy.testing import assert_allclose

from geostatmap.engine import (
    AdditiveModel,
    ExternalDriftKriging,
    GeographicallyWeightedRegression,
    InverseDistance,
    Locations,
    OrdinaryKriging,
    RegressionKriging,
    Samples,
    ThinPlateSpline,
    TrendSurface,
    Variogram,
    VariogramSettings,
    cross_validate,
    fit_variogram,
)
from geostatmap.engine.kriging import dual_equations, stationary
from geostatmap.engine.numerics import far_field
from geostatmap.engine.numerics.chebyshev import lattice
from geostatmap.engine.variograms import empirical
from geostatmap.engine.variograms.shapes import SHAPES

CELLS = lattice(np.linspace(-100, 1100, 170), np.linspace(0, 1000, 150))
# A hole and a cut corner, as a mask would leave.
CELLS = CELLS[(np.linalg.norm(CELLS - 400, axis=1) > 150) & (CELLS.sum(axis=1) < 1800)]
SOME = slice(None, None, 11)
VARIOGRAM = "0.01 Nug + 0.5 Exp(300)"


@pytest.mark.parametrize(
    "method",
    [
        *(OrdinaryKriging(f"0.05 Nug + 1 {name}(250)") for name in SHAPES if name != "Pow"),
        OrdinaryKriging("0.05 Nug + 0.001 Pow(1.2)"),
        OrdinaryKriging("1 Exp(300, azimuth=30, ratio=0.2)"),
        OrdinaryKriging("0.5 Sph(100, azimuth=80, ratio=0.5) + 1 Mat(200, nu=1.3, azimuth=10, ratio=0.4) + 0.1 Err"),
        OrdinaryKriging("0.05 Nug + 1 Sph(300)", block_size=15),
        RegressionKriging("0.05 Nug + 1 Exp(200)", degree=2),
        ThinPlateSpline(),
        InverseDistance(2.5),
    ],
)
def test_the_far_field_stays_within_1e_5_of_direct(method):
    model = method.fit(field(500))
    expanded, direct = model.predict(CELLS), model.predict(CELLS[SOME])
    assert expanded.tallies[far_field.FAR_FIELD_USED] == len(CELLS)
    assert direct.tallies[far_field.FAR_FIELD_USED] == 0
    spread = model.samples.values.std()
    assert_allclose(expanded.mean[SOME], direct.mean, rtol=0, atol=1e-5 * spread)
    if method.has_uncertainty:
        assert_allclose(expanded.sd[SOME] ** 2, direct.sd**2, rtol=0, atol=1e-5 * spread**2)


def test_an_expansion_that_fails_its_check_falls_back(monkeypatch):
    monkeypatch.setattr(far_field, "_LINEAR_BASES", (far_field.Chebyshev(3),))
    model = OrdinaryKriging(VARIOGRAM).fit(field(500))
    prediction = model.predict(CELLS)
    assert prediction.tallies[far_field.FAR_FIELD_USED] == 0
    assert_allclose(prediction.mean[SOME], model.predict(CELLS[SOME]).mean, rtol=1e-9)


@pytest.mark.slow
def test_the_fallback_is_near_the_global_map_and_has_no_steps(monkeypatch):
    samples = noisy_surface(3000)
    samples = samples.take(np.linalg.norm(samples.coordinates - 500, axis=1) > 150)
    line = np.column_stack([np.linspace(0, 1000, 20_000), np.linspace(380, 610, 20_000)])
    whole = ExternalDriftKriging(VARIOGRAM, degree=1).fit(samples).predict(line)
    monkeypatch.setattr(stationary, "ALL_POINTS_UP_TO", 1000)
    monkeypatch.setattr(dual_equations, "_MOST_ROUNDS", 2)
    model = ExternalDriftKriging(VARIOGRAM, degree=1).fit(samples)
    patched = model.predict(line)
    assert "approximate-neighbourhood" in codes(model)
    assert rmse(patched.mean, whole.mean) < 0.2 * np.mean(whole.sd)
    assert_allclose(patched.sd, whole.sd, rtol=0.1)
    # The global map has no steps, so a seam would show as one in the difference.
    for values in (patched.mean - whole.mean, patched.sd - whole.sd):
        assert np.abs(np.diff(values, 2)).max() < 3e-4
    assert_allclose(model.predict(line[7::13]).mean, patched.mean[7::13], rtol=1e-9)


def test_vecchia_recovers_an_anisotropic_variogram_under_a_trend():
    base = field(2500, "0.1 Nug + 1 Exp(80, azimuth=120, ratio=0.4)")
    fit = fit_variogram(base.changed(values=base.values + base.coordinates[:, 0] / 100), degree=1)
    (term,) = fit.variogram.structures
    assert "approximate-fit" in codes(fit)
    assert (term.model, term.azimuth) == ("Exp", pytest.approx(120, abs=8))
    assert_allclose([fit.variogram.nugget, term.sill / term.range, term.ratio], [0.1, 1 / 80, 0.4], rtol=0.3)


@pytest.mark.parametrize("cutoff", [None, 20])
def test_sampled_pairs_give_the_same_empirical_variogram(monkeypatch, cutoff):
    samples, settings = noisy_surface(4000), VariogramSettings(cutoff=cutoff, given=Variogram.parse(VARIOGRAM))
    every = fit_variogram(samples, settings).empirical
    monkeypatch.setattr(empirical, "ALL_PAIRS_UP_TO", 1000)
    sampled = fit_variogram(samples, settings).empirical
    assert sampled.is_sampled
    assert_allclose(sampled.bins.gamma, every.bins.gamma, rtol=0.08)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("method", "largest_error"),
    [
        (RegressionKriging(VARIOGRAM), 0.06),
        (TrendSurface(estimation="gls", variogram=VARIOGRAM), 0.7),
        (ThinPlateSpline(), 0.04),
        (GeographicallyWeightedRegression(degree=1), 0.05),
        (AdditiveModel("s(x, y) + cause"), 0.4),
        (InverseDistance(), 2.5),
    ],
)
def test_large_samples_need_no_square_matrix(method, largest_error):
    base, rng = noisy_surface(25_000), np.random.default_rng(1)
    cause, places = rng.normal(size=25_000), rng.uniform(300, 500, (500, 2))
    samples = Samples(base.coordinates, base.values + 2 * cause, {"cause": cause})
    tracemalloc.start()
    try:
        model = method.fit(samples)
        prediction = model.predict(Locations(places, {"cause": np.ones(500)}))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 0.1 * 8 * len(samples) ** 2
    assert rmse(prediction.mean, surface(places) + 2) < largest_error


def test_validation_of_a_large_sample_tests_a_part():
    validation = cross_validate(OrdinaryKriging(VARIOGRAM).fit(noisy_surface(12_000)))
    assert "4,000 of the 12,000" in validation.description
    assert validation.scores().rmse == pytest.approx(0.11, abs=0.01)


@pytest.mark.slow
def test_a_few_outliers_do_not_make_the_sampled_likelihood_a_lottery():
    def fitted_nugget(seed):
        samples, rng = noisy_surface(12_000, seed=seed), np.random.default_rng(seed)
        spikes = 8.0 * (rng.permutation(12_000) < 24)
        return fit_variogram(
            samples.changed(values=samples.values + spikes), VariogramSettings("Exp", anisotropy="none")
        ).variogram.nugget

    assert_allclose([fitted_nugget(seed) for seed in range(3)], 0.1**2 + 8**2 * 24 / 12_000, rtol=0.15)


@pytest.mark.parametrize("variogram", ["0.1 Nug + 1 Sph(200)", "1 Pen(90, azimuth=20, ratio=0.3) + 0.5 Cir(300)"])
@pytest.mark.parametrize("block_size", [0, 40])
def test_squares_that_use_only_the_samples_in_range_give_the_same_map(variogram, block_size):
    model = ExternalDriftKriging(variogram, degree=1, block_size=block_size).fit(field(120))
    cells = CELLS * 2 - 500
    many, few = model.predict(cells), model.predict(cells[SOME])
    assert_allclose([many.mean[SOME], many.sd[SOME]], [few.mean, few.sd], rtol=1e-8)
