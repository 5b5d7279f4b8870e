import numpy as np
import pytest
from fields import codes, field, meuse, meuse_grid, noisy_surface, reference, rmse, surface
from numpy.testing import assert_allclose

from geostatmap.engine import (
    AdditiveModel,
    GeographicallyWeightedRegression,
    GeostatError,
    Locations,
    RegressionKriging,
    Samples,
    ThinPlateSpline,
    TrendSurface,
    VariogramSettings,
    cross_validate,
)
from geostatmap.engine.variograms.confidence import confidence_limits

GWR = GeographicallyWeightedRegression
FAMILY = [
    TrendSurface(),
    TrendSurface(estimation="gls"),
    RegressionKriging(),
    ThinPlateSpline(),
    GWR(),
    AdditiveModel(),
]
TARGETS = np.random.default_rng(1).uniform(0, 1000, (200, 2))


def test_a_degree_5_surface_does_not_care_about_the_origin():
    near, shift = field(120), np.array([500_000.0, 5_800_000.0])
    far = Samples(near.coordinates + shift, near.values)
    here, there = (
        TrendSurface(degree=5).fit(near).predict(TARGETS),
        TrendSurface(degree=5).fit(far).predict(TARGETS + shift),
    )
    assert_allclose(there.mean, here.mean, rtol=1e-9)
    assert_allclose(there.sd, here.sd, rtol=1e-9)


def test_confidence_limits_match_nlme():
    settings = VariogramSettings("Exp", "reml", "none")
    fit = RegressionKriging(settings, formula="ffreq * dist").fit(meuse("ffreq", "dist")).fit
    ours = {row.name: (row.lower, row.estimate, row.upper) for row in confidence_limits(fit.best, fit.likelihood, True)}
    rows = [ours[name] for name in ("Range (exponential)", "Nugget share", "Standard deviation")]
    assert_allclose(rows, reference("meuse_gls_limits"), rtol=0.02)


def test_the_splines_errors_match_fields():
    model = ThinPlateSpline(5000).fit(meuse())
    noise = model.system.smoothing * model.system.energy / model.system.freedom
    fields = reference("meuse_regression")
    # fields divides the sum of squares by all 155 points, where the plane has used up 3.
    assert_allclose(noise, fields.given_noise * 155 / 152, rtol=1e-6)
    assert_allclose(model.predict(meuse_grid()).sd ** 2 - noise, fields.given_se**2 * 155 / 152, rtol=1e-6)


def test_an_interpolating_spline_honours_the_samples():
    samples = field(50)
    prediction = ThinPlateSpline(0).fit(samples).predict(samples.coordinates)
    assert_allclose(prediction.mean, samples.values, rtol=1e-9)
    assert_allclose(prediction.sd, 0, atol=1e-4)


@pytest.mark.parametrize(
    "method",
    [
        TrendSurface(degree=2),
        TrendSurface(estimation="gls", variogram="0.1 Nug + 1 Exp(200)"),
        ThinPlateSpline(500),
        GWR(degree=1, kernel="gaussian", adaptive=False, bandwidth=300),
    ],
)
def test_leave_one_out_equals_refitting(method):
    model = method.fit(field(25))
    assert_allclose(
        cross_validate(model, "loo").prediction.mean, cross_validate(model, "random", folds=25).prediction.mean
    )


def test_local_regression_kriging_keeps_one_trend_and_nears_the_global_map():
    whole, local = (
        RegressionKriging("0.1 Nug + 1 Exp(100)", count, degree=1).fit(field(200)).predict(TARGETS) for count in (0, 60)
    )
    assert_allclose(local.layers["trend"], whole.layers["trend"])
    assert_allclose(local.mean, whole.mean, atol=0.02)
    assert_allclose(local.sd, whole.sd, rtol=0.005)


def test_gwr_recovers_a_coefficient_that_varies():
    rng = np.random.default_rng(0)
    points, cause = rng.uniform(0, 1000, (600, 2)), rng.normal(size=600)
    samples = Samples(points, cause * points[:, 0] / 500 + 0.1 * rng.normal(size=600), {"cause": cause})
    for criterion in ("aicc", "cv"):
        slopes = (
            GWR(criterion=criterion)
            .fit(samples)
            .predict(Locations(TARGETS, {"cause": np.ones(200)}))
            .layers["coefficients"]
        )
        assert rmse(slopes[:, 1], TARGETS[:, 0] / 500) < 0.06


@pytest.mark.parametrize(
    "settings",
    [
        {"bandwidth": 15},
        {"adaptive": False, "bandwidth": 60},
        {"kernel": "gaussian", "adaptive": False, "bandwidth": 30},
    ],
)
def test_singular_gwr_windows_leave_no_holes_or_wild_values(settings):
    base = field(150)
    model = GWR(**settings).fit(Samples(base.coordinates, base.values, {"east": base.coordinates[:, 0] > 700}))
    prediction = model.predict(Locations(3 * TARGETS - 1000, {"east": np.arange(200) % 2}))
    assert "term-dropped-locally" in codes(model)
    assert base.values.min() - 3 < prediction.mean.min() < prediction.mean.max() < base.values.max() + 3
    assert np.isfinite(prediction.sd).all()


@pytest.mark.parametrize("method", FAMILY)
def test_a_collinear_covariate_changes_nothing(method):
    base = meuse("dist")
    doubled = base.changed(covariates={**base.covariates, "twin": 2 * base.covariates["dist"] + 1})
    model, plain = method.fit(doubled), method.fit(base).predict(base).mean
    assert "term-dropped" in codes(model)
    # A GAM keeps the twin's curved part, which gives it a second way to bend.
    assert_allclose(model.predict(doubled).mean, plain, atol=0.02 if isinstance(method, AdditiveModel) else 1e-6)


@pytest.mark.parametrize("method", FAMILY)
def test_25_points_work_and_4_say_what_is_needed(method):
    samples = meuse("dist", "elev", "om").take(slice(0, 150, 6))
    prediction = method.fit(samples).predict(meuse("dist", "elev", "om"))
    assert 1 < np.nanmin(prediction.mean) < np.nanmax(prediction.mean) < 4.5
    with pytest.raises(GeostatError, match=r"Too few points.*at least \d"):
        method.fit(samples.take(slice(4)))


@pytest.mark.parametrize("method", [TrendSurface(), ThinPlateSpline(), AdditiveModel(), RegressionKriging(degree=1)])
def test_points_on_a_line_cannot_carry_a_surface(method):
    along = np.arange(30.0)
    with pytest.raises(GeostatError, match="one line"):
        method.fit(Samples(np.column_stack([along, 2 * along]), np.sin(along)))


@pytest.mark.parametrize("method", [ThinPlateSpline(), AdditiveModel("s(x, y, k=150)")])
def test_smoothers_recover_a_surface_with_honest_intervals(method):
    prediction, fresh = method.fit(noisy_surface(700)).predict(TARGETS), np.random.default_rng(5).normal(0, 0.1, 200)
    lower, upper = prediction.interval()
    assert rmse(prediction.mean, surface(TARGETS)) < 0.09
    assert np.mean((lower < surface(TARGETS) + fresh) & (surface(TARGETS) + fresh < upper)) > 0.9
