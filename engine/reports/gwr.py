"""Geographically weighted regression in reports."""

from __future__ import annotations

import numpy as np

from ..numerics.correlation import morans_i
from ..regression.gwr import GwrModel
from ..regression.gwr_bandwidth import aicc
from ..regression.linear_model import LeastSquares
from ..runtime import tr
from . import plots
from .document import Block, Plot, Section, Table
from .search import search_plot
from .trend import coefficients


def sections(model: GwrModel) -> list[Section]:
    """Return the comparison with the global regression, and the summary of the local coefficients."""
    return [
        Section(tr("Against the global model"), _comparison(model)),
        Section(tr("Local coefficients"), _local(model)),
    ]


def _comparison(model: GwrModel) -> list[Block]:
    design, samples = model.design, model.samples
    ols = LeastSquares(design, samples.values)
    global_aicc, total = aicc(ols.squares, design.width, len(samples)), len(samples) * float(samples.values.var())
    rows = [
        (name, parameters, squares, 1 - squares / total, criterion, str(morans_i(samples.coordinates, residuals)))
        for name, parameters, squares, criterion, residuals in (
            (tr("Global (OLS)"), design.width, ols.squares, global_aicc, ols.residuals),
            ("GWR", model.trace, model.squares, model.aicc, samples.values - model.fitted),
        )
    ]
    verdict = tr("GWR fits clearly better, so the relations do seem to vary across the area.")
    if not model.aicc < global_aicc - 3:
        verdict = tr("GWR is not clearly better (its AICc is not lower by 3), so prefer the simpler global model.")
    headers = [tr("Model"), tr("Parameters"), tr("Residual sum of squares"), "R²", "AICc", tr("Residuals")]
    blocks: list[Block] = [verdict, Table(headers, rows, digits=6), coefficients(ols.table(), tr("The global model."))]
    if model.scores:
        criterion = "AICc" if model.criterion == "aicc" else tr("Cross-validated mean square")
        blocks.append(search_plot(model.scores, model.window.bandwidth, tr("Bandwidth"), criterion))
    return blocks


def _local(model: GwrModel) -> list[Block]:
    fits, names = model.local_fits, model.design.names
    significant = np.abs(fits["estimate"] / fits["error"]) > model.critical_t
    rows = [
        (name, *np.quantile(estimate, [0, 0.25, 0.5, 0.75, 1]), f"{share:.0%}")
        for name, estimate, share in zip(names, fits["estimate"].T, significant.mean(axis=0))
    ]
    caption = tr(
        "Significance is corrected for multiple testing: 5 percent overall is {percent:.2g} percent for each "
        "test, or |t| above {t:.2f}."
    ).format(percent=100 * model.adjusted_alpha, t=model.critical_t)
    maps = dict(zip(names[:10], fits["estimate"].T))
    maps.update({tr("Local R²"): fits["r2"], tr("Condition number"): fits["condition"]})

    def draw(figure: plots.Figure) -> None:
        for axes, (name, values) in zip(plots.panels(figure, len(maps)), maps.items()):
            plots.point_map(axes, model.samples.plane, values, name)

    quartiles = tr("Minimum"), tr("Lower quartile"), tr("Median"), tr("Upper quartile"), tr("Maximum")
    return [
        Table([tr("Term"), *quartiles, tr("Significant at")], rows, caption),
        Plot(draw, tr("The local regressions at the samples."), plots.panels_size(len(maps))),
        tr(
            "{share:.0%} of the windows have a condition number above 30. There, terms are nearly collinear and single "
            "coefficients should not be interpreted."
        ).format(share=np.mean(fits["condition"] > 30)),
    ]
