"""Unconditional Gaussian fields, as sums of waves drawn from the variogram's spectrum (Shinozuka and Jan, 1972).

Unlike a field from an FFT, such a sum can be evaluated anywhere: exactly at the samples, on any grid, tile by tile.
"""

from __future__ import annotations

from functools import cache

import numpy as np

from ..runtime import require, tr
from ..runtime.late import special
from ..runtime.progress import chunks
from .model import Variogram
from .structure import Structure

_WAVES = 1000
_REALISATIONS_PER_SPECTRUM = 100
_CACHED_ENTRIES = 100_000
_HIGHEST_FREQUENCY = 1e7
# The compact models are the overlap of two balls in this many dimensions.
_BALL_DIMENSIONS = {"Cir": 2, "Sph": 3, "Pen": 5}


@cache
def _ball_tail(dimensions: int) -> tuple[np.ndarray, np.ndarray]:
    """The share of the spectrum above each frequency, in increasing order of share."""
    step = 0.02
    frequency = (np.arange(40_000) + 0.5) * step
    density = dimensions * special.jv(dimensions / 2, frequency / 2) ** 2 / frequency
    return 1 - np.r_[0, np.cumsum(density) * step][::-1], np.arange(40_001)[::-1] * step


def _frequencies(term: Structure, tails: np.ndarray, dimensions: int, rng: np.random.Generator) -> np.ndarray:
    """For a range of 1, the frequencies above which these shares of the variance lie."""
    if term.model == "Gau":
        return 2 * np.sqrt(special.gammainccinv(dimensions / 2, tails))
    if term.model in ("Exp", "Mat"):
        quantile = special.betaincinv(term.nu if term.model == "Mat" else 0.5, dimensions / 2, tails)
        return np.sqrt(1 / np.maximum(quantile, 1e-100) - 1)
    ball = _BALL_DIMENSIONS[term.model]
    text = tr("The circular model is not valid across the globe. Choose the spherical or exponential.")
    require(ball >= dimensions, text)
    shares, frequency = _ball_tail(ball)
    radial = np.where(tails > shares[0], np.interp(tails, shares, frequency), frequency[0] * shares[0] / tails)
    if ball == dimensions:
        return radial
    return radial * np.sqrt(rng.beta(dimensions / 2, (ball - dimensions) / 2, len(tails)))


def _directions(dimensions: int, rng: np.random.Generator) -> np.ndarray:
    if dimensions == 3:
        vectors = rng.normal(size=(_WAVES, 3))
        return vectors / np.linalg.norm(vectors, axis=1)[:, None]
    # Golden steps spread the directions evenly within every band of frequency.
    angles = np.pi * (rng.random() + np.arange(_WAVES) * (5**0.5 - 1) / 2)
    return np.column_stack([np.cos(angles), np.sin(angles)])


class SpectralFields:
    """`count` fields with the covariance of the variogram's structures. Groups of them share their waves."""

    def __init__(self, variogram: Variogram, origin: np.ndarray, count: int, rng: np.random.Generator) -> None:
        self._origin, self._count = origin, count
        self._groups: list[tuple[slice, np.ndarray, np.ndarray]] = []
        for part in chunks(count, _REALISATIONS_PER_SPECTRUM):
            for term in variogram.structures:
                # Kriging errors live in the high frequencies, which hold little variance, so those get more waves.
                edges = np.linspace(0, 1, _WAVES + 1) ** 3
                tails = edges[1:] - np.diff(edges) * rng.random(_WAVES)
                radii = np.minimum(_frequencies(term, tails, len(origin), rng), _HIGHEST_FREQUENCY)
                turns = term.stretch(np.eye(len(origin))) @ (_directions(len(origin), rng).T * radii) / (2 * np.pi)
                draws = rng.normal(size=(part.stop - part.start, 2 * _WAVES))
                amplitudes = np.tile(np.sqrt(term.sill * np.diff(edges)), 2) * draws
                self._groups.append((part, turns, amplitudes.T.astype(np.float32)))

    def at(self, points: np.ndarray) -> np.ndarray:
        """A column for each field."""
        fields, offsets = np.zeros((len(points), self._count), dtype=np.float32), points - self._origin
        for columns, turns, amplitudes in self._groups:
            for part in chunks(len(points), _CACHED_ENTRIES // _WAVES):
                # Whole turns are removed in double precision, after which single precision is enough, and far faster.
                phases = offsets[part] @ turns
                phases -= np.rint(phases)
                angles = phases.astype(np.float32)
                angles *= np.float32(2 * np.pi)
                fields[part, columns] += np.cos(angles) @ amplitudes[:_WAVES] + np.sin(angles) @ amplitudes[_WAVES:]
        return fields


def white_noise(offsets: np.ndarray, resolution: float, count: int, seed: int) -> np.ndarray:
    """Standard normal values that depend only on the place and the seed, so not on the tiling."""
    keys = np.full(len(offsets), seed, dtype=np.uint64)
    for axis in np.floor(offsets.T / resolution + 0.318).astype(np.int64).view(np.uint64):
        keys = _mixed(_mixed(keys) + axis)
    pairs = -(-count // 2)
    noise = np.empty((len(offsets), 2 * pairs), dtype=np.float32)
    for part in chunks(len(offsets), _CACHED_ENTRIES // pairs):
        bits = _mixed(keys[part, None] + _mixed(np.arange(pairs, dtype=np.uint64)))
        halves = np.ascontiguousarray(bits).view(np.uint32)
        uniform = (halves.astype(np.float32) + np.float32(0.5)) * np.float32(2.0**-32)
        radius, angle = np.sqrt(-2 * np.log(np.array(uniform[:, ::2]))), np.float32(2 * np.pi) * uniform[:, 1::2]
        noise[part, :pairs], noise[part, pairs:] = radius * np.cos(angle), radius * np.sin(angle)
    return noise[:, :count]


def _mixed(keys: np.ndarray) -> np.ndarray:
    """The SplitMix64 hash."""
    keys = keys + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        keys ^= keys >> np.uint64(shift)
        keys *= np.uint64(factor)
    return keys ^ (keys >> np.uint64(31))
