"""Runs the benchmark jobs named on the command line, or all, and prints a Markdown table."""

from __future__ import annotations

import multiprocessing
import sys
import tempfile
from pathlib import Path

import automatic_jobs
import barrier_jobs
import kriging_jobs
import regression_jobs
import series_jobs
import waiting_jobs
from harness import Bench, Row

_GROUPS = (automatic_jobs, kriging_jobs, regression_jobs, series_jobs, barrier_jobs, waiting_jobs)
JOBS = {job.__name__: job for group in _GROUPS for job in group.JOBS}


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


def failures_of(name: str) -> int:
    """Run one job in a scratch folder, print its rows, and return how many of their checks failed."""
    with tempfile.TemporaryDirectory() as folder:
        rows = JOBS[name](Bench(Path(folder)))
    for row in rows:
        print(line(JOBS[name].__doc__, row), flush=True)
    return sum(not row.agrees for row in rows)


def main(names: list[str]) -> int:
    """Run the named jobs, or all, and return how many checks failed."""
    if unknown := set(names) - set(JOBS):
        sys.exit(f"Unknown jobs: {', '.join(unknown)}. Choose from: {', '.join(JOBS)}.")
    print("| Job | geostatmap | Peer | Times faster | Check |\n|---|---|---|---|---|", flush=True)
    # A process starts with its parent's peak memory, so each job has a parent of its own.
    with multiprocessing.Pool(1, maxtasksperchild=1) as pool:
        return sum(pool.imap(failures_of, names or JOBS))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
