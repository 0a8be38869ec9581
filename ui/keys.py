"""The dock's keys, which win over QGIS's own shortcuts while the dock has the focus."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.PyQt.QtCore import QEvent, QObject, Qt
from qgis.PyQt.QtWidgets import QLineEdit, QWidget

#: These work even while text is typed.
_ALWAYS = ("Up", "Down", "PageUp", "PageDown", "Escape")
_MODIFIERS = (
    ("Ctrl", Qt.KeyboardModifier.ControlModifier),
    ("Alt", Qt.KeyboardModifier.AltModifier),
    ("Meta", Qt.KeyboardModifier.MetaModifier),
    ("Shift", Qt.KeyboardModifier.ShiftModifier),
)


class Keys(QObject):
    """``actions`` are named as in ``Ctrl+Shift+Z``, with Qt's names of the keys."""

    def __init__(self, root: QWidget, actions: Mapping[str, Callable[[], Any]]) -> None:
        super().__init__(root)
        self._actions = dict(actions)
        for widget in root.findChildren(QWidget):
            # An open drop-down list keeps its own keys.
            if widget.window() is root.window() and widget.focusPolicy() != Qt.FocusPolicy.NoFocus:
                widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: Any) -> bool:
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        held = [name for name, modifier in _MODIFIERS if event.modifiers() & modifier]
        for name, action in self._actions.items():
            *modifiers, key = name.split("+")
            if modifiers != held or event.key() != getattr(Qt.Key, f"Key_{key}"):
                continue
            if isinstance(watched, QLineEdit) and name not in _ALWAYS:
                return False
            event.accept()
            if event.type() == QEvent.Type.KeyPress and (name in _ALWAYS or not event.isAutoRepeat()):
                action()
            return True
        return False
