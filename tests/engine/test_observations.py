"""Spaces, repeated places and each sample's own error."""

import numpy as np
import pytest
from fields import codes, field, public, rmse, simulate
from numpy.testing import assert_allclose
from pandas import read_csv
from scipy import optimize

from geostatmap import engine
from geostatmap.engine import GeostatError, OrdinaryKriging, Samples, VariogramSettings, cross_validate, fit_variogram
from geostatmap.engine.data.cleaning import mappable
from geostatmap.engine.data.space import Space
from geostatmap.engine.mapping.tiles import require_contents
from geostatmap.engine.variograms.bridging import BridgingTest


def test_a_third_column_of_depths_is_no_sphere():
    base = field(30)
    depths = np.column_stack([base.coordinates + np.array([5e5, 5e6]), np.linspace(0, 2, 30)])
    with pytest.raises(GeostatError, match="do not lie on a sphere"):
        Samples(depths, base.values)
    with pytest.raises(GeostatError, match="works on a surface, and the samples have a depth axis"):
        OrdinaryKriging().fit(Samples(depths, base.values, space=Space(axis="depth")))
    directions = np.random.default_rng(0).normal(size=(30, 3))
    assert Samples(6.4e6 * directions / np.linalg.norm(directions, axis=1)[:, None], base.values).on_sphere


def test_changes_to_samples_are_checked():
    with pytest.raises(GeostatError, match="3 values for 10 places"):
        field(10).changed(values=np.ones(3))
    with pytest.raises(TypeError):
        field(10).changed(valeus=np.ones(10))


@pytest.mark.parametrize("layout", ["scattered", "clustered", "tracks", "stray point"])
def test_ordinary_samples_have_no_repeats(layout):
    rng = np.random.default_rng(0)
    points = {
        "scattered": rng.uniform(0, 1000, (3000, 2)),
        "clustered": rng.uniform(0, 1e4, (20, 2)).repeat(50, axis=0) + rng.normal(0, 30, (1000, 2)),
        "tracks": np.column_stack([np.tile(np.arange(1000) * 0.1, 5), np.arange(5).repeat(1000) * 30.0]),
        "stray point": np.vstack([rng.uniform(0, 50, (200, 2)) + 5e6, [[0, 0]]]),
    }[layout]
    assert not mappable(Samples(points, rng.normal(size=len(points)))).has_repeats


@pytest.mark.parametrize("side", [100, 1000, 800_000])
@pytest.mark.parametrize("repeats", [2, 3, 12])
def test_points_centimetres_apart_are_one_place(side, repeats):
    rng = np.random.default_rng(1)
    points = rng.uniform(0, side, (150, 2)).repeat(repeats, axis=0) + rng.uniform(0, 0.03, (150 * repeats, 2))
    assert 147 <= mappable(Samples(points, rng.normal(size=len(points)))).place.max() + 1 <= 150


@pytest.mark.parametrize("variogram", [None, "1 Exp(150000)", VariogramSettings("Mat", "reml")])
def test_stations_listed_three_times_give_the_map_of_the_stations(variogram):
    base, rng = field(200, "0.001 Nug + 1 Mat(150, nu=1.5)"), np.random.default_rng(2)
    points, targets = 800 * base.coordinates, rng.uniform(0, 8e5, (100, 2))
    thrice = Samples(np.vstack([points, points + 0.003, points - 0.003]), np.tile(base.values, 3))
    once, again = (OrdinaryKriging(variogram).fit(s).predict(targets) for s in (Samples(points, base.values), thrice))
    assert_allclose([again.mean, again.sd], [once.mean, once.sd], atol=1e-4)


def test_the_gps_stations_are_mapped():
    table = read_csv(public("benchmark/california_gps.csv.gz")).query("split == 0")
    known, hidden = (part for _, part in table.groupby("test"))
    predicted = OrdinaryKriging().fit(Samples.from_frame(known, "z")).predict(hidden[["x", "y"]]).mean
    assert rmse(predicted, hidden.z) < 1.05 * rmse(hidden.gstat, hidden.z)


