"""Pixels as a PNG file."""

from __future__ import annotations

import struct
import zlib

import numpy as np

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_RGB, _ROW_ABOVE = 2, 2
_EFFORT = 3


def encode_png(pixels: np.ndarray) -> bytes:
    """Return the file for opaque 8-bit pixels, by row, column and channel.

    Every row is stored as its difference from the row above. A general encoder, which tries five filters on each row,
    takes several times as long for a file of about the same size.
    """
    height, width = pixels.shape[:2]
    colours = np.stack([pixels[:, :, channel] for channel in range(3)], axis=-1).reshape(height, -1)
    rows = np.empty((height, 1 + 3 * width), dtype=np.uint8)
    rows[:, 0], rows[0, 1:] = _ROW_ABOVE, colours[0]
    np.subtract(colours[1:], colours[:-1], out=rows[1:, 1:])
    chunks = {
        b"IHDR": struct.pack(">2I5B", width, height, 8, _RGB, 0, 0, 0),
        b"IDAT": zlib.compress(rows.tobytes(), _EFFORT),
        b"IEND": b"",
    }
    return _SIGNATURE + b"".join(
        struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        for name, data in chunks.items()
    )
