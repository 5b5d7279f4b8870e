import numpy as np
import pytest
from fields import codes, field, meuse, meuse_grid, reference
from numpy.testing import assert_allclose

from geostatmap.engine import (
    Cancelled,
    ExternalDriftKriging,
    GeostatError,
    Locations,
    OrdinaryKriging,
    Samples,
    cross_validate,
)
from geostatmap.engine.numerics.chebyshev import lattice
from geostatmap.engine.variograms.shapes import SHAPES

MODELS = [f"0.1 Nug + 1 {name}({1.2 if name == 'Pow' else 300})" for name in SHAPES]
TARGETS = np.random.default_rng(1).uniform(-100, 1100, (300, 2))


def test_arrays_match_gstat():
    method = ExternalDriftKriging("0.008494 Nug + 0.02896527 Sph(664.879)", formula="ffreq * dist")
    prediction = method.fit(meuse("ffreq", "dist")).predict(meuse_grid("ffreq", "dist"))
    assert_allclose(prediction.mean, reference("meuse_kriging")["ffreq_dist.pred"], rtol=1e-8)
    assert_allclose(prediction.sd, reference("meuse_kriging")["ffreq_dist.sd"], rtol=1e-8)


@pytest.mark.parametrize("neighbours", [0, 10])
@pytest.mark.parametrize("variogram", MODELS)
def test_samples_are_honoured(variogram, neighbours):
    samples = field(60)
    prediction = OrdinaryKriging(variogram, neighbours).fit(samples).predict(samples.coordinates)
    assert_allclose(prediction.mean, samples.values, rtol=1e-12)
    assert (prediction.sd == 0).all()


@pytest.mark.parametrize("variogram", MODELS)
def test_a_radius_that_holds_every_point_is_the_global_system(variogram):
    samples = field(40)
    near, whole = (ExternalDriftKriging(variogram, radius=r, degree=1).fit(samples).predict(TARGETS) for r in (1e4, 0))
    assert_allclose(near.mean, whole.mean, rtol=1e-7)
    assert_allclose(near.sd, whole.sd, rtol=1e-7)


@pytest.mark.parametrize("neighbours", [0, 15])
def test_leave_one_out_equals_leaving_each_out(neighbours):
    base = field(30)
    classes = np.array(["lone", *["a", "b"] * 14, "a"])
    samples = Samples(base.coordinates, base.values, {"soil": classes})
    method = ExternalDriftKriging(MODELS[1], neighbours)
    validation = cross_validate(method.fit(samples), "loo")
    for position, row in enumerate(validation.samples.rows):
        rest = method.fit(samples.take(np.arange(30) != row))
        # The lone class is last in order, so dropping its term leaves the reference class.
        place = Locations(samples.coordinates[[row]], {"soil": ["a" if row == 0 else classes[row]]})
        assert validation.prediction.mean[position] == pytest.approx(rest.predict(place).mean[0])
        assert validation.prediction.sd[position] == pytest.approx(rest.predict(place).sd[0])


def test_blocks_are_more_certain_than_points():
    point, block = (OrdinaryKriging(MODELS[0], block_size=size).fit(field(50)).predict(TARGETS) for size in (0, 100))
    assert (block.sd < point.sd).all()


@pytest.mark.parametrize(("policy", "expected"), [("average", 15.0), ("first", 10.0)])
def test_points_a_micrometre_apart_are_one_place(policy, expected):
    points = [[500, 500], [0, 0], [900, 0], [500 + 1e-6, 500]]
    model = OrdinaryKriging("1 Exp(300)").fit(Samples(points, [10, 1, 2, 20], duplicates=policy))
    assert model.predict([[500, 500]]).mean[0] == pytest.approx(expected)
    assert "duplicates" in codes(model)
    with pytest.raises(GeostatError, match="feature ids 0, 3"):
        OrdinaryKriging("1 Exp(300)").fit(Samples(points, [10, 1, 2, 20], duplicates="error"))


@pytest.mark.parametrize("neighbours", [0, 16])
@pytest.mark.parametrize("gap", [0.01, 1.0])
def test_close_points_under_a_gaussian_model_give_a_sound_map(gap, neighbours):
    base = field(60, "1 Gau(150)")
    samples = Samples(
        np.vstack([base.coordinates, base.coordinates[:3] + gap]), np.r_[base.values, base.values[:3] + 0.5]
    )
    model = OrdinaryKriging("1 Gau(150)", neighbours).fit(samples)
    mean = model.predict(TARGETS).mean
    assert "regularised" in codes(model)
    assert base.values.min() - 1.5 < mean.min() < mean.max() < base.values.max() + 1.5


def test_a_covariate_that_is_constant_nearby_is_dropped_there():
    base = field(200)
    step = (base.coordinates[:, 0] > 500) + 1e-7 * base.coordinates[:, 1]
    model = ExternalDriftKriging(MODELS[1], 12).fit(Samples(base.coordinates, base.values, {"step": step}))
    prediction = model.predict(Locations([[100, 500], [100, 500]], {"step": [5e-5, 1.0]}))
    assert prediction.mean[1] == pytest.approx(OrdinaryKriging(MODELS[1], 12).fit(base).predict([[100, 500]]).mean[0])
    assert [finding.code for finding in prediction.tallies] == ["term-dropped-locally"]


def test_progress_rises_and_cancel_stops_the_fit():
    class Watcher(list):
        update = list.append

        def cancelled(self):
            return len(self) > 4

    watcher = Watcher()
    with pytest.raises(Cancelled):
        OrdinaryKriging().fit(field(100), watcher)
    assert watcher == sorted(watcher)
    assert 0 < watcher[-1] < 1


def test_data_frames_go_in_and_come_out():
    model = ExternalDriftKriging().fit(Samples.from_frame(reference("meuse"), "zinc", covariates=["dist"]))
    table = model.predict(meuse_grid("dist")).to_frame(0.9)
    assert list(table) == ["pred", "sd", "lower", "upper"]
    assert_allclose(table.upper - table.pred, 1.6448536 * table.sd, rtol=1e-6)


@pytest.mark.parametrize("is_regular", [False, True])
@pytest.mark.parametrize("settings", [{}, {"degree": 1}, {"block_size": 20}])
def test_sharing_a_core_between_cells_changes_nothing(settings, is_regular):
    samples = field(400)
    if is_regular:
        samples = Samples(lattice(np.arange(20) * 50, np.arange(20) * 50), samples.values)
    model = ExternalDriftKriging(MODELS[0], 24, **settings).fit(samples)
    cells = lattice(np.arange(90) * 12.5 - 50, np.arange(70) * 12.5)
    together = model.predict(cells)
    apart = [model.predict(cells[start::900]) for start in range(0, 900, 29)]
    for start, alone in zip(range(0, 900, 29), apart):
        assert_allclose(together.mean[start::900], alone.mean, rtol=1e-9)
        assert_allclose(together.sd[start::900], alone.sd, rtol=1e-7)
