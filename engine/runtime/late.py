"""The parts of scipy, each imported when it is first used.

Some builds of QGIS have no scipy, or one part of it that does not load. What does not need that part still runs, and
the rest fails with the remedy.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .dependencies import load

__all__ = [
    "csgraph",
    "fft",
    "interpolate",
    "lapack",
    "linalg",
    "ndimage",
    "optimize",
    "sparse",
    "sparse_linalg",
    "spatial",
    "special",
    "vq",
]


class _LateModule:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        if attribute.startswith("_"):  # Asked by tools that inspect a module's contents.
            raise AttributeError(attribute)
        value = getattr(load(self._name), attribute)
        setattr(self, attribute, value)
        return value


if TYPE_CHECKING:
    from scipy import fft, interpolate, linalg, ndimage, optimize, sparse, spatial, special
    from scipy.cluster import vq
    from scipy.linalg import lapack
    from scipy.sparse import csgraph
    from scipy.sparse import linalg as sparse_linalg
else:
    csgraph = _LateModule("scipy.sparse.csgraph")
    fft = _LateModule("scipy.fft")
    interpolate = _LateModule("scipy.interpolate")
    lapack = _LateModule("scipy.linalg.lapack")
    linalg = _LateModule("scipy.linalg")
    ndimage = _LateModule("scipy.ndimage")
    optimize = _LateModule("scipy.optimize")
    sparse = _LateModule("scipy.sparse")
    sparse_linalg = _LateModule("scipy.sparse.linalg")
    spatial = _LateModule("scipy.spatial")
    special = _LateModule("scipy.special")
    vq = _LateModule("scipy.cluster.vq")
