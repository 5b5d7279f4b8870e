"""The variogram texts and the scripts that the next release records. Each script names its settings in full."""

from .records import DIRECT, SEARCHED, SIMULATED, SINGLE

VARIOGRAM_TEXTS = [
    "1 Nug",
    "0.01 Nug + 0.115 Sph(967)",
    "2.5 Exp(300)",
    "0.1 Nug + 1 Gau(400)",
    "1 Cir(800)",
    "1 Pen(1100)",
    "1 Mat(250)",
    "1 Mat(250, nu=1.5)",
    "1 Mat(250, nu=0.3)",
    "1 Mat(100, nu=7.25)",
    "0.2 Nug + 3 Lin(500)",
    "0.002 Lin(0)",
    "0.01 Pow(1.3)",
    "0.01 Pow(0.5, azimuth=30, ratio=0.5)",
    "0.05 Err + 1 Sph(900)",
    "70 Nug + 250 Mat(90000, nu=1.3, azimuth=120, ratio=0.4) + 5 Err",
    "0.05 Nug + 0.2 Sph(200) + 0.4 Exp(900, azimuth=40, ratio=0.25)",
    "1 Sph(900, ratio=0.5, azimuth=-30)",
    "1 Exp(900, ratio=0.5)",
    "0.07 Nug + 0 Sph(1044.6262) + 0.16 Exp(750)",
    "0 Nug(0) + 1 Sph(900)",
    "  .5nug+1.5E+2 SPH( 9e2 , Azimuth = 45. , RATIO=.5 ) ",
    "0.1 Nug + 1 Exp(500, vertical=0.4)",
    "0.3 Sph(200, vertical=12) + 1 Mat(500, nu=1.5, azimuth=30, ratio=0.5, vertical=80)",
    "0.05 Nug + 2 Exp(40000, temporal=30)",
    "1e-09 Nug + 1.5e+20 Exp(1e-3)",
    "0.050665312345678915 Nug + 0.5906078022111234 Sph(897.0209097311234)",
]

_LOG = "0.05 Nug + 0.59 Sph(897)"
_RESIDUAL = "0.06 Nug + 0.17 Exp(300)"
_RAW = "25000 Nug + 135000 Sph(830)"
_PLACES = "places = Locations(sites[['x', 'y']], sites[['dist']])"
_ZINC = "samples = Samples.from_frame(meuse, 'zinc')"
_LOG_ZINC = "samples = Samples(meuse[['x', 'y']], np.log(meuse.zinc), name='log zinc')"
_WITH_DIST = "samples = Samples(meuse[['x', 'y']], np.log(meuse.zinc), meuse[['dist']])"
_CLASSES = "samples = Samples(meuse[['x', 'y']], Classes.of(meuse.soil), meuse[['dist']])"
_BY_DATE = "Samples(dated[['x', 'y']], dated.level, {'date': list(dated.date)})"
_MEAN = ["prediction.mean"]
_NORMAL = [*_MEAN, "prediction.sd"]
_WHOLE = [*_NORMAL, "prediction.interval(0.9)", "prediction.quantile(0.5)", "prediction.exceedance(500)"]
_SCORES = [
    f"validation.scores(0.9).{name}" for name in ("count", "me", "mae", "rmse", "r2", "msdr", "coverage", "crps")
]


def _case(script, reads, tolerance=DIRECT):
    return {"script": script, "reads": reads, "tolerance": tolerance}


def _predicting(samples, method, reads=_NORMAL, tolerance=DIRECT):
    script = [samples, _PLACES, f"model = {method}.fit(samples)", "prediction = model.predict(places)"]
    return _case(script, reads, tolerance)


def _validating(samples, method, arguments):
    script = [samples, f"validation = cross_validate({method}.fit(samples), {arguments})"]
    return _case(script, [*_SCORES, "validation.residuals[np.argsort(validation.samples.ids)][::13]"])


def _fitting(settings, arguments=""):
    script = [_ZINC, f"fit = fit_variogram(samples, VariogramSettings({settings}), transform='log'{arguments})"]
    return _case(script, ["fit.variogram.semivariance([1, 100, 400, 800, 1500])"], SEARCHED)


