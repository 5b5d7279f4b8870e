"""Ordinary cokriging: a sparse variable helped by a denser one."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..data.cleaning import mappable, skip_incomplete
from ..data.locations import Locations
from ..data.places import Repeats, giveaway_distance, merge_repeats, same_place_tolerance
from ..data.samples import Samples
from ..data.targets import SIGNAL
from ..distributions.area_mean import AreaPoints
from ..distributions.prediction import Prediction
from ..kriging.all_points import AllPoints
from ..kriging.block_points import resized
from ..kriging.covariance import TargetCovariance
from ..kriging.variogram import fit_variogram
from ..methods.base import Method, Model
from ..numerics.far_field import FAR_FIELD_USED
from ..numerics.neighbours import SearchTree
from ..numerics.patches import Patches
from ..runtime.errors import require
from ..runtime.findings import Finding, notice
from ..runtime.progress import stage
from ..variograms.fitting import FEWEST_POINTS
from ..variograms.settings import VariogramSettings
from ..variograms.shapes import SHAPES
from ..variograms.structure import Structure
from .coregionalisation import Coregionalisation, JointCovariance
from .fitting import MOST_POINTS, fit_coregionalisation, informative_subset

ALL_POINTS_UP_TO = 4000
_PRIMARY_PER_PATCH, _AROUND_A_POINT = 24, 4


@dataclass(frozen=True, eq=False)
class Cokriging(Method):
    """Ordinary cokriging: a sparse variable is mapped with the help of a denser one that is correlated with it.

    Each variable has its own unknown mean, and the two share a linear model of coregionalisation. The primary's samples
    are given to `fit`. Above 4,000 points in all, the map is made in blended patches.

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

    title = "Cokriging"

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
        reach = giveaway_distance(skip_incomplete(self.secondary))
        kept = np.ones(len(self.secondary), dtype=bool)
        known = np.flatnonzero(np.isfinite(self.secondary.coordinates).all(axis=1))
        kept[known[SearchTree(places.coordinates).coincident(self.secondary.coordinates[known], reach)[0]]] = False
        return replace(self, secondary=self.secondary.take(kept))

    def _fit(self, samples: Samples) -> CokrigingModel:
        secondary = merge_repeats(mappable(skip_incomplete(self.secondary)), self.repeats)
        samples = samples.noting(
            *(replace(item, text=f"Secondary variable: {item.text}") for item in secondary.findings)
        )
        points = np.vstack(
            [
                np.column_stack([part.coordinates, np.full(len(part), kind)])
                for kind, part in enumerate((samples, secondary))
            ]
        )
        values, tolerance = np.r_[samples.values, secondary.values], same_place_tolerance(samples)
        if self.variograms:
            findings: list[Finding] = []
            model = Coregionalisation.parse(*self.variograms).stabilised((samples, secondary), findings)
            return CokrigingModel(self, samples.noting(*findings), secondary, points, model)
        require(
            min(len(samples), len(secondary)) >= FEWEST_POINTS,
            f"Too few points: fitting needs at least {FEWEST_POINTS} of each variable, and there are "
            f"{len(samples)} and "
            f"{len(secondary)}. Add points, or give the three variograms.",
        )
        require(
            np.ptp(secondary.values) > 0,
            f"All values of '{secondary.name}' are equal, so it cannot help. Use ordinary kriging.",
        )
        with stage(0, 0.5):
            larger = max(secondary, samples, key=len)
            denser = fit_variogram(larger.changed(values=larger.values), replace(self.settings, tracks="ignore"))
        shape = denser.variogram.main_structure or Structure(1.0, "Exp", samples.diameter / 10)
        require(SHAPES[shape.model].is_bounded, "Cokriging needs a model with a sill. Choose another than Lin or Pow.")
        samples = samples.noting(*(item for item in denser.findings if item.code == "pure-nugget"))
        if len(points) > MOST_POINTS:
            samples = samples.noting(
                notice("approximate-fit", f"The fit is approximate: it used {MOST_POINTS} of the points.")
            )
        return CokrigingModel(self, samples, secondary, points, fit_coregionalisation(points, values, shape, tolerance))


