"""Variograms in reports and dialogs."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..kriging.methods import KrigingModel
from ..regression.linear_model import coefficient_table
from ..runtime import number, tr
from ..variograms.empirical import Bins, EmpiricalVariogram
from ..variograms.fitting import VariogramFit
from ..variograms.model import Variogram
from . import plots
from .document import Block, Code, Plot, Section, Table

_COUNT_PIXELS = 24


def draw_bins(
    axes: plots.Axes, bins: Bins, cutoff: float, with_counts: bool = True, text_colour: str = "#55616e"
) -> None:
    """Draw the bins as dots that grow with their pairs, labelled with the counts if asked."""
    sizes = 12 + 40 * np.sqrt(bins.pairs / max(1, bins.pairs.max(initial=1)))
    axes.scatter(bins.distance, bins.gamma, s=sizes, color=plots.BLUE, zorder=3)
    if with_counts:
        # Every so many, so that they do not run into each other.
        step = math.ceil(_COUNT_PIXELS * len(sizes) / axes.bbox.width) or 1
        for pairs, distance, gamma in list(zip(bins.pairs, bins.distance, bins.gamma))[::step]:
            text = number(float(f"{pairs / 1000:.2g}")) + "k" if pairs >= 1000 else str(pairs)
            axes.annotate(
                text, (distance, gamma), (0, 6), textcoords="offset points", ha="center", fontsize=7, color=text_colour
            )
    axes.set_xlim(0, cutoff * 1.02)
    axes.set_ylim(0, 1.25 * bins.gamma.max(initial=0) or None)
    plots.label(axes, tr("Distance"), tr("Semivariance"))


def curve(variogram: Variogram, cutoff: float, azimuth: float) -> tuple[np.ndarray, np.ndarray]:
    """Return distances up to the cutoff, and the model's semivariance at them along `azimuth`."""
    distance = np.linspace(cutoff * 1e-6, cutoff, 200)
    return distance, variogram.semivariance(distance, azimuth)


def major_azimuth(variogram: Variogram) -> float:
    """Return the azimuth of the first anisotropic structure, or 0 if there is none."""
    return next((term.azimuth for term in variogram.structures if term.ratio != 1), 0.0)


def principal_lines(variogram: Variogram) -> list[tuple[float, str]]:
    """Return the azimuth and line style of the model's major axis and, if it is anisotropic, of its minor one."""
    major = major_azimuth(variogram)
    return [(major, "-"), (major + 90, "--")] if variogram.is_anisotropic else [(major, "-")]


def draw_fit(axes: plots.Axes, empirical: EmpiricalVariogram, variogram: Variogram, units: str) -> None:
    """Draw the bins and the model; an anisotropic one along and across its major axis."""
    draw_bins(axes, empirical.bins, empirical.cutoff)
    plots.label(axes, tr("Distance ({units})").format(units=units), tr("Semivariance"))
    for azimuth, style in principal_lines(variogram):
        name = tr("model at {azimuth:.0f}°").format(azimuth=azimuth % 180) if variogram.is_anisotropic else tr("model")
        distance, gamma = curve(variogram, empirical.cutoff, azimuth)
        axes.plot(distance, gamma, style, color=plots.RED, label=name)
        axes.set_ylim(0, max(axes.get_ylim()[1], 1.05 * gamma.max()))
    axes.legend(loc="best", fontsize=8, frameon=False)


def ellipse(variogram: Variogram, cutoff: float) -> np.ndarray:
    """x and y of a contour of the model's main structure: at its effective range, if that is within the cutoff."""
    term, turn = variogram.main_structure, np.linspace(0, 2 * math.pi, 100)
    if term is None:
        return np.empty((2, 0))
    radius = min(term.effective_range, 0.9 * cutoff) / term.unit
    return np.asarray(radius * np.linalg.inv(term.axes).T @ [np.cos(turn), np.sin(turn)])


