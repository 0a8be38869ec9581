"""The CPU time of our AGS 4 parser over python-ags4's, on the same files. The target is at most a half.

Both run in the checker's environment, so that they have the same Python and the same pandas.
"""

import os
import subprocess
import sys
import tempfile
import time
from importlib import util
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REAL = Path(os.environ.get("ROCKSTRAIN_DATA") or ROOT.parent / "shared" / "data") / "ags" / "A96_Inv-Aul_SGI.ags"
TESTS, READINGS, REPEATS = 200, 600, 25


def generate(path):
    lines = [
        ["GROUP", "PMTD"],
        ["HEADING", "LOCA_ID", "PMTG_DPTH", "PMTG_TESN", "PMTD_SEQ", "PMTD_TPC", "PMTD_REM", "PMTD_SAME"],
        ["UNIT", "", "m", "", "", "kPa", "", "mm"],
        ["TYPE", "ID", "2DP", "X", "0DP", "1DP", "X", "3DP"],
    ]
    for test in range(TESTS):
        key = [f"BH-{test // 10}", f"{test % 10 * 3 + 2:.2f}", "1"]
        lines += [["DATA", *key, str(n), f"{n * 9.7:.1f}", "", f"{n * 0.004:.3f}"] for n in range(READINGS)]
    path.write_bytes("".join('"' + '","'.join(line) + '"\r\n' for line in lines).encode())


def seconds(read, path):
    start = time.process_time()
    read(str(path))
    return time.process_time() - start


def main():
    if util.find_spec("python_ags4") is None:
        return subprocess.run([Path(sys.prefix) / "checker" / "bin" / "python", __file__], check=False).returncode
    spec = util.spec_from_file_location("rockstrain", ROOT / "__init__.py")
    sys.modules["rockstrain"] = util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["rockstrain"])
    from python_ags4 import AGS4

    from rockstrain.core.formats.ags import read_ags

    worst = 0
    with tempfile.TemporaryDirectory() as folder:
        generated = Path(folder) / f"generated, {TESTS * READINGS} readings"
        generate(generated)
        for path in [generated, *([REAL] if REAL.exists() else [])]:
            readers = (read_ags, AGS4.AGS4_to_dict, AGS4.AGS4_to_dataframe)
            rounds = [[seconds(read, path) for read in readers] for _ in range(REPEATS)]
            ours, to_dict, to_frames = map(min, zip(*rounds))
            print(f"{path.name}: {ours / to_dict:.2f} × AGS4_to_dict, {ours / to_frames:.2f} × AGS4_to_dataframe")
            worst = max(worst, ours / to_dict)
    return int(worst > 0.5)


if __name__ == "__main__":
    sys.exit(main())
