"""Points logged along passes: recognising them, levelling them and validating by them."""

import numpy as np
import pytest
from fields import codes, passes, rmse
from numpy.testing import assert_allclose

from geostatmap.engine import InverseDistance, OrdinaryKriging, Samples, VariogramSettings, cross_validate
from geostatmap.engine.data.tracks import find_tracks

PLACES = np.random.default_rng(0).uniform(0, 288, (1000, 2))


@pytest.mark.parametrize("shuffled", [False, True])
@pytest.mark.parametrize("turned", [0, 0.6])
def test_passes_are_found_in_any_direction_and_order(shuffled, turned):
    points = passes(0)[0] @ np.array([[np.cos(turned), np.sin(turned)], [-np.sin(turned), np.cos(turned)]])
    order = np.random.default_rng(0).permutation(len(points)) if shuffled else np.arange(len(points))
    tracks = find_tracks(points[order])
    assert (tracks.step, tracks.swath) == pytest.approx((3, 12), rel=0.05)
    assert len(set(zip(tracks.number, order // 100))) == tracks.number.max() + 1 == 25


@pytest.mark.parametrize("layout", ["scattered", "sorted", "grid", "oblong grid", "walked grid", "transect"])
def test_other_layouts_are_no_tracks(layout):
    rng = np.random.default_rng(0)
    scattered, grid = rng.uniform(0, 1000, (900, 2)), np.indices((30, 30)).reshape(2, -1).T * 50.0
    points = {
        "scattered": scattered,
        "sorted": scattered[np.argsort(scattered[:, 0])],
        "grid": grid,
        "oblong grid": grid * [1, 0.7],
        "walked grid": grid + rng.normal(0, 2, grid.shape),
        "transect": np.column_stack([np.arange(900.0), np.zeros(900)]),
    }[layout]
    assert find_tracks(points) is None


@pytest.mark.slow
def test_offsets_of_passes_are_error():
    errors, coverages = [], []
    for seed in range(3):
        points, values, truth = passes(seed)
        model = OrdinaryKriging().fit(Samples(points, values))
        assert "tracks-levelled" in codes(model) and not model.variogram.is_anisotropic
        prediction = model.predict(PLACES)
        errors.append(rmse(prediction.mean, truth(PLACES)))
        coverages.append(np.mean(np.abs(prediction.mean - truth(PLACES)) < 1.96 * prediction.sd))
    assert np.mean(errors) < 0.35 and np.mean(coverages) > 0.9
    assert_allclose(model.settled().fit(model.samples).predict(PLACES).mean, prediction.mean)


@pytest.mark.slow
def test_levelling_keeps_a_regional_difference():
    points, values, truth = passes(0)
    model = OrdinaryKriging().fit(Samples(points, values + 5 * np.sin(points[:, 0] / 80)))
    assert rmse(model.predict(PLACES).mean, truth(PLACES) + 5 * np.sin(PLACES[:, 0] / 80)) < 0.4


@pytest.mark.slow
def test_accurate_tracks_keep_their_detail():
    points, values, _ = passes(0, offset=0, noise=0.01, scale=10)
    model = OrdinaryKriging().fit(Samples(points, values))
    assert "tracks-levelled" not in codes(model)
    assert_allclose(model.predict(points).mean, values, atol=1e-6)


@pytest.mark.parametrize(("tracks", "is_levelled"), [("auto", False), ("ignore", False), ("level", True)])
def test_a_given_variogram_is_levelled_only_when_asked(tracks, is_levelled):
    points, values, _ = passes(0, side=200)
    given = VariogramSettings.of("0.1 Nug + 1 Exp(100)").given
    model = OrdinaryKriging(VariogramSettings(given=given, tracks=tracks)).fit(Samples(points, values))
    assert np.allclose(model.predict(points).mean, values) != is_levelled
    assert ("tracks-not-levelled" in codes(model)) == (tracks == "auto")


def test_automatic_validation_holds_out_whole_passes():
    points, values, _ = passes(0)
    model = InverseDistance(4).fit(Samples(points, values))
    validation = cross_validate(model)
    assert len(set(zip(model.samples.rows // 100, validation.folds.number))) == 25
    assert "whole passes" in validation.description
    assert validation.scores().rmse > 1.5 * cross_validate(model, "loo").scores().rmse
