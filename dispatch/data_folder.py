"""Where an installation keeps its database and its keys. This is read before Django is set up."""

import hashlib
import os
import re
import secrets
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Self
from urllib.parse import quote

from platformdirs import user_data_path

KEYS = ("secret", "journal")
FIT_FOR_SOCKETS = re.compile(r"[A-Za-z0-9/._-]{1,80}")
"""A socket's whole path must fit in about 104 bytes, and pass through URLs and server options unharmed."""


def is_root() -> bool:
    return os.geteuid() == 0


def usual_folder(*, demo: bool) -> Path:
    name = "readback-demo" if demo else "readback"
    if is_root():  # the database runs as another user, who cannot enter root's home
        return Path("/Library/Application Support" if sys.platform == "darwin" else "/var/lib", name)
    return user_data_path(name)


@dataclass(frozen=True)
class DataFolder:
    path: Path

    @classmethod
    def chosen(cls, *, demo: bool = False) -> Self:
        return cls(Path(os.environ.get("READBACK_DATA") or usual_folder(demo=demo)).expanduser().resolve())

    @property
    def database(self) -> Path:
        return self.path / "postgres"

    @property
    def logs(self) -> Path:
        return self.path / "logs"

    @property
    def last_backup(self) -> Path:
        """Touched by each backup that succeeds."""
        return self.path / "last-backup"

    @property
    def unfinished_restore(self) -> Path:
        return self.path / "unfinished-restore"

    @property
    def sockets(self) -> Path:
        inside = self.path / "sockets"
        if FIT_FOR_SOCKETS.fullmatch(str(inside)):
            return inside
        return Path(tempfile.gettempdir(), f"readback-{hashlib.sha256(bytes(self.path)).hexdigest()[:16]}")

    @property
    def database_url(self) -> str:
        return f"postgres://readback@/postgres?host={quote(str(self.sockets))}&port=5432"

    @property
    def redis_url(self) -> str:
        return f"unix://{self.sockets}/redis.sock"

    def key(self, name: str) -> str:
        """Empty until the key has been made."""
        try:
            return (self.path / f"{name}.key").read_text().strip()
        except OSError:
            return ""

    def key_in_use(self, name: str) -> str:
        return os.environ.get(f"READBACK_{name.upper()}_KEY") or self.key(name)

    def keep_key(self, name: str, key: str) -> None:
        """Never replaces a key, and never leaves half of one."""
        with tempfile.NamedTemporaryFile("w", dir=self.path) as draft:
            draft.write(key + "\n")
            draft.flush()
            os.fsync(draft.fileno())
            try:
                os.link(draft.name, self.path / f"{name}.key")
            except FileExistsError:
                return

    def make(self, *, with_keys: bool = True) -> None:
        """Root's folder lets the database's user pass through, but not look in."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        if not self.path.is_dir():
            self.path.mkdir(exist_ok=True)
            self.path.chmod(0o711 if is_root() else 0o700)
        self.logs.mkdir(mode=0o700, exist_ok=True)
        for name in KEYS if with_keys else ():
            if not self.key_in_use(name):
                self.keep_key(name, secrets.token_urlsafe(48))
