"""How a variogram is to be fitted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ..data.places import Repeats
from ..runtime.errors import require, require_choice
from .empirical import ESTIMATORS
from .model import Variogram
from .shapes import SHAPES

FIT_METHODS = {
    "auto": "REML",
    "wls": "weighted least squares",
    "reml": "REML",
    "ml": "maximum likelihood",
    "igls": "iterated GLS",
}


@dataclass(frozen=True)
class VariogramSettings:
    """`model` is "auto" or a name such as "Sph"; `second_model` nests another structure with it.

    `method` is "auto", "wls", "reml", "ml" or "igls"; `anisotropy` is "auto", "none" or "fit". `nugget` and `nu` fix
    those parameters. `cutoff`, `lag_width` and `estimator` ("matheron" or "cressie") shape the empirical variogram.
    With `given`, nothing is fitted.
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

    def __post_init__(self) -> None:
        require_choice("variogram model", self.model, ("auto", *SHAPES))
        require_choice("variogram model", self.second_model, (None, *SHAPES))
        require_choice("fitting method", self.method, FIT_METHODS)
        require_choice("anisotropy setting", self.anisotropy, ("auto", "none", "fit"))
        require_choice("estimator", self.estimator, ESTIMATORS)
        require(self.nugget is None or self.nugget >= 0, "The nugget cannot be negative. Leave it unset to fit it.")

    @property
    def repeats(self) -> Repeats:
        """An automatic fit merges near repeats, which it would take for structure. Explicit ones give R's numbers."""
        is_automatic = self.given is None and self.method == "auto" and self.nugget is None
        return Repeats.MERGE_NEAR if is_automatic else Repeats.MERGE_COINCIDENT

    def distances(self) -> dict[str, float | None]:
        """Return the settings that are distances, by name."""
        ranges = [term.range for term in self.given.structures if SHAPES[term.model].is_bounded] if self.given else []
        return {"cutoff": self.cutoff, "lag width": self.lag_width, "variogram's range": max(ranges, default=None)}

    @classmethod
    def of(cls, source: VariogramSource) -> VariogramSettings:
        if isinstance(source, VariogramSettings):
            return source
        if isinstance(source, str):
            return cls(given=Variogram.parse(source) if source.strip() else None)
        return cls(given=source)


VariogramSource = Union[VariogramSettings, Variogram, str, None]
