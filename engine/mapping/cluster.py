"""Predicting tiles on a Dask cluster. The plugin uses the network for nothing else."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future
from contextlib import contextmanager
from typing import Any

from ..runtime import GeostatError, require, tr, tr_later
from ..runtime.dependencies import load

_CONNECT_SECONDS = 5
_REMEDY = tr_later(
    "Check the cluster, or clear the scheduler address in the provider's settings to work on this computer."
)


def _itself(value: Any) -> Any:
    return value


class ClusterExecutor(Executor):
    """An executor over a Dask client. A task that fails is tried twice more."""

    def __init__(self, client: Any) -> None:
        self._client, self._executor = client, client.get_executor(pure=False, retries=2)

    def share(self, value: Any) -> Any:
        """Sends a value once. As the result of a task, unlike scattered data, it survives the loss of a worker."""
        return self._client.submit(_itself, value, pure=False)

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        """Schedule the call on a worker, and return its future."""
        future: Future[Any] = self._executor.submit(function, *arguments, **options)
        return future


@contextmanager
def cluster(address: str) -> Iterator[ClusterExecutor | None]:
    """None for an empty address. Workers need the geostatmap package, in this version."""
    if not address:
        yield None
        return
    distributed = load("distributed")
    try:
        client = distributed.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, RuntimeError) as error:
        text = tr("The Dask scheduler at {address} cannot be reached ({error}). {remedy}")
        raise GeostatError(text.format(address=address, error=error, remedy=_REMEDY)) from error
    try:
        text = tr("The Dask cluster at {address} has no workers. {remedy}").format(address=address, remedy=_REMEDY)
        require(client.nthreads(), text)
        yield ClusterExecutor(client)
    except GeostatError:
        raise
    except Exception as error:  # Whatever a remote worker raises arrives here as it is.
        text = tr(
            "The Dask cluster failed ({kind}: {error}). Its scheduler and workers need the same versions of Python, "
            "geostatmap, numpy and scipy as QGIS has. {remedy}"
        ).format(kind=type(error).__name__, error=error, remedy=_REMEDY)
        raise GeostatError(text) from error
    finally:
        client.close()
