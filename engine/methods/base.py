"""The one shape of every method: settings, `fit`, an immutable model, `predict`."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, ClassVar, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..data.barriers import CLOSED, Barriers
from ..data.cleaning import mappable, skip_incomplete
from ..data.detection import substitution_notice
from ..data.distances import absurd_distances
from ..data.locations import Locations, places_for
from ..data.places import Repeats, merge_repeats
from ..data.region import compact_order
from ..data.samples import Samples
from ..data.targets import OBSERVATION, Area, Target
from ..distributions.prediction import Prediction, Stitched
from ..distributions.scale import Scale
from ..runtime import Finding, GeostatError, Progress, in_parallel, require, tr, tr_later, warning, watching
from ..variograms.fitting import VariogramFit
from ..variograms.structure import AXIS_NAMES
from .range_checks import range_findings, sign_findings
from .start import Start

_PART = 20_000

Ability = TypeVar("Ability")


class Method(ABC):
    """The settings of a way to map, and the base of every method. `fit` turns them into a `Model`.

    A method holds no state from a fit, so one can be fitted to any number of sets of samples. Subclasses are frozen
    data classes that implement `_fit`.

    Attributes
    ----------
    title : str
        The method's name, for people.
    has_uncertainty : bool
        Whether its predictions have a standard deviation, and with it intervals and exceedance probabilities.

    Examples
    --------
    >>> from geostatmap.engine import InverseDistance, OrdinaryKriging, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> for method in (InverseDistance(), OrdinaryKriging("1 Exp(200)")):
    ...     prediction = method.fit(samples).predict([[50, 50]])
    ...     print(prediction.mean.round(2).tolist(), method.has_uncertainty)
    [3.0] False
    [3.0] True
    """

    title: ClassVar[str]
    has_uncertainty: ClassVar[bool] = True
    # Whether non-detects are used as bounds, and each sample's own error as such. If not, a fit says so.
    takes_limits: ClassVar[bool] = False
    takes_errors: ClassVar[bool] = False
    takes_classes: ClassVar[bool] = False
    # Whether it has no setting for a transform, so that none must be advised.
    chooses_transform: ClassVar[bool] = False
    barriers: Barriers | None = None

    def fit(self, samples: Samples, progress: Progress | None = None, *, start: Any = None) -> Model:
        """Prepare the samples and fit the method to them.

        Parameters
        ----------
        samples : Samples
            They are not changed. Rows that cannot be used are skipped, and reported in the model's `findings`.
        progress : Progress, optional
            Follows the work, and can stop it.
        start : optional
            The `parameters` of an earlier model of this method. Searches may begin there, and what it chose among
            discrete options, such as a series' transform, may stand.

        Returns
        -------
        Model
            Ready to predict. If more than two samples all have one value, it predicts that constant.

        Raises
        ------
        GeostatError
            If the samples or the settings cannot be used. The message gives the remedy.
        Cancelled
            If `progress` asks to stop.
        """
        with watching(progress):
            return self._fit_from(samples, Start(start))

    def condition(self, samples: Samples, parameters: Any) -> Model:
        """Make a model of `samples` with the `parameters` of an earlier model of this method, without searching again.

        Returns
        -------
        Model
            With the earlier model's own samples, it predicts as that one does.
        """
        return self._fit_from(samples, Start(parameters, may_keep=True))

    def _fit_from(self, samples: Samples, start: Start) -> Model:
        text = tr("{title} maps numbers, not classes. Use the random forest, a decision tree or the nearest neighbour.")
        require(self.takes_classes or not samples.labels, text.format(title=self.title))
        if samples.errors is not None and np.any(samples.errors > 0) and not self.takes_errors:
            text = tr(
                "{title} cannot use measurement errors, so they were ignored. Kriging weighs samples by them."
            ).format(title=self.title)
            samples = samples.noting(warning("errors-ignored", text))
        samples = self.prepare(samples)
        samples = samples.noting(*absurd_distances(samples, self._distances()))
        if samples.is_censored.any() and not self.takes_limits:
            samples = samples.noting(substitution_notice(samples.name, int(samples.is_censored.sum()), self.title))
        if len(samples) > 2 and np.ptp(samples.values) <= 1e-14 * np.abs(samples.values).max():
            text = tr("All values of '{name}' are equal, so the map is that constant.").format(name=samples.name)
            return self._fit_constant(samples.noting(warning("constant", text)), start)
        return self._fit(samples, start)

    def prepare(self, samples: Samples) -> Samples:
        """Skip incomplete rows, sort the rest by place and merge repeats, as `fit` does first.

        Parameters
        ----------
        samples : Samples
            As they were supplied.

        Returns
        -------
        Samples
            Those that `fit` will use, with findings on those that it will not.

        Raises
        ------
        GeostatError
            If fewer than two distinct places remain, if there are duplicates and their policy is "error", or if the
            samples have an axis of depth or time.
        """
        if samples.space.axis:
            text = tr("{title} works on a surface, and the samples have a {axis} axis. Make it a covariate.")
            raise GeostatError(text.format(title=self.title, axis=AXIS_NAMES[samples.space.axis]))
        samples = self._mappable(skip_incomplete(samples))
        return merge_repeats(samples, self.repeats, self.covariates_used(samples))

    def _mappable(self, samples: Samples, along_tracks: bool = True) -> Samples:
        if self.barriers is None:
            return mappable(self._usable(samples), along_tracks)
        return self.barriers.parting(mappable(self.barriers.placed(self._usable(samples)), along_tracks))

    @property
    def repeats(self) -> Repeats:
        """What the method does with samples that share a place."""
        return Repeats.MERGE_ALIKE

    def _distances(self) -> Mapping[str, float | None]:
        """The settings that are horizontal distances, by name."""
        return {}

    def covariates_used(self, samples: Samples) -> list[str]:
        """Name the covariates that a fit would use.

        Parameters
        ----------
        samples : Samples
            Those to be fitted.

        Returns
        -------
        list of str
            Empty for a method that uses the coordinates alone.
        """
        return []

    def as_predicted(self, samples: Samples) -> Samples:
        """Express observations as the quantity that the method predicts, so that the two can be compared.

        Parameters
        ----------
        samples : Samples
            With values as they were measured.

        Returns
        -------
        Samples
            For most methods, the same. Indicator kriging gives indicators.
        """
        return samples

    def withholding(self, places: Samples) -> Method:
        """Remove any data that the method itself holds at places that validation holds out.

        Parameters
        ----------
        places : Samples
            The samples that are held out.

        Returns
        -------
        Method
            The method to fit to the other samples. Most hold no data, and return themselves.
        """
        return self

    def _usable(self, samples: Samples) -> Samples:
        return samples

    def _on_scale(self, scale: Scale) -> Method:
        """The method for values on this scale. It differs only if a setting is in the variable's own units."""
        return self

    def _fit_constant(self, samples: Samples, start: Start) -> Model:
        return self._constant_model(samples)

    def _constant_model(self, samples: Samples) -> Model:
        return ConstantModel(self, samples)

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {}

    @abstractmethod
    def _fit(self, samples: Samples, start: Start) -> Model: ...


