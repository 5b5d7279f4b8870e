"""Distances in the settings that cannot be what the user meant, usually because they are in another unit."""

from __future__ import annotations

from collections.abc import Mapping

from ..runtime import Finding, tr, warning
from .places import typical_spacing
from .samples import Samples

# A degree is 100,000 metres, so a length in degrees falls far below this share of an extent in metres.
_SMALLEST_SHARE = 3e-5
_LARGEST_MULTIPLE = 1000.0


def absurd_distances(samples: Samples, distances: Mapping[str, float | None]) -> list[Finding]:
    """A warning for each of the `distances`, by name, that is out of all proportion to the samples' extent."""
    findings = []
    for name, distance in distances.items():
        if not distance:
            continue
        is_tiny = distance < _SMALLEST_SHARE * samples.diameter and distance < typical_spacing(samples.coordinates) / 50
        if is_tiny or distance > _LARGEST_MULTIPLE * samples.diameter:
            length, span = samples.space.length(distance), samples.space.length(samples.diameter, 3)
            text = tr(
                "The {name} is {length}, while the samples span {span}. Check it: it is in {units}, whatever the unit "
                "of the output's cells."
            ).format(name=name, length=length, span=span, units=samples.space.units)
            findings.append(warning("absurd-distance", text))
    return findings
