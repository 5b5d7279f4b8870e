"""Kriging in three dimensions."""

import numpy as np
import pandas as pd
import pytest
from fields import codes, public, reference, rmse, simulate
from numpy.testing import assert_allclose

from geostatmap.engine import (
    DepthKriging,
    GeostatError,
    Locations,
    OrdinaryKriging,
    Samples,
    Variogram,
    cross_validate,
)
from geostatmap.engine.axial.depths import read_depths
from geostatmap.engine.data.targets import OBSERVATION

GSTAT = "0.01 Nug + 0.08 Exp(400, azimuth=40, ratio=0.6, vertical=0.5) + 0.05 Sph(900, vertical=1.5)"
TRUE = "0.05 Nug + 1 Exp(250, vertical=0.4)"


def profiles(count, each=6, seed=0, variogram=TRUE, mean=lambda depth: 0, spread=lambda depth: 1):
    rng = np.random.default_rng(seed)
    xy = rng.uniform(0, 1000, (count, 2)).repeat(each, axis=0)
    depth = ((np.arange(each) + rng.uniform(size=(count, each))) * 2 / each).ravel()
    values = mean(depth) + spread(depth) * simulate(np.column_stack([xy, depth]), variogram, rng)
    return Samples(xy, values, {"depth": depth})


@pytest.mark.parametrize(("case", "formula"), [("plain", "1"), ("drift", "dist + depth")])
def test_a_given_model_is_gstats(case, formula):
    known, cells = reference("levels"), reference("levels_kriged")
    model = DepthKriging(variogram=GSTAT, formula=formula).fit(
        Samples.from_frame(known, "z", covariates=["dist", "depth"])
    )
    places = Locations(cells[["x", "y"]], cells[["dist", "depth"]])
    ours, bands = model.predict(places), model.at([0.1, 0.55, 1.3]).predict(places)
    own = np.arange(len(cells)), np.searchsorted([0.1, 0.55, 1.3], cells.depth)
    for mean, sd in ((ours.mean, ours.sd), (bands.mean[own], bands.sd[own])):
        assert_allclose([mean, sd**2], cells[[f"{case}_pred", f"{case}_var"]].T, atol=1e-6)


def test_the_text_keeps_its_ranges_and_other_methods_refuse_them():
    assert str(Variogram.parse(GSTAT)) == GSTAT
    with pytest.raises(GeostatError, match=r"Remove vertical= from the text, or use 3-D kriging"):
        OrdinaryKriging(GSTAT).fit(profiles(9))
    for text, cause in (
        ("1 Exp(5, vertical=0)", "above 0"),
        ("1 Lin(5, vertical=1)", "a sill"),
        ("1 Exp(5, vertical=1, temporal=1)", "not both"),
    ):
        with pytest.raises(GeostatError, match=cause):
            Variogram.parse(text)
    assert "no-vertical-range" in codes(DepthKriging(variogram="1 Exp(200)").fit(profiles(9)))


@pytest.mark.parametrize("transform", ["none", "log"])
def test_an_intervals_mean_is_that_of_its_slices(transform):
    known = profiles(40, mean=lambda depth: 3 - depth, spread=lambda depth: 0.4 - 0.1 * depth)
    model = DepthKriging(transform=transform).fit(known)
    places, depths = [[100, 200], [640, 500], known.coordinates[0] + 1], 0.2 + 0.8 * (np.arange(80) + 0.5) / 80
    whole, slices = model.at("0.2-1").predict(places), model.at(depths).predict(places)
    assert_allclose(whole.mean[:, 0], slices.mean.mean(axis=1), rtol=5e-3)
    assert (whole.sd[:, 0] < slices.sd.mean(axis=1)).all()


def test_an_intervals_spread_is_that_of_simulated_columns():
    depths, known = (np.arange(60) + 0.5) / 60, profiles(25)
    known = known.changed(values=np.exp(0.5 * known.values))
    model = DepthKriging(variogram="0.25 Exp(250, vertical=0.4)", transform="log").fit(known)
    joint = model.field.posterior.joint(np.column_stack([np.full((60, 2), 500.0), depths]), np.ones((60, 1)))
    means = np.exp(np.random.default_rng(0).multivariate_normal(joint.mean[0], joint.covariance[0], 20_000)).mean(
        axis=1
    )
    ours = model.at("0-1").predict([[500, 500]])
    assert_allclose([ours.mean.item(), ours.sd.item()], [means.mean(), means.std()], rtol=0.05)


@pytest.mark.slow
def test_the_fit_finds_both_ranges_and_is_honest_at_every_depth():
    shapes = {"mean": lambda depth: 20 * np.exp(-2 * depth), "spread": lambda depth: 4 * np.exp(-1.2 * depth)}
    z_scores, depths = [], []
    for seed in range(3):
        every = profiles(160, seed=seed, **shapes)
        known, fresh = every.take(slice(480)), every.take(slice(480, None))
        model = DepthKriging().fit(known)
        prediction = model.aimed_at(OBSERVATION).predict(fresh)
        z_scores.append((fresh.values - prediction.mean) / prediction.sd)
        depths.append(fresh.covariates["depth"])
        variogram = model.field.variogram
        lags = np.array([[0, 0, 0], [100, 0, 0], [0, 0, 0.16]])
        alike = variogram.signal_between(lags[:1], lags[1:], exact=True)[0] / variogram.sill
        assert_allclose(alike, 0.64, atol=0.15)
    z_scores, band = np.concatenate(z_scores), (np.concatenate(depths) * 1.5).astype(int)
    assert_allclose([z_scores[band == own].std() for own in range(3)], 1, atol=0.17)


