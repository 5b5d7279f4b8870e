"""What the log says of a map's worth, and what it advises."""

import numpy as np
import processing
import pytest
from every import BOTTOM, GRID, LEFT, LEVELLED, TEMPORARY, XY, Z, clean, run_any, values_at
from fields import passes
from layers import layer, run


@pytest.mark.parametrize("algorithm", ["ordinarykriging", "externaldriftkriging", "regressionkriging"])
def test_intervals_that_validation_finds_wrong_are_a_warning(algorithm, meuse, log):
    run(algorithm, log, INPUT=meuse, FIELD="zinc", VARIOGRAM="0.05 Nug + 0.6 Sph(900)")
    assert any("too narrow" in text for text in log.warnings)


def test_sound_intervals_are_not(meuse, log):
    run("ordinarykriging", log, INPUT=meuse, FIELD="z")
    assert not log.warnings


def test_the_verdict_tells_the_sampled_area_from_the_empty_one(log):
    sites = 30_000 * np.array([[0, 0], [1, 0], [0, 1], [1, 1], [2, 0], [2, 1]]).repeat(40, axis=0)
    points = sites + np.random.default_rng(0).uniform(0, 1000, sites.shape) + np.array([LEFT, BOTTOM])
    run_any(
        "ordinarykriging", log, INPUT=layer(points, z=values_at(points)), CELL_SIZE=1000, VALIDATION=0, OUTPUT=TEMPORARY
    )
    assert "rely on the pattern there" in log.text
    assert "Do not rely on the map's pattern" not in log.text


@pytest.mark.slow
def test_the_automatic_map_advises_no_setting_that_it_lacks(log):
    points, values, _ = passes(1)
    run_any("automaticmap", log, INPUT=layer(points + np.array([LEFT, BOTTOM]), z=values))
    run_any("automaticmap", log, INPUT=layer(XY, z=np.r_[900, Z[1:]]), VALIDATION=0, OUTPUT=TEMPORARY, **GRID)
    assert "strip trial" in log.text
    assert "set Tracks" not in log.text
    assert "a transform" not in log.text


@pytest.mark.parametrize("algorithm", LEVELLED)
def test_wrong_intervals_of_steps_and_depths_are_a_warning_too(algorithm, log):
    run_any(algorithm, log, INPUT=clean(), VARIOGRAM="0.0001 Nug + 0.001 Sph(900)", VALIDATION=0)
    assert any("too narrow" in text for text in log.warnings)


@pytest.mark.parametrize("algorithm", ["automaticmap", "ordinarykriging", *LEVELLED])
def test_limits_that_pass_natural_bounds_get_a_hint(algorithm, log):
    filling = 1 + 98 * np.random.default_rng(0).uniform(size=len(Z))
    run_any(algorithm, log, INPUT=clean(z=filling), OUTPUT_LOWER=TEMPORARY, OUTPUT_UPPER=TEMPORARY, **GRID)
    assert "The lower limit falls to -" in log.text and "If 'z' is a percentage" in log.text


def test_an_upper_limit_that_is_cut_off_says_so(log):
    spread = np.exp(2 * np.random.default_rng(0).normal(size=len(Z)))
    run_any("mapseries", log, INPUT=clean(z=spread), SHARING=2, OUTPUT_UPPER=TEMPORARY, LEVEL=0.9999, **GRID)
    assert "The upper limit is cut off" in log.text


@pytest.mark.parametrize(("sd", "on_top"), [(0.3, "Prediction"), (2.5, "Median")])
def test_where_the_mean_is_no_typical_value_the_median_is_loaded_above_it(sd, on_top, project):
    points = clean(z=np.exp(sd * np.random.default_rng(0).normal(size=len(Z))))
    settings = {"INPUT": points, "FIELD": "z", "TRANSFORM": 1, "OUTPUT": TEMPORARY, **GRID}
    processing.runAndLoadResults("geostatmap:ordinarykriging", settings)
    assert on_top in project.layerTreeRoot().findLayers()[0].name()


def test_an_extent_far_beyond_the_samples_is_noticed(log):
    extent = f"{LEFT - 1000},{LEFT + 2000},{BOTTOM},{BOTTOM + 1000}"
    run_any("inversedistance", log, INPUT=clean(), EXTENT=extent, CELL_SIZE=100, OUTPUT=TEMPORARY)
    assert "outside the sampled area" in log.text


@pytest.mark.parametrize("algorithm", ["ordinarykriging", "mapseries"])
def test_the_median_is_advised_without_a_validation_too(algorithm, log):
    points = clean(z=np.exp(2.5 * np.random.default_rng(0).normal(size=len(Z))))
    run_any(algorithm, log, INPUT=points, TRANSFORM=1, VALIDATION=1, OUTPUT=TEMPORARY, **GRID)
    assert any("read the median map first" in text for text in log.warnings)
