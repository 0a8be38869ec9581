"""How far the map can be trusted on generated ground with biased, noisy cores.

Each site draws its own bias, evenly in the logarithm from 0.7 to 7. The exit status is 1 if a case's intervals miss
85-95 %, or 2 % or more of its stable stations are truly critical.
"""

import argparse
import logging
import sys

import pandas as pd

from rockstrain.core.example.random_cores import drill_cores
from rockstrain.core.example.random_ground import RandomGround
from rockstrain.core.progress import PythonLog
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.screening import Options, screen_route

#: The holes with field tests, and the median of the true ratio.
CASES = ((0, 1.6), (0, 5.0), (3, 1.6), (3, 5.0), (10, 1.6))
CORED_HOLES = 20


def screened(seed, seeds, field_holes, median):
    truth = RandomGround(seed, median=median, spread=0.6)
    cores = drill_cores(truth, CORED_HOLES, 0.7 * 10 ** ((seed + 0.5) / seeds))
    results = truth.investigate(field_holes) if field_holes else RESULTS.frame()
    stations = screen_route(truth.route, results, Options(step=40), PythonLog(), given=cores).stations
    return stations.assign(truth=truth.ratio(stations[[X, Y, Z]].to_numpy()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20)
    seeds, missed = parser.parse_args().seeds, False
    logging.disable()
    print("| Holes with field tests | Median ratio | Held % | Below % | Stable % | Stable but critical % |")
    print("|---" * 6 + "|")
    for case in CASES:
        found = pd.concat(screened(seed, seeds, *case) for seed in range(seeds))
        both, stable = found.dropna(subset=["ratio_hi"]), found["class"] == "stable"
        held, false = (
            both["truth"].between(both["ratio_lo"], both["ratio_hi"]).mean(),
            (found["truth"][stable] < 1).mean(),
        )
        shares = held, (both["truth"] < both["ratio_lo"]).mean(), stable.mean(), false
        print(f"| {case[0]} | {case[1]} | " + " | ".join(f"{100 * share:.1f}" for share in shares) + " |", flush=True)
        missed |= not 0.85 <= held <= 0.95 or false >= 0.02
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
