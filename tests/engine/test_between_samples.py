"""Maps where most of their cells lie: between passes, beside a line and far from every sample."""

import numpy as np
import pytest
from fields import codes, meuse, rmse, simulate
from numpy.testing import assert_allclose

from geostatmap.engine import (
    AutomaticMap,
    BarrierKriging,
    Classes,
    DepthKriging,
    OrdinaryKriging,
    Samples,
    Series,
    Transformed,
    TrendSurface,
    VariogramSettings,
    cross_validate,
)
from geostatmap.engine.automatic.holes import Holes
from geostatmap.engine.automatic.remoteness import Ladder
from geostatmap.engine.data.tracks import find_tracks
from geostatmap.engine.reports import validation as report


def coverage(prediction, truth):
    lower, upper = prediction.interval()
    return float(np.mean((lower <= truth) & (truth <= upper)))


def lattice(low, high, count):
    x, y = np.meshgrid(*np.linspace(low, high, count).T)
    return np.column_stack([x.ravel(), y.ravel()])


def flown(seed):
    """Lines 100 apart over a field that is smooth at the step of 8, and rough between the lines."""
    rng = np.random.default_rng(seed)
    along = np.arange(0, 800, 8.0)
    lines = np.array([(100 * line, y) for line in range(9) for y in along[:: (-1) ** line]])
    points = np.vstack([lines + rng.normal(0, 1.5, lines.shape), rng.uniform(0, 800, (300, 2))])
    values = simulate(points, "0.0001 Nug + 0.3 Mat(12, nu=2.5) + 2 Exp(900)", rng)
    return Samples(points[:900], values[:900]), points[900:], values[900:]


@pytest.mark.slow
def test_between_passes_it_is_as_good_as_kriging_and_its_intervals_hold():
    ratios, coverages = [], []
    for samples, places, truth in map(flown, range(3)):
        ours, plain = (method.fit(samples).predict(places) for method in (AutomaticMap(), OrdinaryKriging()))
        ratios.append(rmse(ours.mean, truth) / rmse(plain.mean, truth))
        coverages.append(coverage(ours, truth))
    assert np.mean(ratios) < 1.02 and 0.9 < np.mean(coverages) < 0.99


def test_no_test_sees_its_own_sample_or_in_a_hole_its_own_pass():
    samples = AutomaticMap().prepare(flown(0)[0])
    holes, number = Holes(samples), samples.tracks.number
    is_used = holes.neighbours >= 0
    assert not (holes.neighbours == holes.rows[:, None]).any()
    assert not (is_used & (number[holes.neighbours] == number[holes.rows, None]))[holes.radii > 0].any()
    assert all(len(set(row[row >= 0])) == (row >= 0).sum() for row in holes.neighbours)


def test_a_places_prediction_does_not_depend_on_the_others_that_are_asked_for():
    model = AutomaticMap().fit(meuse(log=False))
    places = lattice((177_000, 328_000), (183_000, 335_000), 40)
    whole, part = model.predict(places), model.predict(places[700:720])
    assert_allclose([part.mean, part.sd], [whole.mean[700:720], whole.sd[700:720]], rtol=1e-9)


def test_beside_one_line_the_intervals_are_wide():
    rng, along = np.random.default_rng(0), np.linspace(0, 1000, 30)
    places, coverages = rng.uniform((0, -400), (1000, 400), (200, 2)), []
    for _ in range(8):
        points = np.vstack([np.column_stack([along, 0 * along]), places])
        values = simulate(points, "1e-6 Nug + 1 Mat(120, nu=2.5)", rng)
        coverages.append(coverage(AutomaticMap().fit(Samples(points[:30], values[:30])).predict(places), values[30:]))
    assert np.mean(coverages) > 0.85


@pytest.mark.parametrize("seed", range(4))
def test_one_winding_path_shows_no_direction(seed):
    rng, along = np.random.default_rng(seed), np.linspace(0, 400, 120)
    path = np.column_stack([along, np.maximum(along - 280, 0) * 2]) + rng.normal(0, 1, (120, 2))
    samples = Samples(path, simulate(path, "0.5 Nug + 1 Exp(20)", rng))
    assert not any(item.member.variogram.is_anisotropic for item in AutomaticMap().fit(samples).ranking)
    assert not OrdinaryKriging().fit(samples).variogram_fit.variogram.is_anisotropic