def test_validation_leaves_whole_profiles_out():
    known = profiles(30)
    model = DepthKriging(variogram=TRUE).fit(known)
    quick, refitted = cross_validate(model), cross_validate(model, "random", folds=30)
    assert "profile" in quick.description
    assert_allclose([quick.prediction.mean, quick.prediction.sd], [refitted.prediction.mean, refitted.prediction.sd])
    rng = np.random.default_rng(0)
    pits = known.changed(values=rng.normal(size=30).repeat(6) + rng.normal(0, 0.05, 180))
    assert cross_validate(DepthKriging().fit(pits)).scores().r2 < 0.1


def test_a_large_map_equals_its_points():
    model = DepthKriging().fit(profiles(70, each=8, mean=lambda depth: -depth))
    cells = np.stack(np.meshgrid(*[np.linspace(0, 1000, 70)] * 2), axis=-1).reshape(-1, 2)
    bands, some = model.at("0.5, 0-1").predict(cells), model.at("0.5, 0-1").predict(cells[::9])
    assert any(finding.code == "far-field" for finding in bands.tallies)
    assert_allclose([bands.mean[::9], bands.sd[::9]], [some.mean, some.sd], atol=1e-4)


@pytest.mark.slow
def test_many_samples_are_mapped_in_patches():
    rng = np.random.default_rng(0)
    xy, depth = rng.uniform(0, 1000, (300, 2)).repeat(15, axis=0), rng.uniform(0, 2, 4500)

    def truth(places, depths):
        return np.sin(places[:, 0] / 150 + 2 * depths) * np.cos(places[:, 1] / 200) - depths

    model = DepthKriging().fit(Samples(xy, truth(xy, depth) + rng.normal(0, 0.1, 4500), {"depth": depth}))
    cells = rng.uniform(50, 950, (300, 2))
    assert "approximate-neighbourhood" in codes(model)
    assert rmse(model.at("0.7").predict(cells).mean[:, 0], truth(cells, 0.7)) < 0.06
    assert 0.9 < cross_validate(model.settled().fit(model.samples), "random", 2).scores().coverage < 0.99


def test_rows_at_one_place_and_depth_are_merged():
    known = profiles(12)
    twice = known.take(np.r_[np.arange(72), 0])
    twice = Samples(twice.coordinates, twice.values + np.r_[1, np.zeros(71), -1], twice.covariates)
    model = DepthKriging(variogram=TRUE).fit(twice)
    assert (len(model.samples), codes(model)) == (72, {"duplicates"})
    at_samples = model.predict(known)
    assert_allclose([at_samples.mean, at_samples.sd], [known.values, np.zeros(72)], atol=1e-6)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("0.1, 0.5", ["0.1", "0.5"]),
        ("0-5,5-15, 15 – 30", ["0-5", "5-15", "15-30"]),
        ("0,1; 0,5-1", ["0.1", "0.5-1"]),
        ("0,1, 0,5", ["0.1", "0.5"]),
        ("0, 5, 10", ["0", "5", "10"]),
        ("-10--5, -2 to 0, -1", ["-10 to -5", "-2 to 0", "-1"]),
    ],
)
def test_depths_as_people_write_them(text, names):
    assert [level.name for level in read_depths(text)] == names


def test_depths_that_cannot_be_meant():
    with pytest.raises(GeostatError, match=r"'5 cm' is not a depth.*0-5, 5-15"):
        read_depths("0, 5 cm")
    model = DepthKriging(variogram=TRUE).fit(profiles(12))
    assert codes(model.at("0-5, 5-15")) == {"beyond-depths"}
    assert len(model.at().names) == 5
    with pytest.raises(GeostatError, match="needs each sample's depth as the covariate 'top'"):
        DepthKriging("top").fit(profiles(12))


def test_soil_profiles_are_mapped_no_worse_than_band_by_band():
    table = pd.read_csv(public("depth/cookfarm.csv.gz"))
    samples, band = Samples.from_frame(table, "z", covariates=["depth"]), pd.qcut(table.depth, 5, labels=False)
    is_test = (table.groupby("profile").ngroup() % 3 == 0).to_numpy()
    ours, theirs = DepthKriging().fit(samples.take(~is_test)).predict(samples).mean, np.zeros(len(table))
    for own in (band.to_numpy() == number for number in range(5)):
        theirs[own] = OrdinaryKriging().fit(samples.take(own & ~is_test)).predict(samples.take(own)).mean
    assert rmse(ours[is_test], table.z[is_test]) <= rmse(theirs[is_test], table.z[is_test])
