import argparse
import os
import tempfile
from pathlib import Path

import django


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.load", description="Measures speed under load.")
    parser.add_argument("--lines", type=int, default=50, help="Each has 10 authorities open.")
    parser.add_argument("--entries", type=int, default=1_000_000, help="How long a journal to start with.")
    parser.add_argument("--seconds", type=int, default=15, help="How long each measure of throughput runs.")
    parser.add_argument("--soak", type=int, default=180, help="Seconds of load over which memory is watched.")
    parser.add_argument("--steps-only", action="store_true", help="Stop after the latency and throughput of steps.")
    options = parser.parse_args()
    for name in [name for name in os.environ if name.startswith("READBACK_") or name in ("DATABASE_URL", "REDIS_URL")]:
        del os.environ[name]
    with tempfile.TemporaryDirectory(prefix="readback-") as scratch:
        Path(scratch).chmod(0o711)  # as root, the database runs as another user
        settings = "benchmarks.load.settings"
        os.environ.update(READBACK_DATA=f"{scratch}/data", READBACK_SETTINGS=settings, DJANGO_SETTINGS_MODULE=settings)
        from dispatch.data_folder import DataFolder

        DataFolder.chosen().make()
        django.setup()
        from benchmarks.load.run import run

        run(**vars(options))


main()
