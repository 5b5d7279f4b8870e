import numpy as np
import pytest
from fields import field, meuse

from geostatmap.engine import OrdinaryKriging, Samples, VariogramSettings, fit_variogram
from geostatmap.engine.variograms.fitting import VariogramFit
from geostatmap.engine.variograms.following import BinTargets
from geostatmap.engine.variograms.model import Variogram


def log_zinc(*covariates):
    samples = meuse(*covariates, log=False)
    return samples.changed(values=np.log(samples.values))


def misfit(fit, own_noise=0.0):
    bins = fit.empirical.bins
    model = np.mean([fit.variogram.semivariance(bins.distance, azimuth) for azimuth in range(0, 180, 15)], axis=0)
    return np.sqrt(np.mean(np.log(bins.gamma / (model + own_noise)) ** 2))


def plain(fit):
    return VariogramFit(fit.samples, fit.design, fit.settings, follows_bins=False)


def test_meuse_log_zinc_levels_off_with_its_dots():
    fit = fit_variogram(log_zinc())
    assert fit.variogram.sill == pytest.approx(fit.empirical.bins.gamma[7:].mean(), rel=0.15)
    assert misfit(fit) < 0.15 and plain(fit).variogram.sill > 2


@pytest.mark.parametrize(
    ("formula", "nugget", "error"), [("", 0.05, None), ("", 0, None), ("", None, 0.15), ("ffreq", None, None)]
)
def test_the_bins_are_followed_and_the_likelihood_is_that_of_the_result(formula, nugget, error):
    samples = log_zinc("ffreq")
    if error:
        samples = Samples(samples.coordinates, samples.values, errors=np.full(len(samples), error))
    fit = fit_variogram(samples, VariogramSettings(nugget=nugget, anisotropy="none"), formula or "1")
    own_noise = (error or 0) ** 2
    assert misfit(fit, own_noise) < misfit(plain(fit), own_noise)
    assert nugget is None or fit.variogram.nugget == nugget
    true = fit.likelihood.evaluate(fit.variogram, free_scale=False).log_likelihood - fit.design.log_scale()
    assert fit.log_likelihood == pytest.approx(true, abs=1e-5)


def test_the_settings_of_the_plot_leave_the_fit_alone():
    settings = VariogramSettings(cutoff=700, lag_width=100, estimator="cressie")
    assert fit_variogram(log_zinc(), settings).variogram == fit_variogram(log_zinc()).variogram


@pytest.mark.parametrize("method", ["reml", "ml", "wls", "igls"])
def test_explicit_methods_have_no_penalty(method, monkeypatch):
    monkeypatch.setattr(BinTargets, "__init__", lambda *_: pytest.fail("The bins were followed."))
    settings = VariogramSettings(model="Sph", method=method, anisotropy="none")
    OrdinaryKriging(settings).fit(log_zinc())
    OrdinaryKriging(settings).fit(censored_zinc())


def censored_zinc():
    samples = log_zinc()
    return Samples(samples.coordinates, np.maximum(samples.values, 5.3), censored=samples.values < 5.3)


def test_non_detects_follow_the_bins_of_likely_values():
    fit = OrdinaryKriging(VariogramSettings(anisotropy="none")).fit(censored_zinc()).variogram_fit
    assert misfit(fit) < 0.2


def test_an_anisotropic_model_is_averaged_over_the_directions_of_the_pairs():
    along = np.arange(60.0)
    samples = Samples(np.column_stack([along, 0 * along]), np.sin(along))
    targets = BinTargets(samples, fit_variogram(samples).design)
    stretched = Variogram.parse("1 Exp(40, azimuth=0, ratio=0.25)")
    assert targets.ratios(stretched) == pytest.approx(targets.ratios(Variogram.parse("1 Exp(10)")))


def test_points_with_no_pair_within_the_cutoff_are_fitted_by_likelihood_alone():
    fit = fit_variogram(Samples([[0, 0], [1, 0], [0, 1], [1, 1], [0.5, 0.5]], [1.0, 2, 4, 3, 7]))
    assert fit.variogram.sill == pytest.approx(plain(fit).variogram.sill)


def test_in_a_large_sample_the_likelihood_keeps_the_short_distances():
    fit = fit_variogram(field(2500))
    near = [5.0, 20.0]
    assert fit.variogram.semivariance(near) == pytest.approx(plain(fit).variogram.semivariance(near), rel=0.05)


def test_the_bins_on_the_sphere_are_those_of_the_plot():
    rng = np.random.default_rng(0)
    directions = rng.normal(size=(150, 3))
    places = directions / np.linalg.norm(directions, axis=1)[:, None]
    fit = fit_variogram(Samples(6.4e6 * places, np.sin(4 * places).sum(axis=1) + rng.normal(0, 0.2, 150)))
    assert BinTargets(fit.samples, fit.design).gamma == pytest.approx(fit.empirical.bins.gamma)
    assert misfit(fit) < misfit(plain(fit))
