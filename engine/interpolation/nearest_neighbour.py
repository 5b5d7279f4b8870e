"""Each place takes the value of its nearest sample."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.locations import Locations
from ..data.places import Repeats
from ..data.samples import Samples
from ..distributions.prediction import Prediction
from ..methods.base import Method, Model
from ..methods.start import Start
from ..numerics.neighbours import Neighbourhood, SearchTree
from ..runtime import require, tr, tr_later
from ..runtime.late import spatial


@dataclass(frozen=True)
class NearestNeighbour(Method):
    """Each place takes the value of its nearest sample, which makes a map of Thiessen (1911) polygons.

    It has no settings, and gives no standard deviation, layers or results.

    Examples
    --------
    >>> from geostatmap.engine import NearestNeighbour, Samples
    >>> samples = Samples([[0, 0], [100, 0], [0, 100], [100, 100]], [1.0, 2.0, 3.0, 6.0])
    >>> NearestNeighbour().fit(samples).predict([[10, 20], [90, 60]]).mean.tolist()
    [1.0, 6.0]
    """

    title = tr_later("Nearest neighbour")
    has_uncertainty, takes_classes = False, True

    @property
    def repeats(self) -> Repeats:
        """Samples at one point are merged, since neither is the nearer."""
        return Repeats.MERGE_COINCIDENT

    def _fit(self, samples: Samples, start: Start) -> NearestNeighbourModel:
        return NearestNeighbourModel(self, samples)


class NearestNeighbourModel(Model):
    """A search tree of the samples, in which each place looks up its nearest."""

    has_leave_one_out = True

    def __init__(self, method: Method, samples: Samples) -> None:
        super().__init__(method, samples)
        self._tree = SearchTree(samples.coordinates)

    def _predict(self, locations: Locations, uncertainty: bool) -> Prediction:
        return Prediction(self.samples.values[self._tree.query(locations.coordinates)[1]])

    def leave_one_out(self, index: np.ndarray) -> Prediction:
        """The value of the nearest other sample, for each of `index`."""
        nearest = Neighbourhood(1).search(self._tree, self.samples.coordinates[index], 1, index)[1]
        return Prediction(self.samples.values[nearest[:, 0]])


def thiessen_rings(samples: Samples, bounds: tuple[float, float, float, float]) -> list[np.ndarray]:
    """Each sample's polygon, closed far beyond `bounds`."""
    text = tr(
        "Thiessen polygons need a plane, and these points span the globe. Reproject them, or use the raster output."
    )
    require(not samples.on_sphere, text)
    centre = samples.coordinates.mean(axis=0)
    points = samples.coordinates - centre
    far = 10 * max(np.abs(points).max(), np.abs(np.reshape(bounds, (2, 2)) - centre).max())
    diagram = spatial.Voronoi(np.vstack([points, far * np.array([[1, 1], [1, -1], [-1, 1], [-1, -1]])]))
    rings = []
    for point, region in zip(points, diagram.point_region):
        corners = diagram.vertices[diagram.regions[region]]
        order = np.argsort(np.arctan2(*(corners - point).T))
        rings.append(corners[np.r_[order, order[0]]] + centre)
    return rings
