"""Run inside the QGIS desktop: takes every step of the module that DESKTOP_STEPS names.

What went wrong in a step is written to a file of its name.
"""

import importlib
import inspect
import os
import time
import traceback

import actions
import census
import hand
import watch
from in_desktop import FOLDER, start


def take(name, step):
    began, failures = time.perf_counter(), []
    (FOLDER / name).mkdir()
    try:
        try:
            if inspect.iscoroutinefunction(step):
                with watch.allowing_dialogs():
                    hand.carry_out(step(FOLDER / name), census.take, FOLDER / name / "failure.png")
            else:
                step(FOLDER / name)
        finally:
            actions.tidy_up()
    except Exception:
        failures.append(traceback.format_exc())
    (FOLDER / f"{name}.txt").write_text("\n".join([*failures, *watch.take_problems()]), encoding="utf-8")
    print(f"{name} took {time.perf_counter() - began:.1f} s", flush=True)


def take_steps():
    watch.begin()
    for name, step in vars(importlib.import_module(os.environ["DESKTOP_STEPS"])).items():
        if name.startswith("step_"):
            take(name, step)
    # QGIS ends in mid-run. The test looks at what is left.
    (FOLDER / "last_run").mkdir()
    actions.start_long_run(actions.open_workbench(), FOLDER / "last_run/map.tif")


start(take_steps)
