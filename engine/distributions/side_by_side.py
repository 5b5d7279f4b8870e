"""Several predictions at the same places, as the columns of one."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .prediction import Prediction, Shaped


class SideBySide(Shaped):
    """Every result has a row for each place, and the columns of the `parts` in turn."""

    def __init__(self, parts: Sequence[Prediction]) -> None:
        self.parts = parts
        has_sd = all(part.sd is not None for part in parts)
        sd = _joined([part.known_sd() for part in parts]) if has_sd else None
        super().__init__(_joined([part.mean for part in parts]), sd)
        for part in parts:
            self.tallies |= part.tallies

    def quantile(self, probability: float) -> np.ndarray:
        """Each part's quantile."""
        return _joined([part.quantile(probability) for part in self.parts])

    def exceedance(self, threshold: np.ndarray | float) -> np.ndarray:
        """Each part's probability above `threshold`."""
        return _joined([part.exceedance(threshold) for part in self.parts])


def _joined(columns: Sequence[np.ndarray]) -> np.ndarray:
    """Stored column by column, as bands are written."""
    return np.vstack([column.T for column in columns]).T


def unknown(count: int) -> Prediction:
    """No prediction, at this many places."""
    return Prediction(np.full(count, np.nan), np.full(count, np.nan))
