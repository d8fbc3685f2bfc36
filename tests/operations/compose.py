"""Runs the commands, environment and health checks of docker-compose.yml on this machine, with Debian's servers.

Only what a container would have to itself is changed: host names, ports and folders.
"""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import yaml

from tests.installation import Installation, free_port

CHECKOUT = Path(__file__).parents[2]
SERVICES = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text())["services"]
DEBIANS_POSTGRES = sorted(Path("/usr/lib/postgresql").glob("*/bin"))[-1:]
PATH = os.pathsep.join(map(str, [Path(sys.executable).parent, *DEBIANS_POSTGRES, "/usr/bin", "/bin"]))
MISSING = [name for name in ("caddy", "curl", "postgres", "redis-server", "wget") if not shutil.which(name, path=PATH)]
HOST = "localhost"


class Compose(Installation):
    def __init__(self):
        super().__init__()
        subprocess.run([CHECKOUT / "deploy/make-env", HOST], cwd=self.scratch, check=True, capture_output=True)
        self.secrets = dict(line.split("=") for line in (self.scratch / ".env").read_text().split())
        self.ports = {port: str(free_port()) for port in ("5432", "6379", "8000", "8080", "8443")}
        self.port, self.started = int(self.ports["8000"]), {}
        self.folders = {
            "/var/lib/readback": self.folder.path,
            "/etc/caddy/Caddyfile": CHECKOUT / "deploy/Caddyfile",
            "/data": self.scratch / "certificates",
            "/config": self.scratch / "config",
        }
        self.environment = self._environment("migrate")

    def __exit__(self, *_):
        for name in reversed(list(self.started)):
            self.stop_service(name)
        super().__exit__()

    def _here(self, text):
        text = re.sub(r"\b(postgres|redis|web)(?=:\d)|0\.0\.0\.0", "127.0.0.1", text)
        text = re.sub(rf"\b({'|'.join(self.ports)})\b", lambda port: self.ports[port[0]], text)
        text = re.sub(r"\$\{(\w+):[?-][^}]*\}", lambda variable: self.secrets[variable[1]], text)
        return str(self.folders.get(text, text))

    def _environment(self, name):
        named = {key: self._here(value) for key, value in SERVICES[name]["environment"].items()}
        home = str(self.scratch / "postgres")
        server = {"PGDATA": f"{home}/data", "PGPORT": self.ports["5432"], "PGHOST": home}
        return {"PATH": PATH, **named, **(server if name == "postgres" else {})}

    def _as(self, name):
        user = {"user": "postgres", "group": "postgres"} if name == "postgres" and os.geteuid() == 0 else {}
        return {"env": self._environment(name), "cwd": self.scratch, "start_new_session": True, **user}

    def _set_up_postgres(self):
        """What the image does with a new volume."""
        (home := self.scratch / "postgres").mkdir()
        running = self._as("postgres")
        if "user" in running:
            shutil.chown(home, "postgres")
        (home / "password").write_text(running["env"]["POSTGRES_PASSWORD"])
        (home / "password").chmod(0o644)
        options = ["--username=postgres", f"--pwfile={home}/password", *running["env"]["POSTGRES_INITDB_ARGS"].split()]
        subprocess.run(["initdb", "--no-sync", *options], check=True, capture_output=True, **running)
        with (home / "data/postgresql.conf").open("a") as settings:
            settings.write(f"unix_socket_directories = '{home}'\n")
        self.start("postgres")
        self.wait_until_healthy("postgres")
        script = CHECKOUT / SERVICES["postgres"]["volumes"][1].partition(":")[0]
        psql = ["psql", "--username=postgres", "--set=ON_ERROR_STOP=1"]
        subprocess.run(psql, input=script.read_bytes(), check=True, capture_output=True, **running)

    def start(self, name, *more):
        command = [*map(self._here, SERVICES[name]["command"]), *(["--bind", "127.0.0.1"] * (name == "redis")), *more]
        with (self.scratch / f"{name}.log").open("ab") as log:
            self.started[name] = subprocess.Popen(command, stdout=log, stderr=log, **self._as(name))

    def stop_service(self, name):
        process = self.started.pop(name)
        process.send_signal(signal.SIGINT if name == "postgres" else signal.SIGTERM)  # as each image says
        try:
            return process.wait(20)
        finally:
            process.kill()

    def log(self, name):
        return (self.scratch / f"{name}.log").read_text()

    def is_healthy(self, name):
        assert name not in self.started or self.started[name].poll() is None, self.log(name)
        kind, *check = SERVICES[name]["healthcheck"]["test"]
        assert kind == "CMD"
        return subprocess.run(list(map(self._here, check)), capture_output=True, **self._as(name)).returncode == 0

    def wait_until_healthy(self, name):
        deadline = time.monotonic() + 90
        while not self.is_healthy(name):
            assert time.monotonic() < deadline, f"{name} is not healthy: {self.log(name)[-2000:]}"
            time.sleep(1)

    def bring_up(self, *names):
        """Each after what it depends on, as Compose would."""
        for name in (name for name in names if name not in self.started):
            for needed, when in SERVICES[name].get("depends_on", {}).items():
                self.bring_up(needed)
                if when["condition"] == "service_completed_successfully":
                    assert self.started[needed].wait(90) == 0, self.log(needed)
                else:
                    self.wait_until_healthy(needed)
            is_new_volume = name == "postgres" and not (self.scratch / "postgres").exists()
            self._set_up_postgres() if is_new_volume else self.start(name)
        return self

    def curl(self, path, *options):
        """A command line that goes through the proxy, and trusts only the proxy's own authority."""
        root = self.folders["/data"] / "caddy/pki/authorities/local/root.crt"
        where = ["--resolve", f"{HOST}:{self.ports['8443']}:127.0.0.1", f"https://{HOST}:{self.ports['8443']}{path}"]
        return ["curl", "--disable", "--silent", "--noproxy", "*", "--cacert", root, *options, *where]

    def fetch(self, method, path, body=None, headers=None):
        """Straight to the web process, as the proxy would."""
        return super().fetch(method, path, body, {"X-Forwarded-Proto": "https", **(headers or {})})
