"""A PostGIS server of the test's own, which listens only on a socket in its own temporary folder."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest


class Server:
    def __init__(self, programs, folder):
        self.programs, self.folder = programs, folder

    @property
    def client(self):
        return [str(self.programs / "psql"), "-h", str(self.folder), "-U", "postgres", "-XAtq", "-vON_ERROR_STOP=1"]

    def sql(self, script):
        """Run SQL, and return what it prints."""
        return subprocess.run([*self.client, "-c", script], capture_output=True, text=True, check=True).stdout.strip()

    def uri(self, table, key="id", user="postgres", geometry="(geom)"):
        """A layer's source for QGIS's postgres provider."""
        quoted = table.replace('"', '\\"')
        return (
            f"dbname='postgres' host='{self.folder}' user='{user}' key='{key}' table=\"public\".\"{quoted}\" {geometry}"
        )


@contextmanager
def postgis_server():
    """Skips the test where Debian's PostgreSQL and PostGIS packages are not installed."""
    found = sorted(Path("/usr/share/postgresql").glob("*/extension/postgis.control"))
    if not found:
        pytest.skip("PostGIS is not installed")
    programs = Path("/usr/lib/postgresql") / found[-1].parts[-3] / "bin"
    # PostgreSQL does not run as root.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory() as name:
        if user:
            shutil.chown(name, user)

        def call(program, *arguments):
            command = [programs / program, "-D", Path(name) / "data", *arguments]
            subprocess.run(command, user=user, cwd=name, check=True, stdout=subprocess.DEVNULL)

        call("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync")
        call("pg_ctl", "-w", "-l", f"{name}/log", "-o", f"-F -k {name} -c listen_addresses=", "start")
        try:
            server = Server(programs, Path(name))
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            call("pg_ctl", "-w", "-m", "immediate", "stop")
