"""Depth, time, barriers and a second variable share one model, so they agree, and they combine."""

import numpy as np
import pandas as pd
import pytest
from fields import codes, field, rmse, simulate
from numpy.testing import assert_allclose

from geostatmap import engine
from geostatmap.engine import (
    AutomaticMap,
    BarrierKriging,
    Barriers,
    Cokriging,
    Comparison,
    GeostatError,
    Locations,
    OrdinaryKriging,
    Samples,
    Series,
    Simulation,
    Transformed,
    cross_validate,
)

FAULT = Barriers([[[500, -100], [500, 700]]])


def head(points):
    """A step of up to 16 across the fault, which dies out at its tip."""
    x, y = (points - (500, 700)).T
    return 20 + 8 * np.sqrt(np.hypot(x, y) / 700) * np.sin(np.arctan2(x, y) / 2) ** 3


def scores(prediction, truth):
    low, high = prediction.interval(0.95)
    return rmse(prediction.mean, truth), np.mean((low <= truth) & (truth <= high))


def faulted(seed, steps, count):
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count + 400, 2))
    return points, np.array(
        [head(points) + simulate(points, "0.02 Nug + 0.5 Mat(200, nu=1)", rng) for _ in range(steps)]
    )


def automatic_scores(seed, barriers):
    points, (values,) = faulted(seed, 1, 150)
    return scores(
        AutomaticMap(barriers=barriers).fit(Samples(points[:150], values[:150])).predict(points[150:]), values[150:]
    )


def series_scores(seed, barriers):
    points, values = faulted(seed, 6, 80)
    samples = Samples(np.tile(points[:80], (6, 1)), values[:, :80].ravel(), {"step": np.arange(6).repeat(80)})
    return scores(Series(barriers=barriers).fit(samples).at().predict(points[80:]), values[:, 80:].T)


@pytest.mark.slow
@pytest.mark.parametrize("scored", [automatic_scores, series_scores])
def test_a_fault_halves_the_error_and_keeps_the_intervals_honest(scored):
    (ours, coverage), (theirs, _) = (np.mean([scored(seed, own) for seed in range(4)], axis=0) for own in (FAULT, None))
    assert ours < theirs / 2
    assert 0.92 < coverage < 0.97


@pytest.mark.slow
def test_realisations_among_barriers_have_kriging_s_mean_and_spread_and_part_at_the_fault():
    points, (values,) = faulted(0, 1, 40)
    samples, given = Samples(points[:40], values[:40]), "0.02 Nug + 4 Mat(300, nu=1)"
    places = np.vstack([[[498, 100], [502, 100], [494, 100]], points[40:80], points[:3]])
    drawn = Simulation(given, 1000, barriers=FAULT).fit(samples).predict(places).layers["realisations"]
    kriged = BarrierKriging(*FAULT.shapes, variogram=given).fit(samples).predict(places)
    assert_allclose(drawn.mean(axis=1), kriged.mean, atol=0.12 * kriged.sd.max())
    assert_allclose(drawn.std(axis=1), kriged.sd, rtol=0.1, atol=1e-4)
    across, beside = np.corrcoef(drawn[:3])[0, 1:]
    assert abs(across) < 0.15 < 0.8 < beside


def test_a_series_among_barriers_with_a_given_variogram_is_barrier_kriging_step_by_step():
    points, values = faulted(1, 2, 40)
    given, steps = "0.02 Nug + 4 Mat(300, nu=1)", {"step": np.arange(2).repeat(40)}
    maps = Series(variogram=given, barriers=FAULT).fit(
        Samples(np.tile(points[:40], (2, 1)), values[:, :40].ravel(), steps)
    )
    alone = (
        BarrierKriging(*FAULT.shapes, variogram=given).fit(Samples(points[:40], values[1, :40])).predict(points[40:])
    )
    assert_allclose(maps.at().predict(points[40:]).mean[:, 1], alone.mean, atol=1e-5)
    assert_allclose(maps.at().predict(points[40:]).sd[:, 1], alone.sd, atol=1e-5)


