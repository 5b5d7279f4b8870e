"""How a variogram is to be fitted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ..data.places import Repeats
from ..runtime import require, require_choice, tr, tr_later
from .empirical import ESTIMATORS
from .model import Variogram
from .shapes import SHAPES
from .text import require_flat

FIT_METHODS = {
    "auto": tr_later("REML guided by the bins"),
    "wls": tr_later("weighted least squares"),
    "reml": "REML",
    "ml": tr_later("maximum likelihood"),
    "igls": tr_later("iterated GLS"),
}


@dataclass(frozen=True)
class VariogramSettings:
    """How a variogram is to be fitted. The `variogram` argument of `OrdinaryKriging` and its kin takes these.

    Parameters
    ----------
    model : {"auto", "Sph", "Exp", "Gau", "Mat", "Cir", "Pen", "Lin", "Pow"}
        "auto" starts from the exponential, and leaves it for a spherical, a Matérn or a pure nugget only on evidence.
    method : {"auto", "wls", "reml", "ml", "igls"}
        Weighted least squares with gstat's weights, restricted or plain maximum likelihood, or iterated GLS. "auto" is
        REML with a penalty for missing the default bins, whatever `cutoff`, `lag_width` and `estimator` are, and with
        the range limited to what the data can tell. The likelihood is Vecchia's approximation above 600 points for
        "auto", and above 2,000 for "reml" and "ml".
    anisotropy : {"auto", "none", "fit"}
        "auto" tests for it, from 30 points on, and keeps it only on evidence.
    nugget : float, optional
        Fixes the nugget, as a variance.
    second_model : str, optional
        The model of a second structure, nested with the first.
    nu : float, optional
        Fixes the smoothness of "Mat".
    cutoff : float, optional
        The longest distance in the empirical variogram. By default, a third of the diagonal of the samples' extent.
    lag_width : float, optional
        The width of its bins. By default, a fifteenth of the cutoff.
    estimator : {"matheron", "cressie"}
        Of its semivariances: the classical one, or Cressie and Hawkins's, which resists outliers.
    given : Variogram, optional
        A variogram to use instead of fitting one.
    tracks : {"auto", "level", "ignore"}
        Whether an error that the points of one pass share is looked for and taken out, in data that was logged along
        tracks. "auto" does so unless the variogram, its nugget or the fitting method is given.

    Raises
    ------
    GeostatError
        If a choice is not one of those listed, or the nugget is negative.

    Examples
    --------
    >>> from geostatmap.engine import OrdinaryKriging, VariogramSettings
    >>> method = OrdinaryKriging(VariogramSettings(model="Sph", method="wls", cutoff=1500))
    >>> print(VariogramSettings.of("1 Exp(200)").given)
    1 Exp(200)
    """

    model: str = "auto"
    method: str = "auto"
    anisotropy: str = "auto"
    nugget: float | None = None
    second_model: str | None = None
    nu: float | None = None
    cutoff: float | None = None
    lag_width: float | None = None
    estimator: str = "matheron"
    given: Variogram | None = None
    tracks: str = "auto"

    def __post_init__(self) -> None:
        require_choice(tr("variogram model"), self.model, ("auto", *SHAPES))
        require_choice(tr("variogram model"), self.second_model, (None, *SHAPES))
        require_choice(tr("fitting method"), self.method, FIT_METHODS)
        require_choice(tr("anisotropy setting"), self.anisotropy, ("auto", "none", "fit"))
        require_choice(tr("estimator"), self.estimator, ESTIMATORS)
        require_choice(tr("treatment of tracks"), self.tracks, ("auto", "level", "ignore"))
        require(self.nugget is None or self.nugget >= 0, tr("The nugget cannot be negative. Leave it unset to fit it."))
        text = tr("The Matérn smoothness must be above 0. Leave it unset to choose one.")
        require(self.nu is None or self.nu > 0, text)
        require_flat(self.given.terms if self.given else ())

    @property
    def _is_automatic(self) -> bool:
        return self.given is None and self.method == "auto" and self.nugget is None

    @property
    def levels_tracks(self) -> bool:
        """Whether the offsets of passes are to be taken out, if there are any."""
        return self.tracks == "level" or (self.tracks == "auto" and self._is_automatic)

    @property
    def repeats(self) -> Repeats:
        """An automatic fit merges near repeats, which it would take for structure. Explicit ones give R's numbers."""
        return Repeats.MERGE_NEAR if self._is_automatic else Repeats.MERGE_COINCIDENT

    def distances(self) -> dict[str, float | None]:
        """Name the settings that are distances, so that they can be checked against the samples' extent.

        Returns
        -------
        dict of str to float or None
            The cutoff, the lag width and the longest range of a given variogram; None where unset.
        """
        ranges = [term.range for term in self.given.structures if SHAPES[term.model].is_bounded] if self.given else []
        names = tr_later("cutoff"), tr_later("lag width"), tr_later("variogram's range")
        return dict(zip(names, (self.cutoff, self.lag_width, max(ranges, default=None))))

    @classmethod
    def of(cls, source: VariogramSource) -> VariogramSettings:
        """Turn whatever a method's `variogram` argument takes into settings.

        Parameters
        ----------
        source : VariogramSettings, Variogram, str or None
            A variogram or its text is taken as given. None and blank text mean an automatic fit.

        Returns
        -------
        VariogramSettings

        Raises
        ------
        GeostatError
            If the text is not a variogram.
        """
        if isinstance(source, VariogramSettings):
            return source
        if isinstance(source, str):
            return cls(given=Variogram.parse(source) if source.strip() else None)
        return cls(given=source)


VariogramSource = Union[VariogramSettings, Variogram, str, None]
