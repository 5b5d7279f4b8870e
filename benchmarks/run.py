"""Runs the benchmark jobs named on the command line, or all, and prints a Markdown table."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import kriging_jobs
import regression_jobs
import waiting_jobs
from harness import Bench, Row

JOBS = {job.__name__: job for job in (*kriging_jobs.JOBS, *regression_jobs.JOBS, *waiting_jobs.JOBS)}


def line(title: str, row: Row) -> str:
    """Return a row as a line of the Markdown table."""
    ours, peer = row.ours, row.peer
    title += "" if ours.name == "geostatmap" else f": {ours.name}"
    theirs, ratio = "", ""
    if peer:
        scaled = f" (timed on 1/{peer.scale:.0f} of the work)" if peer.scale > 1.01 else ""
        theirs = f"{peer.name} {peer.seconds:,.1f} s{scaled}, {peer.megabytes:,.0f} MB"
        ratio = f"{peer.seconds / ours.seconds:,.1f}"
    check = row.check + ("" if row.agrees else " FAILED")
    return f"| {title} | {ours.seconds:.2f} s, {ours.megabytes:,.0f} MB | {theirs} | {ratio} | {check} |"


def main(names: list[str]) -> int:
    """Run the named jobs, or all, each in a scratch folder, and return how many checks failed."""
    if unknown := set(names) - set(JOBS):
        sys.exit(f"Unknown jobs: {', '.join(unknown)}. Choose from: {', '.join(JOBS)}.")
    print("| Job | geostatmap | Peer | Times faster | Check |\n|---|---|---|---|---|")
    failures = 0
    for name in names or JOBS:
        with tempfile.TemporaryDirectory() as folder:
            for row in JOBS[name](Bench(Path(folder))):
                print(line(JOBS[name].__doc__, row), flush=True)
                failures += not row.agrees
    return failures


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
