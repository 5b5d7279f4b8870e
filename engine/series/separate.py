"""A series in which each step has a model of its own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..data.locations import Locations
from ..data.samples import Samples
from ..data.targets import Area, Target
from ..distributions.prediction import Prediction
from ..distributions.scale import Scale
from ..methods.abilities import mean_over
from ..methods.bands import Bands
from ..methods.base import Method, Model
from ..methods.start import Start
from ..runtime import Finding, attempting, in_parallel, listing, reason_of, stage, tr, tr_later
from ..runtime.threads import threads_for_fits
from .sharing import SeriesData, SeriesParameters, Sharing

# Models are kept while their samples' pairs number no more than this. The others are fitted again when needed.
_KEPT_PAIRS = 2_500_000
_PAIRS_OF_A_SMALL_MODEL = 10_000
_ALWAYS_KEPT = 4


class Separate(Sharing):
    """`methods` has one for each step."""

    name, title = "own", tr_later("each on its own")
    stands_for: SeriesParameters | None = None

    def __init__(self, data: SeriesData, methods: Sequence[Method], start: Start) -> None:
        super().__init__(data, Scale())
        self._methods, self._start, self._kept, self.learned = methods, start, dict[int, Model](), {}
        self._used = set[str]()
        self._found: dict[int, Sequence[Finding]] = {}
        pairs = np.cumsum([max(len(rows) ** 2, _PAIRS_OF_A_SMALL_MODEL) for rows in data.rows])
        self._kept_before = max(_ALWAYS_KEPT, int(np.searchsorted(pairs, _KEPT_PAIRS)))
        with threads_for_fits(max(map(len, data.rows))):
            in_parallel(self._try, data.sampled)
        self.findings = gathered({data.steps.labels[step]: self._found[step] for step in sorted(self._found)})

    def _try(self, step: int) -> None:
        with attempting(np.linalg.LinAlgError) as failed:
            model = self.model(step)
        if failed:
            self.failures[step] = reason_of(failed[0])
            return
        self.learned[self.data.steps.labels[step]], self._found[step] = model.parameters, model.findings
        self._used.update(model.covariates)
        if step < self._kept_before:
            self._kept[step] = model

    def samples_of(self, step: int) -> Samples:
        """As if no other step had been given: in their first order, and with their places to be found anew."""
        samples, steps, rows = self.data.samples, self.data.steps, self.data.rows[step]
        own = samples.take(rows[np.argsort(samples.rows[rows])])
        name = steps.labels[step] if steps.positions is None and len(steps.labels) > 1 else samples.name
        return own.changed(coordinates=own.coordinates, name=name, findings=())

    def model(self, step: int) -> Model:
        """The step's model."""
        if step in self._kept:
            return self._kept[step]
        with stage(0, 0):
            earlier = (self._start.parameters or {}).get(self.data.steps.labels[step])
            return self._methods[step]._fit_from(self.samples_of(step), self._start.of(earlier))

    @property
    def covariates(self) -> list[str]:
        """Those that any step uses."""
        return [name for name in self.data.samples.covariates if name in self._used]

    @property
    def parameters(self) -> SeriesParameters:
        """Each step's own by its label, unless the steps only stand for a shared shape."""
        return self.stands_for or super().parameters

    def groups(self, source: Model, steps: Sequence[int]) -> Iterator[Bands]:
        """One step at a time."""
        for step in steps:
            name = self.data.steps.labels[step]
            yield Bands(source, [name], []) if step in self.failures else _OwnBand(source, name, self.model(step))

    def _predict_step(self, step: int, places: Locations, target: Target) -> Prediction:
        return self.model(step).aimed_at(target).predict(places)

    def summary(self) -> list[str]:
        """The first few steps' own lines."""
        labels, shown = self.data.steps.labels, sorted(self._kept)[:30]
        if len(labels) == 1:
            return self.model(0).summary()
        return [f"{labels[step]}: {' '.join(lines)}" for step in shown if (lines := self._kept[step].summary())]


class _OwnBand(Bands):
    def __init__(self, source: Model, name: str, model: Model) -> None:
        super().__init__(source, [name], model.covariates)
        self._model = model

    def _predictable(self, locations: Locations, tallies: Counter[Finding]) -> np.ndarray | bool:
        return self._model._predictable(locations, tallies)

    def _each(self, locations: Locations, uncertainty: bool) -> list[Prediction]:
        return [self._model.predict(locations, uncertainty)]

    def _each_over(self, area: Area) -> list[Prediction]:
        return [mean_over(self._model, area)]


def gathered(by_step: Mapping[str, Sequence[Finding]]) -> list[Finding]:
    """Each kind of finding once: in the words of its first step, with the names of the others."""
    if len(by_step) == 1:
        return [finding for findings in by_step.values() for finding in findings]
    kinds: dict[str, dict[str, Finding]] = {}
    for label, findings in by_step.items():
        for finding in findings:
            kinds.setdefault(finding.code, {}).setdefault(label, finding)
    gathered = []
    for found in kinds.values():
        label, *others = found
        text = f"{label}: {found[label].text}"
        if same := [other for other in others if found[other].text == found[label].text]:
            text += tr(" Likewise: {others}.").format(others=listing(same))
        if similar := [other for other in others if other not in same]:
            text += tr(" Likewise, with figures of their own: {others}.").format(others=listing(similar))
        gathered.append(replace(found[label], text=text))
    return gathered