def _repeating(policy):
    samples = (
        "rows = meuse.iloc[[*range(155), *range(0, 155, 4)]]\n"
        f"samples = Samples(rows[['x', 'y']], np.log(rows.zinc) + (np.arange(len(rows)) >= 155), duplicates={policy!r})"
    )
    return _predicting(samples, f"OrdinaryKriging({_LOG!r})")


def _banded(samples, method, chosen=""):
    script = [f"bands = {method}.fit({samples}).at({chosen})", "prediction = bands.predict(sites[['x', 'y']].values)"]
    return _case(script, ["bands.band_names('mean')", "prediction.mean.ravel()", "prediction.sd.ravel()"])


def _layers(*names):
    return [f"prediction.layers[{name!r}]" for name in names]


SCRIPTS = {
    "ordinary": _predicting(
        _ZINC,
        f"OrdinaryKriging({_RAW!r})",
        [
            *_WHOLE,
            "prediction.crps(np.full(len(prediction), 400.0))",
            "prediction.to_frame(0.8).to_dict('list')",
            "model.predict([[179500, 331000]], uncertainty=False).mean",
            "(model.samples.name, len(model.samples), model.covariates)",
            "str(Variogram.parse(str(model.method.variogram)))",
            "all(isinstance(line, str) for line in model.summary())",
        ],
    ),
    "simple": _predicting(_LOG_ZINC, f"OrdinaryKriging(Variogram.parse({_LOG!r}), mean=5.9)"),
    "neighbours": _predicting(_LOG_ZINC, f"OrdinaryKriging({_LOG!r}, 12)"),
    "radius": _predicting(_LOG_ZINC, f"OrdinaryKriging({_LOG!r}, radius=200, min_neighbours=4)"),
    "block": _predicting(_LOG_ZINC, f"OrdinaryKriging({_LOG!r}, block_size=200)"),
    "measurement-error": _predicting(_LOG_ZINC, "OrdinaryKriging('0.02 Nug + 0.59 Sph(897) + 0.03 Err')"),
    "anisotropic": _predicting(_LOG_ZINC, "OrdinaryKriging('0.05 Nug + 0.6 Mat(400, nu=1.3, azimuth=40, ratio=0.5)')"),
    "unbounded": _predicting(_LOG_ZINC, "OrdinaryKriging('0.05 Nug + 0.004 Pow(0.8)')"),
    "duplicates-average": _repeating("average"),
    "duplicates-first": _repeating("first"),
    "log": _predicting(_ZINC, f"Transformed(OrdinaryKriging({_LOG!r}), 'log', 10)", _WHOLE),
    "sqrt": _predicting(_ZINC, "Transformed(OrdinaryKriging('7 Nug + 60 Sph(870)'), 'sqrt')", _WHOLE),
    "boxcox": _predicting(
        _ZINC, "Transformed(OrdinaryKriging('0.002 Nug + 0.02 Sph(900)'), 'boxcox')", _WHOLE, SEARCHED
    ),
    "normal-score-without-ties": _predicting(
        "samples = Samples.from_frame(meuse.drop_duplicates('zinc'), 'zinc')",
        "Transformed(OrdinaryKriging('0.1 Nug + 1 Sph(900)'), 'normalscore')",
        _WHOLE,
    ),
    "external-drift": _predicting(_WITH_DIST, f"ExternalDriftKriging({_RESIDUAL!r}, 30, formula='sqrt(dist)')"),
    "universal": _predicting(_LOG_ZINC, f"ExternalDriftKriging({_LOG!r}, degree=2)"),
    "known-trend": _predicting(_WITH_DIST, f"ExternalDriftKriging({_RESIDUAL!r}, coefficients=[6.5, -2.7])"),
    "regression-kriging": _predicting(
        _WITH_DIST,
        f"RegressionKriging({_RESIDUAL!r}, formula='sqrt(dist)')",
        [*_NORMAL, *_layers("trend", "kriged_residual"), "model.tables()", "model.covariates"],
    ),
    "indicator": _predicting(
        _ZINC, "IndicatorKriging('0.05 Nug + 0.18 Sph(700)', threshold=500)", [*_MEAN, *_layers("unclipped")]
    ),
    "cokriging": _predicting(
        "samples = Samples(sparse[['x', 'y']], np.log(sparse.zinc))",
        "Cokriging(Samples(meuse[['x', 'y']], meuse.elev), "
        "('0.05 Nug + 0.6 Sph(900)', '0.5 Nug + 0.8 Sph(900)', '-0.1 Nug + -0.5 Sph(900)'))",
    ),
    "simulation": _predicting(
        _LOG_ZINC, f"Simulation({_LOG!r}, 3, seed=7)", [*_NORMAL, *_layers("realisations")], SIMULATED
    ),
    "trend": _predicting(_LOG_ZINC, "TrendSurface(degree=2)", [*_NORMAL, "prediction.interval()", "model.results()"]),
    "trend-gls": _predicting(_WITH_DIST, f"TrendSurface('sqrt(dist)', 0, 'gls', {_RESIDUAL!r})"),
    "formula-arithmetic": _predicting(
        _WITH_DIST, "TrendSurface('log1p(dist) + I(dist^2) + I(dist > 0.3) + exp(dist):sin(dist) + poly(x, y, 2)')"
    ),
    "formula-classes": _case(
        [
            "samples = Samples.from_frame(meuse, 'zinc', covariates=['dist', 'elev', 'ffreq'])",
            "model = TrendSurface('factor(ffreq) * sqrt(dist) + (elev + `dist`)^2 - 1').fit(samples)",
            "prediction = model.predict(Locations(sparse[['x', 'y']], sparse[['dist', 'elev', 'ffreq']]))",
        ],
        _NORMAL,
    ),
    "gam": _predicting(_WITH_DIST, "AdditiveModel('s(dist, k=6) + s(x, y, k=20)')", _NORMAL, SEARCHED),
    "gwr-adaptive": _predicting(
        _WITH_DIST, "GeographicallyWeightedRegression('dist', bandwidth=40)", [*_NORMAL, *_layers("coefficients")]
    ),
    "gwr-fixed": _predicting(_WITH_DIST, "GeographicallyWeightedRegression('dist', 0, 'gaussian', False, 500)"),
    # One predictor, because rounding breaks ties between several, and these scripts also run on other processors.
    "forest": _predicting(_WITH_DIST, "RandomForest('dist', trees=20, seed=3)", [*_NORMAL, "prediction.interval(0.8)"]),
    "forest-classes": _predicting(
        _CLASSES, "RandomForest('dist', trees=20, seed=3)", _layers("class", "probabilities")
    ),
    "decision-tree": _predicting(_WITH_DIST, "DecisionTree('dist', seed=3)", [*_MEAN, "model.results()['leaves']"]),
    "model-tree": _predicting(_WITH_DIST, "ModelTree('dist', committees=2, instances=0, seed=3)", _MEAN),
    "spline": _predicting(_WITH_DIST, "ThinPlateSpline(2000, 'dist')"),
    "spline-exact": _predicting(_LOG_ZINC, "ThinPlateSpline(0)", _MEAN),
    "inverse-distance": _predicting(_ZINC, "InverseDistance(2.5)", [*_MEAN, "prediction.sd"]),
    "inverse-distance-local": _predicting(_ZINC, "InverseDistance(2, 8, 200, 3)", _MEAN),
    "nearest-neighbour": _predicting(_ZINC, "NearestNeighbour()", _MEAN),
    "comparison": _predicting(
        _WITH_DIST, "Comparison(['trendsurface', 'nearestneighbour'], 'sqrt(dist)', scheme='random', folds=5, seed=2)"
    ),
    "own-errors": _predicting(
        "samples = Samples(laboratory[['x', 'y']], laboratory.zinc, errors=laboratory.error)",
        f"OrdinaryKriging({_RAW!r})",
    ),
    "non-detects": _predicting(
        "samples = Samples(laboratory[['x', 'y']], laboratory.zinc, censored=laboratory.below == 1)",
        f"Transformed(OrdinaryKriging({_LOG!r}), 'log')",
        [*_NORMAL, "prediction.median"],
        SEARCHED,
    ),
    "barriers": _predicting(
        _LOG_ZINC,
        "BarrierKriging([[[178500, 331500], [180300, 331230]]], variogram='0.05 Nug + 0.6 Mat(300, nu=1)')",
        tolerance=SIMULATED,
    ),
    "depths": _banded(
        "Samples(pits[['x', 'y']], pits.carbon_pct, {'depth': (pits.top_cm + pits.bottom_cm) / 2})",
        "DepthKriging('depth', '0.05 Nug + 1 Exp(500, vertical=40)', transform='sqrt')",
        "'10, 0-30'",
    ),
    "series": _banded(_BY_DATE, "Series('date', variogram='5 Nug + 30 Sph(900)', transform='none')"),
    "space-and-time": _banded(
        _BY_DATE, "Series('date', variogram='0.05 Nug + 0.5 Exp(400, temporal=3)', transform='log')", "['2024-05-02']"
    ),
    "leave-one-out": _validating(_LOG_ZINC, f"OrdinaryKriging({_LOG!r})", "'loo'"),
    "leave-one-out-log": _validating(_ZINC, f"Transformed(OrdinaryKriging({_LOG!r}))", "'loo'"),
    "random-folds": _validating(_WITH_DIST, f"RegressionKriging({_RESIDUAL!r})", "'random', 5, 11"),
    "fit-least-squares": _fitting("'Sph', 'wls', 'none', cutoff=1500, lag_width=100"),
    "fit-robust": _fitting("'Sph', 'wls', 'none', 0.05, cutoff=1500, lag_width=100, estimator='cressie'"),
    "fit-likelihood": _case(
        [
            _WITH_DIST,
            "reml = fit_variogram(samples, VariogramSettings('Exp', 'reml', 'none'), 'sqrt(dist)')",
            "ml = fit_variogram(samples, VariogramSettings('Exp', 'ml', 'none'), 'sqrt(dist)')",
        ],
        [
            "reml.log_likelihood",
            "ml.log_likelihood",
            "reml.variogram.semivariance([1, 100, 400, 800])",
            "ml.variogram.semivariance([1, 100, 400, 800])",
        ],
        SEARCHED,
    ),
    "suggest-sites": _case(
        [_LOG_ZINC, _PLACES, f"found = suggest_sites(OrdinaryKriging({_LOG!r}).fit(samples), places, 3)"],
        ["found.sites", "found.variances"],
    ),
    "data": _case(
        [
            "samples = Samples.from_frame(meuse, 'om', covariates=['dist'])",
            "model = InverseDistance(2).fit(samples)",
            "classes = Classes.of(['b', None, 'a', 'b'])",
        ],
        [
            "(samples.coordinates[:2], samples.values[:2], samples.covariates['dist'][:2], samples.ids[:2])",
            "len(model.samples)",
            "{finding.code: finding.is_warning for finding in model.findings}",
            "(classes.codes, classes.labels, classes.counts())",
        ],
    ),
    "grid": _case(
        ["grid = Grid.covering((10, 20, 1015, 520), (10, 25), 'EPSG:32633')"],
        ["(grid.columns, grid.rows, grid.cells)", "grid.bounds", "grid.crs"],
    ),
    "lon-lat": _case(
        ["points = np.array([[5.7, 50.9], [5.8, 51.0]])", "space = WorkingSpace.of(points, 'EPSG:4326')"],
        ["space.crs", "space.coordinates(points, 'EPSG:4326')"],
    ),
}

