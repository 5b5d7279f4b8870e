"""One run's log, results and outputs. Files reach their destinations only if the whole run succeeds."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import asdict, replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...engine import Finding, RasterOutput, Samples
from ...engine.mapping.staging import Staging, unwritable
from ...engine.reports.document import Section, Table, render, shortened
from ...engine.reports.maps import Picture
from ...engine.runtime import GeostatError, checkpoint, gravest_first, watching
from ...engine.validation.scores import Scores
from .. import keys, results
from ..given import Given
from ..key_types import Output, Result
from ..text import in_language, tr
from . import styles, vectors
from .delivery import Delivery
from .environment import set_up_for
from .presenting import Look, named


class _Feedback:
    """The engine's `Progress`, over QGIS's feedback."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback, self._shown = feedback, 0.0

    def update(self, fraction: float) -> None:
        if fraction >= self._shown + 0.005:
            self._shown = fraction
            self._feedback.setProgress(100 * min(fraction, 1.0))

    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())


class Run:
    """What an algorithm works with: its `given` parameters, the log, and where results and outputs go."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        given: Given,
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        staging: Staging,
    ) -> None:
        self.algorithm, self.given, self.staging = algorithm, given, staging
        self._feedback = feedback
        self.findings: list[Finding] = []
        self.results: dict[str, Any] = {}
        # What is mapped, for the names of layers and the report's title.
        self.subject = given.get(keys.FIELD) or ""
        # An output that is loaded above the others, whatever their order in the form.
        self.shown_first: Output | None = None
        self.delivery = Delivery(algorithm, given, context, staging)

    def say(self, *lines: str) -> None:
        """Write the lines to Processing's log."""
        for line in lines:
            self._feedback.pushInfo(in_language(line))

    def note(self, findings: Iterable[Finding]) -> None:
        """Log each finding that is new, and keep it for the report."""
        for finding in findings:
            if finding not in self.findings:
                self.findings.append(finding)
                push = self._feedback.pushWarning if finding.is_warning else self._feedback.pushInfo
                push(str(finding))

    def record(self, values: Mapping[Result, object]) -> None:
        """Keeps values for the run to return. One that the algorithm does not declare raises `LookupError`."""
        for result, value in values.items():
            if not self._declares(result):
                raise LookupError(f"The algorithm {self.algorithm.name()} has no result {result}.")
            plain = str(value) if isinstance(value, str) else value
            self.results[result] = plain.item() if isinstance(plain, np.generic) else plain

    def record_declared(self, values: Mapping[str, object]) -> None:
        """Of the engine's results, which are named in lower case, keeps those that this algorithm declares.

        A name that is no algorithm's result raises `LookupError`.
        """
        for name, value in values.items():
            result = results.BY_NAME.get(name.upper())
            if result is None:
                raise LookupError(f"No algorithm has a result {name.upper()}. Add it to `results` and to a form.")
            if self._declares(result):
                self.record({result: value})

    def record_scores(self, scores: Scores) -> None:
        """Keeps those of a validation's scores that this algorithm declares."""
        self.record_declared({name: value for name, value in asdict(scores).items() if name != "count"})

    def _declares(self, result: Result) -> bool:
        return self.algorithm.outputDefinition(result) is not None

    def count(self, samples: Samples) -> None:
        """Record and log how many points were used and how many rows skipped."""
        self.record({results.N_USED: len(samples), results.N_SKIPPED: samples.skipped})
        text = tr("Using {count:,} points; {skipped:,} rows skipped.")
        self.say(text.format(count=len(samples), skipped=samples.skipped))

    def label(self, output: Output) -> str:
        """Return the output's translated name on the form."""
        return str(self.algorithm.parameterDefinition(output).description())

    def metadata(self) -> dict[str, str]:
        """Return what a raster keeps of its making: the algorithm, its parameters, and any variogram or winner."""
        parameters = {name: value for name, (_, value) in self.given.described.items()}
        fitted = {name: str(value) for name, value in self.results.items() if name in (results.VARIOGRAM, results.BEST)}
        return {"ALGORITHM": self.algorithm.id(), "PARAMETERS": json.dumps(parameters, ensure_ascii=False), **fitted}

    def raster_output(self, output: Output, content: str = "mean", at: float = 0.0) -> RasterOutput:
        """The engine's description of one of the algorithm's raster outputs."""
        destination = self.given.destinations[output]
        return RasterOutput(destination.path, content, at, destination.driver)

    def _named(self, title: str, subject: str = "") -> str:
        return named(subject or self.subject, title)

    def _look(self, output: Output, title: str, style: styles.Style | None) -> Look:
        outputs = [definition.name() for definition in self.algorithm.destinationParameterDefinitions()]
        name = self._named(f"{title} ({self.algorithm.displayName()})")
        position = -1 if output == self.shown_first else outputs.index(output)
        return Look(name, style, position, [layer.id for layer in self.given.vector_inputs])

    def deliver_raster(self, output: Output, picture: Picture) -> None:
        """Hand over a raster that has been staged, to be named and styled like its picture."""
        look = self._look(output, picture.title, styles.raster_style(picture))
        if not picture.has_one_scale:
            title = f"{picture.title} ({self.algorithm.displayName()})"
            each = enumerate(picture.raster.bands)
            look = replace(
                look, bands=[(self._named(title, name), styles.raster_style(picture, band)) for band, name in each]
            )
            look = replace(look, name=look.bands[0][0])
        self.delivery.add_raster(output, look)

    def write_features(
        self, output: Output, features: vectors.Features, style: styles.Style | None = None, title: str = ""
    ) -> None:
        """Write and hand over a vector output, and log any column that had to be renamed."""
        self.note(self.delivery.add_features(output, features, self._look(output, title or self.label(output), style)))
        for column, name in features.added.items():
            if name != column:
                text = tr("The layer already has a field '{column}', so the new one is called '{name}'.")
                self.say(text.format(column=column, name=name))

    def write_report(self, verdict: Sequence[str], facts: Mapping[str, str], sections: Iterable[Section]) -> None:
        """`facts` are settings that were worked out from the data."""
        destination = self.given.destinations[keys.OUTPUT_REPORT].text
        warnings = sum(finding.is_warning for finding in self.findings)
        caution = []
        if warnings == 1:
            caution.append(tr("Read the warning under Findings."))
        elif warnings:
            caution.append(tr("Read the {count} warnings under Findings.").format(count=warnings))
        sections = list(sections)
        maps = [section for section in sections if section.is_main]
        ordered = [
            *maps,
            Section(tr("Findings"), gravest_first(self.findings)),
            *(section for section in sections if not section.is_main),
            Section(tr("Settings"), [Table(["", ""], self._settings(facts))]),
        ]
        title = self._named(self.algorithm.displayName())
        html = render(title, [*verdict, *caution], ordered)
        try:
            with open(self.staging.staged(destination), "w", encoding="utf-8", errors="replace") as file:
                file.write(html)
        except OSError as error:
            raise unwritable(destination, error) from error
        self.results[keys.OUTPUT_REPORT] = destination

    def _settings(self, facts: Mapping[str, str]) -> list[tuple[str, str]]:
        chosen, defaults = [], []
        for name, (label, value) in self.given.described.items():
            if name in self.given.at_default:
                defaults.append(f"{label}: {value}")
            else:
                chosen.append((label, shortened(value) if name.endswith(keys.VARIOGRAM) else value))
        rows = [*chosen, *facts.items()]
        if defaults:
            rows.append((tr("Left at their defaults"), "; ".join(defaults)))
        return rows


@contextmanager
def running(
    algorithm: QgsProcessingAlgorithm, given: Given, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> Iterator[Run]:
    """Yield a `Run`, with progress and threads set up. Its files are put in place if the block ends normally."""
    inputs = [file for layer in given.vector_inputs for file in layer.files]
    inputs += [file for raster in given.raster_inputs for file in raster.files]
    inputs += given.file_inputs
    with watching(_Feedback(feedback)), set_up_for(given), Staging(inputs, given.shown_files) as staging:
        run = Run(algorithm, given, context, feedback, staging)
        run.note(given.findings)
        try:
            yield run
        except np.linalg.LinAlgError as error:
            text = tr(
                "The calculation is numerically singular ({error}). Look for extreme values or nearly identical "
                "covariates, or choose a simpler model."
            ).format(error=error)
            raise GeostatError(text) from error
        checkpoint(1.0)
        run.delivery.finish()
        run.results.update(run.delivery.written)
