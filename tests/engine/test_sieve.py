"""The sieve must find what a walk down each tree finds, to the last bit."""

import pickle

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from geostatmap.engine import Classes, Locations, RandomForest, Samples
from geostatmap.engine.learning import ensemble, sieve
from geostatmap.engine.learning.row_sets import sort_keys


def covariates(xy, rng):
    """Smooth, tied, constant and pure noise, with two sets of classes."""
    return {
        "smooth": np.sin(xy[:, 0] / 200) + 0.05 * rng.normal(size=len(xy)),
        "steps": np.round(xy[:, 1] / 250) - 2,
        "flat": np.zeros(len(xy)),
        "noise": rng.normal(size=len(xy)),
        "soil": Classes.of([f"s{code}" for code in (xy.sum(axis=1) // 400).astype(int)]),
        "crop": Classes.of(rng.choice(list("abc"), len(xy))),
    }


def forest(rng, count=200, classes=False, **settings):
    xy = rng.uniform(0, 1000, (count, 2))
    values = np.sin(xy[:, 0] / 150) + xy.sum(axis=1) // 400 % 2 + 0.3 * rng.normal(size=count)
    values = Classes.of(np.round(values).astype(int).astype(str)) if classes else values
    return RandomForest(**{"trees": 30, **settings}).fit(Samples(xy, values, covariates(xy, rng)))


def cells(rng, count, side=1000):
    xy = rng.uniform(0, side, (count, 2))
    return Locations(xy, covariates(xy, rng))


def walked(model, table):
    members = model.ensemble.members
    return sum(member.means[member.tree.leaves(table)] for member in members) / len(members)


def allow_splits(monkeypatch, count):
    monkeypatch.setattr(sieve, "_affordable_splits", lambda *_: count)


@pytest.mark.parametrize("classes", [False, True])
@pytest.mark.parametrize("rows", [1, 63, 64, 700, 4096, 9001])
def test_votes_are_those_of_the_walk(monkeypatch, rows, classes):
    rng = np.random.default_rng([rows, classes])
    allow_splits(monkeypatch, np.inf)
    monkeypatch.setattr(sieve, "_SPLITS_AT_ONCE", 300)
    monkeypatch.setattr(ensemble, "MOST_TREES", 13)
    model = forest(rng, classes=classes)
    for side in (1, 200, 1000):
        places = cells(rng, rows, side)
        table = model.predictors.at(places)
        assert_array_equal(model.ensemble.votes(table, places.coordinates), walked(model, table))
        assert_array_equal(model.ensemble.votes(table), walked(model, table))


def test_values_on_and_beside_thresholds_in_trees_of_many_leaves(monkeypatch):
    rng = np.random.default_rng(0)
    allow_splits(monkeypatch, np.inf)
    model = forest(rng, 2000, trees=3)
    table = model.predictors.at(cells(rng, 4000))
    nodes = model.ensemble.members[0].tree.nodes
    assert nodes.n_leaves > 256
    for column in np.flatnonzero(~model.predictors.is_class):
        cuts = nodes.threshold[nodes.feature == column].astype(np.float32)
        beside = [np.nextafter(cuts, np.float32(end)) for end in (-np.inf, np.inf)]
        table[:, column] = rng.choice(np.concatenate([cuts, *beside, [0.0, -0.0, 1e30, -1e30]]), len(table))
    assert_array_equal(model.ensemble.votes(table), walked(model, table))


def test_sort_keys_keep_order_and_ties():
    values = np.array([-1e30, -1, -1e-45, -0.0, 0.0, 1e-45, 1, 1e30], dtype=np.float32)
    assert_array_equal(np.sign(np.diff(sort_keys(3, values))), np.sign(np.diff(values.astype(float))))
    assert sort_keys(2, values).max() < sort_keys(3, values).min()


def test_trees_that_are_one_leaf(monkeypatch):
    allow_splits(monkeypatch, np.inf)
    xy = np.random.default_rng(0).uniform(0, 1000, (10, 2))
    model = RandomForest(trees=20).fit(Samples(xy, np.arange(10) == 0))
    assert {member.tree.nodes.node_count == 1 for member in model.ensemble.members} == {False, True}
    assert_array_equal(model.ensemble.votes(model.predictors.table), walked(model, model.predictors.table))


@pytest.mark.parametrize("kriged", [False, True])
def test_a_map_is_the_same_whichever_blocks_are_sieved(monkeypatch, kriged):
    rng = np.random.default_rng(1)
    model, places = forest(rng, krige_residuals=kriged, variogram="0.1 Nug + 0.1 Exp(100)"), cells(rng, 9000)
    allow_splits(monkeypatch, -1)
    expected = model.predict(places)
    for splits in (1000, np.inf):
        allow_splits(monkeypatch, splits)
        found = pickle.loads(pickle.dumps(model)).predict(places)
        assert_array_equal(found.mean, expected.mean)
        assert_array_equal(found.sd, expected.sd)


def test_similar_rows_are_sieved_and_few_or_unlike_ones_are_walked():
    rng = np.random.default_rng(2)
    model = forest(rng, 1500, trees=100, formula="smooth + soil + y")
    ((_, own),) = model.ensemble._sieves
    assert own.answers(model.predictors.at(cells(rng, 4096, 50))) is not None
    assert own.answers(model.predictors.at(cells(rng, 20, 50))) is None
    assert own.answers(model.predictors.at(cells(rng, 4096))) is None
