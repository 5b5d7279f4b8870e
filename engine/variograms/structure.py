"""One term of a variogram."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..runtime import GeostatError, tr, tr_later
from .shapes import ERROR, NUGGET, SHAPES

MAX_NU = 20.0
# The option of variogram text that gives the range along each kind of further axis.
AXIS_OPTIONS = {"depth": "vertical", "time": "temporal"}
AXIS_NAMES = {"depth": tr_later("depth"), "time": tr_later("time")}


@dataclass(frozen=True)
class Structure:
    """A partial sill and a model. For `Pow` the `range` is the exponent; for `Lin`, 0 makes the sill a slope.

    With an `axis`, "depth" or "time", the last coordinate lies along it, and has the range `axis_range`.
    """

    sill: float
    model: str
    range: float = 0.0
    nu: float = 0.5
    azimuth: float = 0.0
    ratio: float = 1.0
    axis: str = ""
    axis_range: float = 0.0

    def __post_init__(self) -> None:
        if problem := self._problem():
            raise GeostatError(problem)

    def _problem(self) -> str:
        if self.model not in SHAPES and self.model not in (NUGGET, ERROR):
            return tr("'{model}' is not a variogram model. Use one of: {models}.").format(
                model=self.model, models=", ".join([NUGGET, ERROR, *SHAPES])
            )
        if not 0 <= self.sill < 1e100:
            return tr("A partial sill must be a finite number of at least 0, not {sill:g}.").format(sill=self.sill)
        if not 0.01 <= self.nu <= MAX_NU:
            return tr("The Matérn smoothness nu must be from 0.01 to {most:g}.").format(most=MAX_NU)
        if not (1e-6 <= self.ratio <= 1 and math.isfinite(self.azimuth)):
            return tr(
                "The anisotropy ratio is minor over major range, above 0 and at most 1; the azimuth is in degrees."
            )
        if self.axis and not (self.model in SHAPES and SHAPES[self.model].is_bounded):
            return tr("{model} has no range, so it cannot have one in {axis}. Use a model with a sill.").format(
                model=self.model, axis=AXIS_NAMES[self.axis]
            )
        if self.axis and not 1e-50 < self.axis_range < 1e50:
            return tr("The range in {axis} must be above 0, as in {option}=2.").format(
                axis=AXIS_NAMES[self.axis], option=AXIS_OPTIONS[self.axis]
            )
        if self.model == "Pow":
            text = tr("The exponent of Pow must lie between 0 and 2, not {exponent:g}.").format(exponent=self.range)
            return "" if 0 < self.range < 2 else text
        if self.model in SHAPES and (self.model, self.range) != ("Lin", 0) and not 1e-50 < self.range < 1e50:
            return tr("The range of {model} must be above 0, as in {model}(500).").format(model=self.model)
        return ""

    @property
    def is_smooth(self) -> bool:
        """Whether fields from it have slopes, which makes systems with close points nearly singular."""
        return self.model == "Gau" or (self.model == "Mat" and self.nu > 1)

    @property
    def effective_range(self) -> float:
        """Where, along the major axis, correlation has ended or fallen to 5 percent."""
        shape = SHAPES[self.model]
        if shape.is_compact or not shape.is_bounded:
            return self.range if shape.is_bounded else math.inf
        steps = np.linspace(0.01, 20, 2000)
        return self.range * float(steps[np.argmax(self.correlation(steps.copy()) <= 0.05)])

    @property
    def unit(self) -> float:
        """What distances are divided by: the range, or 1 for a model that has none."""
        return 1.0 if self.model == "Pow" else self.range or 1.0

    @property
    def axes(self) -> np.ndarray:
        """The matrix that takes x and y to the space where this structure is isotropic, with a range of 1."""
        sin, cos = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        return np.array([[sin, cos / self.ratio], [cos, -sin / self.ratio]]) / self.unit

    def stretch(self, coordinates: np.ndarray) -> np.ndarray:
        """The coordinates in the space where this structure is isotropic, with a range of 1."""
        if self.axis:
            across, along = coordinates[..., :-1], coordinates[..., -1:]
            return np.concatenate([self.stretch_across(across), along / self.axis_range], axis=-1)
        return self.stretch_across(coordinates)

    def stretch_across(self, coordinates: np.ndarray) -> np.ndarray:
        """As `stretch`, for horizontal coordinates alone."""
        return coordinates / self.unit if self.ratio == 1 else coordinates @ self.axes

    def correlation(self, stretched_distance: np.ndarray) -> np.ndarray:
        """Overwrites its argument. For the unbounded models this is minus the semivariance."""
        return SHAPES[self.model].correlation(stretched_distance, self.range if self.model == "Pow" else self.nu)