# These need GDAL. They are given the `data` folder, a scratch `folder`, and `raster`, which reads a file.
RASTER_SCRIPTS = {
    "write-rasters": _case(
        [
            _WITH_DIST,
            f"model = RegressionKriging({_RESIDUAL!r}).fit(samples)",
            "grid = Grid(179400, 331000, 40, 40, 6, 5, 'EPSG:28992')",
            "ring = np.array([[179400, 331000], [179700, 331000], [179400, 330730], [179400, 331000]])",
            "area = MapArea(grid, [RasterCovariate('dist', str(data / 'dist.tif'))], mask=Mask([[ring]], grid.crs))",
            "contents = {'mean': 0, 'sd': 0, 'quantile': 0.9, 'exceedance': 5.5, 'trend': 0}",
            "outputs = [RasterOutput(str(folder / f'{name}.tif'), name, at) for name, at in contents.items()]",
            "write_rasters(model, area, outputs)",
        ],
        ["{name: raster(folder / f'{name}.tif') for name in contents}"],
        SINGLE,
    ),
    "polygon-means": _case(
        [
            _LOG_ZINC,
            "ring = np.array([[179400, 331000], [179700, 331000], [179400, 330730], [179400, 331000]])",
            f"means = polygon_means(OrdinaryKriging({_LOG!r}).fit(samples), [Mask([[ring]]), Mask([[ring + 500]])])",
        ],
        ["means.mean", "means.sd"],
    ),
}
