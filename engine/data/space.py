"""The space in which places lie and distances are measured."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime import in_language, require, require_choice, tr, tr_later

# The Earth's flattening and relief vary the radius by well under this share of a survey's extent.
_SPHERE_TOLERANCE = 0.02
# The usual units, as PROJ names them, and their plurals. Any other is shown as it comes.
_UNITS = (
    *(tr_later("metre"), tr_later("metres"), tr_later("kilometre"), tr_later("kilometres")),
    *(tr_later("foot"), tr_later("feet"), tr_later("US survey foot"), tr_later("US survey feet")),
    *(tr_later("degree"), tr_later("degrees"), tr_later("map units")),
)


@dataclass(frozen=True)
class Space:
    """A plane or a sphere, with an optional axis of depth or time.

    Attributes
    ----------
    on_sphere : bool
        Whether places are geocentric x, y and z, so that distances are chords. Otherwise they are x and y.
    unit : str
        Of horizontal distances, as in "metre". Empty if it is not known.
    axis : {"", "depth", "time"}
        What a last, further column of the coordinates holds.
    """

    on_sphere: bool = False
    unit: str = ""
    axis: str = ""

    def __post_init__(self) -> None:
        require_choice(tr("further axis"), self.axis, ("", "depth", "time"))

    @classmethod
    def of(cls, coordinates: np.ndarray) -> Space:
        """The space of bare coordinates: two columns are a plane, and three must lie on a sphere about the origin."""
        if coordinates.shape[1] == 2:
            return cls()
        finite = coordinates[np.isfinite(coordinates).all(axis=1)]
        if len(finite) > 2:
            extent, radii = float(np.linalg.norm(np.ptp(finite, axis=0))), np.linalg.norm(finite, axis=1)
            text = tr(
                "Three columns of coordinates are geocentric x, y and z, but these do not lie on a sphere. If the "
                "third is a depth or a height, give x and y alone, and pass the third as a covariate."
            )
            require(np.ptp(radii) <= _SPHERE_TOLERANCE * extent, text)
        return cls(on_sphere=True)

    @property
    def columns(self) -> int:
        """How many coordinates a place has."""
        horizontal = 3 if self.on_sphere else 2
        return horizontal + 1 if self.axis else horizontal

    def plane(self, coordinates: np.ndarray) -> np.ndarray:
        """x and y as people read them: the first two coordinates, or longitude and latitude on the sphere."""
        if not self.on_sphere:
            return coordinates[:, :2]
        x, y, z = coordinates.T[:3]
        return np.degrees(np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))]))

    @property
    def units(self) -> str:
        """The unit's name in the plural, as in "metres"."""
        name = self.unit or "map unit"
        return unit_name(name.replace("foot", "feet") if "foot" in name else name.removesuffix("s") + "s")

    def length(self, distance: float, digits: int = 6) -> str:
        """A horizontal distance, to so many significant `digits`, with its unit, as in "250 metres"."""
        rounded = float(f"{distance:.{digits}g}")
        return f"{rounded:.6g} {self.units}"


def unit_name(unit: str) -> str:
    """A unit's English name in the user's language."""
    return in_language(next((phrase for phrase in _UNITS if phrase == unit), unit))
