"""Settlement and apparent modulus against the width of the plate, with and without joints."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace

import pandas as pd

from ..errors import InputError
from ..formats.numbers import parse_number
from ..i18n import tr
from ..progress import Progress, portion, silent
from ..tables import plates
from .joint_law import GN_M3, JointLaw, JointSet
from .plate_model import STEPS, Loading, PlateModel, load_levels, load_plate
from .plate_moduli import plate_modulus

#: Joints can be smeared into a continuum when about this many lie under the plate. Iwata leaves the number open.
JOINTS_UNDER_PLATE = 5
MAX_WIDTHS = 100
MAX_SETS = 36


@dataclass(frozen=True)
class WidthRun:
    """One width of plate on the jointed rock, and on the same rock without its joints."""

    model: PlateModel
    pressure: float
    jointed: Loading
    elastic: Loading

    def apparent_modulus(self, loading: Loading) -> float:
        """The circular plate's formula with the strip's settlement, as in Iwata's equation 10. Not the rock's E."""
        return plate_modulus(loading.width, self.model.rock.poisson, self.pressure / loading.settlement)


def run_widths(
    model: PlateModel, widths: Sequence[float], pressure: float, steps: int = STEPS, progress: Progress = silent
) -> list[WidthRun]:
    levels, runs = load_levels(pressure, steps), []
    for count, width in enumerate(widths):
        own = portion(progress, count / len(widths), (count + 1) / len(widths))
        # Without joints every stress stays in proportion to the load, so one step is exact.
        elastic = load_plate(model.without_joints(), width, [pressure], portion(own, 0, 0.1))
        jointed = load_plate(model, width, levels, portion(own, 0.1, 1)) if model.rock.sets else elastic
        runs.append(WidthRun(model, pressure, jointed, elastic))
    return runs


def few_joints(width: float, spacing: float) -> bool:
    """Whether a plate is too narrow for its joints to act as a continuum.

    >>> few_joints(0.6, 1.2), few_joints(6, 1.2)
    (True, False)
    """
    return width / spacing < JOINTS_UNDER_PLATE - 1e-9


def summary(runs: Sequence[WidthRun]) -> pd.DataFrame:
    """The scale effect table: a row for each width."""
    return plates.SCALE_EFFECT.frame(_row(run) for run in runs)


def _row(run: WidthRun) -> dict[str, object]:
    jointed, elastic, sets = run.jointed, run.elastic, run.model.rock.sets
    spacing = max((joints.spacing for joints in sets), default=math.nan)
    messages, flags = [jointed.problem or elastic.problem], []
    if jointed.near_failure and not jointed.problem:
        flags.append(plates.NEAR_FAILURE)
        messages.append(tr("The joints slip or open widely at this pressure, so the real settlement may be greater."))
    if few_joints(jointed.width, spacing):
        flags.append(plates.FEW_JOINTS)
        text = tr(
            "A {width:g} m plate spans fewer than {count} joint spacings of {spacing:g} m, so the rock is not a "
            "continuum at this scale and the real settlement depends on where the joints lie."
        )
        messages.append(text.format(width=jointed.width, count=JOINTS_UNDER_PLATE, spacing=spacing))
    return {
        "width_m": jointed.width,
        "settlement_mm": 1000 * jointed.settlement,
        "e_apparent_mpa": run.apparent_modulus(jointed),
        "e_elastic_mpa": run.apparent_modulus(elastic),
        "elastic_mm": 1000 * elastic.settlement,
        "e_ratio": elastic.settlement / jointed.settlement,
        "edge_ratio": jointed.edge_stress / elastic.edge_stress,
        "pressure_mpa": run.pressure,
        "spacing_m": spacing,
        "joint_sets": "; ".join(f"{joints.dip_deg:g}/{joints.spacing:g}" for joints in sets) or "none",
        "e_rock_mpa": run.model.rock.modulus,
        "status": plates.NOT_CONVERGED if jointed.problem else plates.CONVERGED,
        "flags": ",".join(flags) or None,
        "message": " ".join(filter(None, messages)) or None,
    }


def profiles(runs: Sequence[WidthRun]) -> pd.DataFrame:
    """The settlement of the surface at the full load, for each width. It is empty where that was not reached."""
    frames = [
        pd.DataFrame(
            {
                "width_m": run.jointed.width,
                "x_m": run.jointed.grid.x,
                "settlement_mm": math.nan if run.jointed.problem else 1000 * run.jointed.profiles[-1],
                "elastic_mm": math.nan if run.elastic.problem else 1000 * run.elastic.profiles[-1],
            }
        )
        for run in runs
    ]
    return plates.SETTLEMENT_PROFILES.complete(pd.concat(frames, ignore_index=True))


def parse_widths(text: str) -> list[float]:
    """Widths in metres, in the order given. Where semicolons part them, a comma is a decimal comma.

    >>> parse_widths("0.6, 6 30"), parse_widths("0,6; 6")
    ([0.6, 6.0, 30.0], [0.6, 6.0])
    """
    text = unicodedata.normalize("NFKC", text).strip().strip("[]()")
    cells = [cell for cell in re.split(r"[;\s]+" if ";" in text else r"[,、\s]+", text) if cell]
    widths = [parse_number(cell) for cell in cells]
    if not widths or not all(width > 0 for width in widths):
        problem = tr("The widths '{text}' are not all numbers above zero. Write them in metres, as in 0.6,6,30.")
        raise InputError(problem.format(text=text))
    if len(widths) > MAX_WIDTHS:
        raise InputError(tr("Give at most {limit} widths in one run.").format(limit=MAX_WIDTHS))
    return widths


def parse_sets(text: str, law: JointLaw) -> tuple[JointSet, ...]:
    """Joint sets written as dip/spacing or dip/spacing/Kni/Ksi (GN/m³), parted by semicolons; or "none".

    >>> [(joints.dip_deg, joints.spacing, joints.law.kni) for joints in parse_sets("10/0.5; 80/2/4/1", JointLaw())]
    [(10.0, 0.5, 10000.0), (80.0, 2.0, 4000.0)]
    """
    text = unicodedata.normalize("NFKC", text).strip()
    if text.casefold() == "none":
        return ()
    sets = []
    for entry in re.split(r"[;\n][;\s]*", text.strip("; ")):
        numbers = [parse_number(cell) for cell in entry.split("/")]
        if len(numbers) not in (2, 4) or any(map(math.isnan, numbers)):
            problem = tr(
                "The joint set '{entry}' cannot be read. Write dip/spacing for each set, as in '0/1.2; 90/0.6', "
                "or dip/spacing/Kni/Ksi, or 'none'."
            )
            raise InputError(problem.format(entry=entry.strip()))
        own = replace(law, kni=numbers[2] * GN_M3, ksi=numbers[3] * GN_M3) if len(numbers) == 4 else law
        sets.append(JointSet(numbers[0], numbers[1], own))
    if len(sets) > MAX_SETS:
        raise InputError(tr("Give at most {limit} joint sets.").format(limit=MAX_SETS))
    return tuple(sets)
