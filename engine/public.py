"""Everything that scripts may rely on. A name that has been released stays."""

from .cokriging.method import Cokriging
from .core.errors import Cancelled, GeostatError
from .core.findings import Finding
from .core.method import Method, Model
from .core.prediction import Prediction
from .core.progress import Progress
from .core.samples import Classes, Locations, Samples
from .core.transformed import Transformed
from .interpolation.inverse_distance import InverseDistance
from .interpolation.nearest_neighbour import NearestNeighbour
from .kriging.indicator import IndicatorKriging
from .kriging.methods import ExternalDriftKriging, OrdinaryKriging
from .kriging.sampling import suggest_sites
from .learning.decision_tree import DecisionTree
from .learning.forest import RandomForest
from .learning.model_tree import ModelTree
from .mapping.area import MapArea
from .mapping.covariates import RasterCovariate
from .mapping.crs import WorkingSpace
from .mapping.grid import Grid
from .mapping.mask import Mask
from .mapping.tiles import RasterOutput, write_rasters
from .regression.gam import AdditiveModel
from .regression.gwr import GeographicallyWeightedRegression
from .regression.regression_kriging import RegressionKriging
from .regression.spline import ThinPlateSpline
from .regression.trend_surface import TrendSurface
from .simulation.conditional import Simulation
from .validation.comparison import Comparison
from .validation.cross import cross_validate
from .variograms.fitting import fit_variogram
from .variograms.model import Variogram
from .variograms.settings import VariogramSettings

__all__ = [
    "AdditiveModel",
    "Cancelled",
    "Classes",
    "Cokriging",
    "Comparison",
    "DecisionTree",
    "ExternalDriftKriging",
    "Finding",
    "GeographicallyWeightedRegression",
    "GeostatError",
    "Grid",
    "IndicatorKriging",
    "InverseDistance",
    "Locations",
    "MapArea",
    "Mask",
    "Method",
    "Model",
    "ModelTree",
    "NearestNeighbour",
    "OrdinaryKriging",
    "Prediction",
    "Progress",
    "RandomForest",
    "RasterCovariate",
    "RasterOutput",
    "RegressionKriging",
    "Samples",
    "Simulation",
    "ThinPlateSpline",
    "Transformed",
    "TrendSurface",
    "Variogram",
    "VariogramSettings",
    "WorkingSpace",
    "cross_validate",
    "fit_variogram",
    "suggest_sites",
    "write_rasters",
]
