"""Finds every button, tab, link and menu entry of the plugin as they come and go, and notes which have been used."""

import importlib
import pkgutil
import re
from functools import partial

from hand import ancestors
from qgis import utils
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAction,
    QApplication,
    QDialogButtonBox,
    QLabel,
    QLineEdit,
    QTabBar,
    QTableView,
    QWidget,
)

_NAME = "name in the census"

found, used, widget_classes = set(), set(), set()
_before = set()


def begin():
    """Call before the plugin is installed. Whatever is in the main window by then is QGIS's."""
    _before.update(map(sip.unwrapinstance, utils.iface.mainWindow().findChildren((QAction, QAbstractButton))))


def is_ours(item):
    return type(item).__module__.startswith("geostatmap.")


def _is_added(item):
    return sip.ispycreated(item) and sip.unwrapinstance(item) not in _before


def name_of(control):
    """The same for one control in every method's form, and in each new window."""
    if control.property(_NAME):
        return control.property(_NAME)
    owners = [widget for widget in ancestors(control) if is_ours(widget)]
    owner = (owners[-1].objectName() or type(owners[-1]).__name__) if owners else "main window"
    text = re.sub(r"&| \(\d+\)", "", control.text()) if hasattr(control, "text") else ""
    return f"{owner}: {text or control.metaObject().className()}"


def _is_our_button(button):
    """The parts of QGIS's and Qt's own widgets count only if they come into view, and are no mere trimmings."""
    if not is_ours(button.window()):
        return is_ours(button) or (button.window() is utils.iface.mainWindow() and _is_added(button))
    is_part = button.isVisible() and not isinstance(button.parent(), (QLineEdit, QTabBar, QTableView))
    return sip.ispycreated(button) or isinstance(button.parent(), QDialogButtonBox) or is_part


def _is_our_link(label):
    return is_ours(label.window()) and "<a href" in label.text() and label.isVisible()


def _enter(control, name, signal):
    if not control.property(_NAME):
        control.setProperty(_NAME, name)
        found.add(name)
        signal.connect(partial(lambda name, *_: used.add(name), name))


def take():
    """Enters the controls that exist now, hidden ones too."""
    windows = [utils.iface.messageBar(), *filter(is_ours, QApplication.topLevelWidgets())]
    for widget in {item for window in windows for item in (window, *window.findChildren(QWidget))}:
        widget_classes.update(type(widget).__mro__)
        if widget.property(_NAME):
            continue
        if isinstance(widget, QAbstractButton) and _is_our_button(widget):
            _enter(widget, name_of(widget), widget.clicked)
        elif isinstance(widget, QLabel) and _is_our_link(widget):
            _enter(widget, name_of(widget), widget.linkActivated)
        elif isinstance(widget, QTabBar) and is_ours(widget.window()):
            widget.setProperty(_NAME, "tabs")
            tabs = [f"tab: {widget.tabText(index)}" for index in range(widget.count())]
            found.update(tabs)
            widget.tabBarClicked.connect(partial(lambda tabs, index: used.add(tabs[index]), tabs))


def take_main_window():
    """The same for what the plugin has added to QGIS's menus and toolbars. Returns those actions."""
    window = utils.iface.mainWindow()
    for button in filter(_is_our_button, window.findChildren(QAbstractButton)):
        _enter(button, name_of(button), button.clicked)
    actions = [item for item in window.findChildren(QAction) if _is_added(item) and item.menu() is None]
    for action in actions:
        _enter(action, f"action: {action.text()}", action.triggered)
    return actions


def unseen_widget_classes():
    """A window that never opened could hide any number of buttons."""
    package = importlib.import_module("geostatmap.ui")
    names = (item.name for item in pkgutil.walk_packages(package.__path__, "geostatmap.ui."))
    members = (item for name in names for item in vars(importlib.import_module(name)).values())
    classes = {item for item in members if isinstance(item, type) and issubclass(item, QWidget)}
    return sorted(item.__name__ for item in classes - widget_classes if item.__module__.startswith("geostatmap."))
