"""A series of maps as a method, and its model."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ..automatic.method import AutomaticMap
from ..data.barriers import Barriers
from ..data.cleaning import skip_rows
from ..data.locations import Locations
from ..data.samples import Samples
from ..data.shares import bounds_assumed, whole_of
from ..distributions.prediction import Prediction, picked
from ..distributions.scale import Scale
from ..distributions.transforms import TRANSFORMS
from ..methods.abilities import Aimable
from ..methods.banded import BandedMethod, along_axis
from ..methods.bands import AllBands, Extremes
from ..methods.base import ConstantModel, Method
from ..methods.start import Start
from ..methods.transformed import Transformed
from ..runtime import (
    Finding,
    GeostatError,
    listing,
    plural,
    require,
    require_choice,
    single_threaded_blas,
    tr,
    tr_later,
    warning,
)
from ..trend.formula import Formula
from ..variograms.model import Variogram
from ..variograms.text import require_flat
from .choice import SHARED, Chooser, Trial, automatic_trend, series_scales
from .labels import DATE_ORDERS
from .separate import Separate, gathered
from .shape import most_stations
from .shared import SharedShape
from .sharing import SeriesData, SeriesParameters, Sharing
from .space_time import SpaceTime
from .steps import ANSWERS, Steps

SHARINGS = ("auto", "own", "shape", "spacetime")
_THIN_STEP = 5
_SHARING_KEPT, _TRANSFORM_KEPT = tr_later("the choice of what the steps share"), tr_later("the choice of transform")


@dataclass(frozen=True)
class Series(BandedMethod):
    """A map for each date or variable of a long table. Each sample's step is one of its covariates.

    Different variables each get an `AutomaticMap`. The steps of one variable, which are dates or numbers, share a
    variogram's shape, or are kriged in space and time; leaving whole stations out chooses. The shared shape is the
    climatological variogram of Lebel, Bastin, Obled and Creutin (1987).

    The model predicts at places that have the step as a covariate too. Its `at()` gives a model for `write_rasters`
    and `polygon_means`, with a band for each step, or for those that are named. A step that cannot be mapped is NaN,
    with a warning. The model's results are "sharing" and, where one serves all the steps, "variogram".

    Parameters
    ----------
    step : str
        The covariate that holds each row's date, as text, or its number or its variable's name.
    sharing : {"auto", "own", "shape", "spacetime"}
        Chosen from the data; each step on its own; one variogram shape; or kriging in space and time.
    variogram : str or Variogram, optional
        Used as it stands, for every step. With a range in time, as in "1 Exp(500, temporal=30)", the steps are kriged
        together. That range is in days for dates, and otherwise in the steps' own numbers.
    formula : str
        An R-style right-hand side. Empty means the sum of the other covariates.
    transform : {"auto", "none", "log", "sqrt", "boxcox", "normalscore"}
        As in `Transformed`. "auto" chooses one for a skewed variable, unless the variogram is
        given, and keeps amounts that reach zero from going below it.
    offset : float
        Added to the values before a transform that is named.
    minimum, maximum : float, optional
        Bounds on the variable, in its own units.
    date_order : {"auto", "dmy", "mdy"}
        Whether the day or the month is first in dates such as 01/02/2024. "auto" needs a date that shows it.
    steps_are : {"auto", "steps", "variables"}
        Whether the maps are steps of one variable, or different variables. "auto" goes by their names.
    barriers : Barriers, optional
        Every step then varies as in `BarrierKriging`. The steps cannot be kriged in space and time.

    Raises
    ------
    GeostatError
        From `fit`, if the dates are ambiguous or no step can be mapped.

    Examples
    --------
    >>> from geostatmap.engine import Samples, Series
    >>> days = ["2024-05-01"] * 2 + ["2024-05-02"] * 2
    >>> samples = Samples([[0, 0], [100, 0]] * 2, [1.0, 3.0, 10.0, 20.0], {"date": days})
    >>> maps = Series("date", variogram="1 Exp(200)").fit(samples).at()
    >>> maps.band_names("mean"), maps.predict([[50, 0]]).mean.round(2).tolist()
    (['2024-05-01', '2024-05-02'], [[2.0, 15.0]])
    """

    step: str = "step"
    sharing: str = "auto"
    variogram: str | Variogram | None = None
    formula: str = ""
    transform: str = "auto"
    offset: float = 0.0
    minimum: float | None = None
    maximum: float | None = None
    date_order: str = "auto"
    steps_are: str = "auto"
    barriers: Barriers | None = None

    title = tr_later("Map series")
    level_noun = tr_later("date or group")

    def __post_init__(self) -> None:
        super().__post_init__()
        require_choice(tr("way of sharing"), self.sharing, SHARINGS)
        require_choice(tr("transform"), self.transform, ("auto", *TRANSFORMS))
        require_choice(tr("order of day and month"), self.date_order, DATE_ORDERS)
        require_choice(tr("kind of steps"), self.steps_are, ANSWERS)

    @property
    def _column(self) -> str:
        return self.step

    def _with_levels(self, samples: Samples) -> Samples:
        steps = Steps.read(samples.covariates[self.step], self.step, self.date_order, self.steps_are)
        if steps is not samples.covariates[self.step]:
            samples = samples.changed(covariates={**samples.covariates, self.step: steps}).noting(*steps.findings)
        if steps.positions is not None:
            return samples
        is_blank = ~np.isfinite(samples.values) & (steps.codes >= 0)
        reason = tr("with no value in {counts}").format(counts=listing(map(repr, steps[is_blank].counts())))
        return skip_rows(samples, ~is_blank, reason)

    def _fit(self, samples: Samples, start: Start) -> SeriesModel:
        steps, plain = Steps.read(samples.covariates[self.step], self.step), self._without_levels(samples)
        with single_threaded_blas:
            data = SeriesData(plain, steps, self._trend(plain), self.barriers, start.is_draft)
            sharing, trials = self._shared(data, start)
        if len(sharing.failures) == len(steps.labels):
            step = sharing.data.sampled[0]
            opening = tr("No step can be mapped. {label}: ") if len(steps.labels) > 1 else ""
            raise GeostatError(f"{opening.format(label=steps.labels[step])}{sharing.failures[step]}")
        if self.transform == "auto" and self.maximum is None and not self._given and (whole := whole_of(plain)):
            samples = samples.noting(bounds_assumed(plain, whole))
        return SeriesModel(self, samples, sharing, trials)

    def _trend(self, samples: Samples) -> Formula:
        is_automatic = self.transform == "auto" and not self._given and not self.formula.strip()
        return automatic_trend(samples) if is_automatic else self.read_formula(samples)

    def _shared(self, data: SeriesData, start: Start) -> tuple[Sharing, list[Trial]]:
        given, methods = self._given, [self._own_method(data)] * len(data.rows)
        earlier: SeriesParameters | None = start.parameters
        within = start.of(earlier and earlier.learned)
        is_large = max(map(len, data.rows)) > most_stations(self.barriers)
        own_start = within if earlier and earlier.sharing == "own" else start.of(None)
        separate = partial(Separate, methods=methods, start=own_start)
        is_one_variable = data.steps.positions is not None and len(data.steps.labels) > 1
        if given and self._is_in_time(given):
            return SpaceTime(data, self._scale(data.samples), along_axis(given, "time")), []
        if self.sharing == "own" or (self.sharing == "auto" and not is_one_variable) or (given and is_large):
            return separate(data), []
        if given:
            return SharedShape(data, self._scale(data.samples), given), []
        chooser = Chooser(self, data, self._scales(data.samples))
        if earlier:
            sharing = self._as_before(data, earlier, within, separate)
        elif self.sharing == "auto":
            sharing = chooser.best(separate)
        else:
            sharing = chooser.shared() if self.sharing == "shape" else chooser.space_time()
        return sharing.as_separate(start) if is_large and isinstance(sharing, SharedShape) else sharing, chooser.trials

    def _as_before(
        self, data: SeriesData, earlier: SeriesParameters, start: Start, separate: Callable[[SeriesData], Sharing]
    ) -> Sharing:
        """Choosing again would take folds within folds, so the earlier choices stand."""
        start.kept.update([_SHARING_KEPT] if self.sharing == "auto" else [])
        if earlier.sharing == "own":
            return separate(data)
        start.kept.update([_TRANSFORM_KEPT] if self.transform == "auto" else [])
        scale = earlier.scale if self.transform == "auto" else self._scale(data.samples)
        return SHARED[earlier.sharing](data, scale, None, start)

    def _is_in_time(self, given: Variogram) -> bool:
        has_time = any(term.axis == "time" for term in given.terms)
        text = tr("The variogram has a range in time. Remove temporal= from it, or let the steps share space and time.")
        require(not has_time or self.sharing in ("auto", "spacetime"), text)
        if not has_time and self.sharing != "spacetime":
            require_flat(given.terms)
        return has_time or self.sharing == "spacetime"

    def _scales(self, samples: Samples) -> list[Scale]:
        if self.transform == "auto" and np.ptp(samples.values) > 0:
            return series_scales(samples, *self._bounds)
        return [self._scale(samples)]

    def _own_method(self, data: SeriesData) -> Method:
        """The automatic map, unless the settings state part of the model."""
        method: Method = AutomaticMap(barriers=self.barriers)
        if self._given or self.formula.strip() or self.transform != "auto":
            method = data.kriging(self._given)
        transform = "none" if self.transform == "auto" else self.transform
        if (transform, self.minimum, self.maximum) == ("none", None, None):
            return method
        return Transformed(method, transform, self.offset, self.minimum, self.maximum)


class SeriesModel(Aimable):
    """A fitted `sharing`, with the `trials` that chose it."""

    method: Series
    leave_one_out_description = tr_later("Each station left out whole, keeping the fitted parameters")

    def __init__(self, method: Series, samples: Samples, sharing: Sharing, trials: Sequence[Trial]) -> None:
        super().__init__(method, samples, *sharing.findings, *_failures(sharing), *_thin_steps(sharing))
        self.sharing, self.trials, self.steps = sharing, trials, sharing.data.steps
        self.scale, self.parameters, self.has_leave_one_out = sharing.scale, sharing.parameters, sharing.can_hold_out

    @property
    def is_one_variable(self) -> bool:
        """Whether the steps are in one unit, so that their maps and scores can be compared."""
        is_shared = self.method.sharing in ("shape", "spacetime") or not isinstance(self.sharing, Separate)
        return is_shared or self.steps.positions is not None or len(self.steps.labels) == 1

    @property
    def covariates(self) -> list[str]:
        """Those that any step uses, and the one that holds the step."""
        return [*self.sharing.covariates, self.method.step]

    def at(self, steps: Sequence[str] | None = None) -> AllBands:
        """A model with a band for each of the `steps`, by name; by default, for all."""
        labels = self.steps.labels
        for name in steps or ():
            text = tr("There is no step '{name}'. Use: {labels}.")
            require(name in labels, text.format(name=name, labels=listing(labels)))
        chosen = [labels.index(name) for name in steps] if steps else list(range(len(labels)))
        groups, widest = partial(self.sharing.groups, self, chosen), min(len(chosen), self.sharing.widest)
        check = None if self.is_one_variable else partial(self._check_each, chosen)
        return AllBands(self, [labels[step] for step in chosen], self.sharing.covariates, groups, widest, check)

    def _check_each(self, steps: Sequence[int], extremes: Extremes) -> list[Finding]:
        """Each variable's map against its own samples."""
        found: dict[str, Sequence[Finding]] = {}
        for step, pair in zip(steps, extremes):
            own = self.samples.take(self.sharing.data.rows[step]).changed(name=self.steps.labels[step])
            found[own.name] = ConstantModel(self.method, own).check_range(*pair) if pair else []
        return gathered(found)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return isinstance(self.sharing, Separate) or self.sharing.data.design.defined(locations, tallies)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        steps, times = self.steps.located(locations.variable(self.method.step), self.method.step)
        return self.sharing.predict(locations, steps, times, self.target)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The observations at `index`, each from the other stations."""
        return picked(self.sharing.held_out, index)

    def results(self) -> dict[str, Any]:
        """The "sharing" in words, and any "variogram" that serves all the steps, as text."""
        variogram = self.sharing.variogram
        return {"sharing": self.sharing.title, **({"variogram": str(variogram)} if variogram else {})}

    def summary(self) -> list[str]:
        """Lines on the steps, what they share, and the fit."""
        labels, stations = self.steps.labels, plural(int(self.samples.place.max()) + 1, "place", "places")
        if len(labels) == 1:
            return self.sharing.summary()
        if self.is_one_variable:
            text = tr("{steps} at {stations}, from {first} to {last}. Sharing: {title}.")
            steps, title = plural(len(labels), "step", "steps"), self.sharing.title
            opening = text.format(steps=steps, stations=stations, first=labels[0], last=labels[-1], title=title)
        else:
            text = tr("{variables} at {stations}, each with a model of its own.")
            opening = text.format(variables=plural(len(labels), "variable", "variables"), stations=stations)
        lines = [opening, *self.sharing.summary()]
        if self.method.barriers and not isinstance(self.sharing, Separate):
            lines.append(tr("Values carry around the barriers, and not across them."))
        if self.method.transform == "auto" and self.scale.is_transformed:
            lines.append(tr("The transform was chosen because the values are skewed. Set 'Transform' to overrule it."))
        return lines


def _thin_steps(sharing: Sharing) -> list[Finding]:
    """A warning that names the steps whose maps come from the others more than from their own samples."""
    data, counts = sharing.data, np.array([len(rows) for rows in sharing.data.rows])
    fewest = min(_THIN_STEP, (data.samples.place.max() + 1) / 2)
    thin = [data.steps.labels[step] for step in data.sampled if counts[step] < fewest and step not in sharing.failures]
    text = tr(
        "These steps have fewer than {thin_step} samples: {thin}. Their maps come mostly from the other steps, so a "
        "high or a low there may not have been measured on that date."
    ).format(thin_step=_THIN_STEP, thin=listing(thin, 20))
    return [warning("steps-thin", text)] if thin and not isinstance(sharing, Separate) else []


def _failures(sharing: Sharing) -> list[Finding]:
    """Steps that fail for one reason, whatever its numbers, are named together."""
    reasons: dict[str, list[int]] = {}
    for step, reason in sorted(sharing.failures.items()):
        reasons.setdefault(re.sub(r"[0-9.,]+|'.*?'", "", reason), []).append(step)
    text, found = tr("Not mapped, and no-data: {steps}. {label}: {failure}"), []
    for steps in reasons.values():
        labels, failure = [sharing.data.steps.labels[step] for step in steps], sharing.failures[steps[0]]
        found.append(warning("step-failed", text.format(steps=listing(labels, 50), label=labels[0], failure=failure)))
    return found
