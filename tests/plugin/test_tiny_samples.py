"""With a handful of points, or with all on one line, each algorithm gives a sound answer or a stated refusal."""

import numpy as np
import pytest
from every import MAPPERS, READERS, TEMPORARY, XY, outcome, run_any, values_at
from exemptions import applies
from layers import frame, layer
from qgis.core import QgsProcessingException
from scipy.spatial.distance import pdist

from geostatmap.engine import Variogram

# The fewest points that each takes. The others fit a variogram or a small trend, and take five or six.
FEWEST = {
    **dict.fromkeys(("exploredata", "inversedistance", "nearestneighbour"), 2),
    **dict.fromkeys(("randomforest", "decisiontree", "modeltree", "comparemethods"), 8),
    "indicatorkriging": 3,
}
NEED_TWO_DIRECTIONS = ("trendsurface", "gam", "thinplatespline")
LINE = np.linspace(XY[0], XY[1], 20)
LAYOUTS = {"2": XY[:2], "3": XY[:3], "6": XY[:6], "9": XY[:9], "line": LINE}


def refusal(algorithm, layout):
    if algorithm in NEED_TWO_DIRECTIONS and layout in ("2", "line"):
        return "all lie on one line"
    return "Too few points.* at least" if len(LAYOUTS[layout]) < FEWEST.get(algorithm, 6) else None


def cases(names, are_refused):
    return [(name, layout) for name in names for layout in LAYOUTS if bool(refusal(name, layout)) == are_refused]


def samples(layout):
    return layer(LAYOUTS[layout], z=values_at(LAYOUTS[layout]))


@pytest.mark.parametrize(("algorithm", "layout"), cases(READERS, are_refused=True))
def test_a_refusal_says_what_is_needed(algorithm, layout):
    with pytest.raises(QgsProcessingException, match=refusal(algorithm, layout)) as caught:
        outcome(algorithm, INPUT=samples(layout))
    assert "Traceback" not in str(caught.value)


@pytest.mark.slow
@pytest.mark.parametrize(("algorithm", "layout"), cases(MAPPERS, are_refused=False))
def test_the_map_stays_near_the_values_and_misses_them_no_more_than_their_mean_does(algorithm, layout):
    values = values_at(LAYOUTS[layout])
    values = values if applies("is on the variable's scale", algorithm) else 1.0 * (values > 9.5)
    cells = outcome(algorithm, INPUT=samples(layout), VALIDATION=0)
    assert np.abs(cells - np.median(values)).max() <= 1.5 * np.ptp(values)
    found = run_any(algorithm, INPUT=samples(layout), PREDICT_AT=samples(layout), OUTPUT_POINTS=TEMPORARY)
    assert np.mean((frame(found["OUTPUT_POINTS"]).pred - values) ** 2) <= values.var() * (1 + 1e-9)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_morans_i_is_within_its_bounds(layout):
    assert -1 <= outcome("exploredata", INPUT=samples(layout)) <= 1


@pytest.mark.parametrize("layout", ["6", "9", "line"])
def test_a_fitted_variogram_averages_to_about_the_variance_over_the_pairs(layout):
    variogram = Variogram.parse(run_any("fitvariogram", INPUT=samples(layout), ANISOTROPY=1)["VARIOGRAM"])
    ratio = variogram.semivariance(pdist(LAYOUTS[layout])).mean() / values_at(LAYOUTS[layout]).var(ddof=1)
    assert 1 / 3 < ratio < 3


@pytest.mark.parametrize("layout", ["6", "9", "line"])
def test_suggested_samples_leave_no_more_variance(layout):
    found = run_any("suggestsamples", INPUT=samples(layout))
    assert 0 < found["VARIANCE_AFTER"] < found["VARIANCE_BEFORE"]
