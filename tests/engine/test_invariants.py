"""Seeded property tests."""

import contextlib
import pickle
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from fields import field
from numpy.testing import assert_allclose

from geostatmap import engine
from geostatmap.engine import GeostatError, Locations, Samples, Variogram
from geostatmap.engine.data.screening import suspects
from geostatmap.engine.mapping.tiles import predicted_tiles
from geostatmap.engine.reading.numbers import read_numbers
from geostatmap.engine.runtime.threads import using_threads
from geostatmap.engine.trend.design import Design
from geostatmap.engine.trend.formula import Formula
from geostatmap.engine.variograms.shapes import SHAPES
from geostatmap.engine.variograms.structure import Structure

METHODS = [
    engine.OrdinaryKriging(),
    engine.OrdinaryKriging(engine.VariogramSettings("Sph", "wls"), neighbours=12),
    engine.Transformed(engine.ExternalDriftKriging(degree=1), "boxcox"),
    engine.RegressionKriging(),
    engine.TrendSurface(degree=3),
    engine.ThinPlateSpline(),
    engine.GeographicallyWeightedRegression(),
    engine.AdditiveModel(),
    engine.RandomForest(trees=30),
    engine.DecisionTree(),
    engine.ModelTree(committees=2),
    engine.InverseDistance(),
    engine.NearestNeighbour(),
]
every_method = pytest.mark.parametrize("method", METHODS, ids=lambda method: method.title)


def predicted(method, seed, order=slice(None), shift=(0, 0), unit=1.0):
    base, rng = field(70, seed=seed), np.random.default_rng(seed + 100)
    cause, targets = rng.normal(size=70), rng.uniform(-50, 1050, (60, 2))
    samples = Samples((base.coordinates + shift)[order], unit * (base.values + cause)[order], {"cause": cause[order]})
    model = method.fit(samples)
    prediction = model.predict(Locations(targets + shift, {"cause": rng.normal(size=60)}))
    sd = np.zeros(60) if prediction.sd is None else prediction.sd
    assert (sd >= 0).all()
    return np.array([prediction.mean, sd]) / unit


@every_method
@pytest.mark.parametrize("seed", [0, 1])
def test_order_origin_and_units_do_not_matter(method, seed):
    expected = predicted(method, seed)
    assert_allclose(predicted(method, seed, order=np.random.default_rng(seed).permutation(70)), expected, rtol=1e-9)
    assert_allclose(predicted(method, seed, shift=(600_000, 7_000_000)), expected, atol=1e-4)
    for unit in (1e-7, 3e6):
        assert_allclose(predicted(method, seed, unit=unit), expected, atol=1e-4)


@every_method
def test_tiles_and_threads_do_not_matter(method):
    area, outputs = engine.MapArea(engine.Grid.covering((0, 0, 1000, 900), 12)), [engine.RasterOutput("")]

    def mapped(threads, side, executor=None):
        values = np.empty((area.grid.rows, area.grid.columns))
        with using_threads(threads):
            for tile, _, (columns, _) in predicted_tiles(method.fit(field(70)), area, outputs, executor, side):
                values[tile.row :, tile.column :][: tile.height, : tile.width] = columns[0].reshape(tile.height, -1)
        return values

    with ThreadPoolExecutor(2) as executor:
        assert_allclose([mapped(4, 17), mapped(2, 50, executor)], [mapped(1, 256)] * 2, rtol=1e-6)


def random_variogram(rng):
    terms = [Structure(10 ** rng.uniform(-12, 12), name) for name in ("Nug", "Err") if rng.random() < 0.5]
    for model in rng.choice(list(SHAPES), rng.integers(1, 4)).tolist():
        reach = rng.uniform(0.1, 1.9) if model == "Pow" else 10 ** rng.uniform(-6, 9)
        axes = (rng.uniform(0, 180), rng.uniform(0.01, 1)) if rng.random() < 0.5 else (0.0, 1.0)
        terms.append(
            Structure(10 ** rng.uniform(-12, 12), model, reach, rng.uniform(0.1, 5) if model == "Mat" else 0.5, *axes)
        )
    return Variogram(tuple(terms))


def test_variogram_text_survives_printing_and_parsing():
    rng = np.random.default_rng(0)
    for variogram in (random_variogram(rng) for _ in range(500)):
        assert Variogram.parse(str(variogram)) == variogram