def test_far_from_a_band_of_samples_the_map_and_its_spread_are_flat():
    rng = np.random.default_rng(1)
    points = rng.uniform(0, 10_000, (200, 1)) + rng.normal(0, 300, (200, 2))
    samples = Samples(points, np.exp(1.2 * simulate(points, "0.1 Nug + 1 Exp(150)", rng)))
    far = AutomaticMap().fit(samples).predict(lattice((7500, -1000), (11_000, 1500), 20))
    assert np.ptp(far.mean) < 0.05 * far.mean.mean() and np.ptp(far.sd) < 0.05 * far.sd.mean()


def test_no_highs_or_lows_are_invented():
    samples = meuse(log=False)
    mean = AutomaticMap().fit(samples).predict(lattice((177_000, 328_000), (183_000, 335_000), 80)).mean
    assert 0.8 * samples.values.min() < mean.min() < mean.max() < 1.05 * samples.values.max()


def test_a_covariate_may_still_take_the_map_beyond_the_samples():
    rng = np.random.default_rng(0)
    points, heights = rng.uniform(0, 1000, (60, 2)), rng.uniform(0, 500, 60)
    model = AutomaticMap().fit(Samples(points, 15 - 0.01 * heights + rng.normal(0, 0.1, 60), {"height": heights}))
    summit = Samples(points[:1] + 5, [0.0], {"height": [1000.0]}).locations()
    assert model.predict(summit).mean[0] == pytest.approx(5, abs=0.3)


def shares(name, whole):
    rng = np.random.default_rng(2)
    points = rng.uniform(0, 1000, (70, 2))
    return Samples(points, whole / (1 + np.exp(-4 * simulate(points, "0.01 Nug + 1 Mat(150, nu=2)", rng))), name=name)


@pytest.mark.parametrize(("name", "whole"), [("sand_pct", 100), ("Clay", 100), ("z", 1)])
def test_shares_stay_within_their_bounds_and_that_is_said(name, whole):
    samples, places = shares(name, whole), lattice((0, 0), (1000, 1000), 30)
    model = AutomaticMap().fit(samples)
    lower, upper = model.predict(places).interval(0.99)
    assert 0 <= lower.min() < upper.max() <= whole and "bounds-assumed" in codes(model)
    overruled = Transformed(AutomaticMap(), "none", maximum=2 * whole).fit(samples)
    assert overruled.predict(places).interval(0.99)[1].max() > whole and "bounds-assumed" not in codes(overruled)
    plain = OrdinaryKriging().fit(samples)
    assert [item.code for item in plain.check_range(0.0, 1.1 * whole)] == ["beyond-bounds"]


def test_values_up_to_a_hundred_are_no_percentages_unless_their_name_says_so():
    assert "bounds-assumed" not in codes(AutomaticMap().fit(shares("elevation", 100)))


@pytest.mark.parametrize("seed", range(10))
def test_scattered_rows_that_are_sorted_by_a_coordinate_are_no_tracks(seed):
    points = np.random.default_rng(seed).uniform(0, (1000, 150 + 100 * seed), (305, 2))
    assert find_tracks(points[np.argsort(points[:, 0])]) is None


def plume():
    """Fourteen wells, of which two miss each visit. Returns the samples, and each well's place and usual value."""
    rng = np.random.default_rng(3)
    wells = np.vstack([[50.0, 50], rng.uniform(0, 100, (13, 2))])
    usual = 5 + 5e4 * np.exp(-np.sum((wells - 50) ** 2, axis=1) / 150)
    step, well = np.array([(step, well) for step in range(10) for well in range(14) if (well + step) % 7]).T
    return Samples(wells[well], usual[well] * np.exp(rng.normal(0, 0.4, len(well))), {"step": step}), wells, usual


def test_a_plumes_clean_wells_stay_clean_on_the_dates_that_they_miss():
    samples, wells, usual = plume()
    model, clean = Series().fit(samples), wells[usual < 6]
    asked = Samples(np.repeat(clean, 10, axis=0), np.ones(10 * len(clean)), {"step": np.tile(range(10), len(clean))})
    assert len(clean) > 3 and model.predict(asked.locations()).median.max() < 20


def test_the_median_is_offered_only_where_the_mean_is_far_above_it():
    rng = np.random.default_rng(0)
    points, scores = rng.uniform(0, 1000, (80, 2)), rng.normal(size=80)
    fits = (Transformed(OrdinaryKriging(), "log").fit(Samples(points, np.exp(sd * scores))) for sd in (0.5, 2.5))
    assert [len(report.median_findings(fit.samples, cross_validate(fit).prediction)) for fit in fits] == [0, 1]


