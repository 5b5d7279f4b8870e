import sys

import numpy as np
import pytest
from fields import rmse, simulate
from numpy.testing import assert_allclose, assert_array_equal

from geostatmap.engine import DecisionTree, GeostatError, Locations, ModelTree, RandomForest, Samples
from geostatmap.engine.runtime.threads import using_threads


def simulated(count, noise=0.3, seed=0):
    rng = np.random.default_rng(seed)
    a, b, idle = rng.uniform(-1, 1, (3, count))
    values = np.sin(3 * a) + np.abs(b) + noise * rng.normal(size=count)
    return Samples(rng.uniform(0, 1000, (count, 2)), values, {"a": a, "b": b, "idle": idle})


@pytest.mark.parametrize("trees", [50, 300])
@pytest.mark.parametrize("noise", [0.05, 0.5])
def test_the_90_percent_interval_covers_85_to_95(noise, trees):
    held_out = simulated(2000, noise, seed=1)
    prediction = RandomForest(trees=trees).fit(simulated(500, noise)).predict(held_out)
    lower, upper = prediction.interval(0.9)
    assert 0.85 <= np.mean((lower <= held_out.values) & (held_out.values <= upper)) <= 0.95
    assert np.sqrt(np.mean(prediction.sd**2)) == pytest.approx(rmse(prediction.mean, held_out.values), rel=0.15)
    assert np.mean(prediction.exceedance(0.5)) == pytest.approx(np.mean(held_out.values > 0.5), abs=0.04)


def test_the_same_seed_gives_the_same_forest_on_any_number_of_threads():
    def predicted(threads, seed):
        with using_threads(threads):
            return RandomForest(trees=40, seed=seed).fit(simulated(150)).predict(simulated(50, seed=1)).columns(0.9)

    for name, values in predicted(1, 7).items():
        assert_array_equal(values, predicted(5, 7)[name])
    assert not np.array_equal(predicted(1, 7)["pred"], predicted(1, 8)["pred"])


@pytest.mark.parametrize("method", [RandomForest(trees=40), DecisionTree(), ModelTree(committees=2)])
def test_the_numbering_of_classes_does_not_matter(method):
    base, rng = simulated(300), np.random.default_rng(2)
    soil, effects = rng.integers(8, size=300), np.array([3, -2, 1, 4, -3, 0, 2, -1])

    def predicted(codes):
        samples = Samples(base.coordinates, base.values + effects[soil], {"soil": codes[soil].astype(str)})
        return method.fit(samples).predict(samples).mean

    assert_allclose(predicted(np.arange(8)), predicted(rng.permutation(8)), atol=1e-6)
    assert rmse(predicted(np.arange(8)), base.values + effects[soil]) < 0.9


def test_importance_and_applicability_follow_the_real_predictors():
    model = RandomForest("a + b + idle", trees=100, applicability=True).fit(simulated(300))
    assert model.importance.argsort().tolist() == [2, 1, 0]
    places = Locations(np.zeros((3, 2)), {"a": [0, 3, 0], "b": [0.5, 0.5, 0.5], "idle": [0, 0, 3]})
    assert model.predict(places).layers["applicability"].tolist() == [1, 0, 1]


def test_the_residuals_that_are_kriged_are_out_of_bag_and_help():
    base = simulated(500, 0.05)
    whole = base.changed(values=base.values + simulate(base.coordinates, "0.5 Exp(200)", np.random.default_rng(3)))
    known, hidden = whole.take(slice(300)), whole.take(slice(300, None))
    plain, kriged = (RandomForest("a + b", trees=100, krige_residuals=option).fit(known) for option in (False, True))
    assert_allclose(kriged.kriging.samples.values, plain.samples.values - plain.leave_one_out(np.arange(300)).mean)
    assert rmse(kriged.predict(hidden).mean, hidden.values) < 0.8 * rmse(plain.predict(hidden).mean, hidden.values)


def test_pruning_finds_a_step_and_ignores_noise():
    base, noise = simulated(400), np.random.default_rng(4).normal(size=400)
    assert DecisionTree().fit(base.changed(values=noise)).results()["leaves"] == 1
    assert DecisionTree().fit(base.changed(values=noise + 4 * (base.covariates["a"] > 0.2))).results()["leaves"] == 2


def test_a_model_trees_printed_rules_are_its_model():
    base = simulated(600)
    a, b = base.covariates["a"], base.covariates["b"]
    samples = base.changed(values=np.where(a > 0, 10 + 2 * b, -3 * b))
    model = ModelTree("a + b", committees=1, instances=0).fit(samples)
    rules = [rule.split("= ")[-1].replace("+ ", "+").replace("- ", "-").split() for rule in model.rules()]
    assert len(rules) == 2
    predicted = [float(words[0]) + float(words[1]) * 0.5 + float(words[3]) * 0.25 for words in rules]
    assert model.predict(Locations([[0, 0]], {"a": [0.5], "b": [0.25]})).mean[0] == pytest.approx(
        predicted[1], rel=1e-5
    )
    assert rmse(model.predict(samples).mean, samples.values) < 0.25


def test_without_scikit_learn_the_error_says_how_to_install_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "sklearn.tree", None)
    for platform, advice in (("win32", "OSGeo4W Shell"), ("darwin", "Terminal"), ("linux", "install")):
        monkeypatch.setattr(sys, "platform", platform)
        with pytest.raises(GeostatError, match=f"scikit-learn.*{advice}"):
            DecisionTree().fit(simulated(50))
