"""Everything that scripts may rely on. A name that has been released stays."""

from .automatic.method import AutomaticMap
from .axial.method import DepthKriging
from .barriers.method import BarrierKriging
from .cokriging.method import Cokriging
from .comparison.comparison import Comparison
from .data.barriers import Barriers
from .data.classes import Classes
from .data.locations import Locations
from .data.samples import Samples
from .distributions.prediction import Prediction
from .interpolation.inverse_distance import InverseDistance
from .interpolation.nearest_neighbour import NearestNeighbour
from .kriging.indicator import IndicatorKriging
from .kriging.methods import ExternalDriftKriging, OrdinaryKriging
from .kriging.sampling import suggest_sites
from .kriging.variogram import fit_variogram
from .learning.decision_tree import DecisionTree
from .learning.forest import RandomForest
from .learning.model_tree import ModelTree
from .mapping.area import MapArea
from .mapping.covariates import RasterCovariate
from .mapping.crs import WorkingSpace
from .mapping.grid import Grid
from .mapping.mask import Mask
from .mapping.polygons import polygon_means
from .mapping.tiles import RasterOutput, write_rasters
from .methods.base import Method, Model
from .methods.transformed import Transformed
from .regression.gam import AdditiveModel
from .regression.gwr import GeographicallyWeightedRegression
from .regression.regression_kriging import RegressionKriging
from .regression.spline import ThinPlateSpline
from .regression.trend_surface import TrendSurface
from .runtime import Cancelled, Finding, GeostatError, Progress
from .series.method import Series
from .simulation.conditional import Simulation
from .validation.cross import cross_validate
from .variograms.model import Variogram
from .variograms.settings import VariogramSettings
from .zoning.zones import Zoning

__all__ = [
    "AdditiveModel",
    "AutomaticMap",
    "BarrierKriging",
    "Barriers",
    "Cancelled",
    "Classes",
    "Cokriging",
    "Comparison",
    "DecisionTree",
    "DepthKriging",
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
    "Series",
    "Simulation",
    "ThinPlateSpline",
    "Transformed",
    "TrendSurface",
    "Variogram",
    "VariogramSettings",
    "WorkingSpace",
    "Zoning",
    "cross_validate",
    "fit_variogram",
    "polygon_means",
    "suggest_sites",
    "write_rasters",
]
