"""A small algorithm with two layers and a file for outputs, to try the writing of outputs on.

As a script it runs in a process of its own, which a test can kill or deny disk space.
"""

import json
import os
import resource
import signal
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException
from qgis_support import make_layer, run, start_qgis

from rockstrain.core.tables.site import READINGS, TESTS
from rockstrain.processing.framework import parameters
from rockstrain.processing.framework.base import Algorithm
from rockstrain.processing.framework.output import Output


class Copy(Algorithm):
    ID, GROUP, TITLE, HELP = "copy_twice_for_testing", "data", "Copy", "Copies tests."
    OUTPUTS = (Output("OUTPUT", TESTS, "The copy."), Output("SECOND", READINGS, "The names alone."))

    def inputs(self):
        return [parameters.source("INPUT", "Input", "Tests."), parameters.file_output("FILE", "File", "Names.", "")]

    def execute(self, run):
        layer = run.read("INPUT", TESTS, ["test_id"])
        run.write("OUTPUT", layer.frame, layer.crs, layer.extra)
        run.write("SECOND", layer.frame)
        run.write_file("FILE", lambda path: Path(path).write_text(" ".join(layer.frame["test_id"])))


def register():
    QgsApplication.processingRegistry().providerById("rockstrain").addAlgorithm(Copy())


def copy(**given):
    return run(Copy.ID, **given)


def some_tests(count, name="T"):
    records = [
        {"test_id": f"{name}{n}", "note": f"{n:0200}" * (1 + count // 1000), "wkt": f"PointZ ({n} 2 3)"}
        for n in range(count)
    ]
    return make_layer(records, "PointZ")


def _die_before(owner, method):
    setattr(owner, method, lambda *arguments: os.kill(os.getpid(), signal.SIGKILL))


def _in_a_fork(case):
    """Run one case, with its own fate, and give the exit status."""
    from rockstrain.processing.layers import geopackage, staging

    if child := os.fork():
        return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    layer = some_tests(case["rows"], "new")
    if case.get("kill") == "drafted":
        _die_before(staging.Staging, "commit")
    if case.get("kill") == "copied":
        _die_before(geopackage.Transaction, "commit")
    if "room" in case:
        # No file may grow beyond this, which is how a full disk looks to a writer, and binds root as well.
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (case["room"], case["room"]))
    try:
        copy(INPUT=layer, **case["outputs"])
    except QgsProcessingException as error:
        os._exit(3 if "Could not write to" in str(error) else 4)
    os._exit(0)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        register()
        copy(INPUT=some_tests(1))
        print(json.dumps([_in_a_fork(case) for case in json.loads(sys.argv[1])]), flush=True)
    os._exit(0)
