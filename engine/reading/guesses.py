"""The one rule for guesses that move a point, change a value or a type, or drop a row.

The names and the values must both speak for it. Otherwise the data stays as written, or the user is asked. A guess that
is made is reported, and the user's own answer always wins.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from ..runtime import Finding, GeostatError, notice, require, tr, warning

_ANSWER = re.compile(r"= ?(yes|no) ?(?:[;,]|$)", re.IGNORECASE)


def is_justified(by_names: bool, by_values: bool, answer: bool | None = None) -> bool:
    """Whether to act on a guess, given what speaks for it and the user's `answer`, if there is one."""
    return by_names and by_values if answer is None else answer


class Guess(NamedTuple):
    """A `claim` about a file, as a clause, with what speaks for it.

    The user answers by its `name`, which is a kind, or a kind and a column: "west" or "dates:Fecha". `code` is that of
    its finding. One that `must_be_settled` would leave a wrong result that nobody sees, so doubt is a question. One
    that `is_quiet` has nothing for it, and is only there for the user to make. Any `advice` names a third way.
    """

    name: str
    claim: str
    by_names: bool
    by_values: bool
    code: str = "table-read"
    must_be_settled: bool = False
    is_grave: bool = False
    is_quiet: bool = False
    advice: str = ""

    @property
    def question(self) -> str:
        """The claim, to be answered with yes or no."""
        return tr("Is it true that {claim}?").format(claim=self.claim)

    def advised(self, text: str) -> str:
        """The text, and then any advice."""
        return f"{text} {self.advice}".rstrip()


class Question(GeostatError):
    """The file can be read in several ways. `setting` names the parameter that decides."""

    def __init__(self, message: str, setting: str) -> None:
        super().__init__(message)
        self.setting = setting


class Guesses:
    """Settles the guesses of one reading. `answers` is text such as "west=no; dates:Fecha=yes".

    `outcomes` has each guess that came up: whether it was made, or None for the one that was asked about.
    `findings` has all that the user should hear of the reading, among which are the `reports` of those outcomes.
    """

    def __init__(self, answers: str = "") -> None:
        *parts, rest = _ANSWER.split(" ".join(answers.split()))
        text = tr("'Guesses' cannot be read: '{answers}'. Write it as the log does, such as 'west=no; totals=yes'.")
        require(not rest, text.format(answers=answers[:80]))
        self._answers = {name.strip().casefold(): word.lower() == "yes" for name, word in zip(parts[::2], parts[1::2])}
        self.outcomes: dict[Guess, bool | None] = {}
        self.findings: list[Finding] = []
        self.reports: set[Finding] = set()

    def settle(self, guess: Guess) -> bool:
        """Whether to act on the guess. Raises a `Question` if it must be settled and the evidence is not enough."""
        name = guess.name.casefold()
        answer = self._answers.get(name, self._answers.get(name.partition(":")[0]))
        is_made = is_justified(guess.by_names, guess.by_values, answer)
        yes, no = f"'{guess.name}=yes'", f"'{guess.name}=no'"
        if answer is None and not is_made and guess.must_be_settled:
            self.outcomes[guess] = None
            text = tr("{question} Set 'Guesses' to {yes} or {no}.").format(question=guess.question, yes=yes, no=no)
            raise Question(guess.advised(text), "GUESSES")
        if answer is not None:
            template = tr("You said that {claim}.") if is_made else tr("You denied that {claim}.")
        elif is_made:
            template = tr("It was assumed that {claim}. To undo that, set 'Guesses' to {no}.")
        else:
            template = tr("It was not assumed that {claim}. If that is so, set 'Guesses' to {yes}.")
        text = guess.advised(template.format(claim=guess.claim, yes=yes, no=no))
        if guess not in self.outcomes and (is_made or not guess.is_quiet):
            self.findings.append((warning if guess.is_grave and answer is None else notice)(guess.code, text))
            self.reports.add(self.findings[-1])
        self.outcomes[guess] = is_made
        return is_made

    def has_answer(self, name: str) -> bool:
        """Whether the user spoke of this very guess, which may be one that nothing else suggests."""
        return name.casefold() in self._answers

    def unused(self) -> list[Finding]:
        """A warning for each answer to a guess that never came up, which is probably misspelt."""
        names = {guess.name.casefold() for guess in self.outcomes}
        names |= {name.partition(":")[0] for name in names}
        text = tr("'Guesses' has an answer for '{name}', but this file raises no such guess.")
        return [warning("answer-unused", text.format(name=name)) for name in self._answers if name not in names]
