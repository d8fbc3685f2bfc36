"""A child process that is started, watched and stopped."""

import os
import signal
import subprocess
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import psutil

from dispatch.data_folder import DataFolder

MARK = "READBACK_PART"
"""Set in each part's environment, so that what a killed launcher left behind can be told from anything else."""
LARGEST_LOG = 20 * 2**20


@dataclass
class Part:
    name: str
    folder: DataFolder
    command: Sequence[str | Path]
    stop_with: signal.Signals = signal.SIGTERM
    run_as: dict[str, Any] = field(default_factory=dict)
    before_start: Callable[[], None] = lambda: None
    _process: "subprocess.Popen[bytes] | None" = None

    @property
    def log(self) -> Path:
        return self.folder.logs / f"{self.name}.log"

    @property
    def _mark(self) -> str:
        return f"{self.name} of {self.folder.path}"

    @property
    def is_running(self) -> bool:
        return self._process is not None and self._process.poll() is None

    def start(self) -> None:
        self.end_leftovers()
        self.before_start()
        if self.log.exists() and self.log.stat().st_size > LARGEST_LOG:
            self.log.replace(self.log.with_suffix(".old.log"))
        with self.log.open("ab") as log:
            self._process = subprocess.Popen(
                self.command,
                env={**os.environ, MARK: self._mark},
                cwd="/",
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                **self.run_as,
            )

    def ask_to_stop(self) -> None:
        if self._process and self.is_running:
            self._process.send_signal(self.stop_with)

    def stop(self, patience: float = 10) -> None:
        self.ask_to_stop()
        if self._process:
            try:
                self._process.wait(patience)
            except subprocess.TimeoutExpired:
                self._process.kill()
                self._process.wait()
            self.end_leftovers()

    def last_words(self) -> str:
        lines = self.log.read_text(errors="replace").strip().splitlines() if self.log.exists() else []
        return f"{lines[-1] if lines else 'It said nothing'} (see {self.log})"

    def processes(self) -> list[psutil.Process]:
        return [
            process
            for process in psutil.process_iter(["environ"])
            if (process.info["environ"] or {}).get(MARK) == self._mark
        ]

    def end_leftovers(self) -> None:
        leftovers = self.processes()
        for how in (self.stop_with, signal.SIGKILL):
            for process in leftovers:
                with suppress(psutil.NoSuchProcess):
                    process.send_signal(how)
            for _ in range(50):
                leftovers = [process for process in psutil.wait_procs(leftovers, 0.1)[1] if is_alive(process)]
                if not leftovers:
                    return


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False
