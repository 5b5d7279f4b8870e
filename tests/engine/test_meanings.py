"""Directions and positive amounts, told from variables that look like them."""

import numpy as np
import pytest

from geostatmap.engine import GeostatError, Grid, Samples
from geostatmap.engine.data.amounts import amount_findings
from geostatmap.engine.data.directions import direction_findings
from geostatmap.engine.mapping.mask import Mask

RNG = np.random.default_rng(0)
XY, NOISE = RNG.uniform(0, 1, (400, 2)), RNG.normal(size=400)
WIND = 80 * (XY[:, 0] - 0.5) + 10 * NOISE


@pytest.mark.parametrize(
    ("name", "values", "is_flagged"),
    [
        ("a", WIND % 360, True),
        ("a", (WIND % 360).round(-1), True),
        ("a", WIND % 360 - 180, True),
        ("a", np.radians(WIND % 360), True),
        ("Aspect", RNG.uniform(0, 360, 400), True),
        ("wind_dir", WIND + 180, False),
        ("noise", RNG.uniform(0, 360, 400), False),
        ("height", 360 * XY[:, 0], False),
        ("cliff", np.where(XY[:, 0] > 0.5, 340, 15) + 2 * NOISE, False),
        ("rain", np.clip(150 * NOISE, 0, 355), False),
        ("shower", np.r_[5.8, np.maximum(NOISE[1:] - 0.5, 0) / 2], False),
        ("two values", 360.0 * (NOISE > 0), False),
    ],
)
def test_directions(name, values, is_flagged):
    assert bool(direction_findings(Samples(XY, values, name=name))) == is_flagged


@pytest.mark.parametrize(
    ("name", "values", "is_flagged"),
    [
        ("Rendimiento", np.r_[0, 8 + NOISE[1:]], True),
        ("a", np.r_[np.zeros(15), -0.1, -0.3, 8 + NOISE[17:]], True),
        ("yield_change", 1 + NOISE, False),
        ("temperature", (8 + 4 * NOISE).round(), False),
        ("summit", np.r_[-2, 0, 15 + NOISE[2:]], False),
        ("rain", np.maximum(NOISE + 1.5, 0), False),
        ("yield_ok", 1.0 * (NOISE > -1), False),
    ],
)
def test_amounts(name, values, is_flagged):
    assert bool(amount_findings(Samples(XY, values, name=name))) == is_flagged


def test_odd_arguments_of_grids_and_masks():
    bounds = (0, 0, 100, 100)
    assert Grid.covering(bounds, [10, 20]) == Grid.covering(bounds, np.array([10, 20])) == Grid(0, 100, 10, 20, 10, 5)
    for size in ((10, np.inf), (10, np.nan), [1, 2, 3], "wide"):
        with pytest.raises(GeostatError, match="cell size"):
            Grid.covering(bounds, size)
    with pytest.raises(GeostatError, match="at least 1 cell"):
        Grid.covering(bounds, 10).coarsened(0)
    for polygons in ([], [[]]):
        with pytest.raises(GeostatError, match="polygon"):
            Mask(polygons)
