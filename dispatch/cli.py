"""The `readback` command. It brings up whatever a command needs, and then hands over to Django."""

import os
import signal
import sys

from dispatch.data_folder import DataFolder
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

With --demo, a command works on the demo's data. `readback help COMMAND` says more.
"""

NEED_NO_DATABASE = {"help", "--version", "check", "draft", "rules", "spectacular"}
SEE_THE_DATABASE_AS_IT_IS = {"makemigrations", "migrate", "showmigrations"}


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


def _run(folder: DataFolder, command: str, arguments: list[str], *, demo: bool) -> None:
    import django
    from django.core.management import execute_from_command_line, get_commands

    only_talks = command in NEED_NO_DATABASE or not {"-h", "--help"}.isdisjoint(arguments)
    if only_talks:
        os.environ.setdefault("READBACK_SECRET_KEY", "unused")
    else:
        folder.make()
    django.setup()
    if command not in {*get_commands(), *NEED_NO_DATABASE}:
        raise Failure(f"There is no command “{command}”. `readback help` lists them.")
    argv = ["readback", command, *arguments]
    if only_talks or command == "up":
        execute_from_command_line(argv)
        return

    from dispatch.launcher.database import database_for_a_command

    with database_for_a_command(folder, as_it_is=command in SEE_THE_DATABASE_AS_IT_IS, drill=demo):
        execute_from_command_line(argv)
