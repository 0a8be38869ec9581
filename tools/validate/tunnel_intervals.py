"""How often the 90 % intervals of tunnel_stability hold the true ratio, on generated random ground.

A station that rests on bounds alone has no upper end. It counts as held when the truth is above its lower end, and
the stations with both ends are also counted by themselves. An open interval should hold 95 %, not 90 %, so many
such stations raise the share. The exit status is 1 if a case with 20 holes and at most half bounds misses 85-95 %.
"""

import argparse
import sys

import numpy as np
import pandas as pd

from rockstrain.core.example.random_ground import RandomGround
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.evidence import usable_tests
from rockstrain.core.tunnel.ground import Ground
from rockstrain.core.tunnel.stability import Loading, screen

GROUNDS = {
    "ranges 100/10 m": {"horizontal": 100, "vertical": 10},
    "ranges 300/30 m": {},
    "ranges 1000/50 m": {"horizontal": 1000, "vertical": 50},
    "ranges 400/100 m, smooth": {"horizontal": 400, "vertical": 100, "smooth": True},
    "ranges 250/50 m, smooth, no scatter": {"horizontal": 250, "vertical": 50, "smooth": True, "scatter": 0},
    "ranges 500/20 m, spread 1.0, scatter 0.3": {"horizontal": 500, "vertical": 20, "spread": 1.0, "scatter": 0.3},
}
SURVEYS = {
    "none": {"holes": 20},
    "half, limits vary": {"holes": 20, "bounds": 0.5},
    "half, one limit": {"holes": 20, "bounds": 0.5, "limit_spread": 0},
}
HARDER = {
    "84 %, limits vary": {"holes": 20, "bounds": 0.84},
    "none, 3 holes": {"holes": 3},
}


def screened(truth, survey):
    ground = Ground.from_tests(usable_tests(truth.investigate(**survey)).tests)
    stations = screen(truth.route.stations(40), ground, Loading())
    return stations.assign(truth=truth.ratio(stations[[X, Y, Z]].to_numpy()))[stations["ratio_lo"].notna()]


def report(name, surveys, seeds):
    shares = []
    for bounds, survey in surveys.items():
        found = pd.concat(screened(RandomGround(seed, **GROUNDS[name]), survey) for seed in range(seeds))
        low, high = found["truth"] < found["ratio_lo"], found["truth"] > found["ratio_hi"]
        both = found["ratio_hi"].notna()
        held, chance = ~(low | high), found["p_critical"].dropna()
        critical = (found["truth"] < 1)[found["p_critical"].notna()]
        figures = held.mean(), held[both].mean(), 1 - both.mean(), low.mean(), chance.mean(), critical.mean()
        print(f"| {name} | {bounds} | " + " | ".join(f"{100 * share:.1f}" for share in figures) + " |", flush=True)
        shares.append(held.mean())
    return shares


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20)
    seeds = parser.parse_args().seeds
    print("| Ground | Bounds | Held % | Held, both ends % | Bounds only % | Below % | Mean p_critical % | Critical % |")
    print("|---" * 8 + "|")
    shares = np.concatenate([report(name, SURVEYS, seeds) for name in GROUNDS])
    report("ranges 300/30 m", HARDER, seeds)
    return int(not ((shares >= 0.85) & (shares <= 0.95)).all())


if __name__ == "__main__":
    sys.exit(main())
