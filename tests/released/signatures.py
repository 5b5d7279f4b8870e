"""The engine's public names as data, and the changes to them that would break a script."""

import dataclasses
import inspect

from geostatmap import engine

# What scripts are told of. The other members without an underscore serve the engine's own modules.
_MEMBERS = {
    "Classes": "of counts",
    "Grid": "covering bounds cells",
    "Method": "fit",
    "Model": "predict summary results tables covariates",
    "Prediction": "quantile exceedance interval crps to_frame median",
    "Progress": "update cancelled",
    "Samples": "from_frame",
    "Variogram": "parse rounded semivariance nugget error sill",
    "WorkingSpace": "of coordinates",
}
_NOT_CONSTRUCTED = ("Cancelled", "GeostatError", "Method", "Progress")
_REQUIRED, _AN_OBJECT = "required", "an object"
_BY_POSITION = ("POSITIONAL_ONLY", "POSITIONAL_OR_KEYWORD")


def describe(name):
    item = getattr(engine, name)
    if not inspect.isclass(item):
        return {"calls": {name: _arguments(item)}, "attributes": [], "bases": []}
    members = {member: getattr(item, member) for member in _MEMBERS.get(name, "").split()}
    calls = {f"{name}.{member}": _arguments(value) for member, value in members.items() if callable(value)}
    if name not in _NOT_CONSTRUCTED:
        calls[name] = _arguments(item)
    attributes = [member for member, value in members.items() if not callable(value)]
    return {"calls": calls, "attributes": [*attributes, *_fields(item)], "bases": _bases(item)}


def breaks(name, recorded):
    """A line for each way in which a script that was written for `recorded` would now fail or mean something else."""
    if name not in engine.__all__:
        return [f"{name} is no longer public"]
    item = getattr(engine, name)
    lines = [f"{name} no longer extends {base}" for base in recorded["bases"] if base not in _bases(item)]
    for attribute in recorded["attributes"]:
        if attribute not in _fields(item) and (not hasattr(item, attribute) or callable(getattr(item, attribute))):
            lines.append(f"{name}.{attribute} is no longer an attribute")
    for call, arguments in recorded["calls"].items():
        function = item if call == name else getattr(item, call.partition(".")[2], None)
        if callable(function):
            lines += [f"{call}: {line}" for line in _argument_breaks(_arguments(function), arguments)]
        else:
            lines.append(f"{call} can no longer be called")
    return lines


def _argument_breaks(now, then):
    for position, (name, (kind, default)) in enumerate(then.items()):
        if name not in now:
            yield f"{name} is gone"
            continue
        new_kind, new_default = now[name]
        if new_kind not in (kind, "POSITIONAL_OR_KEYWORD"):
            yield f"{name} was {kind}, and is {new_kind}"
        if kind in _BY_POSITION and list(now).index(name) != position:
            yield f"{name} has moved"
        is_still_optional = default == _AN_OBJECT and new_default != _REQUIRED
        if default not in (_REQUIRED, new_default) and not is_still_optional:
            yield f"the default of {name} was {default}, and is {new_default}"
    for name, (kind, default) in now.items():
        if name not in then and default == _REQUIRED and not kind.startswith("VAR_"):
            yield f"the new argument {name} is required"


def _arguments(function):
    return {
        name: [argument.kind.name, _default(argument.default)]
        for name, argument in inspect.signature(function).parameters.items()
    }


def _default(value):
    if value is inspect.Parameter.empty:
        return _REQUIRED
    # An object's text changes when its class gains a field.
    return repr(value) if value is None or isinstance(value, (bool, int, float, str, tuple)) else _AN_OBJECT


def _fields(item):
    return [field.name for field in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []


def _bases(item):
    ancestors = getattr(item, "__mro__", ())[1:-1]
    return [base.__name__ for base in ancestors if base.__name__ in engine.__all__ or base.__module__ == "builtins"]
