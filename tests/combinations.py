"""What each method makes of each kind of observation, wrapper and target, found by trying it.

`make reference` writes the outcomes to docs/combinations.md, and a test holds the methods to that page.
"""

import dataclasses
from functools import cache

import numpy as np
from checkout import ROOT
from fields import simulate
from numpy.testing import assert_allclose

from geostatmap import engine
from geostatmap.engine import Barriers, Classes, GeostatError, Locations, Samples, Transformed
from geostatmap.engine.data.targets import Area, Target
from geostatmap.engine.methods.abilities import mean_over
from geostatmap.engine.methods.over_classes import AveragedOverClasses

PAGE = ROOT / "docs" / "combinations.md"
WORKS, SAYS, REFUSES, NO_SETTING = "yes", "says no", "refuses", "–"

_RNG = np.random.default_rng(0)
_XY = _RNG.uniform(0, 1000, (70, 2))
_PLACES = _RNG.uniform(50, 950, (30, 2))
_FAULT = Barriers([[[500, -3000], [500, 3000]]])


def _covariates(xy):
    return {"cause": np.sin(xy[:, 0] / 90) * np.cos(xy[:, 1] / 130)}


_VALUES = 20 * np.exp(simulate(_XY, "0.005 Nug + 0.07 Exp(300)", _RNG) + 0.2 * _covariates(_XY)["cause"])
_HELPER = Samples(_XY + 20, np.log(_VALUES) + _RNG.normal(0, 0.1, len(_XY)))

METHODS = {
    "Automatic map": engine.AutomaticMap(),
    "Ordinary kriging": engine.OrdinaryKriging(),
    "External drift": engine.ExternalDriftKriging(),
    "Regression kriging": engine.RegressionKriging(),
    "Indicator kriging": engine.IndicatorKriging(threshold=20.0),
    "Cokriging": engine.Cokriging(_HELPER),
    "Kriging with barriers": engine.BarrierKriging(),
    "Simulation": engine.Simulation(realisations=2),
    "Series, each step on its own": engine.Series("level", sharing="own"),
    "Series, one shape": engine.Series("level", sharing="shape"),
    "Series in space and time": engine.Series("level", sharing="spacetime"),
    "3-D kriging": engine.DepthKriging("level"),
    "Trend by OLS": engine.TrendSurface(),
    "Trend by GLS": engine.TrendSurface(estimation="gls"),
    "GAM": engine.AdditiveModel(),
    "GWR": engine.GeographicallyWeightedRegression(),
    "Random forest": engine.RandomForest(trees=30),
    "Forest with kriged residuals": engine.RandomForest(trees=30, krige_residuals=True),
    "Decision tree": engine.DecisionTree(),
    "Model tree": engine.ModelTree(committees=2),
    "Thin-plate spline": engine.ThinPlateSpline(),
    "Inverse distance": engine.InverseDistance(),
    "Nearest neighbour": engine.NearestNeighbour(),
    "Comparison that kriging wins": engine.Comparison(["ordinarykriging"], folds=3),
}


def _with_levels(method, xy):
    has_levels = isinstance(method, (engine.Series, engine.DepthKriging))
    return {**_covariates(xy), **({"level": np.arange(len(xy)) % 2.0} if has_levels else {})}


def _samples(method, values=_VALUES, **more):
    return Samples(_XY, values, _with_levels(method, _XY), **more)


def _places(method, xy=_PLACES, **more):
    return Locations(xy, _with_levels(method, xy), **more)


@cache
def _plain(name):
    return METHODS[name].fit(_samples(METHODS[name]))


def _heeded(method, samples, without, codes):
    """The map must differ from that of the samples `without` something, or a finding must say that it does not."""
    model = method.fit(samples)
    if codes & {finding.code for finding in model.findings}:
        return SAYS
    ours, theirs = (own.predict(_places(method)).mean for own in (model, without))
    assert np.abs(ours - theirs).max() > 1e-3 * np.ptp(theirs), "it was ignored silently"
    return WORKS


def non_detects(name):
    method, limit = METHODS[name], 22.0
    samples = _samples(method, np.maximum(_VALUES, limit), censored=limit > _VALUES)
    return _heeded(method, samples, method.fit(_samples(method, samples.values)), {"non-detects-replaced"})


def errors(name):
    samples = _samples(METHODS[name], errors=np.where(np.arange(len(_XY)) % 3, 0.1, 8.0))
    return _heeded(METHODS[name], samples, _plain(name), {"errors-ignored"})


def classes(name):
    method = METHODS[name]
    model = method.fit(_samples(method, Classes.of(np.where(_VALUES > 20, "high", "low"))))
    assert set(model.predict(_places(method)).mean) <= {0.0, 1.0}, "the classes' numbers were averaged"
    return WORKS