def test_a_trend_whose_variogram_has_no_sill_says_so_and_has_usable_intervals():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (80, 2))
    samples = Samples(points, np.sin(points[:, 0] / 900) + (points[:, 1] / 1000) ** 2 + rng.normal(0, 0.01, 80))
    model = TrendSurface(degree=0, estimation="gls", variogram=VariogramSettings("Sph", "reml")).fit(samples)
    assert "no-sill" in codes(model) and model.predict(points).sd.max() < 3 * samples.values.std()
    assert "no-sill" not in codes(OrdinaryKriging(VariogramSettings("Sph", "reml")).fit(meuse()))


@pytest.mark.slow
def test_barriers_with_mostly_non_detects_cover_as_kriging_does():
    coverages = []
    for seed in range(4):
        rng = np.random.default_rng(seed)
        points = rng.uniform(0, 1000, (340, 2))
        logs = 1.2 * simulate(points, "0.1 Nug + 1 Mat(150, nu=1)", rng)
        limit = np.quantile(logs[:40], 0.85)
        samples = Samples(points[:40], np.exp(np.maximum(logs[:40], limit)), censored=logs[:40] < limit)
        fits = (Transformed(method, "log").fit(samples) for method in (BarrierKriging(), OrdinaryKriging()))
        coverages.append([coverage(fit.predict(points[40:]), np.exp(logs[40:])) for fit in fits])
    ours, plain = np.mean(coverages, axis=0)
    assert ours > max(0.9, plain - 0.02)


def test_a_profiles_own_class_does_not_give_it_away():
    rng = np.random.default_rng(0)
    points, values = rng.uniform(0, 1000, (30, 2)).repeat(6, axis=0), rng.normal(size=30).repeat(6)
    columns = {"depth": np.tile(np.arange(6) * 0.2, 30), "id": Classes.of(np.arange(30).repeat(6).astype(str))}
    model = DepthKriging().fit(Samples(points, values + rng.normal(0, 0.2, 180), columns))
    assert cross_validate(model).scores().rmse > 0.8 * values.std()


def test_a_narrow_strip_that_is_sampled_in_cross_sections_shows_its_ridge():
    rng = np.random.default_rng(0)
    points = np.array([[x, y] for x in range(0, 2000, 100) for y in (0, 10, 20, 40, 50, 65)], dtype=float)
    values = 10 * np.exp(-(((points[:, 1] - 25) / 18) ** 2)) + rng.normal(0, 0.5, len(points))
    edge, ridge = AutomaticMap().fit(Samples(points, values)).predict([[950, 65], [950, 25]]).mean
    assert ridge > 7
    assert edge < 2.5


def test_intervals_that_cover_but_miss_a_few_values_grossly_are_not_called_right():
    rng = np.random.default_rng(0)
    points, values = rng.uniform(0, 1000, (100, 2)), np.r_[40, rng.normal(size=99)]
    validation = cross_validate(OrdinaryKriging(variogram="1.2 Nug + 0.01 Exp(10)").fit(Samples(points, values)))
    assert "a few errors are many times" in report.verdict(validation, 0.95)[0]


def test_far_from_a_few_skewed_samples_the_map_is_typically_under_twice_their_mean():
    def ratio(rng):
        points = rng.uniform(0, 1000, (15, 2))
        values = np.exp(3 + 1.5 * np.sin(points / 250 + rng.uniform(0, 6, 2)).sum(axis=1) + rng.normal(0, 0.3, 15))
        far = AutomaticMap().fit(Samples(points, values)).predict([[-800, -800], [1800, 1800]])
        return far.mean.max() / values.mean()

    assert np.median([ratio(np.random.default_rng(seed)) for seed in range(10)]) < 2


@pytest.mark.parametrize("span", [0.001, 0.3, 5.0])
def test_cells_pass_between_rungs_without_a_crease_however_short_the_ladder(span):
    shares = Ladder(0.0, span).gradual_shares(np.exp(np.arange(-4, 9, 0.01)), 10)
    assert_allclose([*shares.sum(axis=0), shares[0, 0], shares[-1, -1]], 1, atol=1e-4)
    assert np.abs(np.diff(shares, 2)).max() < 0.05 * np.abs(np.diff(shares)).max()


