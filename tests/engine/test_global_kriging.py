"""Kriging by iteration, beside the direct solution of the same system."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from fields import codes, surface
from numpy.testing import assert_allclose

from geostatmap.engine import (
    Cancelled,
    ExternalDriftKriging,
    Locations,
    OrdinaryKriging,
    RegressionKriging,
    Samples,
    Simulation,
    cross_validate,
)
from geostatmap.engine.kriging import dual_equations, global_weights, stationary
from geostatmap.engine.numerics import fast_sum
from geostatmap.engine.numerics.curve import Curve
from geostatmap.engine.runtime.threads import using_threads

COUNT = 1500
ROUGH = "0.01 Nug + 1 Exp(200)"


@pytest.fixture(autouse=True)
def few_count_as_many(monkeypatch):
    monkeypatch.setattr(stationary, "ALL_POINTS_UP_TO", 500)
    monkeypatch.setattr(stationary, "_ALL_POINTS_ON_SPHERE", 500)


def scattered(rng):
    return rng.uniform(0, 1000, (COUNT, 2))


def tracks(rng):
    along, line = np.tile(np.linspace(0, 1000, COUNT // 6), 6), np.repeat(np.arange(6), COUNT // 6)
    return np.column_stack([along, 80 + 170 * line + 20 * np.sin(along / 60 + line)]) + rng.normal(0, 0.2, (COUNT, 2))


def clusters(rng):
    heap = rng.integers(0, 12, COUNT)
    return rng.uniform(0, 1000, (12, 2))[heap] + np.geomspace(0.5, 40, 12)[heap, None] * rng.normal(size=(COUNT, 2))


def lake(rng):
    turned = np.sqrt(np.linspace(0.001, 1, COUNT))
    return 500 + 300 * turned[:, None] * np.column_stack([np.cos(44 * turned), np.sin(44 * turned)])


def survey(layout=scattered, **more):
    """Samples far from the origin, as real ones are, and places among, beside and well beyond them."""
    rng = np.random.default_rng(3)
    points = layout(rng)
    beside = points[::10] + np.geomspace(0.05, 30, COUNT // 10)[:, None] * rng.normal(size=(COUNT // 10, 2))
    places = np.vstack([rng.uniform(-100, 1100, (250, 2)), beside, rng.uniform(-9000, 9000, (20, 2)), points[:5]])
    shift = np.array([5e5, 5e6])
    return Samples(points + shift, surface(points) + 0.1 * rng.normal(size=COUNT), **more), places + shift


def assert_is_the_direct_map(method, samples, places):
    model = method.fit(samples)
    ours, direct = model.predict(places), replace(method, neighbours=COUNT).fit(samples).predict(places)
    assert "solved-by-iteration" in codes(model)
    assert_allclose(ours.mean, direct.mean, rtol=0, atol=1e-3 * samples.values.std())
    assert_allclose(ours.sd, direct.sd, rtol=0.03, atol=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("layout", [scattered, tracks, clusters, lake])
@pytest.mark.parametrize(
    "variogram",
    [ROUGH, "0.01 Nug + 0.3 Sph(90, azimuth=30, ratio=0.4) + 0.7 Exp(300)", "0.01 Nug + 1 Mat(80, nu=1.5)"],
)
def test_the_map_is_the_direct_one_however_the_samples_lie(layout, variogram):
    assert_is_the_direct_map(OrdinaryKriging(variogram), *survey(layout))


@pytest.mark.slow
@pytest.mark.parametrize(
    "method",
    [
        OrdinaryKriging("1 Exp(200)"),
        OrdinaryKriging("0.01 Err + 1 Exp(200)"),
        OrdinaryKriging("0.01 Nug + 0.003 Lin(0)"),
        OrdinaryKriging("0.05 Nug + 1 Sph(25)"),
        OrdinaryKriging("1 Nug"),
        OrdinaryKriging(ROUGH, mean=11),
        OrdinaryKriging(ROUGH, block_size=20),
        ExternalDriftKriging(ROUGH, degree=1),
    ],
    ids=repr,
)
def test_the_map_is_the_direct_one_with_any_settings(method):
    assert_is_the_direct_map(method, *survey(lake))


def test_the_map_is_the_direct_one_with_errors_by_sample():
    errors = np.random.default_rng(0).lognormal(-2, 1, COUNT)
    assert_is_the_direct_map(OrdinaryKriging(ROUGH), *survey(tracks, errors=errors))


def test_a_covariate_gets_its_gls_effect():
    (samples, places), rng = survey(), np.random.default_rng(0)
    height = rng.normal(size=COUNT)
    samples = Samples(samples.coordinates, samples.values + 0.5 * height, {"height": height})
    assert_is_the_direct_map(ExternalDriftKriging(ROUGH), samples, Locations(places, {"height": rng.normal(size=425)}))
    ours, direct = (RegressionKriging(ROUGH, neighbours=count).fit(samples).posterior.trend for count in (0, COUNT))
    assert_allclose(ours.coefficients, direct.coefficients, atol=1e-3)
    assert_allclose(np.diag(ours.covariance), np.diag(direct.covariance), rtol=0.05)


@pytest.mark.slow
def test_the_map_is_the_direct_one_on_the_sphere():
    points = np.random.default_rng(0).normal(size=(COUNT + 200, 3))
    points *= 6_371_000 / np.linalg.norm(points, axis=1)[:, None]
    samples = Samples(points[:COUNT], np.sin(points[:COUNT, 0] / 1e6) + np.cos(points[:COUNT, 2] / 2e6))
    assert_is_the_direct_map(OrdinaryKriging("0.05 Nug + 1 Exp(3000000)"), samples, points[COUNT:])


def test_leave_one_out_is_close_to_the_direct_one():
    samples, _ = survey(tracks)
    ours, direct = (cross_validate(OrdinaryKriging(ROUGH, count).fit(samples), "loo") for count in (0, COUNT))
    assert_allclose(ours.residuals, direct.residuals, rtol=0.03, atol=1e-3)
    assert_allclose(ours.prediction.sd, direct.prediction.sd, rtol=0.02)


def test_neither_the_map_nor_its_sd_has_a_step():
    samples, _ = survey(lake)
    line = samples.coordinates.mean(axis=0) + np.linspace(-700, 700, 20_000)[:, None] * [1, 0.3]
    ours, direct = (OrdinaryKriging(ROUGH, count).fit(samples).predict(line) for count in (0, COUNT))
    for difference in (ours.mean - direct.mean, ours.sd - direct.sd):
        assert np.abs(np.diff(difference)).max() < 1e-4


def test_tiles_threads_and_pickling_change_nothing():
    samples, places = survey(clusters)
    with using_threads(1):
        whole = OrdinaryKriging(ROUGH).fit(samples).predict(places)
    with using_threads(3):
        model = pickle.loads(pickle.dumps(OrdinaryKriging(ROUGH).fit(samples)))
    for part in (slice(7, None, 13), slice(30, 31)):
        tile = model.predict(places[part])
        assert_allclose([tile.mean, tile.sd], [whole.mean[part], whole.sd[part]], rtol=1e-8)


def test_realisations_scatter_around_the_global_map():
    samples, places = survey(lake)
    simulated = Simulation(ROUGH, realisations=400).fit(samples).predict(places[:250])
    direct = OrdinaryKriging(ROUGH, COUNT).fit(samples).predict(places[:250])
    realisations = simulated.layers["realisations"]
    assert np.abs((realisations.mean(axis=1) - direct.mean) / direct.sd).max() < 4.5 / 400**0.5
    assert np.mean(realisations.std(axis=1) / direct.sd) == pytest.approx(1, abs=0.05)


def test_the_check_sees_a_coarse_mesh_and_refines_it(monkeypatch):
    samples, places = survey(clusters)
    monkeypatch.setattr(global_weights, "_FINENESS_OF_FEW", (0.5,))
    assert {"approximate-solution", "approximate-neighbourhood"} & set(codes(OrdinaryKriging(ROUGH).fit(samples)))
    monkeypatch.setattr(global_weights, "_FINENESS_OF_FEW", (0.5, 1.3))
    assert_is_the_direct_map(OrdinaryKriging(ROUGH), samples, places)


def test_meshes_that_would_not_fit_give_way_to_patches(monkeypatch):
    monkeypatch.setattr(fast_sum, "_MOST_NODES", 1000)
    samples, places = survey()
    model = OrdinaryKriging(ROUGH).fit(samples)
    assert "approximate-neighbourhood" in codes(model)
    assert np.isfinite(model.predict(places).mean).all()


def test_the_iteration_can_be_cancelled(monkeypatch):
    rounds, weigh = [], dual_equations.SparseInverse.weigh
    monkeypatch.setattr(dual_equations.SparseInverse, "weigh", lambda *given: rounds.append(1) or weigh(*given))

    class Impatient:
        def update(self, fraction):
            pass

        def cancelled(self):
            return len(rounds) >= 2

    with pytest.raises(Cancelled), using_threads(1):
        OrdinaryKriging(ROUGH).fit(survey()[0], progress=Impatient())
    assert len(rounds) == 2


@pytest.mark.parametrize("seed", range(3))
def test_sums_on_nested_meshes_are_the_direct_sums(monkeypatch, seed):
    monkeypatch.setattr(fast_sum, "_PAIRS_SPARED_A_MESH", 0)
    monkeypatch.setattr(fast_sum, "_CROWD", 40)
    rng = np.random.default_rng(seed)
    points = clusters(rng)
    points, weights = points[Curve(points).order], rng.normal(size=COUNT)
    targets = np.vstack([points[::5] + rng.normal(size=(COUNT // 5, 2)), rng.uniform(-5000, 5000, (100, 2))])
    plan = fast_sum.FastSum(lambda distances: np.exp(-distances / 200), np.inf, points)
    assert len(plan.levels) > 2
    for found, at in (
        (fast_sum.sums_at_points(plan)(weights), points),
        (fast_sum.SumsAnywhere(plan, weights).at(targets), targets),
    ):
        assert_allclose(found, np.exp(-np.linalg.norm(at[:, None] - points, axis=2) / 200) @ weights, atol=5e-4)