def barriers(name):
    method, values = METHODS[name], _VALUES + 40 * (_XY[:, 0] > 500)
    settings = {item.name for item in dataclasses.fields(method)}
    if not settings & {"barriers", "lines"}:
        return NO_SETTING
    walled = dataclasses.replace(
        method, **({"lines": _FAULT.shapes[0]} if "lines" in settings else {"barriers": _FAULT})
    )
    sides = _places(method, np.array([[499.0, 500], [499, 500], [501, 500], [501, 500]]))
    west, east = walled.fit(_samples(method, values)).predict(sides).mean.reshape(2, 2)
    assert (east - west > 25).all(), "the fault is not in the map"
    return WORKS


def transform(name):
    method = METHODS[name]
    model = Transformed(method, "log").fit(_samples(method))
    mean, plain = (own.predict(_places(method)).mean for own in (model, _plain(name)))
    assert model.scale.transform.name == "log" or method.sharing == "own"
    assert abs(mean.mean() / plain.mean() - 1) < 0.1, "the map is not in the variable's units"
    return WORKS


def bounds(name):
    method = METHODS[name]
    free = _plain(name).predict(_places(method)).mean
    low, high = free.min() + np.ptp(free) * np.array([0.3, 0.7])
    mean = Transformed(method, "none", 0.0, low, high).fit(_samples(method)).predict(_places(method)).mean
    assert low <= mean.min() < mean.max() <= high
    return WORKS


def kept_parameters(name):
    method, model = METHODS[name], _plain(name)
    again = method.condition(_samples(method), model.parameters)
    assert_allclose(*(own.predict(_places(method)).mean for own in (again, model)), rtol=1e-6)
    return WORKS


def folds(name):
    assert engine.cross_validate(_plain(name), "random", 2).scores().count == len(_XY)
    return WORKS


def blocks(model, method):
    point, block = (own.predict(_places(method)) for own in (model, model.aimed_at(Target(block_size=300))))
    assert block.mean.std() < point.mean.std(), "the blocks are points"
    return WORKS


def polygons(model, method):
    places = _places(method)
    if hasattr(model, "at"):
        model = model.at()
    mean, cells = mean_over(model, Area(places, np.full(len(places), 1 / len(places)))), model.predict(places)
    assert_allclose(mean.mean[0], cells.mean.mean(axis=0), rtol=0.03)
    assert cells.sd is None or (mean.sd[0] < cells.sd.mean(axis=0)).all()
    return WORKS


def new_sites(model, method):
    variances = engine.suggest_sites(model, _places(method), 2).variances
    assert variances[0] > variances[1] > variances[2]
    return WORKS


def wrappers_of(name):
    """The plain model, and each wrapper around it. A target must fare alike in all."""
    method, model = METHODS[name], _plain(name)
    yield model
    if not hasattr(model, "at"):
        yield AveragedOverClasses(model)
    if outcome(transform, name) == WORKS:
        yield Transformed(method, "log").fit(_samples(method))


def _as_target(target):
    def trial(name):
        outcomes = {outcome(target, model, METHODS[name]) for model in wrappers_of(name)}
        assert len(outcomes) == 1, "a wrapper changes what the model can do"
        return outcomes.pop()

    return trial


def outcome(trial, *arguments):
    try:
        return trial(*arguments)
    except GeostatError as error:
        assert str(error).count(".") >= 2, f"no remedy in: {error}"
        return REFUSES


TRIALS = {
    "Non-detects": non_detects,
    "Errors": errors,
    "Classes": classes,
    "Barriers": barriers,
    "Transform": transform,
    "Bounds": bounds,
    "Kept parameters": kept_parameters,
    "Folds": folds,
    "Blocks": _as_target(blocks),
    "Polygons": _as_target(polygons),
    "New sites": _as_target(new_sites),
}


def row(name):
    return "| " + " | ".join([name, *(outcome(trial, name) for trial in TRIALS.values())]) + " |"


def table():
    return "\n".join(
        ["| " + " | ".join(["Method", *TRIALS]) + " |", "|---" * (len(TRIALS) + 1) + "|", *map(row, METHODS)]
    )


def page():
    return f"""# What combines with what

Every method is tried on a made survey with each kind of observation, wrapper and target, and this table is written from
what happened. A target fares alike under a transform, and where classes of a covariate were not sampled.

- **{WORKS}**: it is used.
- **{SAYS}**: the map is made without it, and a finding says so. Non-detects are then half their limit.
- **{REFUSES}**: an error names the cause and the remedy.
- **{NO_SETTING}**: the method has no such setting.

*Errors* are each sample's own measurement error, and *Classes* a variable of classes. *Kept parameters* is
`Method.condition` on a model's `parameters`; a method that has none is fitted again. *Blocks* and *Polygons* are means
over those, and *New sites* is `suggest_sites`.

{table()}
"""
