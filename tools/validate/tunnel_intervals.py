"""How often the 90 % intervals of tunnel_stability hold the true ratio, on generated random ground.

A station that rests on bounds alone has no upper end, so its interval should hold 95 %, not 90 %. The exit status is 1
if, with 20 holes and at most half bounds, the intervals with both ends miss 85-95 % in any case, or those with no upper
end miss 90-99 %. The latter are judged together, as most cases have only a few.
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
        figures = held[both].mean(), held[~both].mean(), 1 - both.mean(), low.mean(), chance.mean(), critical.mean()
        cells = " | ".join(f"{100 * share:.1f}".replace("nan", "–") for share in figures)
        print(f"| {name} | {bounds} | {cells} |", flush=True)
        shares.append((held[both].mean(), held[~both].sum(), (~both).sum()))
    return shares


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20)
    seeds = parser.parse_args().seeds
    print("| Ground | Bounds | Held % | Held, no upper end % | No upper end % | Below % | p_critical % | Critical % |")
    print("|---" * 8 + "|")
    closed, held, count = np.concatenate([report(name, SURVEYS, seeds) for name in GROUNDS]).T
    report("ranges 300/30 m", HARDER, seeds)
    share = held.sum() / count.sum()
    print(f"Of {count.sum():.0f} intervals with no upper end, {100 * share:.1f} % hold.")
    return int(not (((closed >= 0.85) & (closed <= 0.95)).all() and 0.90 <= share <= 0.99))


if __name__ == "__main__":
    sys.exit(main())
