"""Turning samples as they were supplied into samples that a method can fit."""

from __future__ import annotations

import numpy as np

from ..runtime import GeostatError, checkpoint, listing, plural, require, tr, warning
from .places import find_places
from .samples import Samples
from .tracks import find_tracks


def skip_rows(samples: Samples, usable: np.ndarray, reason: str) -> Samples:
    """The `usable` rows, with a warning on the others. `reason` ends the phrase "Skipped 3 rows ..."."""
    if usable.all():
        return samples
    rows, ids = plural(int((~usable).sum()), "row", "rows"), listing(samples.ids[~usable])
    text = tr("Skipped {rows} {reason} (feature ids {ids}).").format(rows=rows, reason=reason, ids=ids)
    return samples.skipping(~usable).noting(warning("rows-skipped", text))


def skip_incomplete(samples: Samples) -> Samples:
    """The samples without rows that lack coordinates or a value, with a warning for each cause."""
    samples = skip_rows(samples, np.isfinite(samples.coordinates).all(axis=1), tr("with no usable geometry"))
    return skip_rows(samples, np.isfinite(samples.values), tr("with no value in '{name}'").format(name=samples.name))


def require_mappable(samples: Samples) -> None:
    """Raises an error unless there are at least two distinct places."""
    if len(samples) < 2:
        text = tr(
            "Too few points: '{name}' has {points}, and a map needs at least 2. Check the field, the layer's filter "
            "and the selection."
        ).format(name=samples.name, points=plural(len(samples), "usable point", "usable points"))
        raise GeostatError(" ".join([text, *(str(item) for item in samples.findings if item.code == "rows-skipped")]))
    text = tr(
        "All {count:,} points are at one place, and a map needs points at several distinct places. Check the fields "
        "that the coordinates were read from."
    ).format(count=len(samples))
    require(samples.diameter > 1e-11 * np.abs(samples.coordinates).max(), text)


def mappable(samples: Samples, along_tracks: bool = True) -> Samples:
    """Checked to be enough for a map; sorted by place, so that no result depends on the rows' order; and numbered.

    Passes are looked for if the samples may lie `along_tracks`.
    """
    require_mappable(samples)
    if samples.places is not None:
        return samples
    order = np.lexsort((samples.values, *samples.coordinates.T[::-1]))
    checkpoint()
    ordered, tracks = samples.take(order), find_tracks(samples.coordinates) if along_tracks else None
    checkpoint()
    return ordered.placed(find_places(ordered), tracks and tracks.take(order))
