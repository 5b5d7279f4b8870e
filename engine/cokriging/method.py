"""Ordinary cokriging: a sparse variable helped by a denser one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.cleaning import mappable, skip_incomplete
from ..data.locations import Locations
from ..data.places import Repeats, giveaway_distance, merge_repeats
from ..data.samples import Samples
from ..kriging.model import KrigedModel
from ..kriging.observations import kriged, limits_used
from ..kriging.posterior import Posterior
from ..methods.base import Method
from ..methods.start import Start
from ..numerics.neighbours import SearchTree
from ..runtime import GeostatError, tr, tr_later
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.settings import VariogramSettings
from .coregionalisation import Coregionalisation
from .model import Coregionalised


@dataclass(frozen=True, eq=False)
class Cokriging(Method):
    """Ordinary cokriging: a sparse variable is mapped with the help of a denser one that is correlated with it.

    Each variable has its own unknown mean, and the two share a linear model of coregionalisation. The primary's samples
    are given to `fit`. Above 4,000 points in all, the map is made in blended patches. Either variable may have
    non-detects and measurement errors. See Myers (1982), and Wackernagel (2003) for the model.

    The model's results are "variogram", "secondary_variogram" and "cross_variogram", as text.

    Parameters
    ----------
    secondary : Samples
        The helping variable, at the same or other places.
    variograms : tuple of three str, optional
        The primary's, the secondary's and the cross variogram. They must share their models and ranges, and the cross
        sills may be negative. By default a nugget and one structure are fitted by REML.
    settings : VariogramSettings
        Without `variograms`, these choose that structure's model and anisotropy, from the denser variable.

    Raises
    ------
    GeostatError
        From `fit`, if the variograms are not a valid model or have no sill, or if they are to be fitted and the
        secondary is constant or a variable has fewer than five points.

    Examples
    --------
    A high secondary value raises the prediction above the primary's mean of 3.

    >>> from geostatmap.engine import Cokriging, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> secondary = Samples([[50, 50], [0, 50], [100, 50]], [9.0, 1.0, 1.0])
    >>> method = Cokriging(secondary, ("1 Exp(200)", "1 Exp(200)", "0.8 Exp(200)"))
    >>> (method.fit(samples).predict([[50, 50]]).mean > 4).tolist()
    [True]
    """

    secondary: Samples
    variograms: tuple[str, str, str] | None = None
    settings: VariogramSettings = VariogramSettings()  # noqa: RUF009

    title = tr_later("Cokriging")
    takes_limits = takes_errors = True

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged; near ones too, if the variograms are to be fitted."""
        return Repeats.MERGE_COINCIDENT if self.variograms else Repeats.MERGE_NEAR

    def withholding(self, places: Samples) -> Cokriging:
        """Remove the secondary samples at places that validation holds out.

        A cell of the map has no secondary sample on it either, so keeping those would flatter the scores.

        Parameters
        ----------
        places : Samples
            The primary samples that are held out.

        Returns
        -------
        Cokriging
            With the rest of the secondary samples.
        """
        tolerance = giveaway_distance(skip_incomplete(self.secondary))
        kept = np.ones(len(self.secondary), dtype=bool)
        known = np.flatnonzero(np.isfinite(self.secondary.coordinates).all(axis=1))
        kept[known[SearchTree(places.coordinates).coincident(self.secondary.coordinates[known], tolerance)[0]]] = False
        return replace(self, secondary=self.secondary.take(kept))

    def _fit(self, samples: Samples, start: Start) -> CokrigingModel:
        secondary = merge_repeats(mappable(skip_incomplete(self.secondary)), self.repeats)
        prefixed = tr("Secondary variable: {text}")
        samples = samples.noting(*(replace(item, text=prefixed.format(text=item.text)) for item in secondary.findings))
        given = Coregionalisation.parse(*self.variograms) if self.variograms else None
        model = Coregionalised(samples, secondary, given, self.settings)
        fitted = CokrigingModel(self, samples, Design(Formula(()), samples), *kriged(model, model.both, start))
        fitted.secondary = secondary
        # The fit saw both variables as one, so it counted their non-detects together.
        if any(item.code == "non-detects" for item in fitted.findings):
            each = [limits_used(own) for own in (samples, secondary) if own.is_censored.any()]
            fitted.findings = (*(item for item in fitted.findings if item.code != "non-detects"), *each)
        return fitted


class CokrigingModel(KrigedModel):
    """Predicts the primary with the help of the `secondary` samples. Its `parameters` are a `Coregionalisation`."""

    secondary: Samples
    leave_one_out_description = tr_later(
        "Leave-one-out, keeping the fitted model and leaving out any secondary value at the same place"
    )

    def kriging_at(self, cells: Locations) -> tuple[Posterior, np.ndarray]:
        """New sites cannot be planned, since it is not known which variables they would measure."""
        raise GeostatError(tr("New sites are chosen by the kriging variance of one variable. Use ordinary kriging."))

    def results(self) -> dict[str, Any]:
        """The "variogram", the "secondary_variogram" and the "cross_variogram", as text."""
        text = self.parameters.text
        return {"variogram": text(0, 0), "secondary_variogram": text(1, 1), "cross_variogram": text(0, 1)}

    def summary(self) -> list[str]:
        """Lines on the secondary variable, its modelled correlation with the primary, and the variograms."""
        model, total = self.parameters, self.parameters.total
        correlation = total[0, 1] / (total[0, 0] * total[1, 1]) ** 0.5
        helps = tr("{count:,} points of '{name}' help, with a correlation of {correlation:.2f} in the model.")
        variograms = tr("Variograms, fitted by REML: primary {primary}; secondary {secondary}; cross {cross}.")
        if self.is_given:
            variograms = tr("Variograms, as given: primary {primary}; secondary {secondary}; cross {cross}.")
        return [
            helps.format(count=len(self.secondary), name=self.secondary.name, correlation=correlation),
            variograms.format(primary=model.text(0, 0, 4), secondary=model.text(1, 1, 4), cross=model.text(0, 1, 4)),
        ]
