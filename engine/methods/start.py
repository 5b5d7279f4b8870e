"""What a fit takes over from an earlier one."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ..runtime import tr_later

PARAMETERS = tr_later("the fitted parameters")


@dataclass(frozen=True)
class Start:
    """The `parameters` of an earlier model of the same method, if there is one. A search may begin from them.

    If the fit `may_keep` them, it need not search. One that `is_draft` makes no map, and may take short cuts. `kept`
    gathers what the fit did take over, in words, so that a validation can say so.
    """

    parameters: Any = None
    may_keep: bool = False
    is_draft: bool = False
    kept: set[str] = field(default_factory=set)

    def keep(self, otherwise: Any = None) -> Any:
        """The parameters, which then count as kept; or `otherwise`, if there are none or they must be fitted again."""
        if not self.may_keep or self.parameters is None:
            return otherwise
        self.kept.add(PARAMETERS)
        return self.parameters

    def of(self, parameters: Any) -> Start:
        """The same start for a part of the model, which has these `parameters`."""
        return replace(self, parameters=parameters)

    @property
    def is_hurried(self) -> bool:
        """Whether it is one of more folds than can be afforded, so that even approximate predictions will do."""
        return self.is_draft and self.may_keep
