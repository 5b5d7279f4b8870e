"""What every public method must do, under every transform and with bounds. A new method is found here by itself."""

import dataclasses
import inspect
from functools import cache

import numpy as np
import pytest
from exemptions import applies
from fields import rmse, simulate
from numpy.testing import assert_allclose

from geostatmap import engine
from geostatmap.engine import Samples, Transformed, cross_validate
from geostatmap.engine.data.targets import OBSERVATION
from geostatmap.engine.distributions.transforms import TRANSFORMS
from geostatmap.engine.validation.scores import score

PUBLIC = [getattr(engine, name) for name in engine.__all__]
KINDS = [
    kind
    for kind in PUBLIC
    if inspect.isclass(kind) and issubclass(kind, engine.Method) and kind not in (engine.Method, Transformed)
]
# What a method cannot do without, or what makes it quick. Any other method runs with its defaults.
SETTINGS = {
    engine.RandomForest: {"trees": 60},
    engine.ModelTree: {"committees": 2},
    engine.Simulation: {"realisations": 2},
    engine.IndicatorKriging: {"threshold": 20.0},
    engine.Comparison: {"methods": ["trendsurface", "inversedistance", "thinplatespline", "blend"], "folds": 4},
}
# Those that need a depth or a step, which `levelled` gives their samples.
LEVELLED = (engine.DepthKriging, engine.Series)
# Settings that send a method down another road.
VARIANTS = {
    "kriging from the nearest": engine.OrdinaryKriging(neighbours=12),
    "kriging by least squares": engine.OrdinaryKriging(engine.VariogramSettings("Exp", "wls", "none")),
    "GLS trend": engine.TrendSurface(estimation="gls"),
    "forest with kriged residuals": engine.RandomForest(trees=60, krige_residuals=True),
    "inverse distance of a given power": engine.InverseDistance(2),
    "series in space and time": engine.Series(sharing="spacetime"),
    "winner with no uncertainty": engine.Comparison(["inversedistance"], folds=4),
}
NAMES = [*(kind.__name__ for kind in KINDS), *VARIANTS]
ON_SCALE = "is on the variable's scale"
NO_BOUNDS, BOUNDS = (None, None), (12.0, 30.0)
SCALES = [(transform, bounds) for transform in TRANSFORMS for bounds in (NO_BOUNDS, BOUNDS)]
QUICK = [("none", NO_BOUNDS), ("log", BOUNDS)]
# For the checks that refit many times.
FEW_SCALES = [("none", NO_BOUNDS), ("log", (5.0, 60.0))]


def build(name, samples, transform="none", bounds=NO_BOUNDS, **more):
    """Indicators have no scale, and a comparison puts its own on each contestant."""
    method = VARIANTS.get(name)
    if method is None:
        kind = getattr(engine, name)
        settings = {"secondary": secondary_of(samples)} if kind is engine.Cokriging else SETTINGS.get(kind, {})
        method = kind(**settings, **more)
    if isinstance(method, (engine.Comparison, *LEVELLED)):
        return dataclasses.replace(method, transform=transform, minimum=bounds[0], maximum=bounds[1])
    return Transformed(method, transform, 0.0, *bounds) if applies(ON_SCALE, name) else method


