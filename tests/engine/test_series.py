"""Many maps in one fit."""

import numpy as np
import pandas as pd
import pytest
from fields import codes, public, reference, rmse, simulate
from numpy.testing import assert_allclose

from geostatmap.engine import (
    AutomaticMap,
    ExternalDriftKriging,
    Finding,
    GeostatError,
    Locations,
    Samples,
    Series,
    cross_validate,
)
from geostatmap.engine.data.targets import OBSERVATION
from geostatmap.engine.distributions.scale import Scale
from geostatmap.engine.distributions.transforms import Identity, Log, Power
from geostatmap.engine.series.separate import gathered
from geostatmap.engine.series.steps import Steps

SHAPE = "0.1 Nug + 0.9 Exp(300)"
CELLS = np.random.default_rng(9).uniform(0, 1000, (30, 2))


def height_at(xy):
    return np.sin(xy[:, 0] / 70) * np.cos(xy[:, 1] / 90)


def network(stations=40, steps=20, present=0.9, seed=0):
    """Each step has its own mean, slope and sill."""
    rng = np.random.default_rng(seed)
    xy, parts = rng.uniform(0, 1000, (stations, 2)), []
    for step in range(steps):
        z = (
            rng.normal(10, 3)
            + rng.normal(2, 0.3) * height_at(xy)
            + np.exp(rng.normal(0, 0.4)) * simulate(xy, SHAPE, rng)
        )
        columns = {
            "x": xy[:, 0],
            "y": xy[:, 1],
            "z": z,
            "step": step,
            "height": height_at(xy),
            "station": range(stations),
        }
        parts.append(pd.DataFrame(columns)[rng.uniform(size=stations) < present])
    return pd.concat(parts, ignore_index=True)


def samples_of(table, *covariates):
    return Samples.from_frame(table, "z", covariates=["step", *covariates])


def test_metric_space_time_kriging_is_gstats():
    known, cells = reference("levels"), reference("levels_kriged")
    known, cells = (table.assign(step=np.datetime64("2024-01-01") + table.day.to_numpy()) for table in (known, cells))
    model = Series(variogram="0.01 Nug + 0.1 Exp(400, temporal=12)").fit(samples_of(known))
    ours = model.predict(Locations(cells[["x", "y"]], cells[["step"]]))
    assert_allclose([ours.mean, ours.sd**2], cells[["time_pred", "time_var"]].T, atol=1e-6)
    day = cells[cells.day == 20]
    assert_allclose(model.at(["2024-01-21"]).predict(day[["x", "y"]]).mean[:, 0], day.time_pred, atol=1e-6)


@pytest.mark.parametrize("present", [1.0, 0.9, 0.3])
@pytest.mark.parametrize("variogram", [SHAPE, "0.2 Err + 1 Sph(500, azimuth=30, ratio=0.5)", "0.1 Nug + 1 Lin(300)"])
@pytest.mark.parametrize("has_errors", [False, True])
def test_a_given_variogram_gives_each_step_its_own_kriging(present, variogram, has_errors):
    table = network(steps=5, present=present)
    samples = samples_of(table, "height").with_errors(0.1 + table.station % 3 / 5 if has_errors else None)
    xy = np.vstack([CELLS, table[["x", "y"]][:12]])
    places, model = Locations(xy, {"height": height_at(xy)}), Series(variogram=variogram).fit(samples)
    ours, validation = model.at().predict(places), cross_validate(model, "loo")
    for step in range(5):
        single = ExternalDriftKriging(variogram, formula="height").fit(samples.take(table.step.to_numpy() == step))
        theirs = single.predict(places)
        assert_allclose([ours.mean[:, step], ours.sd[:, step] ** 2], [theirs.mean, theirs.sd**2], atol=1e-6)
        left_out, own = cross_validate(single, "loo").prediction, model.steps.codes == step
        assert_allclose([validation.prediction.mean[own], validation.prediction.sd[own]], [left_out.mean, left_out.sd])


def test_the_shared_shape_is_found_and_each_steps_intervals_are_honest():
    table = network(stations=140, steps=40)
    known, fresh = table[table.station < 40], table[table.station >= 40]
    model = Series().fit(samples_of(known, "height"))
    assert model.results()["sharing"] == "one variogram shape"
    assert_allclose(
        model.sharing.variogram.semivariance([100]) / model.sharing.variogram.semivariance([400]), 0.465, atol=0.08
    )
    prediction = model.aimed_at(OBSERVATION).predict(samples_of(fresh, "height"))
    z_scores = (fresh.z - prediction.mean) / prediction.sd
    assert 0.93 < (z_scores.abs() < 1.96).mean() < 0.97
    assert z_scores.groupby(fresh.step).std().between(0.6, 1.5).all()
    assert cross_validate(model).scores().rmse == pytest.approx(rmse(fresh.z, prediction.mean), rel=0.15)