def draw_surface(axes: plots.Axes, empirical: EmpiricalVariogram, variogram: Variogram) -> None:
    """The variogram map, with an ellipse of equal model semivariance."""
    limit = empirical.cutoff * 1.05
    plots.colour_bar(axes, axes.imshow(empirical.surface, "viridis", origin="lower", extent=(-limit, limit) * 2))
    axes.plot(*ellipse(variogram, empirical.cutoff), color=plots.RED)
    axes.locator_params(nbins=4)
    plots.label(axes, tr("Lag east"), tr("Lag north"), tr("Variogram map"))


def draw_cloud(axes: plots.Axes, empirical: EmpiricalVariogram) -> None:
    """Draw each pair's half squared difference against its distance."""
    axes.scatter(empirical.cloud.distance, empirical.cloud.gamma, s=6, color=plots.BLUE, alpha=0.4, linewidths=0)
    plots.label(axes, tr("Distance"), tr("Half squared difference"), tr("Variogram cloud"))


def meaning(variogram: Variogram, units: str) -> list[str]:
    """The model in plain words."""
    if not variogram.structures:
        return [tr("The samples show no spatial correlation.")]
    if not variogram.is_bounded:
        return [tr("Differences keep growing with distance, with no sill.")]
    longest = max(variogram.structures, key=lambda term: term.effective_range)
    text = tr("Samples are correlated up to a distance of about {major} {units}.")
    if longest.ratio != 1:
        text = tr(
            "Samples are correlated up to a distance of about {major} {units} along azimuth {azimuth:.0f}°, and "
            "{minor} across it."
        )
    major, minor = number(longest.effective_range, 3), number(longest.effective_range * longest.ratio, 3)
    extent = text.format(major=major, units=units, azimuth=longest.azimuth % 180, minor=minor)
    nugget = tr("The nugget, which is noise or variation finer than the sampling, is {share:.0%} of the sill.")
    return [f"{extent} {nugget.format(share=variogram.noise / variogram.sill)}"]


def fit_section(fit: VariogramFit) -> Section:
    """Return the model as text, plot and table, with the candidates that it was chosen from."""
    caption = tr("Empirical variogram of the values, with the number of pairs in each bin, and the model.")
    if not fit.design.is_constant:
        caption = tr(
            "Empirical variogram of the residuals from the trend, with the number of pairs in each bin, and the model."
        )
    if fit.empirical.is_sampled:
        caption += tr(" The bins are approximate: they hold a random sample of the pairs.")
    if fit.variogram.is_anisotropic:
        caption += tr(" The bins mix all directions, so they belong between the two curves.")
    if fit.samples.is_censored.any():
        caption += tr(" In the bins, each non-detect is a likely value within its limits.")
    if fit.samples.errors is not None:
        text = tr(" The bins include the samples' own errors, whose mean variance is {error}, and the model does not.")
        caption += text.format(error=number(float(np.mean(fit.samples.errors**2)), 3))
    if fit.log_likelihood is not None and fit.settings.method == "auto":
        caption += tr(" The model is fitted to the points themselves, and drawn towards the default bins.")
    elif fit.log_likelihood is not None:
        caption += tr(
            " The model is fitted to the points themselves, not to these bins, so it need not pass through them."
        )
    headers = [tr("Model"), tr("Partial sill"), tr("Range"), tr("Effective range"), tr("Azimuth"), tr("Minor / major")]
    rows = []
    for term in fit.variogram.terms:
        ranges = (term.range, term.effective_range, term.azimuth, term.ratio) if term.range else [None] * 4
        rows.append((term.model, term.sill, *ranges))

    def draw(figure: plots.Figure) -> None:
        draw_fit(figure.add_subplot(), fit.empirical, fit.variogram, fit.samples.space.units)

    blocks: list[Block] = [Code(fit.variogram.rounded()), Plot(draw, caption, (7.5, 3.8)), Table(headers, rows)]
    if fit.log_likelihood is not None:
        name = tr("Restricted log-likelihood") if fit.is_restricted else tr("Log-likelihood")
        blocks.append(f"{name}: {number(fit.log_likelihood, 7)}.")
    return Section(tr("Variogram"), [*blocks, *_candidates(fit)])


