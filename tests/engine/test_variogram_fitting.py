import numpy as np
import pytest
from fields import codes, field, meuse, reference
from numpy.testing import assert_allclose

from geostatmap.engine import GeostatError, Samples, Variogram, VariogramSettings, fit_variogram
from geostatmap.engine.variograms.least_squares import weighted_error
from geostatmap.engine.variograms.shapes import SHAPES

BINS = {"cutoff": 1300, "lag_width": 90}


def fit(samples, formula="", **settings):
    return fit_variogram(samples, VariogramSettings(**{"anisotropy": "none", **settings}), formula)


@pytest.mark.parametrize(
    ("case", "formula", "settings"),
    [
        ("default", "1", {}),
        ("constant", "1", BINS),
        ("cressie", "1", {**BINS, "estimator": "cressie"}),
        ("ffreq", "ffreq", BINS),
        ("ffreq_dist", "ffreq * dist", BINS),
        ("northeast", "1", BINS),
    ],
)
def test_bins_match_gstat(case, formula, settings):
    empirical = fit(meuse("ffreq", "dist"), formula, given=Variogram.parse("1 Nug"), **settings).empirical
    bins = empirical.directions[45] if case == "northeast" else empirical.bins
    expected = reference("meuse_bins").query("case == @case")
    assert bins.pairs.tolist() == expected.np.tolist()
    assert_allclose(bins.distance, expected.dist, rtol=1e-8)
    assert_allclose(bins.gamma, expected.gamma, rtol=1e-8)


@pytest.mark.parametrize(
    ("formula", "gstat"),
    [
        ("1", "0.01004124 Nug + 0.115257 Sph(967.264)"),
        ("ffreq", "0.00409497 Nug + 0.07406146 Sph(752.1326)"),
        ("ffreq * dist", "0.008494 Nug + 0.02896527 Sph(664.879)"),
    ],
)
def test_least_squares_is_as_good_as_gstat(formula, gstat):
    ours, theirs = fit(meuse("ffreq", "dist"), formula, model="Sph", method="wls", **BINS), Variogram.parse(gstat)
    assert weighted_error(ours.variogram, ours.empirical.bins) <= weighted_error(theirs, ours.empirical.bins)
    assert ours.variogram.structures[0].range == pytest.approx(theirs.structures[0].range, rel=0.005)


@pytest.mark.parametrize(
    ("model", "likelihood", "reach", "share", "sigma"),
    [("Exp", 65.06611, 332.304, 0.064685, 0.213494), ("Sph", 66.07661, 850.666, 0.108514, 0.230089)],
)
def test_reml_finds_the_highest_peak(model, likelihood, reach, share, sigma):
    ours = fit(meuse("ffreq", "dist"), "ffreq * dist", model=model, method="reml")
    found = ours.variogram
    assert ours.log_likelihood == pytest.approx(likelihood, abs=1e-4)
    assert_allclose(
        [found.structures[0].range, found.nugget / found.sill, found.sill**0.5], [reach, share, sigma], rtol=2e-3
    )


@pytest.mark.parametrize("method", ["wls", "reml", "igls"])
@pytest.mark.parametrize("model", SHAPES)
def test_every_model_follows_the_bins(model, method):
    ours = fit(field(150, seed=3), model=model, method=method)
    bins = ours.empirical.bins
    assert ours.variogram.structures[0].model == model
    assert_allclose(ours.variogram.semivariance(bins.distance[2:6]), bins.gamma[2:6], rtol=0.5)


@pytest.mark.parametrize("method", ["wls", "reml", "ml"])
@pytest.mark.parametrize("nugget", [0, 0.03])
def test_a_fixed_nugget_is_kept(method, nugget):
    assert fit(meuse(), model="Exp", method=method, nugget=nugget).variogram.nugget == nugget


def test_fixing_the_nugget_at_its_estimate_changes_nothing():
    free = fit(meuse("dist"), model="Exp", method="reml")
    fixed = fit(meuse("dist"), model="Exp", method="reml", nugget=free.variogram.nugget)
    assert fixed.log_likelihood == pytest.approx(free.log_likelihood, abs=1e-4)


@pytest.mark.parametrize("method", ["auto", "wls"])
def test_anisotropy_is_found_where_it_exists(method):
    samples = field(400, "0.05 Nug + 1 Exp(150, azimuth=60, ratio=0.25)")
    found = fit(samples, anisotropy="auto", method=method).variogram.structures[0]
    assert found.azimuth == pytest.approx(60, abs=15)
    assert found.ratio < 0.55


def test_anisotropy_is_seldom_found_where_it_does_not():
    assert sum(fit_variogram(field(100, seed=seed)).variogram.is_anisotropic for seed in range(10)) <= 2


@pytest.mark.parametrize("method", ["wls", "reml"])
def test_a_nested_fit_finds_both_scales(method):
    samples = field(450, "1 Sph(50) + 1.5 Gau(300)", seed=1)
    short, long = sorted(
        fit(samples, model="Gau", second_model="Sph", method=method, cutoff=400, lag_width=10).variogram.structures,
        key=lambda term: term.range,
    )
    assert 30 < short.effective_range < 80
    assert long.effective_range > 250


def test_a_smooth_field_gets_a_smooth_model():
    assert fit_variogram(field(200, "0.001 Nug + 1 Gau(200)")).variogram.structures[0].is_smooth


def test_noise_is_reported_as_pure_nugget():
    assert "pure-nugget" in codes(fit_variogram(field(150, "1 Nug")))
    assert "pure-nugget" not in codes(fit_variogram(field(150)))


def test_iterated_gls_ends_at_a_fixed_point():
    ours = fit(meuse("ffreq", "dist"), "ffreq * dist", model="Exp", method="igls", **BINS)
    residuals = ours.samples.values - ours.design.matrix @ ours.likelihood.evaluate(ours.variogram).coefficients
    again = fit(Samples(ours.samples.coordinates, residuals), model="Exp", method="wls", **BINS)
    assert again.variogram.sill == pytest.approx(ours.variogram.sill, rel=2e-3)
    assert again.variogram.structures[0].range == pytest.approx(ours.variogram.structures[0].range, rel=2e-3)


def test_impossible_requests_say_what_to_do():
    with pytest.raises(GeostatError, match="at least 5"):
        fit_variogram(field(4))
    with pytest.raises(GeostatError, match="REML"):
        fit(meuse(), model="Lin", method="ml")
    with pytest.raises(GeostatError, match="Raise the cutoff"):
        fit(meuse(), method="wls", cutoff=10)
    with pytest.raises(GeostatError, match="bins"):
        fit(meuse(), method="wls", lag_width=1e-3)


@pytest.mark.parametrize("nu", [0.2, 0.9, 1.3, 4.0, 20.0])
def test_the_matern_table_matches_the_bessel_function(nu):
    from scipy.special import gamma, kv

    h = np.geomspace(1e-6, 60, 5000)
    assert_allclose(SHAPES["Mat"].correlation(h.copy(), nu), 2 ** (1 - nu) / gamma(nu) * h**nu * kv(nu, h), atol=1e-9)
