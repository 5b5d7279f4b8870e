"""The automatic map: what it gains over plain kriging, and that it takes whatever kriging takes."""

import pickle
import sys

import numpy as np
import pytest
from fields import codes, field, half_censored, meuse, noisy_surface, passes, rmse, simulate, surface
from numpy.testing import assert_allclose

from geostatmap.engine import AutomaticMap, Classes, GeostatError, Locations, OrdinaryKriging, Samples, cross_validate
from geostatmap.engine.reports.models import sections_of


def coverage(prediction, truth):
    lower, upper = prediction.interval()
    return float(np.mean((lower <= truth) & (truth <= upper)))


def halves(seed, count=150, variogram="0.1 Nug + 1 Exp(200)"):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count + 300, 2))
    return rng, points, simulate(points, variogram, rng), slice(count), slice(count, None)


def test_a_skewed_variable_gets_a_better_distribution_than_krigings():
    ratios, coverages = [], []
    for seed in range(4):
        _, points, logs, known, hidden = halves(seed)
        values = np.exp(1.2 * logs)
        ours, plain = (
            method.fit(Samples(points[known], values[known])).predict(points[hidden])
            for method in (AutomaticMap(), OrdinaryKriging())
        )
        assert ours.quantile(0.001).min() >= 0
        ratios.append(ours.crps(values[hidden]).mean() / plain.crps(values[hidden]).mean())
        coverages.append(coverage(ours, values[hidden]))
    assert np.mean(ratios) < 0.9 and 0.92 < np.mean(coverages) < 0.98


def test_the_spread_follows_the_local_roughness():
    rng, points, values, known, hidden = halves(0, 300, "1 Mat(150, nu=1.5)")
    values += rng.normal(size=len(values)) * np.where(points[:, 0] > 500, 1.0, 0.1)
    sd = AutomaticMap().fit(Samples(points[known], values[known])).predict(points[hidden]).sd
    assert sd[points[hidden, 0] > 600].mean() > 2 * sd[points[hidden, 0] < 400].mean()


def with_covariates(seed, effect):
    rng, points, values, known, hidden = halves(seed, 200)
    columns = {name: rng.normal(size=len(points)) for name in ("useful", *"abcde")}
    columns["soil"] = Classes.of(rng.choice(["clay", "sand", "peat"], len(points)))
    values += effect(columns["useful"])
    samples = Samples(points, values, columns)
    return samples.take(known), samples.take(hidden)


def test_a_covariate_is_used_if_it_helps_and_the_report_says_how_much():
    known, hidden = with_covariates(0, lambda useful: useful)
    model = AutomaticMap().fit(known)
    assert model.covariates[0] == "useful" and len(model.covariates) <= 2
    assert rmse(model.predict(hidden.locations()).mean, hidden.values) < 0.75
    assert 0.3 < model.gains["useful"] < 0.6
    assert any("'useful' is used as a linear term" in line and "lowers the error" in line for line in model.summary())
    assert sum("is not used" in line for line in model.summary()) >= 5
    assert [section.title for section in sections_of(model)] == ["Covariates", "Models in the average"]
    with pytest.raises(GeostatError, match="lack the covariate 'useful'"):
        model.predict(hidden.coordinates)


def test_a_curve_is_found_by_the_forest_and_missed_without_scikit_learn(monkeypatch):
    known, hidden = with_covariates(0, lambda useful: 2 * np.cos(2 * useful))
    model = AutomaticMap().fit(known)
    assert "useful" in model.candidates.terms.forest.names
    with_forest = rmse(model.predict(hidden.locations()).mean, hidden.values)
    monkeypatch.setitem(sys.modules, "sklearn.tree", None)
    without = AutomaticMap().fit(known)
    assert with_forest < 0.7 * rmse(without.predict(hidden.locations()).mean, hidden.values)
    assert "method-unavailable" in codes(without) and "method-unavailable" not in codes(model)


