"""Output files are written in a hidden folder beside their destination, and moved there only when all are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
import time
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..core.errors import GeostatError, require

_PREFIX = ".geostatmap-"
_ABANDONED_AFTER_SECONDS = 24 * 3600


class Staging:
    """Use in a `with` block: the files are committed if it ends normally, and discarded otherwise."""

    def __init__(self, inputs: Iterable[str] = ()) -> None:
        self._inputs = [path for path in inputs if os.path.exists(path)]
        self._folders: dict[Path, Path] = {}

    def reserve(self, destination: str) -> str:
        """Where to write the file that will become `destination`. Fails at once if it could not."""
        final = Path(os.path.realpath(destination))
        require(final not in self._folders, f"Two outputs are set to the same file, {destination}. Give each its own.")
        try:
            if final.exists():
                require(final.is_file(), f"The output {destination} is a folder or a device. Give a file name.")
                require(
                    not any(os.path.samefile(final, path) for path in self._inputs),
                    f"The output {destination} is also an input, and inputs are never changed. Choose another file.",
                )
                require(os.access(final, os.W_OK), f"The output {destination} is read-only. Choose another file.")
            _remove_abandoned(final.parent)
            self._folders[final] = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=final.parent))
        except OSError as error:
            raise unwritable(destination, error) from error
        return self.staged(destination)

    def staged(self, destination: str) -> str:
        final = Path(os.path.realpath(destination))
        return str(self._folders[final] / final.name)

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        try:
            if failure is None:
                for final, folder in self._folders.items():
                    _commit(final, folder)
        finally:
            for folder in self._folders.values():
                shutil.rmtree(folder, ignore_errors=True)


def unwritable(destination: str, error: OSError) -> GeostatError:
    return GeostatError(
        f"Cannot write {destination}: {error.strerror or error}. Choose a folder that exists, can be "
        "written to and has "
        "free disk space, and close the file in any program that has it open."
    )


def _commit(final: Path, folder: Path) -> None:
    files = sorted(folder.iterdir(), key=lambda file: file.name != final.name)
    # Statistics, overviews and indexes of the file that is replaced would misdescribe the new one.
    stale = {final.name + ending for ending in (".aux.xml", ".ovr", ".msk", "-wal", "-shm")}
    if final.suffix.lower() == ".shp":
        stale |= {final.stem + ending for ending in (".qix", ".sbn", ".sbx", ".prj", ".cpg")}
    try:
        for file in files:
            os.replace(file, final.parent / file.name)
        for name in stale - {file.name for file in files} if files else ():
            (final.parent / name).unlink(missing_ok=True)
    except OSError as error:
        raise unwritable(str(final), error) from error


def _remove_abandoned(parent: Path) -> None:
    """What a killed run left behind."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            touched = max(path.stat().st_mtime for path in (folder, *folder.iterdir()))
            if time.time() - touched > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(folder)
