"""Outside the importer too, a guess needs names and values to agree, is reported, and can be overruled."""

import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, TEMPORARY, XY, Z, clean, covariate, having, map_of, outcome, run_any
from fields import passes
from layers import Log, frame, layer, read, run, write_raster
from numpy.testing import assert_allclose
from osgeo import gdal
from surveys import harvest

LIMIT = 9.5
IS_BELOW = Z < LIMIT
WRITTEN = layer(XY, z=[f"<{LIMIT}" if value < LIMIT else str(value) for value in Z])


@pytest.mark.parametrize("algorithm", ["ordinarykriging", "inversedistance"])
def test_negative_limits_are_warned_of_and_can_be_read(algorithm):
    points, silent, told = clean(z=np.where(IS_BELOW, -LIMIT, Z)), Log(), Log()
    outcome(algorithm, silent, INPUT=points)
    assert_allclose(outcome(algorithm, told, INPUT=points, NEGATIVE_LIMITS=True), outcome(algorithm, INPUT=WRITTEN))
    assert "Negative values are limits" in " ".join(silent.warnings) and "Negative values" not in told.text


def test_ordinary_negative_values_are_no_limits(log):
    outcome("inversedistance", log, INPUT=clean(z=np.round(Z - 9.6)))
    assert not log.warnings
    assert set(having("NON_DETECTS")) < set(having("NEGATIVE_LIMITS"))


@pytest.mark.parametrize(("name", "flags"), [("detect_flag", "YN"), ("non_detect", "NY"), ("below_detection", "01")])
def test_a_flag_is_read_as_its_name_says(name, flags):
    points = clean(z=np.maximum(Z, LIMIT), **{name: [flags[int(is_so)] for is_so in IS_BELOW]})
    assert_allclose(
        outcome("inversedistance", INPUT=points, CENSORED_FIELD=name), outcome("inversedistance", INPUT=WRITTEN)
    )


def test_a_layer_in_mixed_units_is_warned_of(log):
    points = layer(XY, result=Z, unit=["µg/L", "mg/l"] * 20)
    run_any("inversedistance", log, INPUT=points, FIELD="result")
    assert "different units" in " ".join(log.warnings)


def series_of(labels, log, **parameters):
    points = layer(np.tile(XY, (len(labels), 1)), z=np.tile(Z, len(labels)), what=np.repeat(labels, len(Z)).tolist())
    settings = {"INPUT": points, "GROUP_FIELD": "what", "VARIOGRAM": "1 Exp(300)", **GRID}
    return map_of("mapseries", log, **settings, **parameters).names


@pytest.mark.parametrize(
    ("labels", "bands"),
    [
        (["PM1", "PM2.5", "PM10"], None),
        (["PCB28", "PCB52", "PCB101"], None),
        (["day 30", "day 1", "day 7"], ["day 1", "day 7", "day 30"]),
        (["2010/11", "2009/10", "2011/12"], ["2009/10", "2010/11", "2011/12"]),
        (["Feb-24", "Dec-23", "Jan-24"], ["2023-12", "2024-01", "2024-02"]),
    ],
)
def test_what_the_maps_of_a_series_are(labels, bands):
    guessed, overruled = Log(), Log()
    assert series_of(labels, guessed) == (bands or sorted(labels))
    series_of(labels, overruled, STEPS_ARE=2 if bands else 1)
    assert ("3 steps" in guessed.text, "3 variables" in overruled.text) == (bool(bands),) * 2


@pytest.mark.parametrize("group", ["year", "month"])
def test_a_year_and_a_month_make_the_steps_together(group, log):
    year, month = np.repeat([[2020, 2020, 2021, 2021], [3, 9, 3, 9]], len(Z), axis=1)
    points = layer(np.tile(XY, (4, 1)), z=np.tile(Z, 4) + month + year % 2 * 5, year=year, month=month)
    settings = {"INPUT": points, "GROUP_FIELD": group, "VARIOGRAM": "1 Exp(300)", **GRID}
    assert map_of("mapseries", **settings).names == ["2020-03", "2020-09", "2021-03", "2021-09"]
    assert len(map_of("mapseries", log, STEPS_ARE=1, **settings).names) == 2
    assert "disagree" in log.text and "Use Map series" not in log.text


@pytest.mark.parametrize(("name", "is_named"), [("plot", True), ("replicate", False)])
def test_plots_that_share_their_coordinates_are_named(name, is_named, log):
    points = layer(np.tile(XY, (2, 1)), z=np.r_[Z, Z[::-1]], **{name: ["forest"] * 40 + ["meadow"] * 40})
    run_any("inversedistance", log, INPUT=points)
    assert (f"'{name}' tells them apart" in log.text) == is_named


