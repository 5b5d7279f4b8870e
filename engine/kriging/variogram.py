"""Fitting a variogram on its own, exactly as kriging would."""

from __future__ import annotations

from dataclasses import replace

from ..data.cleaning import mappable, skip_incomplete
from ..data.distances import absurd_distances
from ..data.places import merge_repeats
from ..data.samples import Samples
from ..distributions.scale import transformed
from ..methods.start import Start
from ..runtime import Progress, watching
from ..trend.design import Design
from ..trend.formula import Formula
from ..variograms.fitting import VariogramFit
from ..variograms.settings import VariogramSettings
from .observations import Observed, levelling_of, observe
from .stationary import Stationary


def fit_variogram(
    samples: Samples,
    settings: VariogramSettings | None = None,
    formula: str = "",
    degree: int = 0,
    transform: str = "none",
    offset: float = 0.0,
    progress: Progress | None = None,
) -> VariogramFit:
    """Fit a variogram to the values or, with covariates or a `degree`, to the residuals from that trend.

    The bins are Matheron's (1963), least squares is weighted as by Pebesma (2004), and REML is that of Patterson and
    Thompson (1971).

    Parameters
    ----------
    samples : Samples
        Incomplete rows are skipped, and repeats are merged.
    settings : VariogramSettings, optional
        By default the model and any anisotropy are chosen automatically, and fitted by REML guided by the bins.
    formula : str
        An R-style right-hand side, such as "sqrt(dist) + soil". Empty means the sum of all the samples' covariates.
    degree : int
        Of a polynomial in the coordinates that is added to the formula, from 0 to 5.
    transform : {"none", "log", "sqrt", "boxcox", "normalscore"}
        Applied to the values first. The variogram is on its scale.
    offset : float
        Added to the values before the transform.
    progress : Progress, optional
        Follows the work, and can stop it.

    Returns
    -------
    VariogramFit
        Its `variogram` can be given to any kriging method.

    Raises
    ------
    GeostatError
        If there are fewer than five distinct places, or too few for the trend, or the settings do not suit the data.
    Cancelled
        If `progress` asks to stop.

    Examples
    --------
    >>> import numpy as np
    >>> from geostatmap.engine import Samples, VariogramSettings, fit_variogram
    >>> rng = np.random.default_rng(0)
    >>> places = rng.uniform(0, 1000, (80, 2))
    >>> values = np.sin(places / 100).sum(axis=1) + rng.normal(0, 0.1, 80)
    >>> fit = fit_variogram(Samples(places, values), VariogramSettings(model="Sph"))
    >>> fit.variogram.main_structure.model
    'Sph'
    >>> list(fit.empirical.table())
    ['np', 'dist', 'gamma']
    """
    trend, settings = Formula.read(formula, samples, degree), settings or VariogramSettings()
    with watching(progress):
        samples = merge_repeats(mappable(trend.usable(skip_incomplete(samples))), settings.repeats)
        samples = samples.noting(*absurd_distances(samples, settings.distances()))
        samples = transformed(samples, transform, offset)
        design = Design(trend, samples)
        noted, levelling = levelling_of(samples, design, settings)
        model = Stationary(design, without_direction(settings) if levelling else settings)
        return evidence_of(samples, observe(model, noted, Start(), levelling))


def without_direction(settings: VariogramSettings) -> VariogramSettings:
    """For levelled tracks: whatever still sets the passes apart would be taken for long, thin features."""
    return replace(settings, anisotropy=settings.anisotropy.replace("auto", "none"))


def evidence_of(samples: Samples, observed: Observed) -> VariogramFit:
    """A stationary model's fit, presented as that of the `samples` as they were observed."""
    fit: VariogramFit = observed.fit.evidence
    fits_bins = fit.settings.method in ("wls", "igls")
    return fit.standing_for(samples, fit.samples if fits_bins else observed.imputed)
