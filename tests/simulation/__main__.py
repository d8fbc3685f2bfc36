"""The long mode: `python -m tests.simulation --steps 100000 --processes 2`."""

import argparse
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from math import ceil

from tests.simulation.drill import running_drill
from tests.simulation.rounds import STEPS_A_ROUND, play_round
from tests.simulation.tally import Tally


def read_options():
    parser = argparse.ArgumentParser(prog="python -m tests.simulation", description="Plays the simulated railroad.")
    parser.add_argument("--steps", type=int, default=10_000, help="play at least this many")
    parser.add_argument("--processes", type=int, default=1, help="each has a server and a database of its own")
    parser.add_argument("--seed", type=int, default=0, help="of the first round; the others count up from it")
    parser.add_argument("--round", type=int, nargs="+", metavar="SEED", help="play only these rounds")
    parser.add_argument("--release-1", action="store_true", help="play release 1, and not this checkout")
    return parser.parse_args()


def main():
    options, started = read_options(), time.monotonic()
    seeds = options.round or range(options.seed, options.seed + ceil(options.steps / STEPS_A_ROUND))
    waiting = iter(seeds)  # shared, so that each round is played once

    def play_some():
        tally = Tally()
        with running_drill(release_1=options.release_1) as drill:
            for seed in waiting:
                played = play_round(drill, seed)
                for how, under in played.kinds_of_fault:
                    print(f"Round {seed}: under {under}, {how}.", file=sys.stderr)
                tally += played
        return tally

    with ThreadPoolExecutor(options.processes) as pool:  # the servers do nearly all of the work
        try:
            tally = sum((job.result() for job in [pool.submit(play_some) for _ in range(options.processes)]), Tally())
        finally:
            list(waiting)  # after Ctrl-C or an error, no further round begins
    for failure in tally.kinds_of_fault.values():
        print(failure, end=" --release-1\n\n" if options.release_1 else "\n\n")
    print(f"{tally}\n{time.monotonic() - started:,.0f} s")
    return 1 if tally.failures else 0


if __name__ == "__main__":
    sys.exit(main())
