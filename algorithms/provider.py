"""The Processing provider."""

from __future__ import annotations

import time

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..engine import __version__
from . import settings
from .base import ICON, UNDER_WAY, Algorithm
from .text import tr
from .tools.automatic_map import AutomaticMap
from .tools.barrier_kriging import BarrierKriging
from .tools.clean_samples import CleanSamples
from .tools.cokriging import Cokriging
from .tools.compare_maps import CompareMaps
from .tools.compare_methods import CompareMethods
from .tools.decision_tree import DecisionTree
from .tools.explore_data import ExploreData
from .tools.external_drift_kriging import ExternalDriftKriging
from .tools.fit_variogram import FitVariogram
from .tools.gam import Gam
from .tools.gwr import Gwr
from .tools.import_samples import ImportSamples
from .tools.indicator_kriging import IndicatorKriging
from .tools.inverse_distance import InverseDistance
from .tools.kriging_3d import Kriging3d
from .tools.map_series import MapSeries
from .tools.map_zones import MapZones
from .tools.model_tree import ModelTree
from .tools.nearest_neighbour import NearestNeighbour
from .tools.ordinary_kriging import OrdinaryKriging
from .tools.random_forest import RandomForest
from .tools.regression_kriging import RegressionKriging
from .tools.simulate import Simulate
from .tools.suggest_samples import SuggestSamples
from .tools.thin_plate_spline import ThinPlateSpline
from .tools.trend_surface import TrendSurface

ALGORITHMS: tuple[type[Algorithm], ...] = (
    AutomaticMap,
    MapSeries,
    MapZones,
    ImportSamples,
    ExploreData,
    CleanSamples,
    FitVariogram,
    OrdinaryKriging,
    ExternalDriftKriging,
    RegressionKriging,
    IndicatorKriging,
    Cokriging,
    Kriging3d,
    BarrierKriging,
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
    """Offers `ALGORITHMS` and the plugin's settings to Processing."""

    def id(self) -> str:
        """Return the prefix of every algorithm's id."""
        return "geostatmap"

    def name(self) -> str:
        """Return the translated title in the toolbox."""
        return tr("Geostatistical Mapping")

    def versionInfo(self) -> str:
        """Return the plugin's version, which is the engine's."""
        return __version__

    def icon(self) -> QIcon:
        """Return the plugin's icon, for the toolbox."""
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        """Return the path of the icon's file."""
        return ICON

    def load(self) -> bool:
        """Register the settings and the algorithms. It always succeeds, even where packages are missing."""
        settings.register(self.name(), self.icon())
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        """Take the settings out of Processing's options."""
        settings.unregister()

    def cancel_runs(self) -> bool:
        """Asks any that are under way to stop, waits a moment, and says whether there were any."""
        running = list(UNDER_WAY)
        for feedback in running:
            feedback.cancel()
        if running:
            time.sleep(0.02)
        return bool(running)

    def loadAlgorithms(self) -> None:
        """Add one instance of each of `ALGORITHMS`."""
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())

    def defaultRasterFileExtension(self) -> str:
        """Make GeoTIFF the default, whatever Processing's own setting is."""
        return "tif"

    def defaultRasterFileFormat(self) -> str:
        """The same for QGIS 4, which asks for a format in place of an extension."""
        return "GTiff"

    def supportsNonFileBasedOutput(self) -> bool:
        """Allow features to go to scratch layers and databases."""
        return True
