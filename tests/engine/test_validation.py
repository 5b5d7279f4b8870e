import numpy as np
import pytest
from fields import codes, field, rmse, simulate
from numpy.testing import assert_allclose
from scipy import stats

from geostatmap.engine import (
    Comparison,
    GeostatError,
    ModelTree,
    OrdinaryKriging,
    Prediction,
    RandomForest,
    Samples,
    ThinPlateSpline,
    Transformed,
    TrendSurface,
    cross_validate,
)
from geostatmap.engine.comparison.blend import Blend
from geostatmap.engine.comparison.contestants import contestants
from geostatmap.engine.comparison.ranking import Standing, ranked
from geostatmap.engine.validation.cross import Validation
from geostatmap.engine.validation.scores import score


def skewed(count=60):
    base = field(count)
    cause = np.random.default_rng(1).normal(size=count)
    return Samples(base.coordinates, np.exp(base.values - 10 + 0.5 * cause), {"cause": cause})


def with_one_value_changed(samples):
    return samples.changed(values=np.where(np.arange(len(samples)) == 7, 40 * samples.values, samples.values))


def assert_only_other_folds_moved(before, after):
    own_fold = before.folds.number == before.folds.number[before.samples.rows == 7]
    for name in ("pred", "sd"):
        assert_allclose(
            after.table().get(name, own_fold)[own_fold], before.table().get(name, own_fold)[own_fold], rtol=1e-12
        )
    assert not np.allclose(after.prediction.mean[~own_fold], before.prediction.mean[~own_fold])


@pytest.mark.parametrize("scheme", ["random", "spatial"])
@pytest.mark.parametrize(
    "method",
    [
        Transformed(OrdinaryKriging(), "boxcox"),
        Transformed(ThinPlateSpline(), "normalscore"),
        ModelTree(committees=2),
        Blend({"kriging": OrdinaryKriging(), "trend": TrendSurface(), "spline": ThinPlateSpline()}),
    ],
)
def test_a_held_out_value_cannot_influence_its_own_prediction(method, scheme):
    assert_only_other_folds_moved(
        *(cross_validate(method.fit(s), scheme, 3) for s in (skewed(), with_one_value_changed(skewed())))
    )


def test_nor_through_tuning_or_kriged_residuals():
    method = RandomForest(trees=20, tune=True, krige_residuals=True, formula="cause")
    assert_only_other_folds_moved(
        *(cross_validate(method.fit(s), "random", 2) for s in (skewed(), with_one_value_changed(skewed())))
    )


def test_nor_anywhere_in_a_comparison():
    method = Comparison(["ordinarykriging", "trendsurface", "inversedistance", "blend"], folds=3)
    before, after = (
        {s.contestant.title: s.validation for s in method.fit(samples).standings}
        for samples in (skewed(), with_one_value_changed(skewed()))
    )
    assert {"Blend", "Ordinary kriging (log)"} <= set(before)
    for title in before:
        assert_only_other_folds_moved(before[title], after[title])


def clustered(seed):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (450, 2))
    points[:150] = rng.uniform(50, 950, (15, 2)).repeat(10, axis=0) + rng.normal(0, 15, (150, 2))
    whole = Samples(points, simulate(points, "0.05 Nug + 1 Exp(150)", rng))
    return whole.take(slice(150)), whole.take(slice(150, None))


def test_on_clustered_samples_spatial_folds_are_nearer_the_true_error():
    for seed in range(4):
        known, hidden = clustered(seed)
        model = OrdinaryKriging("0.05 Nug + 1 Exp(150)").fit(known)
        truth = rmse(model.predict(hidden).mean, hidden.values)
        automatic, random = (cross_validate(model, scheme, cells=hidden.coordinates) for scheme in ("auto", "random"))
        assert automatic.folds.scheme == "spatial"
        assert abs(automatic.scores().rmse - truth) < abs(random.scores().rmse - truth)
        assert np.median(automatic.folds.test_gaps) == pytest.approx(np.median(automatic.folds.map_gaps), rel=0.35)


def test_evenly_spread_samples_get_leave_one_out():
    assert cross_validate(OrdinaryKriging("1 Exp(100)").fit(field(150))).description.startswith("Leave-one-out")


def test_points_at_one_place_share_a_fold():
    base = field(40)
    twice = Samples(np.tile(base.coordinates, (2, 1)), np.r_[base.values, base.values + 0.1])
    validation = cross_validate(TrendSurface().fit(twice), "random", 5)
    assert (validation.folds.number[::2] == validation.folds.number[1::2]).all()


def test_scores_match_their_formulas():
    observed, mean, sd = np.array([1.0, 2.0, 4.0, 9.0]), np.array([1.5, 2.0, 3.0, 5.0]), np.array([1.0, 0.5, 2.0, 1.0])
    scores, z = score(observed, Prediction(mean, sd)), (observed - mean) / sd
    assert (scores.me, scores.mae, scores.coverage) == (1.125, 1.375, 0.75)
    assert (scores.r2, scores.msdr) == pytest.approx((1 - 17.25 / 38, np.mean(z**2)))
    normal_crps = sd * (z * (2 * stats.norm.cdf(z) - 1) + 2 * stats.norm.pdf(z) - np.pi**-0.5)
    assert scores.crps == pytest.approx(normal_crps.mean(), rel=0.003)


def test_a_blends_limits_and_exceedance_agree():
    members = {"kriging": Transformed(OrdinaryKriging()), "trend": Transformed(TrendSurface())}
    model = Blend(members).fit(skewed())
    prediction = model.predict(skewed(30).changed(coordinates=skewed(30).coordinates + 5))
    assert sum(model.weights.values()) == pytest.approx(1)
    assert_allclose(prediction.exceedance(prediction.quantile(0.8)), 0.2, atol=0.005)
    assert (prediction.quantile(0.01) > 0).all()


def test_within_the_noise_the_simpler_method_wins():
    model = Comparison(["ordinarykriging", "externaldriftkriging", "inversedistance", "blend"], folds=5).fit(field(120))
    assert model.results()["best"] == "ordinarykriging"
    assert "within the noise" in model.reasons[0]


def test_of_equal_errors_the_better_distribution_wins():
    rng = np.random.default_rng(0)
    sd = np.tile([0.1, 2.0], 200)
    samples = Samples(rng.uniform(0, 100, (400, 2)), sd * rng.normal(size=400))
    standings = [
        Standing(item, Validation(samples, Prediction(np.zeros(400), spread), ""), 0.0, 0.95)
        for item, spread in zip(contestants((), False, "", 0, 0), (np.full(400, samples.values.std()), sd))
    ]
    assert ranked(standings)[0] == standings[::-1]


def test_an_unknown_transform_is_refused():
    with pytest.raises(GeostatError, match="not a known transform"):
        Comparison(transform="logit")


def test_a_curved_covariate_beats_kriging():
    base, cause = field(150), np.random.default_rng(2).normal(size=150)
    samples = Samples(base.coordinates, base.values + 2 * np.cos(2 * cause), {"cause": cause})
    model = Comparison(["ordinarykriging", "regressionkriging", "gam"], folds=4).fit(samples)
    assert model.results()["best"] == "gam"


def test_one_method_failing_does_not_stop_the_rest():
    along = np.arange(40.0)
    model = Comparison(scheme="random", folds=4).fit(Samples(np.column_stack([along, along]), np.sin(along / 4)))
    ranking = model.tables()["ranking"]
    assert "method-failed" in codes(model)
    assert "one line" in ranking["note"][-1]
    assert ranking["rmse"][0] < 0.1
