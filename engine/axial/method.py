"""Kriging in three dimensions, as a method and its model."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..data.classes import Classes
from ..data.locations import Locations
from ..data.samples import Samples
from ..distributions.prediction import Prediction, picked
from ..methods.abilities import Aimable
from ..methods.banded import BandedMethod, along_axis
from ..methods.bands import AllBands
from ..methods.formula import DesignModel
from ..methods.start import Start
from ..runtime import Finding, GeostatError, listing, notice, plural, tr, tr_later, warning
from ..trend.design import Design
from ..variograms.model import Variogram
from .depths import Depths, read_depths, usual_depths
from .field import AxialBand, AxialField

_NO_DEPTH = warning("level-missing", tr_later("no-data, because there is no depth there."))
_FEW_PROFILES = 15
# As a share of the range of the sampled depths.
_FAR_BEYOND = 0.25


@dataclass(frozen=True)
class DepthKriging(BandedMethod):
    """Kriging in three dimensions, of soil profiles or boreholes. Each sample's depth is one of its covariates.

    The horizontal and vertical ranges are fitted separately, and the mean and the spread follow the depth. The model
    predicts at places that have the depth as a covariate too. Its `at(depths)` gives a model for `write_rasters`, with
    a band for each depth or interval, from text such as "0-5, 5-15" or from numbers and pairs. Validation holds out
    whole profiles. The model's result is "variogram". The anisotropy is geometric in each structure (Chilès and
    Delfiner, 2012), and the fit is a composite REML (Varin, Reid and Firth, 2011).

    Parameters
    ----------
    depth : str
        The covariate that holds the depths, or heights, in any unit. For an interval, give its middle.
    variogram : str or Variogram, optional
        Such as "0.1 Nug + 1 Exp(500, vertical=0.4)". It is used as it stands, with no trend but the formula's.
    formula : str
        An R-style right-hand side, which may name the depth. Empty means the sum of the other covariates.
    transform : {"none", "log", "sqrt", "boxcox", "normalscore"}
        As in `Transformed`.
    offset : float
        Added to the values before the transform.
    minimum, maximum : float, optional
        Bounds on the variable, in its own units.

    Raises
    ------
    GeostatError
        From `fit`, if the depths are missing or are not numbers, or there are too few samples.

    Examples
    --------
    >>> from geostatmap.engine import DepthKriging, Locations, Samples
    >>> places = [[0, 0], [0, 0], [100, 0], [100, 0]]
    >>> samples = Samples(places, [5.0, 1.0, 7.0, 3.0], {"depth": [0.1, 0.9, 0.1, 0.9]})
    >>> model = DepthKriging(variogram="1 Exp(200, vertical=0.5)").fit(samples)
    >>> model.predict(Locations([[50, 0]], {"depth": [0.5]})).mean.round(2).tolist()
    [4.0]
    >>> model.at("0.1, 0-1").predict([[0, 0]]).mean.round(1).tolist()
    [[5.0, 3.5]]
    """

    depth: str = "depth"
    variogram: str | Variogram | None = None
    formula: str = ""
    transform: str = "none"
    offset: float = 0.0
    minimum: float | None = None
    maximum: float | None = None

    title = tr_later("3-D kriging")
    level_noun = tr_later("depth")

    @property
    def _column(self) -> str:
        return self.depth

    def _with_levels(self, samples: Samples) -> Samples:
        _depths_of(samples, self.depth)
        return samples

    def _fit(self, samples: Samples, start: Start) -> DepthModel:
        design, given = Design(self.read_formula(samples), samples), self._given and along_axis(self._given, "depth")
        depths = _depths_of(samples, self.depth)
        field = AxialField(samples, depths, "depth", design, self._scale(samples), given, start, self.depth)
        return DepthModel(self, samples, field)


def _depths_of(places: Locations, name: str) -> np.ndarray:
    depths = places.variable(name)
    if isinstance(depths, Classes):
        text = tr("The depths in '{name}' are text, such as {labels}. Give numbers.")
        raise GeostatError(text.format(name=name, labels=listing(depths.labels, 3)))
    return depths


class DepthModel(Aimable, DesignModel):
    """A `field` in depth, predicting the `target` at places that have a depth."""

    method: DepthKriging
    leave_one_out_description = tr_later("Each profile left out whole, keeping the fitted parameters")

    def __init__(self, method: DepthKriging, samples: Samples, field: AxialField) -> None:
        super().__init__(method, samples, field.design, *field.findings, *_findings(method, samples, field))
        self.field, self.scale, self.parameters = field, field.scale, field.parameters
        self.has_leave_one_out = field.can_hold_out

    def at(self, depths: Depths = None) -> AllBands:
        """A model with a band for each depth or interval; by default, for a few depths among the samples'."""
        levels = read_depths(depths) or usual_depths(self.field.levels)
        covariates = [name for name in self.covariates if name != self.method.depth]
        groups = [AxialBand(self, self.field, level, covariates) for level in levels]
        bands = AllBands(self, [level.name for level in levels], covariates, groups.__iter__)
        least, most = float(self.field.levels.min()), float(self.field.levels.max())
        margin = _FAR_BEYOND * (most - least)
        beyond = [item.name for item in levels if not least - margin <= (item.top + item.bottom) / 2 <= most + margin]
        text = tr(
            "The samples lie at depths from {least:g} to {most:g}, so the bands {beyond} are far beyond them and show "
            "little but the trend. Give the depths to map in the unit of the samples' depths."
        ).format(least=least, most=most, beyond=listing(beyond))
        bands.findings = (warning("beyond-depths", text),) if beyond else ()
        return bands

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray:
        has_depth = np.isfinite(_depths_of(locations, self.method.depth))
        tallies[_NO_DEPTH] += int((~has_depth).sum())
        return np.asarray(has_depth & super()._predictable(locations, tallies))

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return self.field.predict(locations, _depths_of(locations, self.method.depth), self.target)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each kriged from the other profiles."""
        return picked(self.field.held_out, index)

    def results(self) -> dict[str, Any]:
        """The "variogram" as text, unless all values are equal."""
        return {} if self.field.is_constant else {"variogram": str(self.field.variogram)}

    def summary(self) -> list[str]:
        """Lines on the profiles, any transform, the trend and the variogram."""
        depths, profiles = self.field.levels, plural(int(self.samples.place.max()) + 1, "profile", "profiles")
        opening = tr("The samples are from {profiles}, at depths from {least:g} to {most:g}.").format(
            profiles=profiles, least=depths.min(), most=depths.max()
        )
        return [opening, *self.scale.summary(), *self.field.summary()]


def _findings(method: DepthKriging, samples: Samples, field: AxialField) -> list[Finding]:
    findings, profiles = [], int(samples.place.max()) + 1
    if method._given and any(not term.axis for term in method._given.structures):
        text = tr(
            "The variogram gives no vertical range, so it is the horizontal one. Add it as in Exp(500, vertical=2)."
        )
        findings.append(warning("no-vertical-range", text))
    if field.is_given or field.is_constant:
        return findings
    if np.ptp(field.levels) == 0:
        text = tr("All samples are at one depth, so nothing is known of the others. Check the depth field.")
        findings.append(warning("one-depth", text))
    if profiles < _FEW_PROFILES:
        text = tr(
            "The horizontal ranges rest on only {count} profiles, so they and the map's uncertainty are rough."
        ).format(count=profiles)
        findings.append(notice("few-points", text))
    return findings
