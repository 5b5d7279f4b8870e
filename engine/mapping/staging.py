"""Outputs are written in a hidden folder beside their destination, and moved there only when all are whole."""

from __future__ import annotations

import os
import re
import shutil
import tempfile
import threading
import time
import uuid
from collections.abc import Callable, Iterable
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

from ..runtime import GeostatError, require, tr
from . import containers
from .gdal_calls import gdal_calls
from .replacing import Move, moved, require_replaceable

_PREFIX = ".geostatmap-"
_IN_MEMORY = "/vsimem/"
_ABANDONED_AFTER_SECONDS = 24 * 3600
# Runs that end together, as in a batch, may be adding to one database.
_ONE_COMMIT_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class _Slot:
    """One output's folder. `final` is its file or, with a `table`, its database."""

    final: Path
    folder: Path
    kind: str
    table: str = ""

    @property
    def staged(self) -> Path:
        name = "table_{}.gpkg".format(re.sub(r"\W", "_", self.table)) if self.table else self.final.name
        return self.folder / "new" / name

    def files(self) -> list[Path]:
        """What has been written. The main file comes last, so that it never stands beside its forerunner's parts."""
        return sorted(self.staged.parent.iterdir(), key=lambda file: (file == self.staged, file.name))


class Staging:
    """Use in a `with` block, and call `commit` at its end. Whatever was not committed is discarded.

    Parameters
    ----------
    inputs : iterable of str
        Files that no output may replace.
    held_open : iterable of str
        Destinations that the caller has open, and will close before it commits.
    """

    def __init__(self, inputs: Iterable[str] = (), held_open: Iterable[str] = ()) -> None:
        self._inputs = {_resolved(path) for path in inputs if path}
        self._held_open = {_resolved(path) for path in held_open}
        self._slots: dict[tuple[Path, str], _Slot] = {}
        self._side_files: dict[Path, tuple[_Slot, bytes]] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        for slot in self._slots.values():
            shutil.rmtree(slot.folder, ignore_errors=True)

    def reserve(self, destination: str, kind: str = "raster", table: str = "") -> str:
        """Where to write a "raster", "vector" or "file" output. Fails at once if it could not reach `destination`.

        A `table` is added to the database at `destination`, or replaces one of its name there. Reserve tables first.
        """
        final, key = _resolved(destination), (_resolved(destination), table.lower())
        text = tr("Two outputs are set to the same file, {path}. Give each its own.").format(path=destination)
        require(key not in self._slots, text)
        text = tr("Cannot write {path}: an archive or a server cannot be changed safely. Choose a file on disk.")
        require(_is_in_memory(final) or not str(destination).startswith("/vsi"), text.format(path=destination))
        parent = Path(tempfile.gettempdir()) if _is_in_memory(final) else final.parent
        # Not mkdtemp: on Windows it retries a forbidden folder for ever, and its files are private to their owner.
        slot = _Slot(final, parent / f"{_PREFIX}{uuid.uuid4().hex[:8]}", kind, table)
        try:
            self._check(slot)
            if not table and final not in self._held_open:
                require_replaceable(final)
            _remove_abandoned(parent)
            slot.folder.mkdir()
            self._slots[key] = slot
            for part in ("new", "old"):
                (slot.folder / part).mkdir()
        except OSError as error:
            raise unwritable(destination, error) from error
        return str(slot.staged)

    def staged(self, destination: str, table: str = "") -> str:
        """The path that `reserve` gave."""
        return str(self._slots[_resolved(destination), table.lower()].staged)

    def rehearse(self, destination: str, write: Callable[[str], None]) -> None:
        """Calls `write` with a scratch path, and checks that the side files which the format needs can be moved too."""
        slot = self._slots[_resolved(destination), ""]
        folder = slot.folder / "trial"
        try:
            folder.mkdir(exist_ok=True)
            write(str(folder / slot.final.name))
            for file in folder.iterdir():
                if file.is_file() and file.name != slot.final.name:
                    self._check_side_file(slot, file)
        except OSError as error:
            raise unwritable(destination, error) from error
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def _check(self, slot: _Slot) -> None:
        final = slot.final
        if not slot.table:
            text = tr(
                "The output {path} is also an input, or holds one, and inputs are never changed. Choose another file."
            ).format(path=final)
            require(not self._is_input(final), text)
        if not final.exists():
            return
        is_dataset = final.is_file() or (final.is_dir() and final.suffix.lower() in containers.FOLDER_FORMATS)
        require(is_dataset, tr("The output {path} is a folder or a device. Give a file name.").format(path=final))
        text = tr("The output {path} is read-only. Choose another file.").format(path=final)
        require(os.access(final, os.W_OK), text)
        if slot.table:
            rasters = [name.lower() for name in containers.raster_layers(final)]
            text = tr("'{table}' in {path} is a raster, which would be lost. Choose another name for the table.")
            require(slot.table.lower() not in rasters, text.format(table=slot.table, path=final))
        else:
            rewritten = [table for path, table in self._slots if path == final and table]
            containers.require_no_other_layers(final, slot.kind, rewritten)

    def _check_side_file(self, slot: _Slot, trial: Path) -> None:
        """Datasets with one name share side files, such as the .prj of a shapefile and of an ASCII grid."""
        final, content = slot.final.with_name(trial.name), trial.read_bytes()
        names = {"path": slot.final, "name": final.name}
        if self._is_input(final):
            text = tr("The output {path} would also write {name}, which belongs to an input. Choose another name.")
            require(final.read_bytes() == content, text.format(**names))
            return
        owner, theirs = self._side_files.setdefault(final, (slot, content))
        is_free = (final, "") not in self._slots and (owner is slot or theirs == content)
        text = tr("The output {path} would also write {name}, which belongs to another output. Choose another name.")
        require(is_free, text.format(**names))
        if slot.final not in self._held_open:
            require_replaceable(final)

    def _is_input(self, path: Path) -> bool:
        if path in self._inputs:
            return True
        return path.exists() and any(other.exists() and path.samefile(other) for other in self._inputs)

    def commit(self) -> None:
        """Puts every output in its place. If one cannot go there, none does, and the error says where they are."""
        written = self._written()
        on_disk = [slot for slot in written if not _is_in_memory(slot.final)]
        try:
            with _ONE_COMMIT_AT_A_TIME, ExitStack() as undoable:
                for slot in on_disk:
                    self._check(slot)  # Much may have changed during a long run.
                undoable.enter_context(moved([move for slot in on_disk for move in self._moves(slot)]))
                for database in dict.fromkeys(slot.final for slot in written if slot.table):
                    tables = {slot.table: str(slot.staged) for slot in written if slot.table and slot.final == database}
                    undoable.enter_context(containers.tables_replaced(database, tables))
                for slot in written:
                    if _is_in_memory(slot.final) and not slot.table:
                        _copy_to_memory(slot)
        except OSError as error:
            name = Path(error.filename or written[0].final).name
            self.give_up(str(unwritable(name, error)))
        except GeostatError as error:
            self.give_up(str(error))

    def _moves(self, slot: _Slot) -> list[Move]:
        if slot.table:
            return []
        files: dict[str, Path | None] = dict.fromkeys(_stale_names(slot.final))
        files.update({file.name: file for file in slot.files()})
        moves = [Move(file, slot.final.with_name(name), slot.folder / "old" / name) for name, file in files.items()]
        return [move for move in moves if not self._is_input(move.final)]

    def _written(self) -> list[_Slot]:
        return [slot for slot in self._slots.values() if slot.files()]

    def give_up(self, reason: str) -> NoReturn:
        """Instead of a commit: gives the finished files a visible folder, and raises an error that says where."""
        written, places = self._written(), []
        for slot in written:
            del self._slots[slot.final, slot.table.lower()]
            kept = slot.folder.with_name(f"geostatmap-unsaved-{written[0].folder.name[-8:]}")
            try:
                kept.mkdir(exist_ok=True)
                for file in slot.files():
                    os.replace(file, kept / file.name)
            except OSError:
                places.append(str(slot.staged.parent))
            else:
                places.append(str(kept))
                # A backup is the last copy of a file that could not be put back.
                if all(slot.final.with_name(old.name).exists() for old in (slot.folder / "old").iterdir()):
                    shutil.rmtree(slot.folder, ignore_errors=True)
        folders = tr(" and ").join(dict.fromkeys(places))
        text = tr("{reason} Nothing was replaced. The finished results are kept in {folders}.")
        raise GeostatError(text.format(reason=reason, folders=folders))


