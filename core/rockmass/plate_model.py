"""A strip plate on jointed rock in plane strain, after Iwata, Sasaki and Yoshinaka. MPa and metres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, portion, silent
from .fe_materials import RESIDUAL_SHARE, Contact, Solid
from .fe_mesh import IWATA_DIVISIONS, PLATE_ROWS, Grid, contacts, plate_grid, rectangles, tributary
from .fe_solver import BandedEquations, NotConverged, Part, State, Structure
from .joint_law import JointLaw

#: The mesh at Iwata's resolution has 2,500 elements. One four times as fine has 40,000 and needs about 1 GB.
MAX_ELEMENTS = 45_000
MAX_STEPS = 2_000
#: Load steps that grow as the joints stiffen: this many do as well as Iwata's 150 even ones.
STEPS = 16
#: The load, as a share of the whole, above which the steps grow in proportion to it.
FIRST_LOAD = 1 / 300
WEIGHT_LEVELS = (0.03, 0.1, 0.35, 1.0)
#: The closed contact is as stiff as a layer of the intact rock this many plate widths thick.
CONTACT_THICKNESS = 1 / 500
#: A plate that sinks by this share of its width has failed, and small-strain theory no longer holds.
FAILURE_SETTLEMENT = 0.1
#: Where the residual stiffness did this share of the last step's work, real joints would let the plate sink further.
NEAR_FAILURE_SHARE = 0.01


@dataclass(frozen=True)
class Plate:
    """An elastic, weightless plate whose thickness is a share of its width. The defaults are Iwata's steel."""

    modulus: float = 200_000.0
    poisson: float = 0.3
    thickness: float = 1 / 6
    friction_deg: float = 30.0


@dataclass(frozen=True)
class PlateModel:
    """The ground, the plate (None presses on the rock directly) and the mesh, for any width."""

    rock: Solid
    plate: Plate | None = Plate()
    #: MN/m³.
    unit_weight: float = 0.025
    #: Plate widths of rock beside and below the plate.
    extent: float = 5.0
    divisions: int = IWATA_DIVISIONS

    def __post_init__(self) -> None:
        if not (self.divisions >= 2 and 0 < self.extent < math.inf and self.unit_weight >= 0):
            raise InputError(tr("The model needs at least 2 elements under the plate, and rock beside and below it."))
        if self.plate is not None and not (self.plate.thickness > 0 and 0 < self.plate.friction_deg < 90):
            raise InputError(tr("The plate needs a thickness above zero and a friction angle between 0 and 90°."))
        if self.divisions**2 > MAX_ELEMENTS or plate_grid(1, self.extent, self.divisions).ground.size > MAX_ELEMENTS:
            text = tr("The mesh would have over {limit:,} elements. Use fewer under the plate, or a smaller domain.")
            raise InputError(text.format(limit=MAX_ELEMENTS))

    def without_joints(self) -> PlateModel:
        return replace(self, rock=replace(self.rock, sets=()))


@dataclass(frozen=True)
class Loading:
    """What the load did, apart from the rock's own weight. If ``problem`` has a text, it stopped short."""

    width: float
    grid: Grid
    pressures: np.ndarray
    #: Settlement of the rock's surface: a row for each pressure reached, a column for each of ``grid.x``.
    profiles: np.ndarray
    #: Total (σx, σy, τxy) at the last pressure reached, by column and row of the ground's elements.
    stress: np.ndarray
    opened: np.ndarray
    slipping: np.ndarray
    #: Normal and shear stress under the plate, at ``grid.x[grid.loaded]``. Empty without a plate.
    contact: np.ndarray
    near_failure: bool
    problem: str = ""

    @property
    def settlements(self) -> np.ndarray:
        """Under the plate's centre, at each pressure reached."""
        return np.array([np.interp(0, self.grid.x, profile) for profile in self.profiles])

    @property
    def settlement(self) -> float:
        """Under the plate's centre at the full load; NaN if that was not reached."""
        return math.nan if self.problem else float(self.settlements[-1])

    @property
    def major_stress(self) -> np.ndarray:
        x, y, shear = np.moveaxis(self.stress, -1, 0)
        return (x + y) / 2 + np.hypot((x - y) / 2, shear)

    @property
    def edge_stress(self) -> float:
        """The greatest σ1 in the top row of elements, which is at an edge. It grows as the mesh is refined."""
        return math.nan if self.problem else float(self.major_stress[:, 0].max())


