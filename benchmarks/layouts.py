"""The ways in which large samples lie, on the benchmarks' square."""

from __future__ import annotations

import numpy as np
from harness import SIDE


def scattered(count: int, rng: np.random.Generator) -> np.ndarray:
    """Evenly at random."""
    return rng.uniform(0, SIDE, (count, 2))


def tracks(count: int, rng: np.random.Generator) -> np.ndarray:
    """Along twenty wavy lines."""
    along = np.tile(np.linspace(0, SIDE, count // 20), 20)
    line = np.repeat(np.arange(20), count // 20)
    across = (line + 0.5) * SIDE / 20 + SIDE / 100 * np.sin(along / 700 + line)
    return np.column_stack([along, across]) + rng.normal(0, 1, (len(along), 2))


def clusters(count: int, rng: np.random.Generator) -> np.ndarray:
    """In forty heaps, from a few metres to a few hundred wide."""
    heap = rng.integers(0, 40, count)
    return scattered(40, rng)[heap] + np.geomspace(3, 300, 40)[heap, None] * rng.normal(size=(count, 2))


def lake(count: int, rng: np.random.Generator) -> np.ndarray:
    """Along a boat's spiral, with none on the land around it."""
    turned = np.sqrt(np.linspace(0, 1, count))
    angle = 2 * np.pi * 14 * turned
    radius = 0.33 * SIDE * turned * (1 + 0.2 * np.sin(3 * angle))
    return SIDE / 2 + radius[:, None] * np.column_stack([np.cos(angle), np.sin(angle)]) + rng.normal(0, 1, (count, 2))


LAYOUTS = (scattered, tracks, clusters, lake)
