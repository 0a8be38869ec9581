"""The dock opens a site's tables while a refresh does. In a process of its own, as a failure hangs."""

import lzma
import subprocess
import sys
from pathlib import Path

OPENING = """
import os, sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from qgis.core import QgsApplication
app = QgsApplication([], False)
app.initQgis()
from rockstrain.processing.site.package import open_table
path = Path(sys.argv[1])
shown = open_table(path, "tests")
def count(table):
    return len(list(open_table(path, table).getFeatures()))
print(sum(map(bool, ThreadPoolExecutor(3).map(count, ["rockstrain_info", "tests", "results"] * 80))), flush=True)
os._exit(0)
"""


def test_threads_that_open_one_site_together_do_not_lock_up(tmp_path):
    path = tmp_path / "site.gpkg"
    path.write_bytes(lzma.decompress(Path(__file__).with_name("site_format_1.gpkg.xz").read_bytes()))
    assert subprocess.check_output([sys.executable, "-c", OPENING, path], timeout=300).split() == [b"240"]
