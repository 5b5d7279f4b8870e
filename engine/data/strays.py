"""Points whose coordinates are mistakes, told from points that are merely remote."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..numerics.linear import spread_sample
from ..runtime import Finding, listing, plural, tr, warning
from ..runtime.late import spatial

# Distances from the main body of points, in its own diameters. The better a mistake explains a point, the nearer it
# may lie: an exact mirror image is rarely chance, a changed digit sometimes is, and distance alone proves little.
_APART, _FAR, _ABSURD = 2.0, 10.0, 1000.0
_LEAST_SHARE, _FEWEST_PLACES = 0.75, 5
_THIN = 0.05
_PROBES = 2000


def stray_rows(xy: np.ndarray) -> np.ndarray:
    """Positions of the few points whose coordinates are unmistakably wrong, in order.

    `xy` is planar, or longitude and latitude. A remote cluster, a transect's end and an island are not strays.
    """
    return np.array([row for row, cause in far_rows(xy).items() if cause], dtype=int)


def far_rows(xy: np.ndarray) -> dict[int, str]:
    """The likely mistake of each stray, by position, and "" for each lone point that is very far but may be right."""
    xy = np.asarray(xy, dtype=float)
    rows = np.flatnonzero(np.isfinite(xy).all(axis=1))
    if len(rows) <= _FEWEST_PLACES:
        return {}
    some = _distinct(xy[rows[spread_sample(len(rows), _PROBES)]])[0]
    frame = _Frame(some)
    if frame.radii(xy[rows]).max() <= (1 + 2 * _APART) * np.median(frame.radii(some)):
        return {}
    places, place = _distinct(xy[rows])
    causes = _far_places(places, frame)
    found = np.flatnonzero(np.isin(place, list(causes)))
    return {int(rows[index]): causes[place[index]] for index in found}


def screen_coordinates(xy: np.ndarray, ids: np.ndarray, layer: str, outcome: str) -> tuple[np.ndarray, list[Finding]]:
    """Whether each row is a stray, and the warnings. `outcome` tells what became of the strays."""
    far, findings = far_rows(xy), []
    strays, remote = ([row for row, cause in far.items() if bool(cause) is wanted] for wanted in (True, False))

    def named(row: int) -> str:
        return tr("feature id {id} at {x:.10g}, {y:.10g}").format(id=ids[row], x=xy[row, 0], y=xy[row, 1])

    if strays:
        points = plural(len(strays), "point", "points")
        causes = listing((f"{named(row)} ({far[row]})" for row in strays), 5)
        text = tr("'{layer}' has {points} impossibly far from the rest, {outcome}: {strays}. Correct the coordinates.")
        text = text.format(layer=layer, points=points, outcome=outcome, strays=causes)
        findings.append(warning("stray-points", text, ids[strays].tolist()))
    if remote:
        text = tr(
            "'{layer}' has {points} very far from the rest, and used all the same: {remote}. Check the coordinates. If "
            "they are right, a mask or an extent keeps the map to the main area."
        ).format(layer=layer, points=plural(len(remote), "point", "points"), remote=listing(map(named, remote), 5))
        findings.append(warning("remote-points", text, ids[remote].tolist()))
    return np.isin(np.arange(len(xy)), strays), findings


def _distinct(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    places, place = np.unique(xy[:, 0] + 1j * xy[:, 1], return_inverse=True)
    return np.column_stack([places.real, places.imag]), place


class _Frame:
    """Offsets from the middle of some points. What may be longitudes go the short way round."""

    def __init__(self, points: np.ndarray) -> None:
        # The middle is one of the points' own values, since halfway between 179 and -179 is the far side.
        self.centre = np.sort(points, axis=0)[len(points) // 2]
        self.may_be_degrees = bool((np.abs(points) <= (360, 90)).all(axis=1).mean() >= _LEAST_SHARE)

    def offsets(self, points: np.ndarray) -> np.ndarray:
        offsets = points - self.centre
        if self.may_be_degrees:
            offsets[:, 0] -= 360 * np.round(offsets[:, 0] / 360) * (np.abs(points[:, 0]) <= 360)
        return offsets

    def radii(self, points: np.ndarray) -> np.ndarray:
        return np.asarray(np.hypot(*self.offsets(points).T))


class _Body:
    """The box around the points that are taken to be right."""

    def __init__(self, points: np.ndarray, frame: _Frame) -> None:
        self.frame, offsets = frame, frame.offsets(points)
        self._low, self._high = offsets.min(axis=0), offsets.max(axis=0)
        self.diameter = float(np.hypot(*(self._high - self._low)))
        # A corrected point may lie just outside the others, by about their spacing.
        self._margin = max(_THIN, len(points) ** -0.5)
        variances, axes = np.linalg.eigh(np.cov(offsets.T))
        self._across = axes[:, 0] if variances[0] < _THIN**2 * variances[1] else None

    def distances(self, points: np.ndarray) -> np.ndarray:
        offsets = self.frame.offsets(points)
        return np.asarray(np.hypot(*(offsets - np.clip(offsets, self._low, self._high)).T) / self.diameter)

    def lie_within(self, points: np.ndarray) -> np.ndarray:
        return self.distances(points) <= self._margin

    def holds(self, *points: tuple[float, float]) -> bool:
        return bool(self.lie_within(np.array(points)).any())

    def points_at(self, point: np.ndarray) -> bool:
        """Whether the body is a transect that leads to the point."""
        offset = self.frame.offsets(point[None])[0]
        return self._across is not None and bool(abs(offset @ self._across) < _THIN * np.hypot(*offset))


def _far_places(places: np.ndarray, frame: _Frame) -> dict[int, str]:
    radii = frame.radii(places)
    order = np.argsort(radii)
    least = max(_FEWEST_PLACES, int(np.ceil(_LEAST_SHARE * len(places))))
    gaps = np.flatnonzero(radii[order[least:]] > (1 + _APART) * radii[order[least - 1 : -1]])
    if len(gaps) == 0:
        return {}
    inner, outer = np.split(order, [least + gaps[0]])
    body, far = _Body(places[inner], frame), frame.offsets(places[outer])
    company = spatial.cKDTree(far).query(far, 2)[0][:, 1]
    distances = body.distances(places[outer])
    is_alone = company > body.diameter
    causes = _plain_mistakes(places[outer], body)
    for index in np.flatnonzero((causes == "") & (distances > _FAR))[:_PROBES]:
        causes[index] = _slip(places[outer[index]], body, bool(is_alone[index]))
    causes[(causes == "") & (distances > _ABSURD) & (company > radii[outer] / 2)] = tr("a mistyped coordinate")
    for index in np.flatnonzero((causes != "") & (distances < _ABSURD)):
        if body.points_at(places[outer[index]]):
            causes[index] = ""

    # Among regional stations around one dense site, a chance likeness to a mistake is no evidence.
    while (is_stray := causes != "").any():
        rest = _Body(np.delete(places, outer[is_stray], axis=0), frame)
        is_near = is_stray & (rest.distances(places[outer]) <= _APART)
        if not is_near.any():
            break
        causes[is_near] = ""
    is_remote = ~is_stray & (distances > _FAR) & is_alone
    if is_remote.any():
        rest = _Body(np.delete(places, outer[is_stray | is_remote], axis=0), frame)
        is_remote &= (rest.distances(places[outer]) > _FAR) & (is_remote.sum() < _FEWEST_PLACES)
    return dict(zip(outer[is_stray | is_remote].tolist(), causes[is_stray | is_remote]))


def _plain_mistakes(points: np.ndarray, body: _Body) -> np.ndarray:
    causes = np.full(len(points), "", dtype=object)
    for signs in ((-1, 1), (1, -1), (-1, -1)):
        causes[body.lie_within(points[:, ::-1] * signs)] = tr("x and y swapped, and a wrong sign")
    for signs in ((-1, 1), (1, -1), (-1, -1)):
        causes[body.lie_within(points * signs)] = tr("a minus sign lost or added")
    causes[body.lie_within(points[:, ::-1])] = tr("x and y swapped")
    causes[~points.any(axis=1)] = tr("missing coordinates, stored as 0")
    return causes


def _slip(point: np.ndarray, body: _Body, is_alone: bool) -> str:
    """Several points that share a changed digit look just like a second site, so only a lone one counts."""
    x, y = point.tolist()
    middle_x, middle_y = body.frame.centre.tolist()
    if (x == 0 and body.holds((middle_x, y))) or (y == 0 and body.holds((x, middle_y))):
        return tr("a missing coordinate, stored as 0")
    if abs(x) <= 180 and abs(y) <= 90 and min(abs(middle_x), abs(middle_y)) > 180 * _ABSURD:
        return tr("degrees among projected coordinates")
    if body.frame.may_be_degrees and min(abs(x), abs(y)) > 180 * _ABSURD:
        return tr("projected coordinates among degrees")
    for axis, (wrong, right) in enumerate(((x, y), (y, x))):
        options = [wrong * 10.0**power for power in range(-8, 9)] + (list(_retyped(wrong)) if is_alone else [])
        if body.holds(*((right, option) if axis else (option, right) for option in options)):
            return tr("a slipped digit or decimal point in {axis}").format(axis="xy"[axis])
    return ""


def _retyped(number: float) -> Iterator[float]:
    """The number with one digit changed, dropped or added, or two neighbouring digits exchanged."""
    text = f"{abs(number):f}"
    for at in range(len(text)):
        head, here, tail = text[:at], text[at], text[at + 1 :]
        edits = [digit + here + tail for digit in "0123456789"]
        if here != ".":
            edits += [tail, tail[:1] + here + tail[1:], *(digit + tail for digit in "0123456789")]
        yield from (float(np.copysign(float(head + edit), number)) for edit in edits)
