"""An algorithm's parameters and outputs as data, and the changes to them that would break a script or a model."""

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

_SAME = ("type", "default", "whole", "created_by_default", "parent", "holds")


def algorithm_ids():
    return sorted(item.id() for item in QgsApplication.processingRegistry().providerById("geostatmap").algorithms())


def describe(identifier):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(identifier)
    assert algorithm is not None, f"{identifier} is gone"
    return {
        "parameters": {item.name(): _parameter(item) for item in algorithm.parameterDefinitions()},
        "outputs": {item.name(): item.type() for item in algorithm.outputDefinitions()},
    }


def _parameter(definition):
    kind = definition.type()
    facts = {"type": kind, "optional": bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)}
    if definition.defaultValue() is not None:
        facts["default"] = definition.defaultValue()
    if kind == "number":
        facts["whole"] = definition.dataType() == type(definition).Type.Integer
        # Without a limit, QGIS gives the most extreme double.
        limits = {"minimum": definition.minimum(), "maximum": definition.maximum()}
        facts.update({name: limit for name, limit in limits.items() if abs(limit) < 1e300})
    elif kind == "enum":
        facts.update(options=definition.options(), multiple=definition.allowMultiple())
    elif kind == "field":
        facts.update(parent=definition.parentLayerParameterName(), multiple=definition.allowMultiple())
        facts["holds"] = int(definition.dataType())
    elif kind == "source":
        facts["geometries"] = sorted(map(int, definition.dataTypes()))
    elif kind == "multilayer":
        facts["holds"] = int(definition.layerType())
    elif kind == "sink":
        facts["holds"] = int(definition.dataType())
    if definition.isDestination():
        facts["created_by_default"] = definition.createByDefault()
    return facts


def breaks(now, then):
    """A line for each change that a call written for `then` could notice."""
    lines = [
        f"the output {name} was {kind}, and is {now['outputs'].get(name, 'gone')}"
        for name, kind in then["outputs"].items()
        if now["outputs"].get(name) != kind
    ]
    lines += [f"{name} is gone" for name in then["parameters"] if name not in now["parameters"]]
    for name, facts in now["parameters"].items():
        if name in then["parameters"]:
            lines += [f"{name}: {line}" for line in _parameter_breaks(facts, then["parameters"][name])]
        elif not facts["optional"]:
            lines.append(f"the new parameter {name} is mandatory")
    return lines


def _parameter_breaks(now, then):
    for fact in _SAME:
        if now.get(fact) != then.get(fact):
            yield f"{fact} was {then.get(fact)!r}, and is {now.get(fact)!r}"
    for freedom in ("optional", "multiple"):
        if then.get(freedom) and not now.get(freedom):
            yield f"it is no longer {freedom}"
    if "minimum" in now and ("minimum" not in then or now["minimum"] > then["minimum"]):
        yield f"the minimum has risen to {now['minimum']}"
    if "maximum" in now and ("maximum" not in then or now["maximum"] < then["maximum"]):
        yield f"the maximum has fallen to {now['maximum']}"
    if not set(then.get("geometries", ())) <= set(now.get("geometries", ())):
        yield "it takes fewer kinds of geometry"
    yield from _option_breaks(now.get("options", []), then.get("options", []))


def _option_breaks(now, then):
    """An option may be reworded, but one that keeps its words must keep its position."""
    if len(now) < len(then):
        yield f"it has {len(now)} options, and had {len(then)}"
    for position, label in enumerate(then):
        if label in now and now.index(label) != position:
            yield f"the option {label!r} has moved from {position} to {now.index(label)}"
