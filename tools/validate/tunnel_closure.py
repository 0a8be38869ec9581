"""Closure from generated curves against the truth, in ground from sound to extremely squeezing, with K = 1.

The curves come from a numerical integration of the plastic zone, and the interpretation is told neither σh nor φr.
The exit status is 1 if the intervals miss 85-95 %, if under nine in ten stations that close by over 2.5 % get p_squeeze
of 0.5 or more, or if under nine in ten that stay elastic below 0.5 % get 0.05 or less.
"""

import argparse
import logging
import math
import sys
from pathlib import Path

import numpy as np
import pandas as pd

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from curve_studies import integrated_ground

from rockstrain.core import workflow
from rockstrain.core.example.curves import Procedure, generate_record
from rockstrain.core.example.random_ground import RandomGround
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tables.site import BOREHOLES, REJECTED, STRATA
from rockstrain.core.tunnel.convergence import GroundCurve

LENGTH, HOLES, LEVELS, RADIUS = 600.0, 6, (-4.0, 4.0), 5.0


def site(seed, seeds):
    """The competence σcm/pv of the sites runs from 0.1 to 4. Along each, c and E vary together, by about a quarter."""
    rng = np.random.default_rng(seed)
    cover, friction = rng.uniform(80, 250), rng.uniform(22, 38)
    sine = math.sin(math.radians(friction))
    strength = 0.1 * 40 ** ((seed + 0.5) / seeds) * 0.025 * cover
    fields = [
        RandomGround(2 * seed + own, spread=spread, median=1, length=LENGTH) for own, spread in enumerate((0.25, 0.12))
    ]
    stiffness = rng.uniform(150, 400) * (strength + 0.3 * 0.025 * cover)

    def truth(points):
        quality, own = (field.ratio(points) for field in fields)
        return strength * (1 - sine) / (2 * math.cos(math.radians(friction))) * quality, stiffness * quality**0.7 * own

    residual = math.sin(math.radians(min(rng.normal(30, 3), friction)))
    dilation = math.degrees(math.asin((sine - residual) / (1 - sine * residual)))
    points = np.array([(x, 0, z) for x in (np.arange(HOLES) + 0.5) * LENGTH / HOLES for z in LEVELS])
    tests, readings = [], []
    for (x, y, z), cohesion, modulus in zip(points, *truth(points)):
        name, depth = f"{x:.0f}@{z:g}", cover + RADIUS - z
        response, pf = integrated_ground(cohesion, friction, 0.025 * depth, dilation)
        procedure = Procedure(pf * rng.uniform(1.8, 2.5), 0.025 * depth * rng.uniform(0.7, 1.1), readings=150)
        record = generate_record(modulus / 2.6, response, procedure, rng)
        tests.append({"test_id": name, "hole_id": f"{x:.0f}", "depth_m": depth, X: x, Y: y, Z: z, "level_m": z})
        readings.append(pd.DataFrame({"test_id": name, "pressure_mpa": record.pressure, "radius_mm": record.radius}))
    given = workflow.Site(BOREHOLES.frame(), STRATA.frame(), pd.DataFrame(tests), pd.concat(readings), REJECTED.frame())
    axis, top = [(0, 0, 0), (LENGTH, 0, 0)], [(0, cover + RADIUS), (LENGTH, cover + RADIUS)]
    stations = workflow.screen_tunnel(given, workflow.interpret(given), axis, 2 * RADIUS, top, step=40)
    cohesion, modulus = truth(stations[[X, Y, Z]].to_numpy())
    curve = GroundCurve(modulus, 0.3, 0.025 * cover, cohesion, friction)
    return stations.assign(
        seed=seed, truth=100 * curve.closure(), elastic=curve.critical <= 0, needs=curve.pressure_for(0.01)
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--sites", type=int, default=60)
    sites = parser.parse_args().sites
    logging.disable()
    found = pd.concat([site(seed, sites) for seed in range(sites)], ignore_index=True)
    found["below"], found["above"] = found["truth"] < found["conv_lo_pct"], found["truth"] > found["conv_hi_pct"]
    given = found[found["p_squeeze"].notna()]
    print(f"{len(given)} of {len(found)} stations have a closure.")
    print(
        "| True closure % | Stations | Held % | Truth above % | Median over truth | Mean p_squeeze |\n"
        + "|---" * 6
        + "|"
    )
    for span, own in given.groupby(pd.cut(given["truth"], [0, 0.5, 1, 2.5, 10, np.inf]), observed=True):
        held, ratio = 1 - (own["below"] | own["above"]).mean(), (own["conv_pct"] / own["truth"]).median()
        figures = f"{100 * held:.0f} | {100 * own['above'].mean():.0f} | {ratio:.2f} | {own['p_squeeze'].mean():.2f}"
        print(f"| {span.left:g} to {span.right:g} | {len(own)} | {figures} |")
    held = 1 - (given["below"] | given["above"]).mean()
    caught = (found["p_squeeze"][found["truth"] > 2.5] >= 0.5).mean()
    cleared = (found["p_squeeze"][found["elastic"] & (found["truth"] < 0.5)] <= 0.05).mean()
    print(
        f"Held {100 * held:.1f} %; squeezing caught {100 * caught:.1f} %; elastic ground cleared {100 * cleared:.1f} %"
    )
    return int(not (0.85 <= held <= 0.95 and caught >= 0.9 and cleared >= 0.9))


if __name__ == "__main__":
    sys.exit(main())