def test_a_measurement_called_data_is_no_date(log):
    points = layer(np.tile(XY, (2, 1)), z=np.r_[Z, Z[::-1]], pct_data=np.random.default_rng(0).uniform(size=80))
    run_any("inversedistance", log, INPUT=points)
    assert "date in" not in log.text


def test_bands_go_by_their_own_names_and_still_by_their_numbers(tmp_path):
    path = covariate(tmp_path, "terrain", np.random.default_rng(0).normal(size=(2, 20, 20)))
    stack = gdal.Open(str(path), gdal.GA_Update)
    stack.GetRasterBand(1).SetDescription("elev")
    stack.GetRasterBand(2).SetDescription("twi")
    del stack
    logs = [Log(), Log()]
    named, numbered = (
        outcome("trendsurface", log, INPUT=clean(), COVARIATES=[str(path)], FORMULA=formula)
        for log, formula in zip(logs, ("twi", "terrain_2"))
    )
    assert_allclose(named, numbered)
    assert "twi" in logs[1].text


def test_a_coarse_covariate_that_sets_the_grid_is_warned_of(tmp_path):
    coarse = write_raster(tmp_path / "rain.tif", np.arange(25.0).reshape(5, 5), (LEFT, 200, 0, BOTTOM + 1000, 0, -200))
    for order, is_warned in ((1, True), (-1, False)):
        rasters, log = [str(coarse), str(covariate(tmp_path))][::order], Log()
        map_of("trendsurface", log, INPUT=clean(), COVARIATES=rasters)
        assert ("4 times finer" in " ".join(log.warnings)) == is_warned


@pytest.mark.parametrize("algorithm", ["externaldriftkriging", "automaticmap", "trendsurface", "randomforest"])
def test_an_unsampled_class_can_be_mapped_without_that_covariate(algorithm, tmp_path, log):
    classes = np.where(np.indices((20, 20))[1] < 10, 1.0, 2.0)
    classes[:4] = 3
    is_used = XY[:, 1] < BOTTOM + 790
    points = layer(XY[is_used], z=(Z + 20 * (XY[:, 0] >= LEFT + 500))[is_used])
    settings = {"INPUT": points, "CATEGORICAL": [str(covariate(tmp_path, "soil", classes))]}
    settings |= {"OUTPUT": TEMPORARY, "OUTPUT_SD": TEMPORARY}
    blank = read(run_any(algorithm, log, **settings)["OUTPUT"]).values
    results = run_any(algorithm, UNSAMPLED_CLASSES=1, **settings)
    mean, sd = (read(results[name]).values for name in ("OUTPUT", "OUTPUT_SD"))
    assert np.isnan(blank[:4]).all() and "set 'Unsampled classes'" in log.text
    assert_allclose(mean[4:], blank[4:], rtol=1e-5)
    assert 13 < mean[:4].mean() < 27 and sd[:4].min() > 2 * np.median(sd[4:])


@pytest.mark.slow
def test_passes_are_cut_only_if_a_name_speaks_of_a_harvest():
    made = harvest(np.random.default_rng(0))
    points, values = made[0] + (LEFT, BOTTOM), made[1]

    def reasons(log=None, **columns):
        source = layer(points, z=values, **columns)
        return set(
            frame(run("cleansamples", log, INPUT=source, FIELD="z", OUTPUT_REMOVED=TEMPORARY)["OUTPUT_REMOVED"]).reason
        )

    log = Log()
    assert not any("pass" in reason for reason in reasons(log))
    assert "set 'Harvester's log' to Yes" in " ".join(log.warnings)
    assert any("pass" in reason for reason in reasons(swath_width=0 * values))


@pytest.mark.slow
def test_the_automatic_map_can_leave_tracks_as_they_are():
    points, values, _ = passes(1)
    for choice, is_levelled in ((0, True), (2, False)):
        log = Log()
        run_any("automaticmap", log, INPUT=layer(points + np.array([LEFT, BOTTOM]), z=values), TRACKS=choice)
        assert ("It was taken out" in log.text) == is_levelled


def test_steps_whose_names_tell_no_order_keep_that_of_the_rows(log):
    labels = ["Spring 2023", "Autumn 2023", "Spring 2024"]
    assert series_of(labels, log, STEPS_ARE=1) == labels
    assert "order of their first rows" in " ".join(log.warnings)
