"""The stations with what the logs say of each: the ground at the face, rockhead and the water."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..geology.model import Geology
from ..tables.schema import X, Y, Z
from ..tables.site import MIXED, ROCK

#: What ``describe_places`` adds. ``logs`` says whether the site has any, and ``free_water`` is a depth in metres.
PLACE_COLUMNS = (
    "ground",
    "material",
    "rockhead_m",
    "water_level_m",
    "water_head_m",
    "guessed",
    "p_soil",
    "logs",
    "free_water",
)


def describe_places(
    stations: pd.DataFrame, geology: Geology, logs: bool, open_water: float | None = None
) -> pd.DataFrame:
    """``open_water`` is the level of a sea or lake, which stands on any ground below it."""
    points, levels = stations[[X, Y, Z]].to_numpy(float), stations["ground_level_m"].to_numpy(float)
    face = geology.face(points, float(stations["diameter_m"].iloc[0]), levels)
    rockhead, water = geology.rockhead(points[:, :2], levels), geology.water_level(points[:, :2], levels)
    level, standing = water["level"].to_numpy(float), water["free_water"].fillna(0).to_numpy(float)
    surface = np.nan if open_water is None else open_water
    flooded = levels < surface
    level, standing = np.where(flooded, surface, level), np.where(flooded, surface - levels, standing)
    guesses = {
        "ground": face["guess"] & face["ground"].notna(),
        "rockhead": rockhead["guess"] & rockhead["level"].notna(),
        "water": water["guess"] & water["level"].notna() & ~flooded,
    }
    return stations.assign(
        ground=face["ground"].to_numpy(object),
        material=face["material"].to_numpy(object),
        rockhead_m=rockhead["level"].to_numpy(float),
        water_level_m=level,
        water_head_m=np.maximum(level - points[:, 2], 0),
        guessed=[",".join(name for name, on in zip(guesses, row) if on) or None for row in zip(*guesses.values())],
        p_soil=face["p_soil"].to_numpy(float),
        logs=logs,
        free_water=standing,
    )


def face_kinds(places: pd.DataFrame) -> np.ndarray:
    """The kind of test that speaks for each place: soil, rock, or "" for any. A mixed face is first taken as rock."""
    kinds = places.reindex(columns=["ground"])["ground"]
    return np.array([ROCK if kind == MIXED else kind if isinstance(kind, str) else "" for kind in kinds], object)
