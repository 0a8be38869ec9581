"""The assumptions that hold unless the user gives others, and the values that each may take."""

from __future__ import annotations

import math
from numbers import Real

from .errors import InputError
from .i18n import tr

#: Poisson's ratio, the overburden's unit weight in kN/m³, K at the tunnel, and the metres between stations.
POISSON, UNIT_WEIGHT, LATERAL_RATIO, STEP = 0.3, 25.0, 1.0, 10.0
#: In kN/m³.
WATER_WEIGHT = 9.81
#: Half the width of a 90 % interval, in standard deviations.
Z90 = 1.6448536269514722

#: The least and greatest value of each setting. The algorithms' parameters have the same names in capitals.
LIMITS = {
    "poisson": (0, 0.5),
    "unit_weight": (1, 60),
    "k0": (0, 10),
    "phi_residual": (0, 60),
    "sigma_h_uncertainty": (0, 1),
    "lateral_ratio": (0, 10),
    "diameter": (0.1, 100),
    "axis_depth": (0.1, 5000),
    "step": (0.01, math.inf),
    "start_chainage": (-1e8, 1e8),
    "max_distance": (0.1, math.inf),
    "vertical_weight": (1, 1000),
    "water_level": (-1000, 9000),
    "support_pressure": (0, 100),
    "strain_limit": (0.001, 50),
    "lining_thickness": (0.01, 5),
    "lining_modulus": (1, 1e6),
    "lining_strength": (0.1, 1000),
    "support_stiffness": (0.01, 1e6),
    "support_capacity": (0.001, 1000),
    "face_distance": (0, 1000),
    "safety_factor": (1, 10),
    "range_horizontal": (0.1, 1e6),
    "range_vertical": (0.1, 1e6),
}


def require_possible(**settings: object) -> None:
    """Refuse a setting that is outside its ``LIMITS``. None stands for one that was left out."""
    for name, value in settings.items():
        if name not in LIMITS or value is None:
            continue
        low, high = LIMITS[name]
        if not (isinstance(value, Real) and low <= float(value) <= high):
            text = tr("{name} cannot be {value}. Give a number from {low:g} to {high:g}.")
            raise InputError(text.format(name=name, value=repr(value), low=low, high=high))
