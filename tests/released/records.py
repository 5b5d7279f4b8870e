"""Reading the releases' records, and comparing today's results with them."""

import json
import math
from pathlib import Path

import numpy as np
import pytest

FOLDER = Path(__file__).parent
RELEASES = sorted(path.parent for path in FOLDER.glob("*/release.json"))

# Records keep ten digits. Each tolerance is a share of the largest number in the list that is compared.
# Double precision, less what solving a system loses with another BLAS.
DIRECT = 1e-8
# Rasters hold single precision, where a value can round either way.
SINGLE = 3e-7
# A search stops only near its optimum, and other rounding can send it along another path.
SEARCHED = 1e-4
# A realisation adds up thousands of single-precision waves, in an order that depends on the processor.
SIMULATED = 1e-5


def read(release, name):
    return json.loads((release / f"{name}.json").read_text(encoding="utf-8"))


def entries(name, having=None):
    """Test cases of (release, key, entry), for each entry of each release's record; or those `having` a part."""
    return [
        pytest.param(release, key, entry, id=f"{release.name}-{key}")
        for release in RELEASES
        for key, entry in read(release, name).items()
        if having is None or having in entry
    ]


def plain(value):
    """As JSON holds it, with None for NaN."""
    if isinstance(value, (np.ndarray, np.generic)):
        return plain(value.tolist())
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float):
        return None if math.isnan(value) else float(f"{value:.10g}")
    return value


def differences(found, recorded, tolerance, place="result", scale=None):
    """A line for each thing that `found` lacks or has changed. Its dictionaries may have gained keys."""
    if isinstance(recorded, dict) and isinstance(found, dict):
        lines = [f"{place}[{key!r}] is gone" for key in recorded if key not in found]
        for key in recorded.keys() & found.keys():
            lines += differences(found[key], recorded[key], tolerance, f"{place}[{key!r}]")
        return sorted(lines)
    if isinstance(recorded, list) and isinstance(found, list):
        if len(found) != len(recorded):
            return [f"{place} has {len(found)} items, and had {len(recorded)}"]
        largest = max((abs(item) for item in recorded if _is_number(item)), default=0)
        return [
            line
            for index, (now, then) in enumerate(zip(found, recorded))
            for line in differences(now, then, tolerance, f"{place}[{index}]", largest)
        ]
    if _is_number(recorded) and _is_number(found):
        is_same = abs(found - recorded) <= tolerance * (scale or abs(recorded))
    else:
        is_same = found == recorded
    return [] if is_same else [f"{place} is {found!r}, and was {recorded!r}"]


def _is_number(value):
    return isinstance(value, (int, float)) and not isinstance(value, bool) and math.isfinite(value)
