"""Rectangular finite elements for a plate on the ground. x runs from the plate's centre and y down, in metres.

The element is Pian and Sumihara's assumed-stress rectangle: a uniform stress and two bending stresses. It bends
exactly, and does not lock when soft joints leave the rock almost free to shear but not to stretch.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

#: The number of elements across the plate in Iwata's study.
IWATA_DIVISIONS = 48
#: At that resolution each element is this much larger than its neighbour nearer the plate. Rows grow more slowly
#: than columns, as dipping joints lead the load down in narrow bands that coarse rows make too stiff.
GROWTH_SIDEWAYS, GROWTH_DOWN = 1.22, 1.13
#: Rows of elements in the plate. Few are needed, as each bends exactly.
PLATE_ROWS = 2

_XI, _ETA = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])


@dataclass(frozen=True)
class Elements:
    """Like elements: their degrees of freedom, the matrices B from those to strain, and their areas."""

    dofs: np.ndarray
    strain_matrix: np.ndarray
    size: np.ndarray


def rectangles(x: np.ndarray, y: np.ndarray, nodes: np.ndarray) -> Elements:
    """The elements between grid lines, column by column. Node ``nodes[i, j]`` is at (x[i], y[j]).

    Node n moves by the degrees of freedom 2n along x and 2n + 1 along y. Compression is positive.
    """
    corners = np.stack([nodes[:-1, :-1], nodes[1:, :-1], nodes[1:, 1:], nodes[:-1, 1:]], axis=-1).reshape(-1, 4)
    wide, high = (side.reshape(-1, 1) for side in np.meshgrid(np.diff(x), np.diff(y), indexing="ij"))
    matrix = np.zeros((len(corners), 5, 8))
    matrix[:, 0, :4] = matrix[:, 2, 4:] = -_XI / (2 * wide)
    matrix[:, 1, 4:] = matrix[:, 2, :4] = -_ETA / (2 * high)
    matrix[:, 3, :4] = -_XI * _ETA / (2 * math.sqrt(3) * wide)
    matrix[:, 4, 4:] = -_XI * _ETA / (2 * math.sqrt(3) * high)
    return Elements(np.hstack([2 * corners, 2 * corners + 1]), matrix, (wide * high).ravel())


def contacts(x: np.ndarray, upper: np.ndarray, lower: np.ndarray) -> Elements:
    """Springs between pairs of nodes on a level line. Their strains are closure and sliding."""
    dofs = np.column_stack([2 * upper + 1, 2 * lower + 1, 2 * upper, 2 * lower])
    return Elements(dofs, np.tile([[1.0, -1, 0, 0], [0, 0, 1, -1]], (len(x), 1, 1)), tributary(x))


def tributary(lines: np.ndarray) -> np.ndarray:
    """The length that belongs to each node along a line.

    >>> tributary(np.array([0.0, 1.0, 3.0])).tolist()
    [0.5, 1.5, 1.0]
    """
    return np.convolve(np.diff(lines), [0.5, 0.5])


def graded(extent: float, divisions: int, growth: float) -> np.ndarray:
    """Grid lines from 0 to ``extent`` plate widths. Doubling ``divisions`` halves every element, near and far."""
    rate = IWATA_DIVISIONS * math.log(growth)
    span = math.log1p(rate * extent)
    return np.expm1(np.linspace(0, span, max(math.ceil(span / rate * divisions), 2) + 1)) / rate


@dataclass(frozen=True)
class Grid:
    """The ground's grid lines and nodes, and the nodes of a plate over the columns ``loaded``, from its top down."""

    x: np.ndarray
    y: np.ndarray
    loaded: slice
    ground: np.ndarray
    plate: np.ndarray

    @property
    def dof_count(self) -> int:
        return 2 * (self.ground.size + self.plate.size)

    @property
    def supports(self) -> np.ndarray:
        """The degrees of freedom held by roller sides and a fixed base."""
        return np.concatenate([2 * self.ground[[0, -1]].ravel(), 2 * self.ground[:, -1], 2 * self.ground[:, -1] + 1])


def plate_grid(width: float, extent: float, divisions: int) -> Grid:
    """A grid that reaches ``extent`` widths beside and below the plate, numbered by column for a narrow band."""
    away, down = graded(extent, divisions, GROWTH_SIDEWAYS), graded(extent, divisions, GROWTH_DOWN)
    x = width * np.concatenate([-0.5 - away[:0:-1], np.linspace(-0.5, 0.5, divisions + 1), 0.5 + away[1:]])
    loaded = slice(len(away) - 1, len(away) + divisions)
    exists = np.ones((len(x), PLATE_ROWS + 1 + len(down)), dtype=bool)
    exists[:, : PLATE_ROWS + 1] = False
    exists[loaded] = True
    numbers = exists.cumsum().reshape(exists.shape) - 1
    return Grid(x, width * down, loaded, numbers[:, PLATE_ROWS + 1 :], numbers[loaded, : PLATE_ROWS + 1])
