"""A throwaway PostgreSQL cluster on loopback."""

import os
import secrets
import shutil
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psycopg2

# PostgreSQL will not run as root.
UNPRIVILEGED_USER = "nobody" if os.geteuid() == 0 else None


@dataclass(frozen=True)
class Server:
    port: int
    password: str

    def connect(self, database, user="owner"):
        connection = psycopg2.connect(
            host="127.0.0.1", port=self.port, user=user, password=self.password, dbname=database
        )
        connection.autocommit = True
        return connection


def program(name):
    """Debian keeps the server's programs off the path."""
    installed = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), key=lambda path: float(path.parts[-3]))
    found = shutil.which(name) or (installed and installed[-1])
    assert found, f"{name} is missing: install PostgreSQL 15 or later"
    return found


def free_port():
    with socket.socket() as listener:
        listener.bind(("127.0.0.1", 0))
        return listener.getsockname()[1]


@contextmanager
def postgres_server():
    with tempfile.TemporaryDirectory(prefix="thai-ratios-postgres-") as folder:
        server = Server(free_port(), secrets.token_hex(12))
        Path(folder, "password").write_text(server.password)
        if UNPRIVILEGED_USER:
            for path in (folder, Path(folder, "password")):
                shutil.chown(path, UNPRIVILEGED_USER)

        def run(name, *arguments):
            command = [program(name), "--pgdata=data", *arguments]
            result = subprocess.run(command, cwd=folder, user=UNPRIVILEGED_USER, capture_output=True, text=True)
            assert result.returncode == 0, result.stdout + result.stderr

        # Most servers sort text by a language's rules, unlike DuckDB and Spark, so this one does too.
        locale = ["--encoding=UTF8", "--locale=C", "--locale-provider=icu", "--icu-locale=en-US"]
        run("initdb", "--username=owner", "--pwfile=password", "--auth=scram-sha-256", "--no-sync", *locale)
        settings = f"-p {server.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
        run("pg_ctl", "start", "--wait", "--log=server.log", "-o", settings)
        try:
            yield server
        finally:
            run("pg_ctl", "stop", "--wait", "--mode=immediate")
