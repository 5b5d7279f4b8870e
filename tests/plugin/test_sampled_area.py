import numpy as np
import pytest
from every import BOTTOM, GRID, LEFT, READERS, XY, Z, clean, having, map_of, outcome, places, values_at
from exemptions import applies
from layers import Log, layer
from numpy.testing import assert_allclose
from qgis.core import QgsProcessingException
from scipy.spatial import cKDTree
from surveys import lines, scattered

from geostatmap.engine.mapping.sampled import SampledArea

CORNER = np.array([LEFT, BOTTOM])
L_SHAPE = places(150)[((places(150) - CORNER) < 350).any(axis=1)]


def l_shaped():
    return layer(L_SHAPE, z=values_at(L_SHAPE))


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", having("TRIM", "OUTPUT"))
def test_trimming_removes_the_unsampled_corner_and_nothing_else(algorithm):
    whole, trimmed = (map_of(algorithm, INPUT=l_shaped(), TRIM=trim, **GRID) for trim in (0, 1))
    is_kept = np.isfinite(trimmed.values)
    assert np.isfinite(trimmed.at(L_SHAPE)).all()
    assert not is_kept[:3, -3:].any()
    assert np.isfinite(whole.values).all()
    if applies("does not depend on the mask", algorithm):
        assert np.allclose(trimmed.values[is_kept], whole.values[is_kept])


def test_it_is_offered_only_where_it_would_matter():
    for points, settings, is_offered in (
        (l_shaped(), {}, True),
        (l_shaped(), {"TRIM": 1}, False),
        (clean(), {}, False),
    ):
        log = Log()
        map_of("inversedistance", log, INPUT=points, CELL_SIZE=20, **settings)
        assert ("Only the sampled area" in log.text) == is_offered


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("design", ["random", "grid", "tracks", "transect", "pair"])
def test_the_area_holds_the_samples_and_their_ordinary_gaps(design, seed):
    rng = np.random.default_rng(seed)
    points = {
        "tracks": lambda: lines(rng, swath=50.0, length=1000.0),
        "transect": lambda: np.outer(rng.uniform(0, 1000, 30), [1, 1]),
        "pair": lambda: np.array([[0.0, 0], [1000, 1000]]),
    }.get(design, lambda: scattered(30 * 3**seed, rng, design))()
    area, probes = SampledArea(points), rng.uniform(-4000, 5000, (20_000, 2))
    assert area.contains(points).all()
    assert not area.contains(probes[cKDTree(points).query(probes)[0] > 1500]).any()
    assert design == "transect" or design == "pair" or area.contains(rng.uniform(200, 800, (2000, 2))).all()


@pytest.mark.slow
@pytest.mark.parametrize("algorithm", [name for name in READERS if name in having("LEAVE_OUT")])
def test_points_that_are_left_out_change_nothing(algorithm):
    spoilt = layer(np.vstack([XY, XY[:2] + 9]), z=[*Z, -9999, 500])
    assert_allclose(outcome(algorithm, INPUT=spoilt, LEAVE_OUT="41, 42"), outcome(algorithm, INPUT=clean()), rtol=1e-6)


def test_ids_to_leave_out_are_checked(log):
    outcome("inversedistance", log, INPUT=clean(), LEAVE_OUT="999")
    assert "not among the samples" in log.warnings[0]
    with pytest.raises(QgsProcessingException, match="takes feature ids"):
        outcome("inversedistance", INPUT=clean(), LEAVE_OUT="the first")
