"""Cleaning finds planted faults, and leaves sound data alone."""

import numpy as np
import pytest
from surveys import CORNER, cleaned, gaussian, harvest, lines, scattered

from geostatmap.engine.cleaning import names
from geostatmap.engine.cleaning.boundary import is_inside
from geostatmap.engine.mapping.mask import Mask


@pytest.fixture
def rng():
    return np.random.default_rng(1)


@pytest.fixture
def xy(rng):
    return scattered(300, rng)


def removed(found):
    return {int(row): found.reason_texts()[row] for row in np.flatnonzero(~found.is_kept)}


@pytest.mark.parametrize("design", ["random", "clustered", "grid"])
@pytest.mark.parametrize("log_sd", [0.5, 2])
@pytest.mark.parametrize("nugget", [0, 0.3])
def test_a_clean_lognormal_field_loses_under_one_percent(rng, design, log_sd, nugget):
    for count, repeats in ((25, 20), (100, 5), (1000, 1)):
        places = [scattered(count, rng, design) for _ in range(repeats)]
        assert np.mean([~cleaned(xy, np.exp(log_sd * gaussian(xy, rng, nugget))).is_kept for xy in places]) < 0.01


@pytest.mark.parametrize("size", [3, 6, 15])
@pytest.mark.parametrize("factor", [20, 1000, 0.01])
def test_a_hot_spot_stays(rng, xy, size, factor):
    values = np.exp(0.4 * gaussian(xy, rng, 0.2))
    spot = np.argsort(np.linalg.norm(xy - 500, axis=1))[:size]
    values[spot] *= factor * np.exp(rng.normal(0, 0.3, size))
    assert cleaned(xy, values).is_kept[spot].all()


def test_a_peaked_plume_stays(rng, xy):
    values = np.exp(0.2 * gaussian(xy, rng, 0.5)) + 500 * np.exp(-np.linalg.norm(xy - xy[0], axis=1) / 25)
    assert cleaned(xy, values).is_kept[np.argsort(-values)[:5]].all()


def test_each_fault_has_its_reason_and_its_switch(rng, xy):
    values = 40 * np.exp(0.25 * gaussian(xy, rng, 0.1))
    values[:6] = np.nan, -9999, -3.4e38, -values[3], 10 * values[4], values[5] / 10
    xy[6:9] = np.full(2, np.nan), -CORNER, (xy[8] + CORNER)[::-1] - CORNER
    reasons = ["missing value", *["missing value code"] * 2, "impossible value", *["global outlier"] * 2, "no geometry"]
    assert removed(cleaned(xy, values)) == dict(enumerate([*reasons, *["stray coordinates"] * 2]))
    off = dict.fromkeys(["codes", "impossible", "strays", "global_outliers", "local_outliers"], False)
    assert set(removed(cleaned(xy, values, **off))) == {0, 6}


def test_an_ordinary_value_in_the_wrong_place_is_a_local_outlier(rng, xy):
    values = 100 + xy[:, 0] / 10 + rng.normal(size=300)
    row = int(np.argmin(np.abs(xy[:, 0] - 200)))
    values[row] = 180
    assert removed(cleaned(xy, values)) == {row: "local outlier"}


@pytest.mark.parametrize("code", [-9999, 9999, -999.9, np.float32(-99.9), 999, -1, 1e30])
@pytest.mark.parametrize("count", [5, 200])
def test_codes_go_however_many_they_are(rng, xy, code, count):
    values = 20 + 3 * gaussian(xy, rng)
    values[:count] = code
    assert removed(cleaned(xy, values)) == dict.fromkeys(range(count), "missing value code")


def test_a_depth_that_looks_like_a_code_stays(xy):
    assert cleaned(xy, np.r_[-999, -2 * xy[1:, 0].round()], local_outliers=False).is_kept.all()


@pytest.mark.parametrize("mean", [-3, 0, 1, 2, 2.5])
@pytest.mark.parametrize("nugget", [0, 0.5, 1])
def test_a_variable_with_two_signs_keeps_them(rng, xy, mean, nugget):
    assert "impossible value" not in removed(cleaned(xy, mean + gaussian(xy, rng, nugget))).values()


