"""Following QGIS's theme. The plots are drawn for white paper, and turned for a dark theme as they are shown."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QColor, QIcon, QPalette
from qgis.PyQt.QtWidgets import QApplication

#: In a dark theme white becomes the first of these greys, and black the second.
_DARKEST, _LIGHTEST = 34, 245


def is_dark() -> bool:
    return QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def darken(pixels: np.ndarray) -> np.ndarray:
    """RGB values with their lightness turned over and their hue kept, so that blue stays blue.

    >>> darken(np.array([[255, 255, 255], [0, 114, 178]], dtype=np.uint8)).tolist()
    [[34, 34, 34], [97, 192, 245]]
    """
    red, green, blue = (pixels[..., channel].astype(np.int32) for channel in range(3))
    shift = 255 - np.maximum(np.maximum(red, green), blue) - np.minimum(np.minimum(red, green), blue)
    return (_DARKEST + (pixels + shift[..., None]) * (_LIGHTEST - _DARKEST) // 255).astype(np.uint8)


def themed(colour: str | QColor) -> QColor:
    """A colour of the plots, as the current theme shows it."""
    given = QColor(colour)
    if not is_dark():
        return given
    return QColor(*darken(np.array([given.getRgb()[:3]], dtype=np.uint8))[0].tolist(), given.alpha())


def icon(name: str) -> QIcon:
    """One of QGIS's own icons."""
    return QgsApplication.getThemeIcon(f"/{name}.svg")