def levelled(name, samples):
    """In stripes 100 wide, so that repeats share their level."""
    kind = type(VARIANTS[name]) if name in VARIANTS else getattr(engine, name)
    if kind not in LEVELLED:
        return samples
    level = {"depth" if kind is engine.DepthKriging else "step": (samples.coordinates[:, 0] + 0.5) // 100 % 2}
    return samples.changed(covariates={**samples.covariates, **level})


def surveyed(name, *size):
    return [levelled(name, samples) for samples in survey(*size)]


def secondary_of(samples):
    """Measured at the same places, and so closely related that it would give any held-out value away."""
    return Samples(samples.coordinates, np.log(samples.values) + 0.05 * np.sin(977 * samples.values))


def cause_at(points):
    return np.sin(points[:, 0] / 90) * np.cos(points[:, 1] / 130)


def samples_at(points, values):
    return Samples(points, values, {"cause": cause_at(points)})


@cache
def survey(count, fresh, seed=0):
    """Samples of a skewed field around 20, and fresh ones of the same field."""
    rng = np.random.default_rng(seed)
    points = rng.uniform(0, 1000, (count + fresh, 2))
    scores = simulate(points, "0.03 Nug + 0.07 Exp(150)", rng) + 0.3 * cause_at(points)
    whole = samples_at(points, 20 * np.exp(scores))
    return whole.take(slice(count)), whole.take(slice(count, None))


def scale_id(scale):
    return scale[0] if scale[1] == NO_BOUNDS else f"{scale[0]}-bounded"


every_method = pytest.mark.parametrize("name", NAMES)
every_scale = pytest.mark.parametrize(
    "scale", [pytest.param(scale, marks=() if scale in QUICK else pytest.mark.slow) for scale in SCALES], ids=scale_id
)
few_scales = pytest.mark.parametrize("scale", FEW_SCALES, ids=scale_id)
WITH_BLOCKS = [kind.__name__ for kind in KINDS if "block_size" in inspect.signature(kind).parameters]


def assert_one_distribution(prediction, bounds):
    probabilities = (np.arange(1000) + 0.5) / 1000
    quantiles = np.array([prediction.quantile(probability) for probability in probabilities])
    slack = 1e-3 * np.mean(prediction.sd)
    assert (np.diff(quantiles, axis=0) >= -1e-9).all()
    assert (bounds[0] or -np.inf) <= quantiles.min() <= quantiles.max() <= (bounds[1] or np.inf)
    assert (np.abs(quantiles.mean(axis=0) - prediction.mean) <= 0.03 * prediction.sd + slack).all()
    # A thousand quantiles miss the last of a long tail, and Student's t is a little wider than R's standard error.
    assert_allclose(quantiles.std(axis=0), prediction.sd, rtol=0.05, atol=20 * slack)
    assert_allclose(prediction.median, prediction.quantile(0.5))
    for threshold in (10.0, 12.0, 17.0, 24.0, 30.0):
        assert_allclose(prediction.exceedance(threshold), (quantiles > threshold).mean(axis=0), atol=0.01)
    observed = np.linspace(10, 35, len(prediction))
    pinball = (observed - quantiles) * (probabilities[:, None] - (observed < quantiles))
    assert_allclose(prediction.crps(observed), 2 * pinball.mean(axis=0), rtol=0.02, atol=20 * slack)


@every_method
@every_scale
def test_mean_sd_quantiles_exceedance_and_crps_describe_one_distribution(name, scale):
    known, fresh = surveyed(name, 80, 25)
    method = build(name, known, *scale)
    prediction = method.fit(known).predict(fresh)
    assert_allclose(method.fit(known).predict(fresh, uncertainty=False).mean, prediction.mean, rtol=1e-9)
    if method.has_uncertainty:
        assert_one_distribution(prediction, scale[1])
    else:
        assert prediction.sd is None
        low, high = (scale[1][0] or -np.inf, scale[1][1] or np.inf) if applies(ON_SCALE, name) else (0, 1)
        assert low <= prediction.mean.min() <= prediction.mean.max() <= high


@cache
def noise(design):
    """Values with no pattern. A repeat differs from its twin by little, and has a covariate of its own."""
    rng = np.random.default_rng(5)
    points, scores = rng.uniform(0, 1000, (90, 2)), rng.normal(size=90)
    if design != "single":
        shift = rng.normal(0, 0.03, points.shape) if design == "nearly repeated" else 0
        points, scores = np.vstack([points, points + shift]), np.r_[scores, scores + rng.normal(0, 0.05, 90)]
    return Samples(points, 20 * np.exp(0.3 * scores), {"cause": cause_at(points) + rng.normal(0, 0.01, len(points))})


@pytest.mark.slow
@every_method
@few_scales
@pytest.mark.parametrize("design", ["single", "repeated", "nearly repeated"])
def test_no_validation_finds_skill_in_noise(name, scale, design):
    model = build(name, noise(design), *scale).fit(levelled(name, noise(design)))
    # Leave-one-out by refitting is random folds with more folds, and takes too long.
    for scheme in ("auto", "random", "spatial", "loo") if model.has_leave_one_out else ("auto", "spatial"):
        validation = cross_validate(model, scheme, folds=3)
        assert validation.scores().count == len(model.samples)
        assert validation.scores().r2 < 0.1, scheme
    own_error = model.results().get("oob_rmse")
    assert own_error is None or own_error > 0.9 * model.scale.scores(model.samples.values).std()


@pytest.mark.slow
@every_method
@few_scales
def test_reported_error_and_coverage_are_those_at_fresh_points(name, scale):
    reported, actual = [], []
    for seed in range(10):
        known, fresh = surveyed(name, 120, 300, seed)
        method = build(name, known, *scale)
        model = method.fit(known)
        validation = getattr(model, "validation", None) or cross_validate(model, folds=4)
        reported.append(validation.scores(0.9))
        actual.append(score(method.as_predicted(fresh).values, model.aimed_at(OBSERVATION).predict(fresh), 0.9))

    def mean(scores, attribute):
        return np.mean([getattr(item, attribute) for item in scores])

    # Over ten fields, chance moves the ratio of the RMSEs by 4 percent, and the coverage by 0.012.
    assert mean(reported, "rmse") == pytest.approx(mean(actual, "rmse"), rel=0.15)
    if method.has_uncertainty:
        assert mean(reported, "coverage") == pytest.approx(mean(actual, "coverage"), abs=0.045)
        assert 0.8 < mean(actual, "coverage") < 0.97, "honestly reported, but of little use"


@pytest.mark.parametrize("name", WITH_BLOCKS)
@every_scale
def test_a_blocks_mean_is_the_mean_of_its_points(name, scale):
    known = survey(80, 25)[0].changed(covariates={})
    trend = {"degree": 1} if "degree" in inspect.signature(getattr(engine, name)).parameters else {}
    points, blocks = (build(name, known, *scale, block_size=size, **trend).fit(known) for size in (0, 240))
    centres, steps = np.array([[300.0, 300], [700, 450], [200, 850]]), np.linspace(-116, 116, 30)
    inside = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    ours, theirs = blocks.predict(centres), [points.predict(centre + inside) for centre in centres]
    assert_allclose(ours.mean, [prediction.mean.mean() for prediction in theirs], rtol=0.01, atol=0.02)
    if ours.sd is not None:
        assert (ours.sd < [prediction.sd.mean() for prediction in theirs]).all()
        assert_one_distribution(ours, scale[1])


@every_scale
def test_a_blocks_spread_is_that_of_the_mean_of_simulated_points(scale):
    known, (transform, bounds) = survey(80, 25)[0].changed(covariates={}), scale
    variogram = Transformed(engine.OrdinaryKriging(), transform).fit(known).variogram_fit.variogram
    steps = np.linspace(-116, 116, 30)
    inside = np.stack(np.meshgrid(300 + steps, 300 + steps), axis=-1).reshape(-1, 2)
    drawn = Transformed(engine.Simulation(variogram, 1500), transform, 0.0, *bounds).fit(known).predict(inside)
    means = drawn.layers["realisations"].mean(axis=0)
    block = Transformed(engine.OrdinaryKriging(variogram, block_size=240), transform, 0.0, *bounds).fit(known)
    ours = block.predict([[300, 300]])
    assert ours.mean[0] == pytest.approx(means.mean(), abs=0.15 * means.std())
    # Chance moves the spread of 1,500 draws by 2 percent.
    assert ours.sd[0] == pytest.approx(means.std(), rel=0.06)


@pytest.mark.slow
@every_method
@few_scales
@pytest.mark.parametrize("apart", [0.0, 0.003])
def test_listing_each_sample_twice_hardly_changes_the_map_or_its_intervals(name, scale, apart):
    known, fresh = surveyed(name, 80, 25)
    points, cause = known.coordinates, known.covariates["cause"]
    twice = Samples(np.vstack([points, points + apart]), np.tile(known.values, 2), {"cause": np.tile(cause, 2)})
    both = known, levelled(name, twice)
    once, again = (build(name, samples, *scale).fit(samples).predict(fresh) for samples in both)
    assert rmse(again.mean, once.mean) < (0.01 * known.values.std() if applies(ON_SCALE, name) else 0.001)
    if once.sd is not None:
        assert_allclose(np.ptp(again.interval(), axis=0), np.ptp(once.interval(), axis=0), rtol=0.05)