def test_dry_gauges_and_a_lone_shower_stay(rng, xy):
    for shift in (-1, 0, 1.7):
        rain = (5 * np.maximum(shift + gaussian(xy, rng, 0.3), 0) ** 1.5).round(1)
        assert cleaned(xy, rain).is_kept[rain == 0].all()
    assert cleaned(xy, np.r_[12.0, np.zeros(299)]).is_kept.all()


def test_zeros_go_from_yields_and_from_ph(rng, xy):
    for name, values in (("Yld_Mass", 6 + 1.5 * gaussian(xy, rng)), ("pH", 6.5 + 0.4 * gaussian(xy, rng))):
        assert removed(cleaned(xy, np.r_[0, 0, values[2:]], name)) == dict.fromkeys([0, 1], "impossible value")


def test_names():
    assert all(map(names.is_yield, ["DryYield", "Yld Mass(Dry)", "rendimiento", "produtividade"]))
    assert not any(map(names.is_yield, ["trend", "yield_anomaly", "zinc"]))
    assert all(map(names.may_be_negative, ["Air Temp", "vel_east", "depth_m", "log10_zn"]))


@pytest.mark.parametrize(
    "values", [[1.0], [1.0, 2.0], [np.nan] * 30, [0.0] * 30, [7.0] * 30, [0, 1] * 15, [-9999] * 30]
)
@pytest.mark.parametrize("harvester", ["auto", "yes"])
def test_degenerate_surveys(xy, values, harvester):
    for places in (xy[: len(values)], xy[[0] * len(values)]):
        assert "outlier" not in " ".join(removed(cleaned(places, values, harvester=harvester)).values())


@pytest.mark.parametrize("name", ["yield", "flow"])
def test_the_faults_of_a_harvester(rng, name):
    xy, yields, faults = harvest(rng)
    found = cleaned(xy, yields, name)
    for fault in ("pass start", "pass end", "stop", "overlap"):
        assert (found.reason_texts()[faults == fault] == fault).mean() > 0.9
    assert found.is_kept[faults == ""].mean() > 0.97
    assert not cleaned(xy, yields, name, harvester="no").is_harvest


def test_a_sound_harvest_keeps_its_ends_and_its_poor_patch(rng):
    xy = lines(rng)
    is_poor = np.linalg.norm(xy - (100, 150), axis=1) < 25
    found = cleaned(xy, (10 + gaussian(xy, rng, 0.2, 80)) * np.where(is_poor, 0.3, 1), "yield")
    assert found.is_harvest
    assert found.is_kept.mean() > 0.99
    assert found.is_kept[is_poor].mean() > 0.95


@pytest.mark.parametrize("shape", [1, 0.5])
def test_soundings_keep_their_shores_crossings_and_stops(rng, shape):
    xy = lines(rng, crossing=3)
    xy = np.repeat(xy, np.where(np.arange(len(xy)) == 700, 30, 1), axis=0)
    found = cleaned(xy, 0.5 + 20 * np.maximum(1 - (xy[:, 1] / 150 - 1) ** 2, 0) ** shape + rng.normal(0, 0.05, len(xy)))
    assert not found.is_harvest
    assert found.is_kept.mean() > 0.995


def test_zeros_along_tracks_are_dropouts_of_a_yield_but_true_of_a_count(rng):
    xy = lines(rng)
    field, is_zero = gaussian(xy, rng, 0.3, 40), rng.random(len(xy)) < 0.1
    assert not cleaned(xy, np.where(is_zero, 0, 10 + field), "flow").is_kept[is_zero].any()
    assert cleaned(xy, np.where(is_zero, 0, np.exp(field)), "flow").is_kept[is_zero].all()


def test_a_mask_has_holes_and_includes_its_edges():
    square = np.array([[0, 0], [10, 0], [10, 10], [0, 10], [0, 0.0]])
    mask = Mask([[square, 4 + square / 5], [square + 20]])
    places = np.array([[1, 1], [5, 5], [10, 5], [5, 10], [25, 25], [15, 15], [-1, 10], [1, 4.0]])
    assert is_inside(mask, places, "").tolist() == [True, False, True, True, True, False, False, True]