@pytest.mark.slow
@pytest.mark.parametrize("method", [AutomaticMap, Series, Simulation])
def test_land_is_no_data_and_its_samples_are_skipped(method):
    island = Barriers(polygons=[[np.array([[400, 400], [600, 400], [600, 600], [400, 600]])]])
    samples = field(60)
    samples = Samples(np.vstack([samples.coordinates, [500, 500]]), np.r_[samples.values, 99], {"step": np.ones(61)})
    model = method(barriers=island).fit(samples if method is Series else samples.changed(covariates={}))
    prediction = model.predict(Locations([[500, 500], [300, 300]], {"step": [1, 1]}))
    assert np.isnan(prediction.mean).tolist() == [True, False]
    assert [finding.code for finding in +prediction.tallies] == ["in-barrier"]
    assert model.samples.values.max() < 99


def test_near_repeats_on_two_sides_of_a_fault_are_not_averaged():
    rng = np.random.default_rng(0)
    points = np.vstack([rng.uniform(0, 1000, (40, 2)), [[499.9, 200]]])
    points = np.vstack([points, points + np.array([0.2, 0])])
    samples = Samples(points, head(points) + rng.normal(0, 0.1, 82))
    parted, merged = (method.prepare(samples) for method in (BarrierKriging(*FAULT.shapes), OrdinaryKriging()))
    astride = np.sum((points[:41, 0] < 500) & (points[41:, 0] > 500) & (points[:41, 1] < 700))
    assert (len(merged), len(parted)) == (41, 41 + astride)
    assert np.sum(np.linalg.norm(parted.coordinates - (500, 200), axis=1) < 1) == 2


def test_settings_that_barriers_cannot_follow_are_refused():
    with pytest.raises(GeostatError, match="Matérn of smoothness 1"):
        Simulation(engine.VariogramSettings("Sph"), barriers=FAULT).fit(field(40))


def test_a_shared_shape_is_fitted_with_non_detects_as_bounds():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (60, 2))
    values = 5 + np.concatenate([simulate(points, "0.05 Nug + 1 Exp(300)", rng) for _ in range(12)])
    data, is_below = (np.tile(points, (12, 1)), np.maximum(values, 5), {"step": np.arange(12).repeat(60)}), values < 5
    whole, bounded, halved = (
        Series(sharing="shape", transform="none").fit(samples).sharing.variogram.semivariance([40, 150])
        for samples in (
            Samples(data[0], values, data[2]),
            Samples(*data, censored=is_below),
            Samples(data[0], np.where(is_below, 2.5, values), data[2]),
        )
    )
    assert np.abs(bounded - whole).max() < min(0.06, np.abs(halved - whole).max() / 2)


def test_cokriging_uses_non_detects_as_bounds_in_both_variables():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (400, 2))
    truth = 10 + simulate(points, "0.02 Nug + 4 Exp(250)", rng)
    helper = truth + simulate(points, "0.02 Nug + 0.3 Exp(250)", rng)

    def error(as_bounds):
        def observed(values, rows):
            is_below = values[rows] < 10
            limited = Samples(points[rows], np.maximum(values[rows], 10), censored=is_below)
            return limited if as_bounds else limited.changed(values=limited.values)

        model = Cokriging(observed(helper, slice(40, 200))).fit(observed(truth, slice(60)))
        assert ("non-detects" in codes(model)) == as_bounds
        return rmse(model.predict(points[200:]).mean, truth[200:])

    assert error(True) < 0.7 * error(False)


def test_cokriging_with_errors_and_no_correlation_is_kriging_with_errors():
    samples = field(50).with_errors(np.linspace(0, 1, 50))
    given, places = "0.1 Nug + 1 Exp(200)", np.vstack([samples.coordinates[:9], field(20, seed=1).coordinates])
    both = Cokriging(field(30, seed=2), (given, given, "0 Exp(200)")).fit(samples)
    alone = OrdinaryKriging(given).fit(samples)
    for ours, theirs in [
        (both.predict(places), alone.predict(places)),
        (both.leave_one_out(np.arange(50)), alone.leave_one_out(np.arange(50))),
    ]:
        assert_allclose([ours.mean, ours.sd], [theirs.mean, theirs.sd], atol=1e-5)


def test_a_comparison_validates_observations_with_their_errors():
    samples = field(150, "1 Exp(300)")
    noisy = Samples(
        samples.coordinates, samples.values + np.random.default_rng(1).normal(size=150), errors=np.ones(150)
    )
    ours = Comparison(["ordinarykriging"], scheme="random", folds=5).fit(noisy).validation
    theirs = cross_validate(OrdinaryKriging().fit(noisy), "random", 5)
    assert_allclose(ours.prediction.sd, theirs.prediction.sd)
    assert ours.scores().coverage > 0.9


