"""Values beyond a detection limit: reading, kriging and scoring them."""

import numpy as np
import pytest
from fields import codes, field, half_censored, rmse
from numpy.testing import assert_allclose
from scipy import stats

from geostatmap import engine
from geostatmap.engine import GeostatError, OrdinaryKriging, Prediction, Samples, Transformed, Variogram
from geostatmap.engine.data.detection import read_readings
from geostatmap.engine.data.screening import suspect_findings
from geostatmap.engine.distributions.truncated import truncated_moments, truncated_quantile
from geostatmap.engine.validation.cross import Validation


def read(*texts, limit=None):
    return read_readings(list(texts), "z", range(len(texts)), limit)


@pytest.mark.parametrize("text", ["<0.05", "ND<0.05", "< 0,05", "nd <0.05", "≤0.05", "<=5e-2", "ND (0.05)", "0.05 U"])
def test_a_stated_limit_is_read(text):
    readings = read(text, "2", None, ">100")
    assert_allclose(readings.numbers, [0.05, 2, np.nan, 100])
    assert list(readings.sides) == [-1, 0, 0, 1] and not readings.findings


@pytest.mark.parametrize("text", ["ND", "n.d.", "BDL", "<LOD", "< LQ", "T", "trace", "not detected"])
def test_a_bare_non_detect_takes_the_given_limit_or_the_least_value(text):
    assert read(text, "0", "0.3", limit=0.1).numbers[0] == 0.1
    assumed = read(text, "0", "0.3", "<0.2")
    assert assumed.numbers[0] == 0.3 and assumed.findings[0].code == "detection-limit-assumed"
    with pytest.raises(GeostatError, match="Set the detection limit"):
        read(text, "0")


@pytest.mark.parametrize("text", ["<", "<abc", "<<1", "1<2", "<1.2.3", "<.", "ND 5"])
def test_other_text_is_refused(text):
    with pytest.raises(GeostatError, match="not numeric"):
        read("1", text)


def test_truncated_normals_are_scipys():
    low, high = np.array([[-np.inf, 0], [-1, 2], [3, np.inf], [-np.inf, -20], [30, 31], [0, 0.01]]).T
    mean, sd = np.full(6, 0.5), np.full(6, 2.0)
    exact = [stats.truncnorm((a - 0.5) / 2, (b - 0.5) / 2, 0.5, 2) for a, b in zip(low, high)]
    assert_allclose(np.transpose(truncated_moments(mean, sd, low, high)), [item.stats() for item in exact], 1e-4)
    assert_allclose(truncated_quantile(mean, sd, low, high, np.full(6, 0.3)), [item.ppf(0.3) for item in exact], 1e-6)


def test_kriging_with_bounds_is_the_posterior_that_rejection_sampling_gives():
    rng, variogram = np.random.default_rng(0), Variogram.parse("1 Exp(400)")
    points = rng.uniform(0, 500, (8, 2))
    values, sides = np.array([1.0, 0.4, -0.2, -0.2, -0.2, 0.5]), np.array([0, 0, -1, -1, -1, 1])
    model = OrdinaryKriging(variogram, mean=0).fit(Samples(points[:6], values, censored=sides))
    covariance = variogram.signal_between(points, points, exact=True)
    weights = np.linalg.solve(covariance[:2, :2], covariance[:2, 2:])
    draws = rng.multivariate_normal(values[:2] @ weights, covariance[2:, 2:] - covariance[2:, :2] @ weights, 1_000_000)
    kept = draws[(sides[2:] * (draws[:, :4] - values[2:]) > 0).all(axis=1)]
    prediction = model.predict(points[2:])
    assert_allclose(prediction.mean, kept.mean(axis=0), atol=0.03)
    assert_allclose(prediction.sd, kept.std(axis=0), atol=0.03)


def test_bounds_beat_half_the_limit_and_are_honest():
    outcomes = []
    for seed in range(8):
        points, values, is_below, places, logs = half_censored(seed)
        model = Transformed(OrdinaryKriging()).fit(Samples(points, values, censored=is_below))
        halved = Transformed(OrdinaryKriging()).fit(Samples(points, np.where(is_below, values / 2, values)))
        prediction = model.predict(places)
        lower, upper = np.log(prediction.interval())
        errors = [rmse(np.log(item.median), logs) for item in (prediction, halved.predict(places))]
        outcomes.append(
            [*errors, np.mean((lower < logs) & (logs < upper)), engine.cross_validate(model).scores().coverage]
        )
    ours, theirs, coverage, validated = np.mean(outcomes, axis=0)
    assert ours < 0.9 * theirs and 0.92 < coverage < 0.97 and 0.92 < validated < 0.97


