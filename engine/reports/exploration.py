"""The report of a first look at the samples."""

from __future__ import annotations

import numpy as np

from ..data.classes import Classes
from ..exploration.exploration import Exploration, Relation
from ..runtime import listing, plural, tr
from . import plots
from .document import Block, Plot, Section, Table

_MOST_RELATIONS = 18


def verdict(found: Exploration) -> list[str]:
    """Return the opening paragraphs: the values' range, whether nearby ones are alike, and the advice."""
    name, values = found.samples.name, found.samples.values
    alike = tr("Nearby values are alike") if found.moran.is_correlated else tr("Nearby values are not clearly alike")
    text = tr("'{name}' has {count:,} values, from {least:.4g} to {most:.4g}.")
    extent = text.format(name=name, count=len(values), least=values.min(), most=values.max())
    return [f"{extent} {alike} ({found.moran}).", *found.advice()]


def sections(found: Exploration) -> list[Section]:
    """Return the sections on the distribution, the pattern, the covariates and the suspect points."""
    samples = found.samples

    def distribution(figure: plots.Figure) -> None:
        bars, normal = plots.panels(figure, 2)
        plots.histogram(bars, samples.values, samples.name)
        plots.normal_quantiles(normal, samples.values, samples.name)

    def postplot(figure: plots.Figure) -> None:
        axes = figure.add_subplot()
        plots.point_map(axes, samples.plane, samples.values, samples.name)
        for row in list(dict.fromkeys(item.row for item in found.outliers))[:10]:
            name, place = str(samples.ids[row]), samples.plane[row]
            axes.annotate(name, place, (4, 4), textcoords="offset points", color=plots.RED, fontsize=8)

    shown = found.relations[-_MOST_RELATIONS:]

    def relations(figure: plots.Figure) -> None:
        for axes, relation in zip(plots.panels(figure, len(shown)), shown):
            _draw_relation(axes, relation, samples.values, samples.name)

    strengths = [(item.name, item.correlation, item.explained, item.curved) for item in found.relations]
    headers = [tr("Against"), tr("Correlation"), tr("Variance explained"), tr("Allowing a curve")]
    shape = Plot(distribution, tr("Histogram and Q-Q plot: normal values follow the line."), (9, 3.2))
    against = Plot(relations, tr("The variable against each covariate and coordinate."), plots.panels_size(len(shown)))
    moran = tr("{moran}, with the 8 nearest points. 0 is no pattern, and 1 a smooth one.").format(moran=found.moran)
    return [
        Section(tr("Summary"), [Table(["", ""], list(found.statistics().items())), shape]),
        Section(tr("Postplot"), [Plot(postplot, tr("The values in place. Outliers carry their feature ids."), (7, 5))]),
        Section(tr("Covariates and coordinates"), [against, Table(headers, strengths, digits=2)]),
        Section(tr("Spatial correlation"), [moran]),
        Section(tr("Repeated places"), _repeated(found)),
        Section(tr("Outliers"), _outliers(found)),
        Section(tr("Close pairs that disagree"), _pairs(found)),
        Section(tr("Advice"), found.advice()),
    ]


def _draw_relation(axes: plots.Axes, relation: Relation, values: np.ndarray, name: str) -> None:
    column = relation.column
    if isinstance(column, Classes):
        labels = list(column.counts())[:30]
        groups = [values[column.codes == column.labels.index(label)] for label in labels]
        if groups:
            axes.boxplot(
                groups, positions=range(len(groups)), medianprops={"color": plots.RED}, flierprops={"markersize": 3}
            )
        plots.name_ticks(axes, labels)
    else:
        plots.scatter(axes, column, values)
        axes.locator_params(axis="x", nbins=4)
    plots.label(axes, relation.name, name)


def _repeated(found: Exploration) -> list[Block]:
    groups, ids, values = found.repeated_places(), found.samples.ids, found.samples.values
    rows = [(listing(ids[group]), values[group].min(), values[group].max()) for group in groups[:15]]
    text = tr("{places} with several points; those that differ most are listed.")
    headers, places = [tr("Feature ids"), tr("Lowest"), tr("Highest")], plural(len(groups), "place", "places")
    return [Table(headers, rows, text.format(places=places)) if rows else tr("No place is repeated.")]


def _outliers(found: Exploration) -> list[Block]:
    samples = found.samples
    numeric = {name: column for name, column in list(samples.covariates.items())[:4] if not isinstance(column, Classes)}
    rows = [
        (str(samples.ids[row]), samples.values[row], *(column[row] for column in numeric.values()), reason)
        for row, reason in found.outliers
    ]
    caption = tr("Check these for typing errors, in the value or in a covariate. An outlier may also be real.")
    headers = [tr("Feature id"), samples.name, *numeric, tr("Why")]
    return [Table(headers, rows, caption) if rows else tr("No value stands out.")]


def _pairs(found: Exploration) -> list[Block]:
    ids, values = found.samples.ids, found.samples.values
    rows = [(f"{ids[a]}, {ids[b]}", gap, values[a], values[b]) for a, b, gap in found.disagreeing_pairs()]
    caption = tr("Such pairs raise the nugget. Check their values and their coordinates.")
    headers = [tr("Feature ids"), tr("Distance"), tr("First value"), tr("Second value")]
    return [Table(headers, rows, caption) if rows else tr("None.")]
