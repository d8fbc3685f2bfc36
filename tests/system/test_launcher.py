import os
import signal
import socket

import pytest

from tests.installation import free_port, wait_for
from tests.railroad import write_railroad

pytestmark = pytest.mark.slow


def one_plain_line(done):
    assert done.returncode != 0
    (line,) = (done.stdout + done.stderr).splitlines()
    return line


def test_a_port_in_use_gets_one_line(installation):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"Port {port} cannot be used" in one_plain_line(installation.command("up", "--port", port))


def test_a_second_up_gets_one_line_and_leaves_the_first_alone(running):
    assert "already running" in one_plain_line(running.command("up", "--port", free_port()))
    assert running.health()["database"]


@pytest.mark.parametrize("command", ["up", "verify"])
def test_an_unreachable_database_gets_one_line(installation, command):
    nowhere = f"postgres://someone:secret@/db?host={installation.scratch}"
    arguments = ["--port", installation.port] if command == "up" else []
    said = one_plain_line(installation.command(command, *arguments, DATABASE_URL=nowhere))
    assert said.startswith("The database cannot be reached")
    assert "secret" not in said


def test_an_unknown_command_gets_one_line(installation):
    assert "no command “fly”" in one_plain_line(installation.command("fly"))


def test_commands_work_without_up_and_live_data_never_becomes_a_drill(installation):
    installation.run("import", write_railroad(installation.scratch / "files", {"A": "septa"}))
    assert "No employee has the id “nobody”" in one_plain_line(installation.command("token", "ada", "nobody"))
    assert "too short" in one_plain_line(installation.command("password", "ada", text="tiny\n"))
    assert "can now sign in" in installation.run("password", "ada", text="seven brisk otters\n")
    assert "The journal is whole" in installation.run("verify")
    assert "never be a drill" in one_plain_line(installation.command("up", "--demo", "--port", installation.port))
    (installation.folder.path / "journal.key").write_text("another")
    assert "sealed with another key" in one_plain_line(installation.command("verify"))
    assert installation.processes() == []


def test_up_outlives_its_parts_and_starts_cleanly_after_being_killed(installation):
    line = installation.up("--drill").load(septa=1).scene()
    foul = line.protected_foul_time()

    for part in ("web", "redis"):
        installation.processes(part)[0].kill()
    wait_for(lambda: installation.said.count("being started again") == 2)
    wait_for(lambda: installation.health().get("timers") == "ok", 30)

    installation.stop(signal.SIGKILL)  # its children live on, holding the port and the database
    assert installation.processes()
    installation.up()
    assert line.state(foul) == "in_effect"

    os.killpg(installation.process.pid, signal.SIGINT)  # as Ctrl-C does
    assert installation.process.wait(30) == 0
    assert installation.processes() == []
    assert "Traceback" not in installation.said


def test_a_part_run_alone_makes_no_key_and_migrates_nothing(installation):
    assert "There are no keys" in one_plain_line(installation.command("worker"))
    assert not installation.folder.path.exists()
    assert "It is a DRILL" in installation.run("migrate", "--drill")
    assert "cannot be reached" in one_plain_line(installation.command("beat"))

    installation.up()
    installation.run("migrate", "operations", "zero")
    assert "Run `readback migrate` first" in one_plain_line(installation.command("web", "--port", free_port()))


def test_a_database_that_a_later_release_has_migrated_is_refused(installation):
    later = "MigrationRecorder(connection).record_applied('authorities', '9999_later')"
    imports = "from django.db import connection; from django.db.migrations.recorder import MigrationRecorder"
    installation.run("shell", "-c", f"{imports}; {later}")
    assert "A later release" in one_plain_line(installation.command("verify"))