def test_a_dry_day_a_day_of_one_station_and_an_empty_day():
    table = network()
    table["z"] = np.where(table.step == 3, 0, np.maximum(table.z - 10, 0) ** 2)
    table.loc[table.step == 5, "z"] = np.nan
    table = table[(table.step != 4) | (table.station == table[table.step == 4].station.min())]
    model = Series(sharing="shape").fit(samples_of(table, "height"))
    maps = model.at().predict(Locations(CELLS, {"height": height_at(CELLS)}))
    assert not maps.mean[:, 3].any()
    assert np.isnan(maps.mean).any(axis=0).tolist() == [step == 5 for step in range(20)]
    assert (maps.sd[:, 4] > 0.1).all()
    assert np.nanmin(maps.interval()[0]) >= 0
    assert "no-data: 5." in next(item.text for item in model.findings if item.code == "step-failed")


def test_sparse_visits_borrow_from_neighbouring_dates():
    rng = np.random.default_rng(1)
    wells, days = rng.uniform(0, 1000, (40, 2)), np.sort(rng.choice(700, 25, replace=False))
    table = pd.DataFrame([(*well, day) for day in days for well in wells], columns=["x", "y", "step"])
    table["z"] = simulate(table.to_numpy(), "0.03 Nug + 1 Exp(300, temporal=400)", rng)
    is_visited = rng.uniform(size=len(table)) < 0.2
    known, missed = samples_of(table[is_visited]), samples_of(table[~is_visited])
    model = Series().fit(known)
    assert model.results()["sharing"] == "space and time"
    alone = Series(sharing="shape").fit(known)
    assert rmse(model.predict(missed).mean, missed.values) < 0.7 * rmse(alone.predict(missed).mean, missed.values)
    assert np.isfinite(model.predict(Locations([[5, 5]], {"step": [days[3] + 0.5]})).mean).all()


def test_steps_that_differ_in_kind_are_mapped_each_on_its_own():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (120, 2))
    kinds = "1 Gau(200) + 0.0001 Nug", "1 Exp(900, azimuth=45, ratio=0.05)"
    values = np.concatenate([simulate(xy, kind, rng) for kind in kinds])
    assert (
        Series().fit(Samples(np.tile(xy, (2, 1)), values, {"step": np.repeat([1, 2], 120)})).results()["sharing"]
        == "each on its own"
    )


def test_each_variable_gets_its_automatic_map_and_a_failure_stops_no_other():
    table = reference("meuse")[::2]
    long = pd.concat(
        [table.assign(z=table[name], step=name)[:rows] for name, rows in (("zinc", 99), ("om", 99), ("lead", 3))]
    )
    model = Series().fit(samples_of(long))
    cells = reference("meuse_grid")[["x", "y"]][::99]
    maps = model.at().predict(cells)
    assert (model.at().names, model.is_one_variable) == (["lead", "om", "zinc"], False)
    assert np.isnan(maps.mean[:, 0]).all()
    assert any(item.code == "step-failed" and "lead: Too few points" in item.text for item in model.findings)
    for band, name in ((1, "om"), (2, "zinc")):
        assert_allclose(maps.mean[:, band], AutomaticMap().fit(Samples.from_frame(table, name)).predict(cells).mean)


def test_steps_with_many_samples_share_a_shape_too():
    rng = np.random.default_rng(0)
    xy = rng.uniform(0, 1000, (2600, 2))
    step = np.arange(2600) % 2
    model = Series(sharing="shape").fit(
        Samples(xy, (1 + step) * (height_at(xy) + rng.normal(0, 0.1, 2600)), {"step": step})
    )
    maps = model.at().predict(CELLS)
    assert rmse(maps.mean, np.outer(height_at(CELLS), [1, 2])) < 0.08
    assert_allclose(maps.sd.mean(axis=0), [0.11, 0.22], rtol=0.15)
    assert model.results()["sharing"] == "one variogram shape"


@pytest.mark.parametrize("sharing", ["shape", "spacetime"])
def test_non_detects_are_bounds(sharing):
    table = network(stations=140, steps=6, present=1)
    table["z"] = 2 * (table.z - table.groupby("step").z.transform("mean") - 2 * table.height)
    known, fresh = table[table.station < 40], table[table.station >= 40]
    limited = Samples(known[["x", "y"]], np.exp(np.maximum(known.z, 0)), known[["step"]], censored=known.z < 0)
    misses = [
        rmse(np.log(Series(sharing=sharing, transform="log").fit(samples).predict(samples_of(fresh)).median), fresh.z)
        for samples in (limited, limited.changed(values=limited.values))
    ]
    assert misses[0] < 0.97 * misses[1]