def test_noise_costs_little():
    ratios = []
    for seed in range(4):
        known, hidden = with_covariates(seed, lambda useful: 0)
        noisy = AutomaticMap().fit(known).predict(hidden.locations())
        plain = AutomaticMap().fit(known.changed(covariates={})).predict(hidden.coordinates)
        ratios.append(rmse(noisy.mean, hidden.values) / rmse(plain.mean, hidden.values))
    assert np.mean(ratios) < 1.02


def test_its_scores_are_not_flattered_by_its_own_choices():
    rng = np.random.default_rng(0)
    noise = Samples(
        rng.uniform(0, 1000, (50, 2)), rng.normal(size=50), {f"c{i}": rng.normal(size=50) for i in range(60)}
    )
    validation = cross_validate(AutomaticMap().fit(noise), folds=5)
    assert "everything refitted" in validation.description and validation.scores().r2 < 0.05


def test_ten_points_give_honest_intervals():
    coverages = []
    for seed in range(30):
        _, points, values, known, hidden = halves(seed, 10)
        model = AutomaticMap().fit(Samples(points[known], values[known]))
        coverages.append(coverage(model.predict(points[hidden]), values[hidden]))
    assert np.mean(coverages) > 0.9 and "few-points" in codes(model)


@pytest.mark.slow
def test_a_large_sample():
    places = np.random.default_rng(1).uniform(0, 1000, (500, 2))
    model = AutomaticMap().fit(noisy_surface(12_000))
    assert rmse(model.predict(places).mean, surface(places)) < 0.03


def test_non_detects_are_bounds():
    points, values, is_below, places, logs = half_censored(0)
    model = AutomaticMap().fit(Samples(points, values, censored=is_below))
    halved = AutomaticMap().fit(Samples(points, np.where(is_below, values / 2, values)))
    ours, theirs = (coverage(item.predict(places), np.exp(logs)) for item in (model, halved))
    assert ours > max(0.9, theirs) and "non-detects" in codes(model)
    assert (model.predict(points[is_below]).median < values.min()).all()


def test_samples_count_by_their_errors():
    base, errors = field(150), np.resize([0.05, 3.0], 150)
    values = base.values + errors * np.random.default_rng(1).normal(size=150)
    told, untold = (AutomaticMap().fit(Samples(base.coordinates, values, errors=own)) for own in (errors, None))
    ours, theirs = (rmse(model.predict(base.coordinates).mean, base.values) for model in (told, untold))
    assert ours < 0.5 * theirs
    assert 0.9 < cross_validate(told, folds=5).scores().coverage < 0.99


@pytest.mark.slow
def test_tracks_are_levelled():
    points, values, truth = passes(1)
    model, places = AutomaticMap().fit(Samples(points, values)), np.random.default_rng(0).uniform(0, 288, (500, 2))
    assert "tracks-levelled" in codes(model) and rmse(model.predict(places).mean, truth(places)) < 0.35


@pytest.mark.parametrize("layout", ["line", "sphere"])
def test_layouts_with_no_direction(layout):
    rng = np.random.default_rng(0)
    directions = rng.normal(size=(80, 3))
    on_sphere = 6.4e6 * directions / np.linalg.norm(directions, axis=1)[:, None]
    points = on_sphere if layout == "sphere" else rng.uniform(0, 6e6, (80, 1)) * [1, 0.5]
    values = np.sin(points[:, 0] / 3e6)
    model = AutomaticMap().fit(Samples(points[:60], values[:60]))
    assert rmse(model.predict(Locations(points[60:])).mean, values[60:]) < 0.15


def test_it_passes_through_the_samples_and_travels_to_a_cluster():
    samples = meuse("dist", "ffreq", log=False)
    model = pickle.loads(pickle.dumps(AutomaticMap().fit(samples)))
    assert_allclose(model.predict(samples.locations()).mean, samples.values, rtol=1e-6)
