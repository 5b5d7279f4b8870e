"""The faults of a harvester's log: the ends of passes, stops and overlaps.

A boat or an aircraft measures as well at the end of a line, at rest or on a crossing, so these are for yields alone.
Sudduth and Drummond (2007) describe such faults, and filters for them.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..data.tracks import Tracks
from ..runtime.quiet import without_warnings
from .nearby import NEAR, level_at, nearest

# Lengths along a pass are counted in strides: a step, or a quarter of the swath if that is longer.
_LONGEST_RAMP, _PROFILE = 12, 28
_FEWEST_PASSES = 5
_WIDEST_SWATH_STEPS = 12
# Shares by which a reading is off: enough to matter, and plainly.
_BIASED, _PLAINLY_OFF = 0.1, 0.2
_STOPPED_STEPS = 0.25
_OVERLAP_SWATHS = 0.75
_GAP_STEPS = 2.5
_STANDARD_ERRORS = 2.5
_RUN = 5


class Passes:
    """Points on `tracks`, with values that are NaN where they are not to be used."""

    def __init__(self, points: np.ndarray, values: np.ndarray, tracks: Tracks) -> None:
        self._points, self._values, self._tracks = points, values, tracks
        self._order = np.lexsort((tracks.along, tracks.number))
        self._from_start, self._from_end = self._strides(tracks.number)

    def _strides(self, number: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """How far each point is from the first and from the last that have its number."""
        along, stride = self._tracks.along, max(self._tracks.step, self._tracks.swath / 4)
        first, last = np.full(number.max() + 1, np.inf), np.zeros(number.max() + 1)
        np.minimum.at(first, number, along)
        np.maximum.at(last, number, along)
        from_start, from_end = np.rint(np.array([along - first[number], last[number] - along]) / stride).astype(int)
        return from_start, from_end

    @cached_property
    def _profiles(self) -> list[np.ndarray]:
        return [self._profile(self._from_start, self._from_end), self._profile(self._from_end, self._from_start)]

    def _profile(self, strides: np.ndarray, remaining: np.ndarray) -> np.ndarray:
        """By strides from one end, the share by which the long passes typically differ from their level farther in."""
        rows = (strides < _PROFILE) & (strides + remaining >= _PROFILE + _LONGEST_RAMP) & np.isfinite(self._values)
        passes, number = np.unique(self._tracks.number[rows], return_inverse=True)
        if len(passes) < _FEWEST_PASSES:
            return np.zeros(_PROFILE)
        table = np.full((len(passes), _PROFILE), np.nan)
        table[number, strides[rows]] = self._values[rows]
        with without_warnings(RuntimeWarning):  # A stride may be empty.
            level = np.nanmedian(table[:, _LONGEST_RAMP:], axis=1, keepdims=True)
            profile = np.nanmedian(table / level, axis=0) - 1
            scatter = np.nanmedian(np.abs(table / level - 1 - profile), axis=0)
        # The standard error of a median is 1.86 median deviations over the root of the count.
        is_chance = np.abs(profile) * np.sqrt(np.isfinite(table).sum(axis=0)) < _STANDARD_ERRORS * 1.86 * scatter
        return np.where(is_chance & (np.arange(_PROFILE) < _LONGEST_RAMP), 0.0, profile)

    def has_ramps(self) -> bool:
        """Whether passes lie side by side, and start or end far off a level that they then hold, unlike a shore."""
        is_covering = self._tracks.swath <= _WIDEST_SWATH_STEPS * self._tracks.step
        return is_covering and any(abs(item[0]) > max(_PLAINLY_OFF, 4 * _wander(item)) for item in self._profiles)

    def ends(self) -> tuple[np.ndarray, np.ndarray]:
        """Which points were logged while the machine filled, and which while it emptied."""
        # A gap in the log is where the header was lifted, as over a waterway, so the machine fills again after it.
        is_gap = np.diff(self._tracks.along[self._order]) > _GAP_STEPS * self._tracks.step
        is_first = np.r_[True, is_gap | (np.diff(self._tracks.number[self._order]) != 0)]
        number = np.cumsum(is_first)[np.argsort(self._order)]
        zones = [strides < _ramp_length(profile) for strides, profile in zip(self._strides(number), self._profiles)]
        is_off = np.abs(self._departure(zones[0] | zones[1])) > _PLAINLY_OFF
        # A pass that was cut at a bend, with the crop still flowing, shows no fault and stays whole.
        starts, ends = (zone & np.isin(number, number[zone & is_off]) for zone in zones)
        return starts, ends

    def stops(self) -> np.ndarray:
        """Which points were logged at a standstill or a crawl, where a flow is divided by next to no area."""
        path, step = self._points[self._order], self._tracks.step
        is_stopped = np.r_[False, np.linalg.norm(np.diff(path, axis=0), axis=1) < _STOPPED_STEPS * step]
        # The position jitters at rest, but gets nowhere.
        is_stopped[2:-2] |= np.linalg.norm(path[4:] - path[:-4], axis=1) < 4 * _STOPPED_STEPS * step
        return np.asarray(is_stopped[np.argsort(self._order)])

    def overlaps(self) -> np.ndarray:
        """Which points lie in another pass's swath, and in a run of low readings: the header was not full."""
        number, rows = self._tracks.number, np.flatnonzero(np.isfinite(self._values))
        if len(rows) == 0:
            return np.zeros(len(number), dtype=bool)
        stride = number[rows] * (self._from_start.max() + 1) + self._from_start[rows]
        marks = rows[np.unique(stride, return_index=True)[1]]
        distance, near = nearest(self._points[marks], self._points, 2 * NEAR)
        is_close = (distance < _OVERLAP_SWATHS * self._tracks.swath) & (number[marks][near] != number[:, None])
        is_crowded = is_close.any(axis=1)
        # The pass that came first had a full header. If it reads as low, the crop was poor.
        other = np.where(is_close, self._values[marks][near], 0).sum(axis=1) / np.maximum(is_close.sum(axis=1), 1)
        is_low = (self._departure(is_crowded) < -_PLAINLY_OFF) & (self._values < (1 - _PLAINLY_OFF) * other)
        in_run = np.convolve(is_low[self._order], np.ones(_RUN), "same") > _RUN / 2
        return np.asarray(is_crowded & in_run[np.argsort(self._order)])

    def _departure(self, is_suspect: np.ndarray) -> np.ndarray:
        """The share by which each suspect differs from the nearest other points; 0 for the rest."""
        is_sound = ~is_suspect & np.isfinite(self._values)
        level = level_at(self._points[is_sound], self._values[is_sound], self._points[is_suspect], 2 * NEAR)
        departure = np.zeros(len(is_suspect))
        departure[is_suspect] = self._values[is_suspect] / level - 1
        return np.nan_to_num(departure)


def _wander(profile: np.ndarray) -> float:
    """How much a profile varies where no ramp reaches."""
    level = profile[_LONGEST_RAMP:][np.isfinite(profile[_LONGEST_RAMP:])]
    return float(np.ptp(level)) if len(level) else np.inf


def _ramp_length(profile: np.ndarray) -> int:
    """Strides up to the first two in a row that read true. One alone may be the crossing from too high to too low."""
    is_true = np.r_[np.abs(profile[:_LONGEST_RAMP]) <= max(_BIASED, _wander(profile) / 2), True, True]
    length = int(np.argmax(is_true[:-1] & is_true[1:]))
    return length if np.isfinite(profile[:length]).any() else 0
