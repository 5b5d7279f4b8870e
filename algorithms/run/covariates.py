"""Covariates from rasters and from fields, at the samples and at other points."""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import closing

import numpy as np

from ...engine.data.classes import Covariate, is_present
from ...engine.data.screening import disagreement
from ...engine.mapping.covariates import RasterCovariate, RasterReader
from ...engine.mapping.planning import missed
from ...engine.mapping.projection import Projection, bounds_of, describe
from ...engine.reading.names import free_name
from ...engine.runtime import Finding, GeostatError, notice, require, warning
from .. import keys
from ..given import Given
from ..layers import RasterInput
from ..text import tr
from .points import Points

_MOST_NUMBERED_CLASSES = 30
_BAND_NAME = re.compile(r"(?!(?i:band)[ _]?\d+$)[^\W\d_][^`]{0,39}")


def bands_of(raster: RasterInput, is_categorical: bool = False, taken: Collection[str] = ()) -> list[RasterCovariate]:
    """Return a covariate for each band in use, named as the band or the layer is, but not as any that is `taken`."""
    bands: list[RasterCovariate] = []
    descriptions = [band.description.strip().lower() for band in raster.bands]
    for number, no_data, uses_own, description in raster.bands:
        own, is_a_name = description.strip(), _BAND_NAME.fullmatch(description.strip()) and not raster.is_named_for_band
        is_free = descriptions.count(own.lower()) == 1 and free_name(own, [*taken, "x", "y"]) == own
        name = own if is_a_name and is_free else free_name(_by_number(raster, number), taken)
        bands.append(
            RasterCovariate(
                name, raster.path, number, is_categorical, raster.crs, no_data, raster.open_options, uses_own
            )
        )
    return bands


def _by_number(raster: RasterInput, band: int) -> str:
    return raster.name if raster.is_named_for_band else f"{raster.name}_{band}"


class Covariates:
    """A run's covariates. `fields` maps a covariate's name to its field, and `aliases` other names to it."""

    def __init__(self, given: Given) -> None:
        self.rasters: list[RasterCovariate] = []
        numbered: dict[str, str] = {}
        for key in (keys.COVARIATES, keys.CATEGORICAL):
            for raster in given.get(key) or []:
                bands = bands_of(raster, key == keys.CATEGORICAL, [item.name for item in self.rasters])
                numbered |= {free_name(_by_number(raster, item.band), numbered): item.name for item in bands}
                self.rasters += bands
        by_name = {alias.lower(): name for alias, name in numbered.items()}
        by_name |= {item.name.lower(): item.name for item in self.rasters}
        self.fields = {by_name.get(field.lower(), field): field for field in given.get(keys.COVARIATE_FIELDS) or []}
        text = tr(
            "'{field}' is the variable to map, so it cannot be its own covariate. Remove it from the covariate fields."
        ).format(field=given[keys.FIELD])
        require(given[keys.FIELD] not in self.fields.values(), text)
        self.aliases = {f"c{number}": item.name for number, item in enumerate(self.rasters, 1)}
        self.aliases.update({alias: name for alias, name in numbered.items() if alias != name})
        self.aliases.update({field: name for name, field in self.fields.items()})
        self._is_class = {item.name: item.is_categorical for item in self.rasters}

    def at_samples(self, points: Points, findings: list[Finding]) -> dict[str, Covariate]:
        """Return every covariate at the samples, where a field replaces a raster of its name. Adds to `findings`."""
        columns = {raster.name: raster_values(raster, points, must_overlap=True) for raster in self.rasters}
        for name, field in self.fields.items():
            if name not in self._is_class:
                self._is_class[name] = _holds_classes(points, field, findings)
            from_raster, columns[name] = columns.get(name), self._field_values(name, points)
            if any("\ufffd" in label for label in getattr(columns[name], "labels", ())):
                text = tr(
                    "Class names in '{field}' are garbled, and some may have merged. Set the layer's encoding, often "
                    "to Latin-1."
                ).format(field=field)
                findings.append(warning("garbled-text", text))
            if isinstance(from_raster, np.ndarray):
                findings += disagreement(name, points.numbers(field), from_raster)
        return columns

    def at_places(self, points: Points, names: Collection[str]) -> dict[str, Covariate]:
        """From the places' own fields where they have them, else from the rasters."""
        columns = {name: self._field_values(name, points) for name in names if self.fields.get(name) in points.columns}
        columns.update(
            {item.name: raster_values(item, points) for item in self.rasters if item.name in set(names) - set(columns)}
        )
        for name in names:
            text = tr("The layer '{layer}' lacks the covariate field '{name}'. Add it, or a raster with that name.")
            require(name in columns, text.format(layer=points.layer.name, name=name))
        return columns

    def _field_values(self, name: str, points: Points) -> Covariate:
        return points.classes(self.fields[name]) if self._is_class[name] else points.numbers(self.fields[name])


def _holds_classes(points: Points, field: str, findings: list[Finding]) -> bool:
    """Text is classes, unless it is plainly measurements, as in a CSV file that was loaded with every field as text."""
    if isinstance(points.columns[field], np.ndarray):
        return False
    try:
        numbers = points.numbers(field)
    except GeostatError:
        return True
    distinct = np.unique(numbers[np.isfinite(numbers)])
    if len(distinct) <= min(_MOST_NUMBERED_CLASSES, len(numbers) // 2):
        return True
    text = tr(
        "The text field '{field}' holds {count:,} different numbers, so it is read as numbers, not as classes."
    ).format(field=field, count=len(distinct))
    findings.append(notice("text-as-numbers", text))
    return False


def raster_values(raster: RasterCovariate, points: Points, must_overlap: bool = False) -> Covariate:
    """Return the raster's values at the points. With `must_overlap`, having none at all is an error."""
    with closing(RasterReader(raster)) as reader:
        values = reader.at(Projection(points.layer.crs, reader.crs)(points.xy))
        if must_overlap and np.isfinite(points.xy).any() and not is_present(values).any():
            ours = describe(bounds_of(points.xy), points.layer.crs)
            raise missed(
                ours, tr("the data in raster '{name}'").format(name=raster.name), describe(reader.bounds, reader.crs)
            )
    return values
