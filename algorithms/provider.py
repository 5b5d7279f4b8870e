"""The Processing provider."""

from __future__ import annotations

import time

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from . import settings
from .base import ICON, UNDER_WAY, Algorithm
from .cokriging import Cokriging
from .compare_maps import CompareMaps
from .compare_methods import CompareMethods
from .decision_tree import DecisionTree
from .explore_data import ExploreData
from .external_drift_kriging import ExternalDriftKriging
from .fit_variogram import FitVariogram
from .gam import Gam
from .gwr import Gwr
from .indicator_kriging import IndicatorKriging
from .inverse_distance import InverseDistance
from .model_tree import ModelTree
from .nearest_neighbour import NearestNeighbour
from .ordinary_kriging import OrdinaryKriging
from .random_forest import RandomForest
from .regression_kriging import RegressionKriging
from .simulate import Simulate
from .suggest_samples import SuggestSamples
from .text import tr
from .thin_plate_spline import ThinPlateSpline
from .trend_surface import TrendSurface

ALGORITHMS: tuple[type[Algorithm], ...] = (
    ExploreData,
    FitVariogram,
    OrdinaryKriging,
    ExternalDriftKriging,
    RegressionKriging,
    IndicatorKriging,
    Cokriging,
    Simulate,
    TrendSurface,
    Gam,
    Gwr,
    RandomForest,
    DecisionTree,
    ModelTree,
    ThinPlateSpline,
    InverseDistance,
    NearestNeighbour,
    CompareMethods,
    CompareMaps,
    SuggestSamples,
)


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "geostatmap"

    def name(self) -> str:
        return tr("Geostatistical Mapping")

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def load(self) -> bool:
        settings.register(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        settings.unregister()

    def cancel_runs(self) -> bool:
        """Asks any that are under way to stop, waits a moment, and says whether there were any."""
        running = list(UNDER_WAY)
        for feedback in running:
            feedback.cancel()
        time.sleep(0.02 * bool(running))
        return bool(running)

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def defaultRasterFileExtension(self) -> str:
        return "tif"

    def supportsNonFileBasedOutput(self) -> bool:
        return True
