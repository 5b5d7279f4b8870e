"""The findings, with buttons that act on them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPlainTextEdit, QPushButton, QVBoxLayout, QWidget

from ..algorithms.text import in_language, tr
from ..engine import Finding
from ..engine.runtime import gravest_first
from .copy_command import CopyCommandButton

_LINES = 5


class FindingsPanel(QWidget):
    """`shown` and `left_out` give the suspect points' feature ids; `trimmed` asks to map only the sampled area."""

    shown, left_out, trimmed = pyqtSignal(list), pyqtSignal(list), pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.text, self._suspects = QPlainTextEdit(), list[int]()
        self.text.setReadOnly(True)
        self.text.setTabChangesFocus(True)
        self.text.setPlaceholderText(tr("Findings about the data appear here."))
        self.text.setFixedHeight(_LINES * self.fontMetrics().lineSpacing())
        self.show_button, self.leave_button = QPushButton(), QPushButton(tr("Leave them out"))
        self.trim_button = QPushButton(tr("Map only the sampled area"))
        self.command_button = CopyCommandButton()
        self.leave_button.setToolTip(tr("The layer is not changed. To undo this, clear 'Points to leave out'."))
        self.show_button.clicked.connect(self._on_show)
        self.leave_button.clicked.connect(self._on_leave)
        self.trim_button.clicked.connect(self.trimmed)
        layout, buttons = QHBoxLayout(self), QVBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text, 1)
        layout.addLayout(buttons)
        buttons.setSpacing(2)
        for button in (self.show_button, self.leave_button, self.trim_button, self.command_button):
            button.setAutoDefault(False)
            buttons.addWidget(button)
        self.display([])

    def display(self, findings: Sequence[Finding], problem: str = "") -> None:
        """Show any `problem`, then the findings from the gravest, and the buttons that apply to them."""
        lines = [in_language(problem)] if problem else []
        lines += [("⚠ " if item.is_warning else "") + str(item) for item in gravest_first(findings)]
        self.show_lines(lines)
        self._suspects = sorted({identifier for item in findings for identifier in item.suspects})
        self.show_button.setText(tr("Zoom to suspect points ({count})").format(count=len(self._suspects)))
        self.show_button.setVisible(bool(self._suspects))
        self.leave_button.setVisible(bool(self._suspects))
        self.trim_button.setVisible(any(item.code == "unsampled-area" for item in findings))

    def show_lines(self, lines: Sequence[str]) -> None:
        """Replace the text with lines that are already in the user's language."""
        self.text.setPlainText("\n".join(lines))
        self.command_button.offer_for("\n".join(lines))

    def _on_show(self) -> None:
        self.shown.emit(self._suspects)

    def _on_leave(self) -> None:
        self.left_out.emit(self._suspects)
