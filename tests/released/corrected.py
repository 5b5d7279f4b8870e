"""Recorded results that were wrong, and have been corrected since. Nothing else in a record may change."""

import re

# By release and case, the places in the results that may differ.
_CORRECTED = {
    # A forest's limits came from another distribution than its standard deviation, up to half as wide again.
    ("1.0.0", "forest"): r"prediction\.interval|'(CRPS|COVERAGE)'",
}


def unexcused(release, case, differences):
    """The lines of `differences` that no correction accounts for."""
    excused = _CORRECTED.get((release.name, case))
    return [line for line in differences if not (excused and re.search(excused, line))]
