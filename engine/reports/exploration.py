"""The report of a first look at the samples."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..data.classes import Classes
from ..exploration.exploration import Exploration, Relation
from ..runtime.findings import listing, plural
from . import plots
from .document import Block, Plot, Section, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_MOST_RELATIONS = 18


def verdict(found: Exploration) -> list[str]:
    """Return the opening paragraphs: the values' range, whether nearby ones are alike, and the advice."""
    samples = found.samples
    alike = "Nearby values are alike" if found.moran.is_correlated else "Nearby values are not clearly alike"
    extent = (
        f"'{samples.name}' has {len(samples):,} values, from {samples.values.min():.4g} to {samples.values.max():.4g}."
    )
    return [f"{extent} {alike} ({found.moran}).", *found.advice()]


def sections(found: Exploration) -> list[Section]:
    """Return the sections on the distribution, the pattern, the covariates and the suspect points."""
    samples = found.samples

    def distribution(figure: Figure) -> None:
        bars, normal = plots.panels(figure, 2)
        plots.histogram(bars, samples.values, samples.name)
        plots.normal_quantiles(normal, samples.values, samples.name)

    def postplot(figure: Figure) -> None:
        axes = figure.add_subplot()
        plots.point_map(axes, samples.plane, samples.values, samples.name)
        for row in list(dict.fromkeys(item.row for item in found.outliers))[:10]:
            axes.annotate(
                str(samples.ids[row]),
                samples.plane[row],
                (4, 4),
                textcoords="offset points",
                color=plots.RED,
                fontsize=8,
            )

    shown = found.relations[-_MOST_RELATIONS:]

    def relations(figure: Figure) -> None:
        for axes, relation in zip(plots.panels(figure, len(shown)), shown):
            _draw_relation(axes, relation, samples.values, samples.name)

    strengths = [(item.name, item.correlation, item.explained, item.curved) for item in found.relations]
    return [
        Section(
            "Summary",
            [
                Table(["", ""], list(found.statistics().items())),
                Plot(distribution, "Histogram and Q-Q plot: normal values follow the line.", (9, 3.2)),
            ],
        ),
        Section("Postplot", [Plot(postplot, "The values in place. Outliers carry their feature ids.", (7, 5))]),
        Section(
            "Covariates and coordinates",
            [
                Plot(relations, "The variable against each covariate and coordinate.", plots.panels_size(len(shown))),
                Table(["Against", "Correlation", "Variance explained", "Allowing a curve"], strengths, digits=2),
            ],
        ),
        Section(
            "Spatial correlation", [f"{found.moran}, with the 8 nearest points. 0 is no pattern, and 1 a smooth one."]
        ),
        Section("Repeated places", _repeated(found)),
        Section("Outliers", _outliers(found)),
        Section("Close pairs that disagree", _pairs(found)),
        Section("Advice", found.advice()),
    ]


def _draw_relation(axes: Axes, relation: Relation, values: np.ndarray, name: str) -> None:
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
    groups, samples = found.repeated_places(), found.samples
    rows = [
        (listing(samples.ids[group]), samples.values[group].min(), samples.values[group].max()) for group in groups[:15]
    ]
    caption = f"{plural(len(groups), 'place')} with several points; those that differ most are listed."
    return [Table(["Feature ids", "Lowest", "Highest"], rows, caption) if rows else "No place is repeated."]


def _outliers(found: Exploration) -> list[Block]:
    samples = found.samples
    numeric = {name: column for name, column in list(samples.covariates.items())[:4] if not isinstance(column, Classes)}
    rows = [
        (str(samples.ids[row]), samples.values[row], *(column[row] for column in numeric.values()), reason)
        for row, reason in found.outliers
    ]
    caption = "Check these for typing errors, in the value or in a covariate. An outlier may also be real."
    return [Table(["Feature id", samples.name, *numeric, "Why"], rows, caption) if rows else "No value stands out."]


def _pairs(found: Exploration) -> list[Block]:
    ids, values = found.samples.ids, found.samples.values
    rows = [(f"{ids[a]}, {ids[b]}", gap, values[a], values[b]) for a, b, gap in found.disagreeing_pairs()]
    caption = "Such pairs raise the nugget. Check their values and their coordinates."
    return [Table(["Feature ids", "Distance", "First value", "Second value"], rows, caption) if rows else "None."]