def test_a_validation_says_what_its_folds_kept():
    samples, steps = field(90), {"step": np.arange(90) % 3}
    series = samples.changed(covariates=steps)
    chosen = cross_validate(Series().fit(series), "random", 2).description
    assert chosen.endswith(
        "keeping the choice of transform and the choice of what the steps share, and refitting the rest"
    )
    stated = cross_validate(Series(sharing="shape", transform="none").fit(series), "random", 2).description
    assert stated.endswith("with everything refitted each time")


@pytest.mark.parametrize(
    ("method", "said"),
    [
        (OrdinaryKriging(), "keeping the fitted parameters"),
        (engine.TrendSurface(), "with everything refitted each time"),
        pytest.param(AutomaticMap(), "with everything refitted each time", marks=pytest.mark.slow),
    ],
)
def test_hurried_folds_claim_to_keep_only_what_they_do(method, said):
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (16, 2)).repeat(40, axis=0) + rng.normal(0, 8, (640, 2))
    model = method.fit(Samples(points, simulate(points, "0.1 Nug + 1 Exp(200)", rng)))
    assert cross_validate(model).description == f"10 spatial folds, {said}"


def test_parameters_are_a_value_that_another_fit_can_keep_or_start_from():
    first, second = field(80), field(80, seed=1)
    model = OrdinaryKriging().fit(first)
    kept = OrdinaryKriging().condition(second, model.parameters)
    assert kept.parameters == model.parameters == model.settled().fit(second).parameters
    assert OrdinaryKriging().fit(second, start=model.parameters).parameters == OrdinaryKriging().fit(second).parameters
    assert model.for_refits().fit(second).parameters != model.parameters


def test_a_transform_around_a_series_reaches_its_bands():
    samples = field(60)
    samples = Samples(samples.coordinates, np.exp(samples.values), {"step": np.arange(60) % 2})
    wrapped, own = (method.fit(samples).at() for method in (Transformed(Series()), Series(transform="log")))
    assert_allclose(*(bands.predict([[300, 300]]).mean for bands in (wrapped, own)))
    with pytest.raises(GeostatError, match="transform of its own"):
        Transformed(Series(transform="sqrt")).fit(samples)


def test_a_data_frame_s_coordinates_and_covariates_go_by_their_names():
    samples = field(40)
    frame = pd.DataFrame({"east": samples.coordinates[:, 0], "north": samples.coordinates[:, 1], "z": samples.values})
    frame["h"] = np.arange(40.0)
    model = engine.ExternalDriftKriging("1 Exp(200)").fit(Samples.from_frame(frame, "z", "east", "north", ["h"]))
    assert_allclose(model.predict(frame[["h", "north", "east"]]).mean, samples.values, atol=1e-6)
    plain, swapped = OrdinaryKriging("1 Exp(200)").fit(samples), frame[["north", "east"]].set_axis(["Y", "X"], axis=1)
    for places in (swapped, Locations(swapped)):
        assert_allclose(plain.predict(places).mean, samples.values, atol=1e-6)


@pytest.mark.parametrize(
    ("corner", "size", "is_said"),
    [
        ((5.7, 50.9), 0.1, True),
        ((-125, 25), 24, True),
        ((0, 0), 80, False),
        ((0, 0), 1, False),
        ((5e5, 5e6), 900, False),
    ],
)
def test_degrees_that_are_taken_for_a_plane_are_noticed(corner, size, is_said):
    points = corner + np.random.default_rng(0).uniform(0, size, (30, 2))
    assert ("degrees-as-planar" in codes(engine.InverseDistance().fit(Samples(points, np.arange(30.0))))) == is_said


def test_cokriging_counts_each_variable_s_own_non_detects():
    primary, secondary = field(40), field(120)
    is_low = primary.values < np.quantile(primary.values, 0.25)
    values = np.maximum(primary.values, primary.values[~is_low].min())
    model = Cokriging(secondary).fit(Samples(primary.coordinates, values, censored=is_low))
    assert ["10 values of 40 " in item.text for item in model.findings if item.code == "non-detects"] == [True]


def test_levelling_points_that_are_no_tracks_says_that_it_did_nothing():
    assert "tracks-not-levelled" in codes(OrdinaryKriging(engine.VariogramSettings(tracks="level")).fit(field(40)))
