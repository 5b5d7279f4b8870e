import itertools

import numpy as np
import pytest
from fields import field, noisy_surface
from numpy.testing import assert_allclose

from geostatmap.engine import ExternalDriftKriging, GeostatError, Locations, Samples, Simulation, Transformed, Variogram
from geostatmap.engine.variograms.spectral import SpectralFields, white_noise

TARGETS = np.random.default_rng(1).uniform(-300, 1300, (150, 2))


def drawn(method, samples, places=TARGETS):
    prediction = method.fit(samples).predict(places)
    return prediction, prediction.layers["realisations"]


def assert_converges(kriged, realisations):
    errors = (realisations.mean(axis=1) - kriged.mean) / kriged.sd * realisations.shape[1] ** 0.5
    assert np.abs(errors).max() < 4.5
    assert_allclose(realisations.std(axis=1), kriged.sd, rtol=5 / (2 * realisations.shape[1]) ** 0.5)
    assert np.mean(realisations.std(axis=1) / kriged.sd) == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize(
    "variogram", ["1 Exp(200)", "0.2 Nug + 1 Sph(400, azimuth=30, ratio=0.4)", "0.1 Nug + 1 Gau(200) + 0.3 Err"]
)
def test_mean_and_spread_converge_to_krigings(variogram):
    base, rng = field(50), np.random.default_rng(2)
    samples = Samples(base.coordinates, base.values, {"cause": rng.normal(size=50)})
    # Under measurement error the samples' own places are uncertain too.
    where = np.vstack([TARGETS, base.coordinates[: 20 * ("Err" in variogram)]])
    places = Locations(where, {"cause": np.r_[3 * rng.normal(size=150), samples.covariates["cause"]][: len(where)]})
    kriged = ExternalDriftKriging(variogram, degree=1).fit(samples).predict(places)
    assert_converges(kriged, drawn(Simulation(variogram, 2000, degree=1), samples, places)[1])


def test_so_do_those_of_a_large_sample():
    assert_converges(*drawn(Simulation("0.01 Nug + 0.5 Exp(300)", 400), noisy_surface(4500), TARGETS / 4 + 300))


@pytest.mark.parametrize("transform", ["none", "log", "normalscore"])
def test_every_realisation_honours_the_data(transform):
    samples = field(40)
    realisations = drawn(Transformed(Simulation(realisations=20), transform), samples, samples.coordinates)[1]
    assert_allclose(realisations, np.tile(samples.values[:, None], 20), rtol=1e-6)


def test_a_transforms_realisations_average_to_the_bias_corrected_mean():
    base = field(40)
    prediction, realisations = drawn(
        Transformed(Simulation("0.1 Nug + 0.5 Exp(200)", 2000)), base.changed(values=np.exp(base.values - 10))
    )
    assert_allclose(realisations.mean(axis=1), prediction.mean, rtol=0.1)


ISOTROPIC = ["Exp(30)", "Sph(80)", "Gau(40)", "Mat(20, nu=1.3)", "Pen(90)"]


@pytest.mark.parametrize(
    ("model", "dimensions"),
    [*itertools.product(ISOTROPIC, (2, 3)), ("Cir(70)", 2), ("Sph(150, azimuth=40, ratio=0.3)", 2)],
)
def test_the_fields_reproduce_the_variogram(model, dimensions):
    variogram, rng, lags = Variogram.parse(f"2 {model}"), np.random.default_rng(0), np.array([1, 5, 20, 50, 120])
    fields, starts = SpectralFields(variogram, np.zeros(dimensions), 500, rng), rng.uniform(0, 5000, (100, dimensions))
    found = [np.mean((fields.at(starts + lag * np.eye(dimensions)[1]) - fields.at(starts)) ** 2) / 2 for lag in lags]
    assert_allclose(found, variogram.semivariance(lags), rtol=0.08)


def test_the_nugget_is_white_and_normal():
    cells = np.indices((200, 200)).reshape(2, -1).T * 10.0
    noise = white_noise(cells, 1e-3, 5, seed=1)
    assert_allclose(
        np.cov(np.hstack([noise, np.roll(noise, 1, axis=0), np.roll(noise, 200, axis=0)]).T), np.eye(15), atol=0.03
    )
    assert np.mean(np.abs(noise) > 1.96) == pytest.approx(0.05, abs=0.003)


def test_the_seed_alone_decides_and_tiles_do_not():
    model = Simulation("0.2 Nug + 1 Exp(200)", 5, seed=3).fit(field(40))
    whole = model.predict(TARGETS).layers["realisations"]
    assert_allclose(model.predict(TARGETS[::7]).layers["realisations"], whole[::7], rtol=1e-6)
    assert_allclose(drawn(model.method, field(40))[1], whole)
    assert np.abs(drawn(Simulation("0.2 Nug + 1 Exp(200)", 5, seed=4), field(40))[1] - whole).mean() > 0.3


def test_a_variogram_without_a_sill_is_refused():
    with pytest.raises(GeostatError, match="with a sill"):
        Simulation("0.01 Lin").fit(field(20))