class MethodWrapper(Method):
    """A method that is another `method` in all that it does not override."""

    method: Method
    takes_limits = takes_errors = takes_classes = True

    @property
    def title(self) -> str:  # type: ignore[override]
        """The inner method's name."""
        return self.method.title

    @property
    def has_uncertainty(self) -> bool:  # type: ignore[override]
        """Whether the inner method has any."""
        return self.method.has_uncertainty

    @property
    def barriers(self) -> Barriers | None:  # type: ignore[override]
        """Those of the inner method."""
        return self.method.barriers

    @property
    def repeats(self) -> Repeats:
        """What the inner method does with samples that share a place."""
        return self.method.repeats

    def prepare(self, samples: Samples) -> Samples:
        """Prepare the samples as the inner method does. Repeats are merged before any transform."""
        return self.method.prepare(samples)

    def covariates_used(self, samples: Samples) -> list[str]:
        """Name the covariates that the inner method would use."""
        return self.method.covariates_used(samples)

    def withholding(self, places: Samples) -> Method:
        """The same wrapper, without any data that the inner method holds at places that validation holds out."""
        return replace(self, method=self.method.withholding(places))  # type: ignore[type-var]


@dataclass(frozen=True)
class _Resumed(MethodWrapper):
    method: Method
    start: Start

    def _fit_from(self, samples: Samples, start: Start) -> Model:
        return self._fit(samples, start)

    def _fit(self, samples: Samples, start: Start) -> Model:
        return self.method._fit_from(samples, replace(self.start, kept=start.kept))