def load_levels(pressure: float, steps: int = STEPS) -> np.ndarray:
    """Pressures that rise in small steps while the joints are soft, and in large ones later.

    >>> load_levels(3, 4).round(2).tolist()
    [0.03, 0.16, 0.71, 3.0]
    """
    if not (0 < pressure < math.inf and 1 <= steps <= MAX_STEPS):
        text = tr("The pressure must be above zero, and the number of load steps from 1 to {limit:,}.")
        raise InputError(text.format(limit=MAX_STEPS))
    levels = np.expm1(np.linspace(0, math.log1p(1 / FIRST_LOAD), steps + 1)[1:])
    return pressure * (levels / levels[-1])


def load_plate(
    model: PlateModel,
    width: float,
    pressures: Sequence[float] | np.ndarray,
    progress: Progress = silent,
    equations: type[BandedEquations] = BandedEquations,
) -> Loading:
    """Let the rock settle under its own weight, place the plate, and raise the pressure on it."""
    if not 0 < width < math.inf:
        raise InputError(tr("A plate's width must be above zero, not {width:g} m.").format(width=width))
    grid = plate_grid(width, model.extent, model.divisions)
    ground = Part(rectangles(grid.x, grid.y, grid.ground), model.rock)
    weight, load = np.zeros((2, grid.dof_count))
    weight[2 * grid.ground + 1] = model.unit_weight * np.outer(tributary(grid.x), tributary(grid.y))
    pressed = grid.ground[grid.loaded, 0] if model.plate is None else grid.plate[:, 0]
    load[2 * pressed + 1] = tributary(grid.x[grid.loaded])
    bare = Structure([ground], grid.dof_count, grid.supports, equations)
    whole = Structure([ground, *_plate_parts(model, width, grid)], grid.dof_count, grid.supports, equations)

    state, problem = whole.at_rest(), ""
    profiles: list[np.ndarray] = []
    try:
        levels = WEIGHT_LEVELS if model.rock.sets else [1.0]
        *_, heavy = bare.load(bare.at_rest(), 0 * weight, weight, levels, portion(progress, 0, 0.1))
    except NotConverged:
        problem = tr("The analysis did not converge under the rock's own weight. Check the joints' strength.")
    else:
        state = State(state.displacement, heavy.stresses + state.stresses[1:], heavy.drifts + state.drifts[1:])
        try:
            for reached in whole.load(state, weight, load, list(pressures), portion(progress, 0.1, 1)):
                profile = reached.displacement[2 * grid.ground[:, 0] + 1]
                if profile.max() > FAILURE_SETTLEMENT * width:
                    raise NotConverged(pressures[len(profiles) - 1] if profiles else 0, collapsed=True)
                state = reached
                profiles.append(profile)
        except NotConverged as stop:
            problem = _explain(stop)

    shape = (len(grid.x) - 1, len(grid.y) - 1)
    opened, slipping = (flags.reshape(shape) for flags in model.rock.states(state.stresses[0]))
    return Loading(
        width,
        grid,
        np.array(pressures[: len(profiles)], dtype=float),
        np.reshape(profiles, (-1, len(grid.x))),
        state.stresses[0][:, :3].reshape(*shape, 3),
        opened,
        slipping,
        np.empty((0, 2)) if model.plate is None else state.stresses[-1],
        state.residual_share > NEAR_FAILURE_SHARE,
        problem,
    )


def _plate_parts(model: PlateModel, width: float, grid: Grid) -> list[Part]:
    plate, x = model.plate, grid.x[grid.loaded]
    if plate is None:
        return []
    body = rectangles(x, np.linspace(-plate.thickness * width, 0, PLATE_ROWS + 1), grid.plate)
    stiffness = model.rock.modulus / (CONTACT_THICKNESS * width)
    law = JointLaw(stiffness, stiffness, math.inf, 0, plate.friction_deg, exponent=0, failure_ratio=0, floor=1e-9)
    residual = min([RESIDUAL_SHARE * model.rock.modulus / width, *map(model.rock.residual, model.rock.sets)])
    return [
        Part(body, Solid(plate.modulus, plate.poisson)),
        Part(contacts(x, grid.plate[:, -1], grid.ground[grid.loaded, 0]), Contact(law, residual)),
    ]


def _explain(stop: NotConverged) -> str:
    if stop.collapsed:
        text = tr(
            "The analysis did not converge beyond {pressure:.3g} MPa: the ground gives way under the plate. "
            "Lower the pressure, or check the joints' strength and stiffness."
        )
    else:
        text = tr(
            "The analysis did not converge beyond {pressure:.3g} MPa. The joints may be close to giving way: "
            "lower the pressure, or try more load steps."
        )
    return text.format(pressure=stop.reached)
