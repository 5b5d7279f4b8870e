"""Giving pieces that are too small to their neighbours."""

from __future__ import annotations

import heapq
from collections import Counter

import numpy as np

from ..runtime import checkpoint
from ..runtime.late import ndimage

OUTSIDE = -1


class _Pieces:
    """`borders` has, for each piece, the length that it shares with each other."""

    def __init__(self, labels: np.ndarray, areas: np.ndarray, pairs: np.ndarray, lengths: np.ndarray) -> None:
        self.labels, self.areas, self.owner = labels.tolist(), areas.tolist(), list(range(len(labels)))
        self.borders: list[Counter[int]] = [Counter() for _ in self.owner]
        for (one, other), length in zip(pairs.tolist(), lengths.tolist()):
            self.borders[one][other] += length
            self.borders[other][one] += length

    def relabel(self, piece: int, label: int) -> int:
        """Give the piece this label, join it with its neighbours that have it, and return the whole."""
        group = [piece, *(other for other in self.borders[piece] if self.labels[other] == label)]
        whole = max(group, key=lambda member: len(self.borders[member]))
        self.labels[whole] = label
        for member in (member for member in group if member != whole):
            self.owner[member] = whole
            self.areas[whole] += self.areas[member]
            for other, length in self.borders[member].items():
                del self.borders[other][member]
                if other != whole:
                    self.borders[whole][other] += length
                    self.borders[other][whole] += length
            self.borders[member] = Counter()
        return whole


def absorbed(labels: np.ndarray, areas: np.ndarray, pairs: np.ndarray, lengths: np.ndarray, least: float) -> np.ndarray:
    """New labels for pieces, of which the `pairs` share borders of these `lengths`.

    From the smallest up, one whose area is below the `least` joins the label that has most of its border.
    """
    pieces = _Pieces(labels, areas, pairs, lengths)
    for piece in np.unique(pairs[labels[pairs[:, 0]] == labels[pairs[:, 1]]]).tolist():
        while any(pieces.labels[other] == pieces.labels[piece] for other in pieces.borders[piece]):
            piece = pieces.relabel(piece, pieces.labels[piece])
    waiting = sorted((area, piece) for piece, area in enumerate(pieces.areas) if area < least)
    while waiting:
        checkpoint()
        area, piece = heapq.heappop(waiting)
        if area != pieces.areas[piece] or not pieces.borders[piece]:
            continue
        shares: Counter[int] = Counter()
        for other, length in pieces.borders[piece].items():
            shares[pieces.labels[other]] += length
        whole = pieces.relabel(piece, shares.most_common(1)[0][0])
        if pieces.areas[whole] < least:
            heapq.heappush(waiting, (pieces.areas[whole], whole))
    owner = np.array(pieces.owner)
    while (owner[owner] != owner).any():
        owner = owner[owner]
    return np.asarray(np.array(pieces.labels)[owner])


def without_specks(labels: np.ndarray, least_cells: float) -> np.ndarray:
    """A raster of labels in which no piece that has a neighbour is smaller than so many cells."""
    piece, count = np.full(labels.shape, OUTSIDE), 0
    for label in np.unique(labels[labels != OUTSIDE]):
        own, found = ndimage.label(labels == label)
        piece[own > 0], count = own[own > 0] - 1 + count, count + found
    inside, label_of = piece != OUTSIDE, np.empty(count, dtype=int)
    label_of[piece[inside]] = labels[inside]
    one, other = np.r_[piece[1:].ravel(), piece[:, 1:].ravel()], np.r_[piece[:-1].ravel(), piece[:, :-1].ravel()]
    is_border = (one != other) & (one != OUTSIDE) & (other != OUTSIDE)
    keys, lengths = np.unique(one[is_border].astype(np.int64) * count + other[is_border], return_counts=True)
    pairs = np.column_stack(np.divmod(keys, count))
    return np.where(inside, absorbed(label_of, np.bincount(piece[inside]), pairs, lengths, least_cells)[piece], OUTSIDE)


def filled(labels: np.ndarray) -> np.ndarray:
    """The raster with each cell that is `OUTSIDE` given the nearest label."""
    nearest = ndimage.distance_transform_edt(labels == OUTSIDE, return_distances=False, return_indices=True)
    return np.asarray(labels[tuple(nearest)])


def rounded_off(labels: np.ndarray, width: float) -> np.ndarray:
    """Each cell takes the label that is commonest within about `width` cells, which removes fringes and necks."""
    best, most = labels.copy(), np.zeros(labels.shape, dtype=np.float32)
    for label in np.unique(labels[labels != OUTSIDE]):
        checkpoint()
        share = ndimage.gaussian_filter((labels == label).astype(np.float32), width, mode="nearest")
        best[share > most], most = label, np.maximum(share, most)
    return np.where(labels == OUTSIDE, OUTSIDE, best)
