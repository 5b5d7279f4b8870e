"""Turning samples as they were supplied into samples that a method can fit."""

from __future__ import annotations

import numpy as np

from ..runtime.errors import GeostatError, require
from ..runtime.findings import listing, notice, plural, warning
from ..runtime.late import csgraph, sparse, spatial
from .samples import Classes, Covariate, Samples


def skip_rows(samples: Samples, usable: np.ndarray, reason: str) -> Samples:
    if usable.all():
        return samples
    count = int((~usable).sum())
    text = f"Skipped {plural(count, 'row')} {reason} (feature ids {listing(samples.ids[~usable])})."
    return samples.take(usable).noting(warning("rows-skipped", text)).changed(skipped=samples.skipped + count)


def skip_incomplete(samples: Samples) -> Samples:
    samples = skip_rows(samples, np.isfinite(samples.coordinates).all(axis=1), "with no usable geometry")
    return skip_rows(samples, np.isfinite(samples.values), f"with no value in '{samples.name}'")


def mappable(samples: Samples) -> Samples:
    """Checked to be enough for a map, and sorted by place, so that ties and random draws ignore the rows' order."""
    if len(samples) < 2:
        causes = " ".join(item.text for item in samples.findings if item.code == "rows-skipped")
        raise GeostatError(
            f"Too few points: '{samples.name}' has {plural(len(samples), 'usable point')}, and a map needs at "
            f"least 2. Check the field, the layer's filter and the selection. {causes}".strip()
        )
    require(
        samples.diameter > 1e-11 * np.abs(samples.coordinates).max(),
        f"All {len(samples):,} points are at one place, and a map needs points at several distinct places. "
        "Check the fields that the coordinates were read from.",
    )
    if samples.is_sorted:
        return samples
    return samples.take(np.lexsort((samples.values, *samples.coordinates.T[::-1]))).changed(is_sorted=True)


def same_place_tolerance(samples: Samples) -> float:
    """A millionth of the data's extent, and never more than a millimetre."""
    return max(min(1e-6 * samples.diameter, 1e-3), 256 * float(np.spacing(np.abs(samples.coordinates).max())))


def place_numbers(samples: Samples) -> np.ndarray:
    """For sorted samples, a number that is shared by the points at one place."""
    is_new = np.r_[True, (np.diff(samples.coordinates, axis=0) != 0).any(axis=1)]
    places = samples.coordinates[is_new]
    tree = spatial.cKDTree(places, balanced_tree=False, compact_nodes=False)
    pairs = tree.query_pairs(same_place_tolerance(samples), output_type="ndarray")
    if len(pairs) == 0:
        return np.cumsum(is_new) - 1
    links = sparse.coo_matrix((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(len(places), len(places)))
    return csgraph.connected_components(links, directed=False)[1][np.cumsum(is_new) - 1]


def merge_duplicates(samples: Samples) -> Samples:
    if samples.is_distinct:
        return samples
    place = place_numbers(samples)
    sizes = np.bincount(place)
    if len(sizes) == len(samples):
        return samples.changed(is_distinct=True)

    shared = sizes[place] > 1
    cause = (
        f"{plural(int(shared.sum()), 'point')} share {plural(int((sizes > 1).sum()), 'place')} "
        f"(duplicates; feature ids {listing(samples.ids[shared])})"
    )
    if samples.duplicates == "error":
        raise GeostatError(f"{cause}. Remove them, or choose to average duplicates or to keep the first.")
    by_place_then_row = np.lexsort((samples.rows, place))
    merged = samples.take(by_place_then_row[np.cumsum(sizes) - sizes]).changed(is_distinct=True)
    if samples.duplicates == "first" or samples.labels:
        return merged.noting(notice("duplicates", f"{cause}. The first at each place was kept."))

    def averaged(column: Covariate, of_first: Covariate) -> Covariate:
        return of_first if isinstance(column, Classes) else np.bincount(place, column) / sizes

    covariates = {name: averaged(column, merged.covariates[name]) for name, column in samples.covariates.items()}
    merged = merged.changed(values=averaged(samples.values, merged.values), covariates=covariates)
    return merged.noting(notice("duplicates", f"{cause}. Their values were averaged."))
