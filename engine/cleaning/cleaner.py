"""All the checks in their order, and what they found."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..data.detection import Readings
from ..data.strays import stray_rows
from ..data.tracks import Tracks, find_tracks
from ..mapping.crs import WorkingSpace
from ..mapping.mask import Mask
from ..reading.guesses import is_justified
from ..runtime import Finding, notice, plural, stage, tr, warning
from . import names
from .boundary import is_inside
from .codes import find_codes
from .harvest import Passes
from .impossible import find_impossible, has_dropouts, is_mostly_positive
from .outliers import find_outliers
from .reasons import Reason

# Cleaning a harvester's log commonly takes a tenth to a third of it.
_MUCH, _MUCH_OF_A_HARVEST = 0.1, 0.35


@dataclass(frozen=True)
class Checks:
    """Which checks are made. `harvester` is "auto", "yes" or "no". Rows with no place or no value always go."""

    codes: bool = True
    impossible: bool = True
    strays: bool = True
    global_outliers: bool = True
    local_outliers: bool = True
    harvester: str = "auto"


class Cleaning:
    """The `Reason` of each row of a survey, in `reasons`. `xy` is in `crs`, and NaN where a row has no place.

    Non-detects are removed only for their places. `plane` has the working coordinates, and NaN for strays.
    """

    def __init__(
        self,
        xy: np.ndarray,
        readings: Readings,
        name: str = "",
        crs: str = "",
        mask: Mask | None = None,
        checks: Checks | None = None,
        other_names: Sequence[str] = (),
    ) -> None:
        self._is_named_as_a_harvest, self._seems_a_harvest = names.speak_of_a_harvest([name, *other_names]), False
        self.name, self.values, self._checks = name, readings.numbers, checks or Checks()
        self.is_limit = readings.sides != 0
        self.reasons = np.zeros(len(xy), dtype=np.int8)
        self.tracks: Tracks | None = None
        self.is_harvest = False
        with stage(0, 0.2):
            is_placed, is_outside = self._check_places(xy, crs, mask)
            self.space = WorkingSpace.of(xy[is_placed], crs)
            self._points = self.space.coordinates(np.where(is_placed[:, None], xy, np.nan), crs)
            self.plane = self.space.geometry.plane(self._points)
        on_earth = np.flatnonzero(np.isfinite(self._points).all(axis=1))
        self._remove(np.setdiff1d(np.arange(len(xy)), on_earth), Reason.STRAY_COORDINATES)
        self._remove(~np.isfinite(self.values) & ~self.is_limit, Reason.MISSING_VALUE)
        if self._checks.codes:
            rows = self._measured()
            self._remove(rows[find_codes(self.values[rows])], Reason.MISSING_VALUE_CODE)
        with stage(0.2, 0.5):
            pass_of = self._check_signs_and_passes(on_earth)
        with stage(0.5, 1):
            self._check_outliers(pass_of)
        # Last, because points beyond the mask are neighbours too, and show how passes start and end.
        self.reasons[is_outside] = Reason.OUTSIDE_MASK

    @property
    def is_kept(self) -> np.ndarray:
        """Whether each row passed every check."""
        return np.asarray(self.reasons == Reason.KEPT)

    def counts(self) -> dict[Reason, int]:
        """How many rows were removed for each reason that occurs."""
        counts = np.bincount(self.reasons, minlength=len(Reason))
        return {reason: int(counts[reason]) for reason in Reason if reason and counts[reason]}

    def reason_texts(self) -> np.ndarray:
        """Each row's reason, in words."""
        return np.array([reason.text for reason in Reason], dtype=object)[self.reasons]

    def findings(self) -> list[Finding]:
        """What was assumed, and what deserves a look."""
        found = list(self.space.findings)
        if limits := int((self.is_limit & self.is_kept).sum()):
            text = tr("Kept {values} beyond a detection limit, untested. They are data.")
            found.append(notice("limits-kept", text.format(values=plural(limits, "value", "values"))))
        if self._checks.harvester != "no" and (text := self._about_tracks()):
            found.append((warning if self._seems_a_harvest and not self.is_harvest else notice)("harvester", text))
        share = float((self.reasons > Reason.MISSING_VALUE_CODE).mean()) if len(self.reasons) else 0.0
        if share > (_MUCH_OF_A_HARVEST if self.is_harvest else _MUCH):
            text = tr(
                "{share:.0%} of the rows were removed for doubtful values. Look at the removed rows, and switch off "
                "any check that does not suit this variable."
            ).format(share=share)
            found.append(warning("much-removed", text))
        return found

    def _about_tracks(self) -> str:
        if self.tracks is None:
            text = tr(
                "No passes were recognised, so their ends, stops and overlaps were not checked. Keep the log's order."
            )
            return text if self._checks.harvester == "yes" else ""
        if self.is_harvest:
            text = tr(
                "The points lie on passes about {swath} apart, and were cleaned as a harvester's log. If they are not "
                "one, set 'Harvester's log' to No."
            )
        elif self._seems_a_harvest:
            text = tr(
                "The points lie on passes about {swath} apart, and start, end or drop out as a harvester's do, but no "
                "name in the layer says so. The ends of passes, stops and crossings were kept. If they are yields, set "
                "'Harvester's log' to Yes."
            )
        else:
            text = tr(
                "The points lie on passes about {swath} apart, but show no sign of a harvester, so the ends of passes, "
                "stops and crossings were kept. If they are yields, set 'Harvester's log' to Yes."
            )
        return text.format(swath=self.space.geometry.length(float(f"{self.tracks.swath:.2g}")))

    def _remove(self, rows: np.ndarray, reason: Reason) -> None:
        self.reasons[rows] = np.where(self.reasons[rows] == Reason.KEPT, reason, self.reasons[rows])

    def _measured(self) -> np.ndarray:
        return np.flatnonzero(self.is_kept & ~self.is_limit)

    def _check_places(self, xy: np.ndarray, crs: str, mask: Mask | None) -> tuple[np.ndarray, np.ndarray]:
        """Returns which rows belong to the survey, and which of those are outside the mask."""
        is_placed = np.asarray(np.isfinite(xy).all(axis=1))
        self._remove(~is_placed, Reason.NO_GEOMETRY)
        rows, inside = np.flatnonzero(is_placed), np.zeros(len(xy), dtype=bool)
        if mask is not None and len(rows):
            inside[rows] = is_inside(mask, xy[rows], crs)
        if self._checks.strays:
            strays = rows[stray_rows(xy[rows])]
            is_placed[strays] = inside[strays]
        return is_placed, is_placed & ~inside & (mask is not None)

    def _check_signs_and_passes(self, logged: np.ndarray) -> np.ndarray | None:
        """Passes are traced through all `logged` rows, with or without a value. Returns a harvester's, for each row."""
        rows, choice = self._measured(), self._checks.harvester
        points, values = self._points[rows], self.values[rows]
        may_be_yield = choice == "auto" and is_mostly_positive(values, self.name)
        is_yield = is_justified(names.is_yield(self.name), may_be_yield, {"yes": True, "no": False}.get(choice))
        passes = None
        tracks = None if choice == "no" else find_tracks(self._points[logged])
        if tracks is not None and (is_yield or tracks.is_dense):
            usable = np.full(len(self.values), np.nan)
            usable[rows] = np.where(values > 0, values, np.nan)
            self.tracks, passes = tracks, Passes(self._points[logged], usable[logged], tracks)
            if may_be_yield and not is_yield:
                self._seems_a_harvest = passes.has_ramps() or has_dropouts(points, values)
            is_yield = is_yield or is_justified(self._is_named_as_a_harvest, self._seems_a_harvest)
        if self._checks.impossible:
            self._remove(rows[find_impossible(points, values, self.name, is_yield)], Reason.IMPOSSIBLE_VALUE)
        if tracks is None or passes is None or not is_yield:
            return None
        self.is_harvest = True
        faults = passes.stops(), *passes.ends(), passes.overlaps()
        for is_faulty, reason in zip(faults, (Reason.STOP, Reason.PASS_START, Reason.PASS_END, Reason.OVERLAP)):
            self._remove(logged[is_faulty & ~self.is_limit[logged]], reason)
        pass_of = np.zeros(len(self.values), dtype=int)
        pass_of[logged] = tracks.number
        return pass_of

    def _check_outliers(self, pass_of: np.ndarray | None) -> None:
        checks, rows = self._checks, self._measured()
        if not checks.global_outliers and not checks.local_outliers:
            return
        passes = None if pass_of is None else pass_of[rows]
        is_global, is_local = find_outliers(self._points[rows], self.values[rows], passes)
        self._remove(rows[is_global & checks.global_outliers], Reason.GLOBAL_OUTLIER)
        self._remove(rows[is_local & checks.local_outliers], Reason.LOCAL_OUTLIER)
