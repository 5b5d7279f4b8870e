"""Each kind of model's own part of the report. Reports know models, and models know nothing of reports."""

from __future__ import annotations

from functools import singledispatch

from ..automatic.method import AutomaticModel
from ..axial.method import DepthModel
from ..barriers.method import BarrierModel
from ..cokriging.method import CokrigingModel
from ..interpolation.inverse_distance import InverseDistanceModel
from ..kriging.methods import KrigingModel
from ..learning.decision_tree import DecisionTreeModel
from ..learning.forest import ForestModel
from ..learning.model_tree import ModelTreeModel
from ..methods.base import Model
from ..methods.wrapper import Wrapper
from ..regression.gam import GamModel
from ..regression.gwr import GwrModel
from ..regression.regression_kriging import RegressionKrigingModel
from ..regression.spline import SplineModel
from ..regression.trend_surface import OrdinaryTrend
from ..runtime import tr
from ..series.method import SeriesModel
from ..series.separate import Separate
from . import automatic, barriers, cokriging, depth, forest, gwr, series, smooths, trees, trend, variogram
from .document import Section
from .search import search_plot


@singledispatch
def sections_of(model: Model) -> list[Section]:
    """The sections about the fit itself. A model with nothing to show has none."""
    return []


def _forest(model: ForestModel) -> list[Section]:
    return [*forest.sections(model), *(sections_of(model.kriging) if model.kriging else [])]


def _series(model: SeriesModel) -> list[Section]:
    is_single = isinstance(model.sharing, Separate) and len(model.steps.labels) == 1
    return sections_of(model.sharing.model(0)) if is_single else [*barriers.sections(model), *series.sections(model)]  # type: ignore[attr-defined]


def _inverse_distance(model: InverseDistanceModel) -> list[Section]:
    if not model.errors:
        return []
    plot = search_plot(model.errors, model.power, tr("Power"), tr("Leave-one-out RMSE"), is_logarithmic=False)
    return [Section(tr("Choice of the power"), [plot])]


sections_of.register(Wrapper, lambda model: sections_of(model.inner))
sections_of.register(AutomaticModel, lambda model: [*barriers.sections(model), *automatic.sections(model)])
sections_of.register(KrigingModel, variogram.kriging_sections)
sections_of.register(RegressionKrigingModel, trend.generalised_sections)
sections_of.register(CokrigingModel, cokriging.sections)
sections_of.register(OrdinaryTrend, trend.ordinary_sections)
sections_of.register(GamModel, smooths.gam_sections)
sections_of.register(SplineModel, smooths.spline_sections)
sections_of.register(GwrModel, gwr.sections)
sections_of.register(ForestModel, _forest)
sections_of.register(DecisionTreeModel, trees.decision_sections)
sections_of.register(ModelTreeModel, trees.rule_sections)
sections_of.register(InverseDistanceModel, _inverse_distance)
sections_of.register(SeriesModel, _series)
sections_of.register(DepthModel, depth.sections)
sections_of.register(BarrierModel, barriers.sections)
