"""A user's hand: real pointer and key events, sent through the X server by xdotool.

A step that uses it is a coroutine, and QGIS's event loop runs whenever it waits. So it goes on inside a modal dialog.
"""

import subprocess
import time
import types

from in_desktop import PATIENCE_SECONDS
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QCheckBox,
    QDialogButtonBox,
    QFileDialog,
    QListView,
    QMenu,
    QScrollArea,
    QTabWidget,
)


def carry_out(step, meanwhile, picture):
    """Runs the coroutine, and calls `meanwhile` each time that it has waited. A failure leaves a `picture`."""
    loop, failures = QEventLoop(), []

    def resume():
        try:
            meanwhile()
            QTimer.singleShot(round(1000 * step.send(None)), resume)
        except BaseException as end:
            failures.append(end)
            if not isinstance(end, StopIteration):
                photograph(picture)
            loop.quit()
            close_what_is_modal()

    def close_what_is_modal():
        if (window := QApplication.activePopupWidget() or QApplication.activeModalWidget()) is not None:
            failures.append(AssertionError(f"A {type(window).__name__} was left open: {window.windowTitle()}"))
            window.close()
            QTimer.singleShot(0, close_what_is_modal)

    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    QApplication.setDoubleClickInterval(1)
    QTimer.singleShot(0, resume)
    loop.exec()
    for failure in failures:
        if not isinstance(failure, StopIteration):
            raise failure


def photograph(path):
    QApplication.primaryScreen().grabWindow(0).save(str(path))


@types.coroutine
def pause(seconds=0.06):
    yield seconds


async def until(condition, seconds=PATIENCE_SECONDS):
    """Returns what the condition gives, once that is true."""
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        assert time.monotonic() < deadline, f"It did not happen in {seconds} s."
        await pause(0.02)
    return outcome


async def leading_to(signal, action):
    """Awaits the action and then the signal, whose arguments it returns."""
    heard = []

    def hear(*arguments):
        heard.append(arguments)

    signal.connect(hear)
    await action
    return (await until(lambda: heard))[0]


async def _send(*words):
    subprocess.run(["xdotool", *map(str, words)], check=True)
    await pause()


async def press(*keys):
    await _send("key", *keys)


async def write(line, text):
    """Replaces what a text box holds."""
    await click(line)
    await press("ctrl+a", "BackSpace")
    await _send("type", "--delay", 2, "--", text)
    await until(lambda: line.text() == text, 10)


async def turn_wheel(widget, point, notches):
    """Downwards if `notches` is positive."""
    place = widget.mapToGlobal(point)
    await _send("mousemove", place.x(), place.y(), "click", "--repeat", abs(notches), "--delay", 1, 4 + (notches > 0))


async def drag(widget, start, end):
    await _point_at(widget, start)
    await _send("mousedown", 1)
    for place in map(widget.mapToGlobal, ((start + end) / 2, end)):
        await _send("mousemove", place.x(), place.y())
    await _send("mouseup", 1)


async def click(widget, point=None):
    """At its middle, or the box of a check box. It is first brought into view, as a user would have to."""
    await _point_at(widget, point)
    await _send("click", 1)


async def _point_at(widget, point):
    await bring_into_view(widget)
    if point is None:
        point = QPoint(7, widget.height() // 2) if isinstance(widget, QCheckBox) else widget.rect().center()

    def is_on_top():
        found = QApplication.widgetAt(widget.mapToGlobal(point))
        return found is not None and (found is widget or widget.isAncestorOf(found))

    if widget.window().windowType() != Qt.WindowType.Popup and not widget.window().isActiveWindow():
        await _send("windowactivate", "--sync", int(widget.window().winId()))
    place = None
    while place != widget.mapToGlobal(point):  # A new window is still being placed, or a form laid out.
        await until(is_on_top, 10)
        place = widget.mapToGlobal(point)
        await _send("mousemove", place.x(), place.y())


def ancestors(widget):
    """From the widget's window down to its parent."""
    return [] if widget.isWindow() else [*ancestors(widget.parentWidget()), widget.parentWidget()]


async def unfold(group):
    await click(next(item for item in group.children() if isinstance(item, QAbstractButton)))
    await until(lambda: not group.isCollapsed(), 10)


async def bring_into_view(widget):
    """Turns to its tab, unfolds its group, and scrolls to it."""
    for outer in ancestors(widget):
        if isinstance(outer, QTabWidget):
            for page in range(outer.count()):
                if page != outer.currentIndex() and outer.widget(page).isAncestorOf(widget):
                    await click(outer.tabBar(), outer.tabBar().tabRect(page).center())
        elif isinstance(outer, QgsCollapsibleGroupBoxBasic) and outer.isCollapsed() and widget.parent() is not outer:
            await unfold(outer)
    assert widget.isVisible(), f"{widget} is hidden."
    for area in (outer for outer in ancestors(widget) if isinstance(outer, QScrollArea)):
        await _scroll_to(area, widget)


async def _scroll_to(area, widget):
    view = area.viewport()
    for _ in range(30):
        level = widget.mapTo(view, widget.rect().center()).y()
        if not view.isAncestorOf(widget) or 4 < level < view.height() - 4:
            return
        # In the middle, where the boxes pass under the pointer.
        await turn_wheel(view, view.rect().center(), round((level - view.height() / 2) / 60))
    raise AssertionError(f"The wheel does not reach {widget}.")


async def choose(box, text):
    """From a drop-down list."""
    assert box.findText(text) >= 0, [box.itemText(row) for row in range(box.count())]
    await click(box)
    view, row = box.view(), box.model().index(box.findText(text), 0)
    await until(view.isVisible, 10)
    view.scrollTo(row)
    await click(view.viewport(), QPoint(20, view.visualRect(row).center().y()))
    await until(lambda: sip.isdeleted(box) or (box.currentText() == text and not view.isVisible()), 10)


async def choose_from_menu(bar, *actions):
    """Each action after the first lies in the menu of the one before."""
    for action in actions:
        await click(bar, bar.actionGeometry(action).center())
        if isinstance(bar := action.menu(), QMenu):
            await until(bar.isVisible, 10)


async def modal(kind):
    """The dialog of this class, once it is on the screen."""
    await until(lambda: isinstance(QApplication.activeModalWidget(), kind), 20)
    dialog = QApplication.activeModalWidget()
    await until(dialog.isActiveWindow, 10)
    return dialog


async def answer(dialog, text):
    """Clicks the dialog's button that has this text."""
    buttons = [button for box in dialog.findChildren(QDialogButtonBox) for button in box.buttons()]
    await click(next(item for item in buttons if item.window() is dialog and item.text().replace("&", "") == text))


async def pick_file(path):
    """Clicks on it in the file dialog that is opening. Finding its folder is Qt's business, and is skipped."""
    dialog = await modal(QFileDialog)
    dialog.setDirectory(str(path.parent))
    dialog.setViewMode(QFileDialog.ViewMode.List)
    view = dialog.findChild(QListView, "listView")

    def entries():
        rows = (view.model().index(row, 0, view.rootIndex()) for row in range(view.model().rowCount(view.rootIndex())))
        return [row for row in rows if row.data() == path.name]

    await until(entries, 10)
    await pause(0.2)  # The list is sorted after it is filled.
    await click(view.viewport(), view.visualRect(entries()[0]).center())
    await answer(dialog, "Open")
    await until(lambda: sip.isdeleted(dialog) or not dialog.isVisible(), 10)
