"""Loading code as it behaves with numpy 1 on Windows, whose default integer has 32 bits.

There `int` as a dtype is int32, and so is an array that is made from Python's integers, or is the sum of narrow ones.
Positions, as from `argsort` or `nonzero`, have 64 bits there too. The source is rewritten to that effect as it loads.
"""

import ast
import sys
from importlib.machinery import PathFinder, SourceFileLoader

import numpy as np

_MAKERS = {
    *("arange", "array", "asarray", "atleast_1d", "full", "indices", "permutation", "where"),
    *("append", "concatenate", "hstack", "repeat", "reshape", "stack", "tile"),
}
_ACCUMULATORS = {"sum", "cumsum", "prod", "cumprod", "trace"}


def _is_wide(value):
    if isinstance(value, (list, tuple)):
        return any(map(_is_wide, value))
    return value is np.int64 or (
        isinstance(value, (np.ndarray, np.generic, np.dtype)) and np.result_type(value) == "i8"
    )


def _narrowed(function, *arguments, **settings):
    result = function(*arguments, **settings)
    given = [getattr(function, "__self__", None), arguments, list(settings.values())]
    if not isinstance(result, (np.ndarray, np.generic)) or result.dtype != np.int64 or _is_wide(given):
        return result
    narrow = result.astype(np.int32)
    # A sum wraps round, but a Python integer that is too large gets a wider array.
    return narrow if function.__name__ in _ACCUMULATORS or np.array_equal(narrow, result) else result


class _Rewriter(ast.NodeTransformer):
    def visit_Call(self, call):
        self.generic_visit(call)
        if not isinstance(call.func, ast.Attribute):
            return call
        is_numpys = getattr(call.func.value, "id", "") == "np"
        dtypes = [item.value for item in call.keywords if item.arg == "dtype"]
        for node in dtypes + (call.args if is_numpys or call.func.attr == "astype" else []):
            if isinstance(node, ast.Name) and node.id == "int":
                node.id = "_int32"
        if call.func.attr in _ACCUMULATORS | {"permutation"} or (is_numpys and call.func.attr in _MAKERS):
            return ast.Call(ast.Name("_narrowed", ast.Load()), [call.func, *call.args], call.keywords)
        return call


def run(source, path, names):
    """Runs the source with these global names."""
    names.update(_narrowed=_narrowed, _int32=np.int32)
    exec(compile(ast.fix_missing_locations(_Rewriter().visit(ast.parse(source))), path, "exec"), names)


class _Loader(SourceFileLoader):
    def exec_module(self, module):
        run(self.get_source(self.name), self.path, vars(module))


def install(package):
    """For every module of the package that is imported from now on."""

    class Finder:
        @staticmethod
        def find_spec(name, path, target=None):
            spec = PathFinder.find_spec(name, path) if name.startswith(package) else None
            if spec is not None:
                spec.loader = _Loader(name, spec.origin)
            return spec

    sys.meta_path.insert(0, Finder)
