"""The `readback` command. It brings up whatever a command needs, and then hands over to Django."""

import os
import signal
import sys

from dispatch.data_folder import KEYS, DataFolder
from dispatch.launcher.failure import Failure, plainly

USAGE = """\
Usage: readback COMMAND [ARGUMENTS] [--demo]

  up [--port N] [--drill] [--demo]   Run the database, broker, web server, worker and beat
  import PATH [--dry-run]            Load railroad files
  export DIR                         Write the railroad files
  draft FEED DIR --rulebook NAME     Draft railroad files from a GTFS feed
  setup [--url URL]                  Print the link that makes the first administrator
  token ID...                        Make an API token for each employee
  password ID                        Set an employee's password
  verify [BUNDLE]                    Check the journal, or an incident bundle
  checkpoint                         Sign the journal as it stands now

  backup FILE                        Save everything in one file, while running or not
  restore FILE                       Put a backup into an empty data folder
  webhook [URL]                      Add a webhook, or list them
  health                             Say whether Celery is sweeping for alarms

  migrate [--drill]                  Make or upgrade the database
  web [--host H] [--port N]          Run one part alone, on the servers that
  worker                               DATABASE_URL and REDIS_URL name
  beat

With --demo, a command works on the demo's data. `readback help COMMAND` says more.
"""

NEED_NO_DATABASE = {"help", "--version", "check", "draft", "rules", "spectacular"}
SEE_THE_DATABASE_AS_IT_IS = {"backup", "makemigrations", "migrate", "showmigrations"}
JOIN_WHAT_IS_RUNNING = {"beat", "health", "web", "worker"}
"""They start no server, and make no key: one made here would not be the others' key."""


def main() -> None:
    command, *arguments = sys.argv[1:] or ["--help"]
    if command in ("-h", "--help") or (command == "help" and not arguments):
        print(USAGE, end="")
        return
    demo = "--demo" in arguments
    folder = DataFolder.chosen(demo=demo)
    os.environ["READBACK_DATA"] = str(folder.path)
    os.environ["DJANGO_SETTINGS_MODULE"] = os.environ.get("READBACK_SETTINGS") or "dispatch.settings"
    if command != "up":
        arguments = [argument for argument in arguments if argument != "--demo"]
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # unwind, so that no server is left behind
    with plainly():
        _run(folder, command, arguments, demo=demo)


def _need_an_installation(folder: DataFolder) -> None:
    if not all(map(folder.key_in_use, KEYS)):
        raise Failure(
            f"There are no keys in {folder.path}. Run `readback migrate` first, "
            "or set READBACK_SECRET_KEY and READBACK_JOURNAL_KEY to those of the installation."
        )
    if os.environ.get("DATABASE_URL") and not os.environ.get("REDIS_URL") and not folder.sockets.exists():
        raise Failure("Set REDIS_URL as well as DATABASE_URL, as in redis://:password@host:6379/0.")


def _run(folder: DataFolder, command: str, arguments: list[str], *, demo: bool) -> None:
    import django
    from django.core.management import execute_from_command_line, get_commands

    only_talks = command in NEED_NO_DATABASE or not {"-h", "--help"}.isdisjoint(arguments)
    if only_talks:
        os.environ.setdefault("READBACK_SECRET_KEY", "unused")
    elif folder.unfinished_restore.exists():
        raise Failure(f"A restore into {folder.path} has not finished. If it was cut short, start it afresh.")
    elif command in JOIN_WHAT_IS_RUNNING:
        _need_an_installation(folder)
    elif command != "restore":
        folder.make()
    django.setup()
    if command not in {*get_commands(), *NEED_NO_DATABASE}:
        raise Failure(f"There is no command “{command}”. `readback help` lists them.")
    argv = ["readback", command, *arguments]
    if only_talks or command in {"up", "restore", *JOIN_WHAT_IS_RUNNING}:
        execute_from_command_line(argv)
        return

    from dispatch.launcher.database import database_for_a_command, prepare

    if command == "migrate" and arguments in ([], ["--drill"]):
        with database_for_a_command(folder, as_it_is=True):
            is_drill = prepare(drill=demo or bool(arguments)).is_drill
        print(f"The database is up to date. It is {'a DRILL' if is_drill else 'LIVE'}.")
        return
    with database_for_a_command(folder, as_it_is=command in SEE_THE_DATABASE_AS_IT_IS, drill=demo):
        execute_from_command_line(argv)
