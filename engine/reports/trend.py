"""Linear trends in reports."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..numerics.correlation import morans_i
from ..regression.linear_model import LeastSquares
from ..regression.regression_kriging import RegressionKrigingModel
from ..regression.trend_surface import OrdinaryTrend
from ..runtime import GeostatError, notice, tr
from ..runtime.dependencies import load, problem_with
from ..trend.design import Design
from ..variograms.confidence import confidence_limits
from ..variograms.empirical import EmpiricalVariogram
from ..variograms.maximise import Maximiser
from . import plots, variogram
from .document import Block, Plot, Section, Table, chance

_MOST_INFLUENTIAL = 8


def coefficients(table: dict[str, Any], caption: str = "") -> Table:
    """Return the columns of a `coefficient_table` under readable headers."""
    headers = [tr("Term"), tr("Estimate"), tr("Standard error"), "t", "p", tr("Lower 95%"), tr("Upper 95%")]
    rows = list(zip(*{**table, "p_value": map(chance, table["p_value"])}.values()))
    return Table(headers, rows, caption or tr("In the units of the covariates and coordinates."), digits=5)


def _residual_variogram(axes: plots.Axes, coordinates: np.ndarray, residuals: np.ndarray, title: str) -> None:
    empirical = EmpiricalVariogram(coordinates, residuals, azimuths=())
    variogram.draw_bins(axes, empirical.bins, empirical.cutoff)
    axes.axhline(residuals.var(), color=plots.GREY, linewidth=1)
    axes.set_title(title, fontsize=10)


def ordinary_sections(model: OrdinaryTrend) -> list[Section]:
    """Return an OLS trend's coefficients, its diagnostics and its residuals' spatial correlation."""
    ols, samples = model.ols, model.samples
    headers = ["R²", tr("Adjusted R²"), tr("Residual error"), tr("Degrees of freedom"), "AIC"]
    fit = Table(headers, [(ols.r2, ols.adjusted_r2, ols.variance**0.5, ols.freedom, ols.aic)], digits=6)

    def draw(figure: plots.Figure) -> None:
        left, right = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
        _residual_variogram(left, samples.coordinates, ols.residuals, tr("Residual variogram"))
        plots.point_map(right, samples.plane, ols.residuals, tr("Residuals"), diverging=True)

    caption = tr("Without spatial correlation, the variogram would scatter around the grey line at all distances.")
    return [
        Section(tr("Coefficients"), [coefficients(ols.table()), fit]),
        Section(tr("Diagnostics"), _diagnostics(model)),
        Section(tr("Spatial correlation of the residuals"), [model.summary()[-1], Plot(draw, caption)]),
    ]


def _diagnostics(model: OrdinaryTrend) -> list[Block]:
    names = "regression.linear_model", "stats.anova", "stats.outliers_influence", "stats.diagnostic", "stats.stattools"
    modules = [f"statsmodels.{name}" for name in names]
    if problem := problem_with(*modules):
        text = tr("ANOVA, influence and VIF are left out. {problem}")
        return [notice("no-diagnostics", text.format(problem=problem))]
    if not model.ols.r2 < 1 - 1e-12:
        return [tr("The trend fits exactly, so there are no residuals to diagnose.")]
    linear, anova, influence, diagnostic, tools = map(load, modules)
    design, values = model.design, model.samples.values
    blocks: list[Block] = []
    with np.errstate(all="ignore"):
        fitted = linear.OLS(values, design.matrix).fit()
        if design.formula.degree:
            blocks.append(_anova(model, linear, anova))
        blocks += _influence(model, influence.OLSInfluence(fitted))
        if design.formula.intercept and design.width > 1:
            normal_p = tools.jarque_bera(fitted.resid)[1]
            even_p = diagnostic.het_breuschpagan(fitted.resid, design.matrix)[1]
            text = tr(
                "Normality of the residuals (Jarque-Bera): p is {normal_p}. Even spread (Breusch-Pagan): p is "
                "{even_p}. Where either is below 0.05, a transform may help."
            )
            blocks.append(text.format(normal_p=chance(normal_p), even_p=chance(even_p)))
        if design.formula.intercept and 2 < design.width <= 60:
            inflation = [influence.variance_inflation_factor(design.matrix, at) for at in range(1, design.width)]
            caption = tr("Variance inflation factors, on centred terms. Above 10, a term mostly repeats the others.")
            blocks.append(Table.of({tr("Term"): design.column_names[1:], "VIF": inflation}, caption))
    return blocks


def _anova(model: OrdinaryTrend, linear: Any, anova: Any) -> Table:
    formula, samples = model.design.formula, model.samples
    fits = {}
    for degree in range(formula.degree + 1):
        try:
            fits[degree] = linear.OLS(samples.values, Design(replace(formula, degree=degree), samples).matrix).fit()
        except GeostatError:
            continue  # Degree 0 of a formula with no intercept has no terms.
    rows = []
    for degree, fit in fits.items():
        test = anova.anova_lm(fits[degree - 1], fit).iloc[1] if degree - 1 in fits else {}
        p = chance(test.get("Pr(>F)"))
        rows.append((degree, int(fit.df_resid), fit.ssr, fit.rsquared, fit.aic + 2, test.get("F"), p))
    headers = [tr("Degree"), tr("Residual df"), tr("Residual sum of squares"), "R²", "AIC", "F", "p"]
    return Table(headers, rows, tr("ANOVA: each degree is tested against the one below it."), len(rows) - 1, digits=5)


def _influence(model: OrdinaryTrend, influence: Any) -> list[Block]:
    samples, leverage = model.samples, influence.hat_matrix_diag
    fitted = samples.values - model.ols.residuals
    standardised = np.where(leverage < 1 - 1e-9, influence.resid_studentized_internal, 0.0)
    cook = np.where(leverage < 1 - 1e-9, influence.cooks_distance[0], 0.0)
    top = np.argsort(-cook)[:_MOST_INFLUENTIAL]

    def draw(figure: plots.Figure) -> None:
        spread, normal, influence = plots.panels(figure, 3)
        plots.scatter(spread, fitted, model.ols.residuals)
        spread.axhline(0, color=plots.GREY, linewidth=1)
        plots.label(spread, tr("Fitted"), tr("Residual"), tr("Residuals"))
        plots.normal_quantiles(normal, standardised, tr("Standardised residual"))
        plots.scatter(influence, leverage, standardised)
        plots.mark(influence, leverage[top[:4]], standardised[top[:4]], samples.ids[top[:4]])
        plots.label(influence, tr("Leverage"), tr("Standardised residual"), tr("Leverage"))

    columns = {
        tr("Feature id"): map(str, samples.ids[top]),
        tr("Observed"): samples.values[top],
        tr("Fitted"): fitted[top],
        tr("Standardised residual"): standardised[top],
        tr("Leverage"): leverage[top],
        tr("Cook's distance"): cook[top],
    }
    return [
        Plot(draw, tr("Look for curves or funnels, for bent tails, and for points far from the rest."), (9, 3.0)),
        Table.of(columns, tr("The most influential points. Check their values and covariates for mistakes.")),
    ]


def generalised_sections(model: RegressionKrigingModel) -> list[Section]:
    """Return a GLS trend's coefficients beside OLS's, its variogram, and the check of its whitened residuals."""
    design, fit, gls = model.design, model.fit, model.tables()["coefficients"]
    ols = LeastSquares(design, model.samples.values).table()
    beside = {tr("Term"): design.names}
    for name, table in (("OLS", ols), ("GLS", gls)):
        beside[tr("{method} estimate").format(method=name)] = table["estimate"]
        beside[tr("{method} error").format(method=name)] = table["std_error"]
        beside[f"{name} p"] = list(map(chance, table["p_value"]))
    caption = tr("OLS beside GLS. OLS ignores spatial correlation, so its errors are usually too small.")
    limits: Block = tr("Confidence limits for the covariance parameters need a fit by REML or maximum likelihood.")
    if fit.best and fit.likelihood and fit.log_likelihood is not None:
        peak = fit.best
        note = tr(
            "Approximate confidence limits, from the curvature of the likelihood. A dash means poorly determined."
        )
        if fit.settings.method == "auto":
            peak = Maximiser(fit.likelihood, True, thorough=False).refine(peak.family, peak.parameters)
            note += tr(
                " The estimates are at its peak, and differ from the automatic fit, which also follows the bins."
            )
        rows = confidence_limits(peak, fit.likelihood, fit.is_restricted)
        limits = Table([tr("Parameter"), tr("Estimate"), tr("Lower 95%"), tr("Upper 95%")], rows, note)
    return [
        Section(tr("Coefficients"), [coefficients(gls, tr("By GLS.")), Table.of(beside, caption)]),
        variogram.fit_section(fit),
        Section(tr("Covariance parameters"), [limits]),
        Section(tr("Check of the whitened residuals"), _whitened(model)),
    ]


def _whitened(model: RegressionKrigingModel) -> list[Block]:
    if (whitened := model.whitened()) is None:
        return []
    places, residuals, variance = whitened
    if not variance > 1e-6:
        return []
    is_unit, moran = abs(variance - 1) < 0.1 + 3 * (2 / len(residuals)) ** 0.5, morans_i(places, residuals)
    size = tr("Their variance is {variance:.3f}, which is far from the 1 expected.")
    if is_unit:
        size = tr("Their variance is {variance:.3f}, which is close to the 1 expected.")
    pattern = tr("No spatial correlation is left ({moran}).")
    if moran.is_correlated:
        pattern = tr("Some spatial correlation is left ({moran}).")
    is_adequate = is_unit and not moran.is_correlated and all(item.code != "no-sill" for item in model.findings)
    advice = tr("The covariance model is adequate.") if is_adequate else tr("Try another variogram.")

    def draw(figure: plots.Figure) -> None:
        left, right = plots.panels(figure, 2)
        _residual_variogram(left, places, residuals, tr("Variogram of whitened residuals"))
        plots.normal_quantiles(right, residuals, tr("Whitened residual"))

    text = f"{size.format(variance=variance)} {pattern.format(moran=moran)} {advice}"
    return [text, Plot(draw, tr("The variogram should be flat, and the Q-Q plot straight."), (9, 3.2))]