def test_where_a_trend_is_levelled_off_that_is_said_and_the_intervals_widen():
    rng = np.random.default_rng(0)
    points, beyond = rng.uniform(0, 1000, (60, 2)), lattice((1100, 1100), (1300, 1300), 5)
    model = AutomaticMap().fit(Samples(points, points.sum(axis=1) / 20 + rng.normal(0, 0.3, 60)))
    far, near = model.predict(beyond), model.predict(lattice((200, 200), (800, 800), 5))
    assert [item.code for item in +far.tallies] == ["levelled-off"] and not +near.tallies
    assert coverage(far, beyond.sum(axis=1) / 20) > 0.9


def test_steps_with_hardly_a_sample_are_named():
    samples = plume()[0]
    is_kept = (samples.covariates["step"] != 4) | (np.arange(len(samples)) % 4 == 0)
    (found,) = (item for item in Series().fit(samples.take(is_kept)).findings if item.code == "steps-thin")
    assert "samples: 4." in found.text and "steps-thin" not in codes(Series().fit(samples))


@pytest.mark.parametrize("method", [Series(step="level"), DepthKriging(depth="level")], ids=["series", "depth"])
def test_beside_one_line_steps_and_depths_have_wide_intervals_too(method):
    rng, coverages = np.random.default_rng(0), []
    line = np.column_stack([np.linspace(0, 1000, 30), np.zeros(30)])
    for _ in range(4):
        points = np.vstack([line, rng.uniform((0, -400), (1000, 400), (100, 2))])
        shared, *own = (simulate(points, "1e-4 Nug + 1 Mat(120, nu=2.5)", rng) for _ in range(5))
        values = shared + 0.5 * np.array(own)
        model = method.fit(Samples(np.tile(line, (4, 1)), values[:, :30].ravel(), {"level": np.arange(4).repeat(30)}))
        beside = Samples(points[30:], values[1, 30:], {"level": np.ones(100, dtype=int)})
        coverages.append(coverage(model.predict(beside.locations()), beside.values))
    assert np.mean(coverages) > 0.85


@pytest.mark.slow
def test_a_strip_of_low_yields_gives_barrier_kriging_no_absurd_sill():
    rng = np.random.default_rng(0)
    points = rng.uniform(0, 1000, (600, 2))
    values = (10 + simulate(points, "0.2 Nug + 1 Exp(150)", rng)) * np.where(abs(points[:, 0] - 500) < 80, 0.3, 1)
    model = BarrierKriging().fit(Samples(points, values))
    assert model.predict(lattice((0, 0), (1000, 1000), 20)).sd.max() < 1.5 * values.std()


def test_the_ground_around_one_survey_s_plume_is_clean():
    def truth(places):
        return 0.3 + 2000 * np.exp(-np.square((places - (390, 500)) / (138, 45)).sum(axis=1) / 2)

    rng, cells = np.random.default_rng(0), lattice((10, 10), (990, 990), 30)
    wells = np.r_[rng.uniform(0, 1000, (25, 2)), rng.normal((400, 500), (150, 50), (12, 2))]
    prediction = AutomaticMap().fit(Samples(wells, truth(wells) * rng.lognormal(0, 0.3, 37))).predict(cells)
    is_clean = truth(cells) < 1
    assert np.median(prediction.mean[is_clean]) < 2 and np.mean(prediction.median[is_clean] > 5) < 0.1


def test_two_wild_values_side_by_side_give_the_map_no_direction():
    rng = np.random.default_rng(0)
    points = np.r_[rng.uniform(0, 1000, (200, 2)), [[480, 500], [540, 500], [510, 515], [510, 485]]]
    values = 100 + 10 * np.sin(points / 200).sum(axis=1) + rng.normal(0, 5, 204)
    values[200:202] = 1500
    model = AutomaticMap().fit(Samples(points, values))
    assert min(term.ratio for item in model.ranking for term in item.member.variogram.structures) > 0.6


def test_a_strong_direction_is_stated():
    points = np.random.default_rng(0).uniform(0, 1000, (150, 2))
    model = AutomaticMap().fit(Samples(points, np.sin(points[:, 0] / 40) + 0.3 * np.sin(points[:, 1] / 400)))
    assert any("times as long as they are wide" in line for line in model.summary())


def test_intervals_hold_where_a_tilt_runs_on_beyond_the_samples():
    rng, cells = np.random.default_rng(1), lattice((0, 0), (1000, 1000), 25)
    points = rng.uniform(250, 750, (60, 2))
    model = AutomaticMap().fit(Samples(points, 100 + points @ (0.02, 0.01) + rng.normal(0, 0.4, 60)))
    assert coverage(model.predict(cells), 100 + cells @ (0.02, 0.01)) > 0.95