def test_a_candidate_that_fails_does_not_end_the_fit(monkeypatch):
    def singular_if_smooth(test, variogram):
        return None if variogram.structures[0].is_smooth else squared_errors(test, variogram)

    squared_errors = BridgingTest.squared_errors
    samples = field(200, "0.001 Nug + 1 Mat(150, nu=2.5)")
    assert fit_variogram(samples).variogram.main_structure.is_smooth
    monkeypatch.setattr(BridgingTest, "squared_errors", singular_if_smooth)
    assert not fit_variogram(samples).variogram.main_structure.is_smooth


def test_least_squares_goes_on_when_the_quick_solver_gives_up(monkeypatch):
    def give_up(*_):
        raise RuntimeError("Maximum number of iterations reached.")

    settings = VariogramSettings("Sph", "wls", "none")
    expected = fit_variogram(field(150), settings).variogram.semivariance([10, 100, 400])
    monkeypatch.setattr("geostatmap.engine.numerics.non_negative.optimize", optimize)
    monkeypatch.setattr(optimize, "nnls", give_up)
    assert_allclose(fit_variogram(field(150), settings).variogram.semivariance([10, 100, 400]), expected, rtol=1e-4)


@pytest.mark.parametrize("method", [engine.TrendSurface(degree=2), engine.AdditiveModel("cause + x")])
def test_leaving_a_place_out_in_closed_form_is_refitting_without_it(method):
    base, rng = field(30), np.random.default_rng(3)
    samples = Samples(np.tile(base.coordinates, (3, 1)), rng.normal(size=90), {"cause": rng.normal(size=90)})
    model = method.fit(samples)
    assert (len(model.samples), codes(model)) == (90, {"repeats"})
    assert_allclose(*(cross_validate(model, scheme, 30).prediction.mean for scheme in ("loo", "random")), atol=1e-8)


@pytest.mark.slow
def test_clusters_are_all_tested_whatever_the_seed():
    rng = np.random.default_rng(0)
    points = rng.uniform(50, 950, (10, 2)).repeat(310, axis=0) + rng.normal(0, 20, (3100, 2))
    model = OrdinaryKriging(neighbours=24).fit(Samples(points, simulate(points, "0.05 Nug + 1 Exp(150)", rng)))
    scores = [cross_validate(model, seed=seed).scores() for seed in range(4)]
    assert {item.count for item in scores} == {3100}
    assert max(item.rmse for item in scores) < 1.1 * min(item.rmse for item in scores)


@pytest.mark.parametrize("neighbours", [0, 12])
def test_equal_errors_of_the_samples_act_as_err_does(neighbours):
    base = field(80)
    places = np.vstack([base.coordinates[:10], field(20, seed=1).coordinates])
    by_sample = OrdinaryKriging("0.05 Nug + 1 Exp(200)", neighbours).fit(base.with_errors(np.full(80, 0.3)))
    by_term = OrdinaryKriging("0.05 Nug + 1 Exp(200) + 0.09 Err", neighbours).fit(base)
    for read in (
        lambda model: model.predict(places),
        lambda model: cross_validate(model, "loo").prediction,
        lambda model: cross_validate(model, "random", 4).prediction,
    ):
        assert_allclose([read(by_sample).mean, read(by_sample).sd], [read(by_term).mean, read(by_term).sd])


@pytest.mark.parametrize("count", [400, 1500])
@pytest.mark.parametrize("method", ["auto", "wls"])
def test_known_errors_stay_out_of_the_fitted_variogram(count, method):
    base, rng = field(count, "1 Exp(150)"), np.random.default_rng(4)
    errors = rng.choice([0.05, 1.0], count)
    noisy = base.changed(values=base.values + errors * rng.normal(size=count))
    settings = VariogramSettings("Exp", method, "none")
    assert fit_variogram(noisy, settings).variogram.nugget > 0.35
    assert fit_variogram(noisy.with_errors(errors), settings).variogram.nugget < (0.03 if method == "auto" else 0.15)


def test_a_raster_of_unknown_content_is_refused():
    model = OrdinaryKriging("1 Exp(200)").fit(field(20))
    require_contents(model, [engine.RasterOutput("", "trend"), engine.RasterOutput("", "median")])
    with pytest.raises(GeostatError, match=r"'std' is not a known content.*mean, sd, median"):
        require_contents(model, [engine.RasterOutput("", "std")])
    with pytest.raises(GeostatError, match="between 0 and 1"):
        engine.RasterOutput("", "quantile")