def unwritable(destination: str, error: OSError) -> GeostatError:
    """The error to show when the system refuses a write."""
    text = tr(
        "Cannot write {path}: {cause}. Choose a folder that exists, can be written to and has free disk space, and "
        "close the file in any program that has it open."
    ).format(path=destination, cause=error.strerror or error)
    return GeostatError(text)


def _resolved(path: str) -> Path:
    return Path(path if str(path).startswith(_IN_MEMORY) else os.path.realpath(path))


def _is_in_memory(path: Path) -> bool:
    return path.as_posix().startswith(_IN_MEMORY)


def _stale_names(final: Path) -> list[str]:
    """Statistics, overviews and indexes of the file that is replaced would misdescribe the new one."""
    names = [final.name + ending for ending in (".aux.xml", ".ovr", ".msk", "-wal", "-shm")]
    if final.suffix.lower() == ".shp":
        names += [final.stem + ending for ending in (".qix", ".sbn", ".sbx", ".prj", ".cpg")]
    return names


def _copy_to_memory(slot: _Slot) -> None:
    with gdal_calls(tr("Cannot write {path}").format(path=slot.final.as_posix()), tr("Choose a file on disk.")) as gdal:
        for name in _stale_names(slot.final):
            if gdal.VSIStatL(slot.final.with_name(name).as_posix()):
                gdal.Unlink(slot.final.with_name(name).as_posix())
        for file in (file for file in slot.staged.parent.rglob("*") if file.is_file()):
            target = slot.final.parent / file.relative_to(slot.staged.parent)
            gdal.FileFromMemBuffer(target.as_posix(), file.read_bytes())


def _remove_abandoned(parent: Path) -> None:
    """What a killed run left behind."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            touched = max(path.stat().st_mtime for path in (folder, *folder.rglob("*")))
            if time.time() - touched > _ABANDONED_AFTER_SECONDS:
                shutil.rmtree(folder)