def test_any_valid_variogram_gives_a_variance_that_is_never_negative():
    rng, samples, solved = np.random.default_rng(1), field(30), 0
    targets = np.vstack([samples.coordinates, samples.coordinates + 1e-3, rng.uniform(-500, 1500, (30, 2))])
    for _ in range(120):
        with contextlib.suppress(GeostatError):
            prediction = (
                engine.OrdinaryKriging(random_variogram(rng), int(rng.choice([0, 8]))).fit(samples).predict(targets)
            )
            assert np.isfinite(prediction.mean).all()
            assert (prediction.sd >= 0).all()
            solved += 1
    assert solved > 110


def mutants(seeds, pieces, count):
    rng = np.random.default_rng(0)
    for _ in range(count):
        text = str(rng.choice(seeds))
        for _ in range(rng.integers(1, 4)):
            at = rng.integers(len(text) + 1)
            text = (
                text[:at]
                + str(rng.choice(pieces)) * int(rng.choice([0, 1, 1, 1, 1, 2, 300]))
                + text[at + rng.integers(3) :]
            )
        yield text


def test_any_variogram_text_gives_a_variogram_or_our_own_error():
    seeds = [
        "0.01 Nug + 0.115 Sph(967)",
        "70 Nug + 250 Mat(90000, nu=1.3, azimuth=120, ratio=0.4) + 5 Err",
        "1 Pow(1.5)",
    ]
    pieces = [*"()+-,=.e09 \t\n\0é²٣", "nan", "inf", "1e999", "Lin", "nu=", " + 1 Exp(3)"]
    parsed = 0
    for text in mutants(seeds, pieces, 5000):
        with contextlib.suppress(GeostatError):
            variogram = Variogram.parse(text)
            assert Variogram.parse(str(variogram)) == variogram
            parsed += 1
    assert 100 < parsed < 4000


def test_any_formula_gives_a_design_or_our_own_error():
    base, rng = field(40), np.random.default_rng(0)
    samples = Samples(
        base.coordinates, base.values, {"a": rng.normal(size=40), "b": rng.random(40), "f": rng.choice(list("pqr"), 40)}
    )
    seeds = [
        "a + b",
        "f * sqrt(b) + I(a^2)",
        "poly(x, y, 2) - 1",
        "(a + b + f)^2",
        "factor(a > 0):b",
        "s(a, k=4) + ti(a, b)",
    ]
    pieces = [
        *"()+-*/:^,=~`'. 019abfx\0é",
        "log(",
        "exp(exp(",
        "poly(",
        "factor(",
        "1e999",
        "+a",
        "*f",
        "__class__",
        "k=",
    ]
    built = 0
    for text in mutants(seeds, pieces, 3000):
        with contextlib.suppress(GeostatError):
            formula = Formula.read(text, samples)
            usable = engine.TrendSurface(text).prepare(samples)
            assert np.isfinite(Design(formula, usable).matrix).all()
            built += 1
    assert 100 < built < 2500


@pytest.mark.parametrize(
    ("texts", "numbers"),
    [
        (["12,5", " 12.5 ", "1 234,5", "1.2E3", "−3"], [12.5, 12.5, 1234.5, 1200, -3]),
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "2,345.5", "1,000,000"], [1234, 2345.5, 1e6]),
        (["1.234", "2.345,5"], [1234, 2345.5]),
        (["1.234", "7"], [1.234, 7]),
        (["1'234.5", "1\u00a0000", "n/a", None], [1234.5, 1000, np.nan, np.nan]),
    ],
)
def test_a_column_settles_how_its_numbers_are_written(texts, numbers):
    assert_allclose(read_numbers(texts, "z", range(9)), numbers)


@pytest.mark.parametrize("texts", [["1,234", "7"], ["1,234", "2.5"], ["1.234", "2,5"], ["1,2,3"], ["12 5"], ["5%"]])
def test_numbers_that_the_column_does_not_settle_are_refused(texts):
    with pytest.raises(GeostatError, match="feature id 0"):
        read_numbers(texts, "z", range(9))


def test_a_long_tail_is_not_mistaken_for_errors():
    flagged = [len(suspects(np.random.default_rng(seed).lognormal(0, 1, 300))) for seed in range(40)]
    assert np.mean(np.array(flagged) > 0) < 0.2
    assert suspects(np.r_[np.random.default_rng(0).uniform(10, 90, 300), 969]).tolist() == [300]


@pytest.mark.parametrize(
    "method",
    [
        *METHODS,
        engine.Simulation(realisations=2),
        engine.Cokriging(field(60, seed=5)),
        engine.Comparison(["gam", "trendsurface", "blend"], folds=2),
    ],
    ids=lambda method: method.title,
)
def test_every_model_can_be_sent_to_a_cluster(method):
    model, targets = method.fit(field(50)), field(10, seed=3).coordinates
    assert_allclose(pickle.loads(pickle.dumps(model)).predict(targets).mean, model.predict(targets).mean)
