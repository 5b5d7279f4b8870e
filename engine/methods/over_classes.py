"""Mapping where a class covariate has a class that no sample has."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ..data.classes import Classes
from ..data.locations import Locations
from ..distributions.matched import matched
from ..distributions.prediction import Prediction, Stitched
from ..runtime import Finding, notice, require, tr
from .base import Model
from .wrapper import Wrapper

_MOST_AVERAGED = 12


class AveragedOverClasses(Wrapper):
    """The `source` model, which does without a class covariate wherever its class was not sampled.

    There it gives the mixture over the sampled classes, by their shares of the samples, so its spread includes theirs.
    """

    def __init__(self, source: Model) -> None:
        text = tr("A map of classes cannot be averaged over a covariate's classes. Set 'Unsampled classes' to No-data.")
        require(not source.samples.labels, text)
        super().__init__(source.method, source.samples, source)
        columns = {name: source.samples.covariates[name] for name in source.covariates}
        self._counts = {name: own.counts() for name, own in columns.items() if isinstance(own, Classes)}

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> bool:
        return True

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        for name, counts in self._counts.items():
            classes = Classes.of(locations.variable(name))
            is_new = (classes.codes >= 0) & (classes.codes_in(list(counts)) < 0)
            if is_new.any():
                new, rest = np.flatnonzero(is_new), np.flatnonzero(~is_new)
                parts = [(new, self._mixture(name, locations.take(new), uncertainty))]
                parts += [(rest, self._predict(locations.take(rest), uncertainty))] if len(rest) else []
                return Stitched(len(locations), parts)
        return self.inner.predict(locations, uncertainty)

    def _mixture(self, name: str, places: Locations, uncertainty: bool) -> Prediction:
        commonest = sorted(self._counts[name].items(), key=lambda item: -item[1])[:_MOST_AVERAGED]
        shares, parts = np.array([count for _, count in commonest]) / sum(count for _, count in commonest), []
        for label, _ in commonest:
            covariates = {**places.covariates, name: Classes(np.zeros(len(places), dtype=int), (label,))}
            parts.append(self._predict(Locations(places.coordinates, covariates, space=places.space), uncertainty))
        mixed = Prediction(mean := shares @ [part.mean for part in parts])
        if all(part.sd is not None for part in parts):
            sd = np.sqrt(shares @ [part.known_sd() ** 2 + (part.mean - mean) ** 2 for part in parts])
            mixed = matched(mean, sd, *self.scale.support)
        for layer in parts[0].layers:
            mixed.layers[layer] = np.tensordot(shares, [part.layers[layer] for part in parts], 1)
        text = tr("mapped without '{name}', because no sample has their class of it.").format(name=name)
        mixed.tallies.update({**parts[0].tallies, notice("class-averaged", text): len(places)})
        return mixed
