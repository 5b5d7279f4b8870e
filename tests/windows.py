"""Windows's rules for files, imposed on Linux, where the tests run.

- A file that is open cannot be replaced, renamed or removed, and neither can a folder that holds one.
- A file keeps the permissions that it inherited from the folder in which it was made, wherever it is moved.
- `os.access` does not know that a folder is forbidden, and `tempfile` therefore keeps trying.
"""

import errno
import os
import stat
import tempfile
from contextlib import suppress
from pathlib import Path

MOST_REFUSALS = 100


class Windows:
    """Add to `open_elsewhere` what another program holds, and to `forbidden` folders that may not be written to."""

    def __init__(self, monkeypatch):
        self.open_elsewhere, self.forbidden, self.private_files = set(), set(), []
        self._refusals = 0
        for name in ("replace", "rename"):
            monkeypatch.setattr(os, name, self._moving(getattr(os, name)))
        for name in ("remove", "unlink"):
            monkeypatch.setattr(os, name, self._removing(getattr(os, name)))
        monkeypatch.setattr(os, "mkdir", self._making(os.mkdir))
        monkeypatch.setattr(tempfile, "_os", _NamedNt())

    def _moving(self, move):
        def guarded(source, target):
            self._refuse_if_open(source)
            self._refuse_if_open(target)
            if any(_is_owner_only(folder) for folder in set(Path(source).parents) - set(Path(target).parents)):
                self.private_files.append(Path(target))
            move(source, target)

        return guarded

    def _removing(self, remove):
        def guarded(path, *, dir_fd=None):
            self._refuse_if_open(path if dir_fd is None else f"/proc/self/fd/{dir_fd}/{path}")
            remove(path, dir_fd=dir_fd)

        return guarded

    def _making(self, make):
        def guarded(path, *arguments, **options):
            if Path(path).parent in self.forbidden:
                self._refusals += 1
                assert self._refusals < MOST_REFUSALS, "on Windows this would go on for hours"
                raise PermissionError(errno.EACCES, "Access is denied", str(path))
            make(path, *arguments, **options)

        return guarded

    def _refuse_if_open(self, path):
        held = _identities([*Path("/proc/self/fd").iterdir(), *self.open_elsewhere])
        if held & _identities([Path(path), *Path(path).rglob("*")] if os.path.isdir(path) else [path]):
            raise PermissionError(errno.EACCES, "The file is being used by another process", str(path))


class _NamedNt:
    name = "nt"

    def __getattr__(self, attribute):
        return getattr(os, attribute)


def _identities(paths):
    found = set()
    for path in paths:
        with suppress(OSError):
            status = os.stat(path)
            if stat.S_ISREG(status.st_mode):
                found.add((status.st_dev, status.st_ino))
    return found


def _is_owner_only(folder):
    """From Python 3.12.4, mode 0o700 shuts other users out on Windows too."""
    return stat.S_IMODE(folder.stat().st_mode) == 0o700
