"""Formula text to a syntax tree, with R's precedence. Nothing in the text is ever run."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import NoReturn

from ..runtime import GeostatError, tr

MAX_LENGTH = 4000
MAX_TOKENS = 500
MAX_NESTING = 20

_NAME = r"[^\W\d][\w.]*"
_TOKEN = re.compile(
    rf"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)|(?P<name>{_NAME}|`[^`]+`)"
    r"|(?P<symbol>\*\*|<=|>=|==|!=|[-+*/:^(),=~<>])"
)
_COMPARISONS = ("<", ">", "<=", ">=", "==", "!=")
_BINDING = {**dict.fromkeys(_COMPARISONS, 1), "+": 2, "-": 2, "*": 3, "/": 3, ":": 4, "^": 6}
_SIGN_BINDING = 5


@dataclass(frozen=True)
class Node:
    """`kind` is number, name, call, option (`k=5`), group (parentheses), sign or operator."""

    kind: str
    value: str
    children: tuple[Node, ...] = ()
    position: int = field(default=0, compare=False)

    def __str__(self) -> str:
        parts = [str(child) for child in self.children]
        if self.kind == "call":
            return f"{self.value}({', '.join(parts)})"
        if self.kind == "operator":
            return (self.value if self.value in "^:/" else f" {self.value} ").join(parts)
        if self.kind == "group":
            return f"({parts[0]})"
        return self.value + ("=" if self.kind == "option" else "") + "".join(parts)

    def names(self) -> list[Node]:
        """The nodes in this tree that name a variable, from left to right. Those in options do not count."""
        if self.kind == "name":
            return [self]
        return [] if self.kind == "option" else [name for child in self.children for name in child.names()]


def fault(position: int, problem: str) -> NoReturn:
    """Raise the error for a `problem` at this `position` in the formula's text, counted from 0."""
    text = tr("The formula has a fault at position {position}: {problem}")
    raise GeostatError(text.format(position=position + 1, problem=problem))


def quoted(name: str) -> str:
    """The name as a formula must write it: in backticks if it has unusual characters."""
    return name if re.fullmatch(_NAME, name) else f"`{name}`"


def _tokens(text: str) -> list[Node]:
    """Leaves of the kinds number, name and symbol, and a last one of the kind end."""
    if len(text) > MAX_LENGTH:
        fault(MAX_LENGTH, tr("it is longer than {most:,} characters. Shorten it.").format(most=MAX_LENGTH))
    tokens: list[Node] = []
    position = 0
    while position < len(text):
        if text[position].isspace():
            position += 1
            continue
        match = _TOKEN.match(text, position)
        if match is None:
            message = tr("{symbol!r} is not allowed here. Put names with unusual characters in backticks.")
            fault(position, message.format(symbol=text[position]))
        if len(tokens) == MAX_TOKENS:
            message = tr("it has more than {most} names, numbers and symbols. Shorten it.").format(most=MAX_TOKENS)
            fault(position, message)
        tokens.append(Node(str(match.lastgroup), "^" if match[0] == "**" else match[0], (), position))
        position = match.end()
    return [*tokens, Node("end", "", (), len(text))]


class _Parser:
    """By operator precedence, from the top down (Pratt, 1973)."""

    def __init__(self, text: str) -> None:
        self._ahead = _tokens(text)[::-1]

    def formula(self) -> Node:
        self._accept("~")
        tree = self._expression(0, 0)
        token = self._ahead[-1]
        if token.value == "~":
            fault(token.position, tr("give only the right-hand side, without the variable and '~'."))
        if token.kind != "end":
            text = tr("'{text}' is unexpected. Join terms with +; put names with spaces in backticks.")
            fault(token.position, text.format(text=token.value))
        return tree

    def _accept(self, symbol: str) -> bool:
        found = self._ahead[-1].value == symbol
        if found:
            self._ahead.pop()
        return found

    def _close(self) -> None:
        if not self._accept(")"):
            fault(self._ahead[-1].position, tr("a closing parenthesis is missing."))

    def _expression(self, binding: int, depth: int) -> Node:
        if depth > MAX_NESTING:
            text = tr("it is nested more than {most} deep. Simplify it.").format(most=MAX_NESTING)
            fault(self._ahead[-1].position, text)
        left = self._operand(depth)
        while _BINDING.get(self._ahead[-1].value, 0) > binding:
            token = self._ahead.pop()
            right_binding = _BINDING[token.value]
            if token.value == "^":  # Powers group from the right.
                right_binding -= 1
            right = self._expression(right_binding, depth + 1)
            left = Node("operator", token.value, (left, right), token.position)
        return left

    def _operand(self, depth: int) -> Node:
        token = self._ahead.pop()
        if token.kind == "number":
            return token
        if token.value in ("-", "+"):
            return Node("sign", token.value, (self._expression(_SIGN_BINDING, depth + 1),), token.position)
        if token.value == "(":
            inner = self._expression(0, depth + 1)
            self._close()
            return Node("group", "", (inner,), token.position)
        if token.kind != "name":
            fault(token.position, tr("a covariate, a number or a function is expected here."))
        name = token.value.strip("`")
        if not self._accept("("):
            return Node("name", name, (), token.position)
        arguments = [self._argument(depth + 1)]
        while self._accept(","):
            arguments.append(self._argument(depth + 1))
        self._close()
        return Node("call", name, tuple(arguments), token.position)

    def _argument(self, depth: int) -> Node:
        value = self._expression(0, depth)
        if value.kind == "name" and self._accept("="):
            return Node("option", value.value, (self._expression(0, depth),), value.position)
        return value


def parse(text: str) -> Node:
    """The syntax tree of a formula's right-hand side. A fault raises a `GeostatError` that gives its position."""
    return _Parser(text).formula()