class CokrigingModel(Model):
    """Predicts the primary from the `points` of both variables, whose last column says which each is."""

    has_leave_one_out = True
    leave_one_out_description = (
        "Leave-one-out, keeping the fitted model and leaving out any secondary value at the same place"
    )

    def __init__(
        self, method: Cokriging, samples: Samples, secondary: Samples, points: np.ndarray, model: Coregionalisation
    ) -> None:
        is_large = len(points) > ALL_POINTS_UP_TO
        findings = []
        if is_large:
            text = "The map is approximate: with this many points, it is made in overlapping patches that are blended."
            findings.append(notice("approximate-neighbourhood", text))
        super().__init__(method, samples, *findings)
        self._method = method
        self.secondary, self.coregionalisation, self._is_given = secondary, model, bool(method.variograms)
        self._points, self._values = points, np.r_[samples.values, secondary.values]
        self._design, self._tolerance = np.eye(2)[points[:, -1].astype(int)], same_place_tolerance(samples)
        self._covariance = JointCovariance(model, samples, points, self._tolerance)
        self._kernel, self._giveaway = TargetCovariance(self._covariance, SIGNAL), giveaway_distance(secondary)
        self._trees = SearchTree(samples.coordinates), SearchTree(secondary.coordinates)
        kept = informative_subset(points, 2000 if is_large else ALL_POINTS_UP_TO)
        self._whole = AllPoints(
            self._covariance, kept, self._design[kept], self._values[kept], None, float(samples.values.std())
        )
        self._patches = Patches(points[:, :-1], self._covariance.metric) if is_large else None

    def settled(self) -> Method:
        """The method with this fit's three variograms as given ones."""
        text = self.coregionalisation.text
        return replace(self._method, variograms=(text(0, 0), text(1, 1), text(0, 1)))

    def _system(self, own: np.ndarray) -> AllPoints:
        return AllPoints(self._covariance, own, self._design[own], self._values[own], self._whole.trend)

    def _systems(
        self, targets: np.ndarray, blend: bool
    ) -> Iterator[tuple[AllPoints, np.ndarray, np.ndarray, np.ndarray]]:
        """Each system with its points, the targets that it serves and its weights."""
        if self._patches is None:
            yield self._whole, np.arange(len(self._points)), np.arange(len(targets)), np.ones(len(targets))
            return
        for own, index, weights in self._patches.shares(targets, blend):
            # Among dense secondary points a patch may hold no primary one.
            primary = self._trees[0].query(
                self._points[own, :-1].mean(axis=0), min(_PRIMARY_PER_PATCH, len(self.samples))
            )[1]
            own = np.union1d(own, primary)
            yield self._system(own), own, index, weights

    def _kriged(self, targets: np.ndarray, uncertainty: bool, on_samples: bool) -> tuple[np.ndarray, np.ndarray, bool]:
        mean, variance = np.full(len(targets), self._whole.trend.coefficients[0]), np.zeros(len(targets))
        is_expanded = False
        for system, _, index, weights in self._systems(targets, blend=True):
            places = np.column_stack([targets[index], np.zeros(len(index))]) if on_samples else targets[index]
            part = system.krige(self._kernel, places, np.tile([1.0, 0.0], (len(index), 1)), uncertainty)
            mean[index] += weights * part.departure
            variance[index] += weights * part.variance
            is_expanded |= part.is_expanded
        return mean, variance, is_expanded

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        targets = locations.coordinates
        mean, variance, is_expanded = self._kriged(targets, uncertainty, on_samples=False)
        (hits, own), (beside, _) = (tree.coincident(targets, self._tolerance) for tree in self._trees)
        if len(beside):
            mean[beside], variance[beside], _ = self._kriged(targets[beside], uncertainty, on_samples=True)
        mean[hits], variance[hits] = self.samples.values[own], 0.0
        sd = np.sqrt(np.maximum(variance, 0)) if uncertainty else None
        return Prediction(mean, sd, tallies={FAR_FIELD_USED: len(targets) if is_expanded else 0})

    def _joint(self, places: Locations) -> AreaPoints:
        targets, system = places.coordinates, self._whole
        mean, variance, _ = self._kriged(targets, True, on_samples=False)
        if self._patches is not None:
            near = [np.unique(tree.query(targets, min(_AROUND_A_POINT, tree.n))[1]) for tree in self._trees]
            own = np.r_[near[0], near[1] + len(self.samples)]
            system = self._system(own)
        errors = system.error_covariance(self._covariance, targets, np.tile([1.0, 0.0], (len(targets), 1)))
        actual = np.maximum(variance - self._covariance.variogram.nugget, 0)
        return AreaPoints(mean[None], np.sqrt(np.maximum(variance, 0))[None], resized(errors[None], actual[None]))

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The primary at `index`, each cokriged without that sample or any secondary one at its place."""
        targets = self.samples.coordinates[index]
        twins = self._trees[1].query_ball_point(targets, self._giveaway)
        miss, variance = np.empty((2, len(index)))
        for system, members, positions, _ in self._systems(targets, blend=False):
            for position in positions:
                left_out = np.flatnonzero(
                    np.isin(members, [index[position], *np.add(twins[position], len(self.samples))])
                )
                misses, covariance = system.leave_group_out(left_out)
                miss[position], variance[position] = misses[0], covariance[0, 0]
        return Prediction(self.samples.values[index] - miss, np.sqrt(np.maximum(variance, 0)))

    def results(self) -> dict[str, Any]:
        """The "variogram", the "secondary_variogram" and the "cross_variogram", as text."""
        text = self.coregionalisation.text
        return {"variogram": text(0, 0), "secondary_variogram": text(1, 1), "cross_variogram": text(0, 1)}

    def summary(self) -> list[str]:
        """Lines on the secondary variable, its modelled correlation with the primary, and the variograms."""
        model, total = self.coregionalisation, self.coregionalisation.total
        return [
            f"{len(self.secondary):,} points of '{self.secondary.name}' help, with a correlation of "
            f"{total[0, 1] / (total[0, 0] * total[1, 1]) ** 0.5:.2f} in the model.",
            f"Variograms, {'as given' if self._is_given else 'fitted by REML'}: primary "
            f"{model.text(0, 0, 4)}; secondary "
            f"{model.text(1, 1, 4)}; cross {model.text(0, 1, 4)}.",
        ]
