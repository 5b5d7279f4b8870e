import numpy as np
import pytest
from fields import field, meuse, meuse_grid
from numpy.testing import assert_allclose

from geostatmap.engine import GeostatError, OrdinaryKriging, Samples, Transformed

TRANSFORMS = ["log", "sqrt", "boxcox", "normalscore"]


def test_the_log_gives_lognormal_moments_and_limits():
    zinc, cells = meuse(log=False), meuse_grid()
    kriging = OrdinaryKriging("0.05 Nug + 0.6 Sph(900)")
    logs = kriging.fit(Samples(zinc.coordinates, np.log(zinc.values + 5))).predict(cells)
    ours = Transformed(kriging, "log", offset=5).fit(zinc).predict(cells)
    mean = np.exp(logs.mean + logs.sd**2 / 2)
    assert_allclose(ours.mean, mean - 5)
    assert_allclose(ours.sd, mean * np.sqrt(np.expm1(logs.sd**2)))
    assert_allclose(ours.interval(0.9), np.exp(logs.interval(0.9)) - 5)
    assert_allclose(ours.exceedance(500), logs.exceedance(np.log(505)))


@pytest.mark.parametrize("transform", TRANSFORMS)
def test_samples_are_still_honoured(transform):
    zinc = meuse(log=False)
    prediction = Transformed(OrdinaryKriging(), transform).fit(zinc).predict(zinc.coordinates)
    assert_allclose(prediction.mean, zinc.values)
    assert_allclose(prediction.sd, 0, atol=1e-6)


def test_box_cox_recovers_a_square():
    normal = field(500, "2 Nug")
    model = Transformed(OrdinaryKriging("1 Nug"), "boxcox").fit(Samples(normal.coordinates, (normal.values - 5) ** 2))
    assert model.transform.power == pytest.approx(0.5, abs=0.15)


def test_zeros_under_the_log_suggest_remedies():
    with pytest.raises(GeostatError, match=r"offset.*square root"):
        Transformed(OrdinaryKriging()).fit(Samples(field(20).coordinates, np.arange(20)))


def test_bounds_clip_the_mean_and_the_limits():
    prediction = (
        Transformed(OrdinaryKriging(), "none", minimum=200, maximum=900).fit(meuse(log=False)).predict(meuse_grid())
    )
    for values in (prediction.mean, *prediction.interval()):
        assert 200 <= values.min() <= values.max() <= 900
    assert (prediction.exceedance(100) == 1).all()
    assert (prediction.exceedance(900) == 0).all()
