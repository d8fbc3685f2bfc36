import pytest

from tests.installation import PASSWORD
from tests.railroad import write_railroad

pytestmark = pytest.mark.slow


def test_a_railroad_is_set_up_by_command_alone(installation, tmp_path):
    assert installation.run("setup", "--url", "https://desk.example/").startswith("https://desk.example/setup/")
    assert "lines: 1 added" in installation.run("import", write_railroad(tmp_path / "in", {"MAIN": "septa"}))
    installation.run("export", tmp_path / "out")
    assert installation.run("import", tmp_path / "out") == "Nothing differs from what is loaded.\n"

    assert installation.run("token", "--client", "ctc", "--label", "Signals").startswith("client:ctc rb_")
    installation.run("token", "--revoke", "1")
    assert installation.run("token", "--list") == "1\tclient ctc\tmovements\trevoked\tSignals\n"

    installation.run("password", "zed", text=PASSWORD)
    assert "administrator already" in installation.command("setup").stderr
    assert "The journal is whole" in installation.run("verify")