@pytest.mark.parametrize(
    ("written", "name", "labels"),
    [
        (["13/01/2024", "02/01/2024", "2/1/2024"], "d", ["2024-01-02", "2024-01-13"]),
        (["01/13/2024", "02/01/2024"], "d", ["2024-01-13", "2024-02-01"]),
        (["13.01.24", "02.12.99"], "d", ["1999-12-02", "2024-01-13"]),
        (["5 Feb 2024", "2023-12-31"], "d", ["2023-12-31", "2024-02-05"]),
        (["2024-01-01T06:00:00Z", "2024-01-01T06:00+01:00"], "d", ["2024-01-01 05:00:00", "2024-01-01 06:00:00"]),
        ([20240201, 20231231], "d", ["2023-12-31", "2024-02-01"]),
        ([40122, 40000], "SampleDate", ["2009-07-06", "2009-11-05"]),
        (["Feb 2024", "2023-11"], "d", ["2023-11", "2024-02"]),
        ([2021, 2019], "year", ["2019", "2021"]),
        ([10, 9, 1.5], "round", ["1.5", "9", "10"]),
        (["March", "January", "feb"], "m", ["January", "feb", "March"]),
        (["week 10", "week 9", "week 1"], "w", ["week 1", "week 9", "week 10"]),
    ],
)
def test_steps_are_put_in_order(written, name, labels):
    steps = Steps.read(np.array(written), name)
    assert list(steps.labels) == labels
    assert (np.diff(steps.positions) > 0).all()
    assert_allclose(steps.located(np.array(written[::-1]), name)[0], steps.codes[::-1])


@pytest.mark.parametrize("names", [["zinc", "lead"], ["PM10", "PM25"], ["marl", "decay"], ["Ca", "Cd", "Co"]])
def test_names_are_different_variables(names):
    assert Steps.read(np.array(names), "what").positions is None
    assert Steps.of_columns(names, 1).positions is None


def test_columns_that_are_dates_keep_their_names_and_order():
    steps = Steps.of_columns(["rain_20240102", "rain_20240101"], 2)
    assert (steps.labels, np.diff(steps.positions).tolist()) == (("rain_20240102", "rain_20240101"), [-1])
    assert [start.day for start, _ in steps.periods()] == [2, 1]


def test_day_and_month_are_never_guessed():
    written = np.array(["01/02/2024", "01/03/2024"])
    with pytest.raises(GeostatError, match=r"01/02/2024 is 1 February or 2 January.*Order of day and month"):
        Steps.read(written, "when")
    assert Steps.read(written, "when", "dmy").labels == ("2024-02-01", "2024-03-01")
    assert Steps.read(written, "when", "mdy").labels == ("2024-01-02", "2024-01-03")
    for odd in (["13/01/2024", "01/13/2024"], ["2024-02-30", "2024-02-01"], ["2024-02-02", "2024-02-01", "soon"]):
        with pytest.raises(GeostatError, match="holds dates, but these cannot be read"):
            Steps.read(np.array(odd), "when")
    shown = Steps.read(np.array(["13/02/2024", "01/02/2024"]), "when")
    assert shown.located(np.array(["1/2/2024"]), "when")[0].tolist() == [0]


@pytest.mark.parametrize("transform", [Identity(), Power(0.5, "square root"), Log()])
@pytest.mark.parametrize(("offset", "low", "high"), [(0, 0, np.inf), (0.3, 0, 9), (0, 1, 4)])
def test_closed_forms_equal_the_sum_over_quantiles(transform, offset, low, high):
    mean, sd = (axis.ravel() for axis in np.meshgrid([-3, -0.2, 0.5, 1.5, 6], [0, 1e-5, 0.1, 1]))
    scores = np.linspace(-9, 11, 40_001)
    weights = np.exp(-(scores**2) / 2) / np.exp(-(scores**2) / 2).sum()
    values = Scale(transform, offset, low, high).values(mean + sd * scores[:, None])
    expected = weights @ values, np.sqrt(weights @ (values - weights @ values) ** 2)
    assert_allclose(Scale(transform, offset, low, high).moments(mean, sd), expected, rtol=1e-4, atol=1e-6)


def test_a_month_of_croatian_temperatures():
    table = pd.read_csv(public("series/croatia.csv.gz")).dropna().rename(columns={"time": "step"})
    model = Series().fit(samples_of(table[table.step.str[5:7] == "06"], "HRdem", "HRdsea"))
    scores = cross_validate(model).scores()
    assert scores.rmse < 1.22
    assert 0.92 < scores.coverage < 0.97
    assert "step-failed" not in codes(model)


def test_steps_are_called_alike_only_if_their_findings_are():
    found = {name: [Finding("non-detects", f"{count} of 40.")] for name, count in zip("abc", (4, 4, 1))}
    (merged,) = gathered(found)
    assert merged.text == "a: 4 of 40. Likewise: b. Likewise, with figures of their own: c."
