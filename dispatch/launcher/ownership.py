"""One process at a time runs a data folder's servers. The kernel frees its lock however it ends."""

import fcntl
from collections.abc import Iterator
from contextlib import contextmanager

from dispatch.data_folder import DataFolder

UP, COMMAND = "up", "command"


@contextmanager
def try_to_own(folder: DataFolder, as_: str) -> Iterator[str | None]:
    """Gives None to the new owner, and tells anyone else what the owner is."""
    with (folder.path / "owner.lock").open("a+") as lock:
        owner = None
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            lock.seek(0)
            owner = lock.read() or COMMAND
        else:
            lock.truncate(0)
            lock.write(as_)
            lock.flush()
        yield owner
