"""What the log says of a map's worth, and what it advises."""

import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, TEMPORARY, XY, Z, run_any, values_at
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