def _candidates(fit: VariogramFit) -> list[Block]:
    compared = fit.compared()
    if len(compared) < 2 or fit.best is None:
        return []
    columns: dict[str, list[Any]] = {
        tr("Candidate"): [row.candidate.family.title for row in compared],
        tr("Variogram"): [row.candidate.variogram.rounded() for row in compared],
        tr("Log-likelihood"): [row.log_likelihood for row in compared],
        tr("RMSE across gaps"): [row.bridging_rmse for row in compared],
    }
    if fit.best.weighted_error is not None:
        columns[tr("Weighted error")] = [row.candidate.weighted_error for row in compared]
    caption = tr(
        "The candidates compared, with the choice marked. Anisotropy is kept when it raises the restricted likelihood "
        "clearly. Another model replaces the exponential only if it fits better and also predicts better across gaps "
        "as wide as those on the map."
    )
    if fit.settings.method == "auto":
        caption += tr(
            " The fit counts the bins as well as the likelihood, and the spherical need only predict as well."
        )
    return [Table.of(columns, caption, [row.candidate.family for row in compared].index(fit.best.family))]


def direction_section(fit: VariogramFit) -> Section:
    """Return the variogram cloud and, where there are directions, their variograms and the variogram map."""
    empirical, variogram = fit.empirical, fit.variogram

    def directions(figure: plots.Figure) -> None:
        top = 1.15 * max(bins.gamma.max(initial=0) for bins in empirical.directions.values())
        for axes, (azimuth, bins) in zip(plots.panels(figure, 4, across=4), empirical.directions.items()):
            draw_bins(axes, bins, empirical.cutoff, with_counts=False)
            axes.plot(*curve(variogram, empirical.cutoff, azimuth), color=plots.RED)
            axes.set_ylim(0, top or None)
            axes.locator_params(axis="x", nbins=3)
            title = tr("{azimuth:g}° from north").format(azimuth=azimuth)
            plots.label(axes, tr("Distance"), "" if azimuth else tr("Semivariance"), title)

    def surface_and_cloud(figure: plots.Figure) -> None:
        panels = plots.panels(figure, 2 if empirical.directions else 1)
        draw_cloud(panels[-1], empirical)
        if empirical.directions:
            draw_surface(panels[0], empirical, variogram)

    caption = tr("Directional variograms, each within 22.5 degrees of its azimuth, with the model.")
    blocks: list[Block] = [Plot(directions, caption, (9, 2.8))] if empirical.directions else []
    caption = tr(
        "In the variogram map, a valley along one direction shows anisotropy, and the ellipse is the model's. In the "
        "cloud, which shows up to 4,000 pairs, high values at short distances point to outliers."
    )
    return Section(tr("Directions and pairs"), [*blocks, Plot(surface_and_cloud, caption)])


def bins_section(fit: VariogramFit) -> Section:
    """Return the table of each bin's pairs, distance and semivariance."""
    bins = fit.empirical.bins
    table = Table.of({tr("Pairs"): bins.pairs, tr("Distance"): bins.distance, tr("Semivariance"): bins.gamma})
    return Section(tr("Bins"), [table])


def kriging_sections(model: KrigingModel) -> list[Section]:
    """Return the variogram's section, after the coefficients if one trend in covariates serves the whole map."""
    design, trend = model.design, model.posterior.trend
    if trend.is_refitted or design.is_constant:
        return [fit_section(model.fit)]
    found = coefficient_table(design, trend.coefficients, trend.covariance)
    headers = {"term": tr("Term"), "estimate": tr("Coefficient"), "std_error": tr("Standard error")}
    table = Table.of({header: found[name] for name, header in headers.items()})
    return [Section(tr("Trend"), [table]), fit_section(model.fit)]