@pytest.mark.parametrize("method", ["auto", "wls", "reml"])
def test_the_sill_is_that_of_the_whole_field(method):
    settings, ratios = engine.VariogramSettings("Exp", method, "none"), []
    for seed in range(3):
        whole = field(250, "0.1 Nug + 1 Exp(60)", seed)
        limit = np.median(whole.values)
        censored = Samples(whole.coordinates, np.maximum(whole.values, limit), censored=whole.values < limit)
        ours, true = (engine.fit_variogram(item, settings).variogram.sill for item in (censored, whole))
        ratios.append(ours / true)
    assert np.mean(ratios) == pytest.approx(1, abs=0.25)


@pytest.mark.parametrize("transform", ["none", "log", "sqrt", "boxcox", "normalscore"])
def test_under_any_transform_the_map_and_the_realisations_keep_to_the_limits(transform):
    points, values, is_below, places, logs = half_censored(0, 80)
    model = Transformed(engine.Simulation(realisations=20), transform).fit(Samples(points, values, censored=is_below))
    at_samples, limit = model.predict(points[is_below]), values.min()
    assert (at_samples.median < limit).all() and (at_samples.layers["realisations"] <= limit * (1 + 1e-9)).all()
    lower, upper = model.predict(places).interval()
    assert np.mean((lower <= np.exp(logs)) & (np.exp(logs) <= upper)) > 0.85
    assert "non-detects" in codes(model) and "non-detects-replaced" not in codes(model)


@pytest.mark.parametrize("method", [engine.InverseDistance(2), engine.ThinPlateSpline(), engine.TrendSurface()])
def test_other_methods_take_half_the_limit_and_say_so(method):
    points, values, is_below, places, _ = half_censored(0, 60)
    model = Transformed(method).fit(Samples(points, values, censored=is_below))
    halved = Transformed(method).fit(Samples(points, np.where(is_below, values / 2, values)))
    assert_allclose(model.predict(places).mean, halved.predict(places).mean)
    assert "non-detects-replaced" in codes(model)


def test_too_few_measured_values_give_a_map_and_a_warning():
    base = field(40)
    limit = np.sort(base.values)[-4]
    model = OrdinaryKriging().fit(
        Samples(base.coordinates, np.maximum(base.values, limit), censored=base.values <= limit)
    )
    assert "few-detects" in codes(model) and np.isfinite(model.predict([[500, 500]]).mean).all()


def test_indicators_follow_from_the_limits():
    samples = Samples(np.arange(14).reshape(7, 2), [5, 5, 100, 7, 3, 1, 20], censored=[-1, -1, 1, 0, 0, 0, -1])
    assert_allclose(samples.above(5).values, [0, 0, 1, 1, 0, 0, 1.5 / 6])
    assert_allclose(samples.above(100).values, [0, 0, 1, 0, 0, 0, 0])
    assert "threshold-within-limits" in codes(engine.IndicatorKriging("1 Exp(5)", threshold=5).fit(samples))
    assert "threshold-within-limits" not in codes(engine.IndicatorKriging("1 Exp(5)", threshold=20).fit(samples))


def test_repeats_with_limits_merge_to_the_limits_of_their_mean():
    samples = Samples([[0, 0], [0, 0], [5, 5], [5, 5]], [2, 4, 2, 6], censored=[True, True, True, False])
    assert_allclose(OrdinaryKriging().prepare(samples).limits, [[0, 3], [3, 4]])


def test_a_right_prediction_scores_as_calibrated_however_much_is_censored():
    rng = np.random.default_rng(0)
    mean = rng.normal(size=20_000)
    truth = mean + rng.normal(size=len(mean))
    samples = Samples(rng.normal(size=(len(mean), 2)), np.maximum(truth, -0.1), censored=truth < -0.1)
    right, narrow, biased = (
        Validation(samples, Prediction(mean + shift, np.full(len(mean), sd)), "")
        for shift, sd in ((0, 1), (0, 0.5), (1, 1))
    )
    assert right.scores(0.9).coverage == pytest.approx(0.9, abs=0.01) and narrow.scores(0.9).coverage < 0.75
    assert abs(right.scores().me) < 0.03 and biased.scores().me < -0.5
    assert right.scores().crps < biased.scores().crps
    assert not right.residuals[(truth < -0.1) & (mean < -0.1)].any()


def test_the_few_detections_among_many_non_detects_are_no_outliers():
    values = np.r_[np.full(30, 0.001), 0.005, 0.01, 0.04, 0.1, 0.3, 0.8]
    assert not suspect_findings(Samples(field(36).coordinates, values, censored=values == 0.001))