class Model(ABC):
    """A fitted method. It is never changed after `fit`, so any number of threads may predict with it.

    Scripts get one from `Method.fit`. Subclasses implement `_predict`.

    Parameters
    ----------
    method : Method
        The settings that were fitted.
    samples : Samples
        The prepared samples.
    *findings : Finding
        What the fit found, beyond the samples' own findings.

    Attributes
    ----------
    method : Method
        The settings that were fitted.
    samples : Samples
        Those that were used: sorted by place, without skipped rows and with repeats merged. Their `rows` are
        positions in the samples that were supplied.
    findings : tuple of Finding
        What the user should hear about the samples and the fit.
    parameters
        What the fit learned, such as a variogram, as a value that `Method.fit` and `Method.condition` take. None if
        there is nothing that another fit could use.
    target : Target
        What is predicted: a new observation, the signal without measurement error, or a block's mean.
    scale : Scale
        The transform and the bounds, if there are any.
    has_leave_one_out : bool
        Whether `leave_one_out` is available, which needs no refit.
    leave_one_out_description : str
        What `leave_one_out` keeps fixed, in a phrase for reports.

    Examples
    --------
    >>> from geostatmap.engine import OrdinaryKriging, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> model = OrdinaryKriging("1 Exp(200)").fit(samples)
    >>> model.predict([[100, 0], [50, 50]]).mean.round(2).tolist()
    [2.0, 3.0]
    """

    parameters: Any = None
    target: Target = OBSERVATION
    scale: Scale = Scale()
    has_leave_one_out: bool = False
    leave_one_out_description = tr_later("Leave-one-out, keeping the fitted parameters")

    def __init__(self, method: Method, samples: Samples, *findings: Finding) -> None:
        self.method = method
        self.samples = samples
        self.findings = tuple(dict.fromkeys((*samples.findings, *findings)))
        self._extent = samples.diameter if method.barriers else 0.0

    @property
    def covariates(self) -> list[str]:
        """The names of the covariates that places need in order to be predicted."""
        return self.method.covariates_used(self.samples)

    @property
    def variogram_fit(self) -> VariogramFit | None:
        """The variogram that the model uses, with how it was fitted; None for a method that has none."""
        return None

    def aimed_at(self, target: Target) -> Model:
        """Predict another target with the same fit.

        Parameters
        ----------
        target : Target
            A new observation, the signal without measurement error, or a block's mean.

        Returns
        -------
        Model
            Its `target` says what it predicts. Most methods know only a new observation, and return themselves.

        Raises
        ------
        GeostatError
            If the target is a block, and the method cannot average one.
        """
        text = tr("{title} cannot give the means of blocks. Use kriging, or polygons.").format(title=self.method.title)
        require(not target.is_area, text)
        return self

    def settled(self) -> Method:
        """Fix what this fit chose, such as a variogram, so that a refit is quick.

        Returns
        -------
        Method
            Its `fit` is the method's `condition` on this model's `parameters`.
        """
        return _Resumed(self.method, Start(self.parameters, may_keep=True))

    def for_refits(self) -> Method:
        """Prepare to fit again to most of the same samples, as cross-validation does.

        Returns
        -------
        Method
            Its `fit` starts from this model's `parameters`.
        """
        return _Resumed(self.method, Start(self.parameters))

    def without_covariates(self) -> Model:
        """Reduce the model to what can be mapped where the covariates are not known.

        Returns
        -------
        Model
            One that gives just those of the layers that need no covariates at the places. By default, this one.
        """
        return self

    def predict(
        self, places: Locations | ArrayLike, uncertainty: bool = True, progress: Progress | None = None
    ) -> Prediction:
        """Predict at places.

        Parameters
        ----------
        places : Locations or array_like
            In the samples' coordinates. A bare array, with a row for each place, will do if the model needs no
            covariates. A data frame's coordinates and covariates are found by their names.
        uncertainty : bool
            False lets the model leave out the standard deviation, which is often faster.
        progress : Progress, optional
            Follows the work, and can stop it.

        Returns
        -------
        Prediction
            In the order of `places`. It is NaN at a place that cannot be predicted, as where a covariate is missing.

        Raises
        ------
        GeostatError
            If the places lack a covariate altogether, or have another number of coordinates than the samples.
        Cancelled
            If `progress` asks to stop.
        """
        locations = places_for(self.samples, places, () if isinstance(places, Locations) else self.covariates)
        text = tr("The places to predict at must have as many coordinates as the samples.")
        require(locations.space.columns == self.samples.space.columns, text)
        tallies: Counter[Finding] = Counter()
        locations, usable = self._placed(locations, tallies)
        with watching(progress):
            if len(locations) and usable.all():
                return self._predict(locations, uncertainty)
            parts = []
            if usable.any():
                parts.append((np.flatnonzero(usable), self._predict(locations.take(usable), uncertainty)))
        prediction = Stitched(len(locations), parts)
        prediction.tallies.update(tallies)
        return prediction

    def predict_in_parts(self, locations: Locations) -> Prediction:
        """Predict at many places, on threads and in bounded memory. Each part is a compact patch, which is faster.

        Parameters
        ----------
        locations : Locations
            With the covariates that the model needs.

        Returns
        -------
        Prediction
            As from `predict`, in the order of `locations`.
        """
        order = compact_order(np.nan_to_num(locations.coordinates), _PART)
        parts = np.array_split(order, max(1, -(-len(order) // _PART)))
        return Stitched(len(locations), in_parallel(lambda part: (part, self.predict(locations.take(part))), parts))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """Predict samples from all the others, with the fitted parameters kept.

        `cross_validate` does this for any model, and scores the result.

        Parameters
        ----------
        index : numpy.ndarray of int
            Positions in the model's `samples`.

        Returns
        -------
        Prediction
            Of the observation at each position, made without the samples at its place.

        Raises
        ------
        GeostatError
            If the method has no such shortcut; see `has_leave_one_out`.
        """
        text = tr("{title} must be refitted to leave a sample out. Use cross_validate.").format(title=self.method.title)
        raise GeostatError(text)

    def check_sign(self, lowest: float) -> list[Finding]:
        """Check for negative predictions of a variable that no sample shows to be negative.

        Parameters
        ----------
        lowest : float
            The lowest predicted mean.

        Returns
        -------
        list of Finding
            A notice with the remedy, or nothing.
        """
        return sign_findings(self.samples, lowest, not self.method.chooses_transform)

    def check_range(self, lowest: float, highest: float) -> list[Finding]:
        """Check for predictions that are unexpectedly negative, or far beyond the samples' values.

        Parameters
        ----------
        lowest, highest : float
            The extremes of the predicted means.

        Returns
        -------
        list of Finding
            What the user should hear; empty if all is well.
        """
        is_back_transformed = self.scale.is_transformed and self.method.has_uncertainty
        return range_findings(self.samples, lowest, highest, not self.method.chooses_transform, is_back_transformed)

    def results(self) -> dict[str, Any]:
        """Give the single numbers and texts that the fit found.

        Returns
        -------
        dict
            By name. Which there are depends on the method.
        """
        return {}

    def tables(self) -> dict[str, dict[str, Any]]:
        """Give the tables that the fit found, such as coefficients.

        Returns
        -------
        dict of str to dict
            By name. Each maps the names of its columns to their values, as `pandas.DataFrame` takes them.
        """
        return {}

    def band_names(self, layer: str) -> list[str]:
        """Name the columns of a layer, which are the bands of its raster.

        Parameters
        ----------
        layer : str
            "mean", or the name of one of the prediction's `layers`.

        Returns
        -------
        list of str
            A name for each column.
        """
        return [self.samples.name if layer == "mean" else layer]

    def value_labels(self, layer: str) -> dict[int, str]:
        """Name the cell values of a layer of classes.

        Parameters
        ----------
        layer : str
            "mean", or the name of one of the prediction's `layers`.

        Returns
        -------
        dict of int to str
            The name of each value; empty for a layer of numbers.
        """
        return {}

    def class_values(self) -> dict[int, str]:
        """Give each class of a classification its value on the map.

        Returns
        -------
        dict of int to str
            Each value with its label, in the order of `samples.labels`. If all labels are whole numbers they are the
            values; otherwise the values count from 1.
        """
        labels = self.samples.labels
        are_whole = all(re.fullmatch(r"0|-?[1-9][0-9]{0,6}", label) for label in labels)
        return {int(label) if are_whole else number: label for number, label in enumerate(labels, 1)}

    def summary(self) -> list[str]:
        """Describe the fit, for the log and the report.

        Returns
        -------
        list of str
            A few sentences, or none.
        """
        return []

    def part(self, ability: type[Ability]) -> Ability | None:
        """Find what only some models can do, through any wrappers.

        Parameters
        ----------
        ability : type
            A kind of model, or a protocol such as `AveragesAreas`.

        Returns
        -------
        Model or None
            The outermost one that has it.
        """
        return self if isinstance(self, ability) else None

    def _placed(self, locations: Locations, tallies: Counter[Finding]) -> tuple[Locations, np.ndarray]:
        """The places, with any on a shore moved into the open, and which of them can be predicted."""
        usable = np.isfinite(locations.coordinates).all(axis=1)
        if barriers := self.method.barriers:
            known, locations = np.flatnonzero(usable), locations.take(np.arange(len(locations)))
            opened = barriers.opened(locations.coordinates[known], self._extent)
            usable[known] = is_open = np.isfinite(opened[:, 0])
            locations.coordinates[known[is_open]] = opened[is_open]
            tallies[CLOSED] += int((~is_open).sum())
        return locations, usable & self._predictable(locations, tallies)

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return True

    @abstractmethod
    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction: ...


class ConstantModel(Model):
    """What any method makes of samples that all have one value."""

    has_leave_one_out = True

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        count, value = len(locations), float(self.samples.values[0])
        layers = {name: np.full(count, fill) for name, fill in self.method._constant_layers(value).items()}
        sd = np.zeros(count) if uncertainty and self.method.has_uncertainty else None
        return Prediction(np.full(count, value), sd, layers=layers)

    def mean_over(self, area: Area, scale: Scale) -> Prediction:
        """The constant, which is certain."""
        return Prediction(scale.values(self.samples.values[:1]), np.zeros(1))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The constant at each of these samples, since leaving one out changes nothing."""
        return self._predict(self.samples.take(index), True)
