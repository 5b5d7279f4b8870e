"""The one shape of every method: settings, `fit`, an immutable model, `predict`."""

from __future__ import annotations

import copy
import re
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..data.cleaning import mappable, skip_incomplete
from ..data.detection import substitution_notice
from ..data.distances import absurd_distances
from ..data.locations import Locations
from ..data.places import Repeats, merge_repeats
from ..data.region import compact_order
from ..data.samples import Samples
from ..data.shares import bounds_passed
from ..data.targets import OBSERVATION, Area, Target
from ..distributions.area_mean import AreaPoints, area_mean
from ..distributions.prediction import Prediction, Stitched
from ..distributions.scale import Scale
from ..runtime.errors import GeostatError, require
from ..runtime.findings import Finding, notice, warning
from ..runtime.progress import Progress, watching
from ..runtime.threads import in_parallel
from ..variograms.fitting import VariogramFit

_PART = 20_000
# As a share of the range of the samples.
_FAR_BEYOND = 0.5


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
    # Whether non-detects are used as bounds, or left to other methods that say what they do with them.
    takes_limits: ClassVar[bool] = False
    # Whether it has no setting for a transform, so that none must be advised.
    chooses_transform: ClassVar[bool] = False

    def fit(self, samples: Samples, progress: Progress | None = None) -> Model:
        """Prepare the samples and fit the method to them.

        Parameters
        ----------
        samples : Samples
            They are not changed. Rows that cannot be used are skipped, and reported in the model's `findings`.
        progress : Progress, optional
            Follows the work, and can stop it.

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
            samples = self.prepare(samples)
            samples = samples.noting(*absurd_distances(samples, self._distances()))
            if samples.is_censored.any() and not self.takes_limits:
                samples = samples.noting(substitution_notice(samples.name, int(samples.is_censored.sum()), self.title))
            if len(samples) > 2 and np.ptp(samples.values) <= 1e-14 * np.abs(samples.values).max():
                text = f"All values of '{samples.name}' are equal, so the map is that constant."
                return self._fit_constant(samples.noting(warning("constant", text)))
            return self._fit(samples)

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
        require(
            not samples.space.axis,
            f"{self.title} works on a surface, and the samples have a {samples.space.axis} axis. Make it a covariate.",
        )
        samples = mappable(self._usable(skip_incomplete(samples)))
        return merge_repeats(samples, self.repeats, self.covariates_used(samples))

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

    def _fit_constant(self, samples: Samples) -> Model:
        return self._constant_model(samples)

    def _constant_model(self, samples: Samples) -> Model:
        return ConstantModel(self, samples)

    def _constant_layers(self, value: float) -> Mapping[str, float]:
        return {}

    @abstractmethod
    def _fit(self, samples: Samples) -> Model: ...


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

    target: Target = OBSERVATION
    scale: Scale = Scale()
    has_leave_one_out: bool = False
    leave_one_out_description = "Leave-one-out, keeping the fitted parameters"
    _takes_any_target = False

    def __init__(self, method: Method, samples: Samples, *findings: Finding) -> None:
        self.method = method
        self.samples = samples
        self.findings = tuple(dict.fromkeys((*samples.findings, *findings)))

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
        """
        if not self._takes_any_target:
            return self
        twin = copy.copy(self)
        twin.target = target
        return twin

    def settled(self) -> Method:
        """Fix what this fit chose, such as a variogram, so that a refit is quick.

        Returns
        -------
        Method
            The method with those choices as its settings.
        """
        return self.method

    def for_refits(self) -> Method:
        """Prepare to fit again to most of the same samples, as cross-validation does.

        Returns
        -------
        Method
            It makes every choice anew, but its searches may start where this fit's ended.
        """
        return self.method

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
            covariates.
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
        locations = places if isinstance(places, Locations) else Locations(places)
        require(
            locations.space.columns == self.samples.space.columns,
            "The places to predict at must have as many coordinates as the samples.",
        )
        tallies: Counter[Finding] = Counter()
        usable = np.isfinite(locations.coordinates).all(axis=1) & self._predictable(locations, tallies)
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
        NotImplementedError
            If the method has no such shortcut; see `has_leave_one_out`.
        """
        raise NotImplementedError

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
        if not self.samples.values.min() >= 0 > lowest + 1e-9 * self.samples.values.max():
            return []
        text = f"Some predictions are negative (down to {lowest:.3g}), although no sample is. "
        if self.method.chooses_transform:
            text += f"If '{self.samples.name}' cannot be negative, set 'Lowest possible value' to 0."
        else:
            text += (
                f"If '{self.samples.name}' cannot be negative, use the log or square root transform, or set 'Lowest "
                "possible value' to 0."
            )
        return [notice("negative-predictions", text)]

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
        findings = bounds_passed(self.samples, lowest, highest) or self.check_sign(lowest)
        least, greatest = self.samples.values.min(), self.samples.values.max()
        margin = _FAR_BEYOND * (greatest - least)
        if margin > 0 and (lowest < least - margin or highest > greatest + margin):
            remedy = (
                "Map only the sampled area, set the lowest and highest possible values, or choose a method that "
                "extrapolates less."
            )
            if self.scale.is_transformed and self.method.has_uncertainty:
                remedy += " After a transform, uncertainty alone raises the mean; the median is not affected."
            text = (
                f"Predictions run from {lowest:.4g} to {highest:.4g}, far beyond the samples, which run from "
                f"{least:.4g} to {greatest:.4g}. {remedy}"
            )
            findings.append(warning("beyond-samples", text))
        return findings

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

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return True

    def _area_points(self, locations: Locations) -> Iterator[AreaPoints]:
        """For a model whose target is an area: the points that fill it, for some of the places at a time."""
        raise NotImplementedError

    def _joint(self, places: Locations) -> AreaPoints:
        """The places that fill one area, with the covariance of their errors."""
        raise GeostatError(f"{self.method.title} cannot give the mean of a polygon. Use kriging, or the automatic map.")

    def _mean_over(self, area: Area) -> Prediction:
        """The mean of one area, all of whose places are predictable."""
        return area_mean(self._joint(area.places), self.scale, area.weights)

    def _layers_in_units(
        self, layers: Mapping[str, np.ndarray], scale: Scale, mean: np.ndarray
    ) -> Mapping[str, np.ndarray]:
        """The prediction's layers once scores are turned into values, of which `mean` is the predicted one."""
        return layers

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

    def _joint(self, places: Locations) -> AreaPoints:
        zeros = np.zeros((1, len(places)))
        return AreaPoints(zeros + self.samples.values[0], zeros, zeros[:, :, None] * zeros)

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The constant at each of these samples, since leaving one out changes nothing."""
        return self._predict(self.samples.take(index), True)
