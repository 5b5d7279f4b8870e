"""Kriging close targets in groups must give what a system for each target gives."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from geostatmap.engine import ExternalDriftKriging, OrdinaryKriging, Samples
from geostatmap.engine.data.region import compact_groups
from geostatmap.engine.kriging import nearest, shared_core

MODEL = "0.1 Nug + 1 Exp(200)"
METHODS = [
    OrdinaryKriging(MODEL, 32),
    OrdinaryKriging(MODEL, 4),
    OrdinaryKriging("0.1 Nug + 1 Sph(300) + 0.5 Gau(50)", 70, mean=0.0),
    OrdinaryKriging("0.01 Lin(0)", 12),
    OrdinaryKriging(MODEL, 16, block_size=20),
    ExternalDriftKriging(MODEL, 24, degree=1),
]


def grid(columns, rows, step):
    return np.indices((columns, rows)).reshape(2, -1).T * step


def layout(name, rng):
    if name == "scattered":
        return rng.uniform(0, 1000, (400, 2))
    if name == "clustered":
        return rng.uniform(0, 1000, (20, 2)).repeat(20, axis=0) + rng.normal(0, 15, (400, 2))
    # Many of a grid's points are equally far from a cell.
    return grid(20, 20, 50.0)


@pytest.mark.parametrize("name", ["scattered", "clustered", "gridded"])
@pytest.mark.parametrize("method", METHODS)
def test_groups_give_each_targets_own_answer(monkeypatch, method, name):
    rng, origin = np.random.default_rng(method.neighbours), np.array([500_000, 5_000_000])
    samples = Samples(origin + layout(name, rng), rng.normal(size=400), errors=rng.uniform(0, 0.3, 400))
    model, targets, grouped = method.fit(samples), origin + 300 + grid(53, 41, 5.0), set()

    def watched(*arguments):
        for index, sums in shared_core.solve_in_groups(*arguments):
            grouped.update(index.tolist())
            yield index, sums

    for limit, entries in (("_SORTED_ENTRIES", 30_000), ("_SEARCH_ENTRIES", 10_000), ("_SOLVE_ENTRIES", 20_000)):
        monkeypatch.setattr(shared_core, limit, entries)
    monkeypatch.setattr(nearest, "solve_in_groups", watched)
    found = model.predict(targets)
    monkeypatch.setattr(nearest, "solve_in_groups", lambda *_: [])
    expected = model.predict(targets)
    assert len(grouped) > (100 if name == "clustered" else 0.5 * len(targets))
    assert_allclose(found.mean, expected.mean, rtol=0, atol=1e-6)
    assert_allclose(found.sd, expected.sd, rtol=0, atol=1e-6)


@pytest.mark.parametrize("side", [0.01, 1000.0])
def test_groups_that_share_all_their_points_or_none(monkeypatch, side):
    rng = np.random.default_rng(0)
    model = OrdinaryKriging(MODEL, 4).fit(Samples(rng.uniform(0, 1000, (14, 2)), rng.normal(size=14)))
    targets, fringes, sums = grid(16, 16, side / 16), [], shared_core._sums
    monkeypatch.setattr(shared_core, "_SHARE_OF_NEIGHBOURHOOD", 100)
    monkeypatch.setattr(shared_core, "_LARGEST_GROUP", 64)
    monkeypatch.setattr(shared_core, "_sums", lambda *a: fringes.append(a[4].shape[2] / a[2].shape[1]) or sums(*a))
    found = model.predict(targets)
    assert fringes == [side > 1]
    monkeypatch.setattr(nearest, "solve_in_groups", lambda *_: [])
    assert_allclose(found.mean, model.predict(targets).mean, rtol=0, atol=1e-6)


@pytest.mark.parametrize("axes", [2, 3])
@pytest.mark.parametrize(("count", "halvings"), [(5, 0), (64, 6), (1001, 4)])
def test_compact_groups_hold_every_point(count, halvings, axes):
    groups = compact_groups(np.random.default_rng(count).normal(size=(count, axes)), halvings)
    assert len(groups) == 2**halvings
    assert_array_equal(np.unique(groups), np.arange(count))
