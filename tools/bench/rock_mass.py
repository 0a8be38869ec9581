"""How the time for rock mass strength grows with the number of stations and of joints."""

import time

import numpy as np
import pandas as pd

from rockstrain.core.example.triaxial import TriaxialRock
from rockstrain.core.rockmass.wall_strength import add_wall_strength
from rockstrain.core.tables.schema import X, Y, Z

ROCK = TriaxialRock()
LAWS = pd.DataFrame(
    {"joint_deg": angle, "a_peak": ROCK.law(angle).a, "beta_peak": ROCK.law(angle).beta}
    | {"a_res": ROCK.residual.a, "beta_res": ROCK.residual.beta, "phi_res_deg": 30}
    for angle in (None, 30, 45, 60)
)


def seconds(count, per_hole):
    """Stations 10 m apart, a hole every 100 m, and half of the joints without a direction."""
    rng, chainage = np.random.default_rng(0), 10.0 * np.arange(count)
    stations = pd.DataFrame({"chainage_m": chainage, "cover_m": 40.0, X: chainage, Y: 0.0, Z: 0.0})
    joints = pd.DataFrame({X: np.repeat(chainage[::10], per_hole), Y: 20.0, Z: 0.0})
    joints["dip_deg"] = rng.uniform(0, 90, len(joints))
    joints["dip_dir_deg"] = np.where(rng.random(len(joints)) < 0.5, rng.uniform(0, 360, len(joints)), np.nan)
    start = time.process_time()
    add_wall_strength(stations, LAWS, joints)
    return time.process_time() - start


if __name__ == "__main__":
    base = seconds(1000, 50)
    print(f"1,000 stations, 50 joints in each hole: {base:.2f} s of CPU")
    print(f"10 times the stations and holes: {seconds(10_000, 50) / base:.1f} times as long")
    print(f"10 times the joints in each hole: {seconds(1000, 500) / base:.1f} times as long")
