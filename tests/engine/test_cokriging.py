import numpy as np
import pytest
from fields import codes, reference, rmse, simulate
from numpy.testing import assert_allclose

from geostatmap.engine import Cokriging, GeostatError, OrdinaryKriging, Samples, cross_validate
from geostatmap.engine.cokriging import solver
from geostatmap.engine.cokriging.coregionalisation import Coregionalisation
from geostatmap.engine.numerics.chebyshev import lattice

MODEL = ("0.012 Nug + 0.09 Sph(950)", "0.01 Nug + 0.115 Sph(950)", "0.008 Nug + 0.095 Sph(950)")
TRUE = ("0.05 Nug + 1 Exp(150)", "0.05 Nug + 1 Exp(150)", "-0.9 Exp(150)")


def meuse_pair():
    table = reference("meuse")
    return Samples(table[["x", "y"]][::3], np.log10(table.lead[::3])), Samples(table[["x", "y"]], np.log10(table.zinc))


def apart(secondary=400, seed=0):
    """Negatively correlated variables with no place in common, and the primary's truth elsewhere."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (240 + secondary, 2))
    shared, own = (simulate(points, "1 Exp(150)", rng) for _ in range(2))
    noise = rng.normal(0, 0.05**0.5, len(points))
    first, second = Samples(points, 0.9 * shared + 0.19**0.5 * own + noise), Samples(points, 50 - shared + noise)
    return first.take(slice(40)), second.take(slice(240, None)), first.take(slice(40, 240))


def test_a_given_model_matches_gstat():
    lead, zinc = meuse_pair()
    model = Cokriging(zinc, MODEL).fit(lead)
    for places, name in (
        (reference("meuse_grid"), "meuse_cokriging"),
        (reference("meuse"), "meuse_cokriging_at_samples"),
    ):
        prediction = model.predict(places[["x", "y"]].to_numpy())
        assert_allclose(prediction.mean, reference(name).pred, rtol=1e-6)
        assert_allclose(prediction.sd, reference(name).sd, rtol=1e-6, atol=1e-7)


def test_leave_one_out_withholds_the_secondary_value_too():
    lead, zinc = meuse_pair()
    model = Cokriging(zinc, MODEL).fit(lead)
    closed, refitted = (cross_validate(model, scheme, folds=len(lead)).prediction for scheme in ("loo", "random"))
    assert_allclose([closed.mean, closed.sd], [refitted.mean, refitted.sd], rtol=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_a_fit_without_shared_places_is_valid_and_helps(seed):
    primary, secondary, hidden = apart(seed=seed)
    model = Cokriging(secondary).fit(primary)
    assert Coregionalisation.parse(*model.results().values()).total[0, 1] < 0
    assert rmse(model.predict(hidden).mean, hidden.values) < 0.92 * rmse(
        OrdinaryKriging().fit(primary).predict(hidden).mean, hidden.values
    )


def test_the_far_field_and_patches_agree_with_the_direct_system(monkeypatch):
    primary, secondary, _ = apart(900)
    cells, whole = lattice(*[np.linspace(0, 1000, 70)] * 2), Cokriging(secondary, TRUE).fit(primary)
    direct, expanded = whole.predict(cells[::9]), whole.predict(cells)
    assert_allclose([expanded.mean[::9], expanded.sd[::9]], [direct.mean, direct.sd], atol=1e-5)
    monkeypatch.setattr(solver, "ALL_POINTS_UP_TO", 500)
    patched = Cokriging(secondary, TRUE).fit(primary)
    assert "approximate-neighbourhood" in codes(patched)
    assert rmse(patched.predict(cells[::9]).mean, direct.mean) < 0.2 * direct.sd.mean()
    assert cross_validate(patched, "loo").scores().rmse == pytest.approx(
        cross_validate(whole, "loo").scores().rmse, rel=0.05
    )


@pytest.mark.parametrize("cross", ["0.2 Sph(950)", "0.05 Sph(900)", "0.01 Lin"])
def test_an_invalid_model_is_refused(cross):
    lead, zinc = meuse_pair()
    with pytest.raises(GeostatError, match=r"not a valid model|cannot use"):
        Cokriging(zinc, (*MODEL[:2], cross)).fit(lead)
