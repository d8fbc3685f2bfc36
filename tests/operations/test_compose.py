import json
import re
import subprocess
from secrets import token_urlsafe

import pytest

from tests.installation import Installation, free_port, wait_for
from tests.operations.compose import CHECKOUT, MISSING, SERVICES, Compose
from tests.system.test_launcher import one_plain_line

needs_debian = pytest.mark.skipif(bool(MISSING), reason=f"Install {', '.join(MISSING)}, as .ci/run does.")
LASTING = [name for name in SERVICES if name != "migrate"]


@pytest.fixture(scope="module")
def stack():
    with Compose() as made:
        made.bring_up(*SERVICES)
        for name in LASTING:
            made.wait_until_healthy(name)
        yield made.load(septa=5)


def output_of(command):
    return subprocess.run(command, capture_output=True, text=True, timeout=30).stdout


def scrape(stack):
    token = stack.secrets["READBACK_METRICS_TOKEN"]
    return output_of(stack.curl("/metrics", "--header", f"Authorization: Bearer {token}"))


def test_no_service_is_root_or_unwatched_and_only_the_proxy_is_published():
    assert all(service["user"] not in ("root", "0") for service in SERVICES.values())
    assert all("healthcheck" in SERVICES[name] for name in LASTING)
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["proxy"]
    stages = re.findall(r"^FROM \S+ AS (\w+)", (CHECKOUT / "Dockerfile").read_text(), re.MULTILINE)
    assert {service["build"]["target"] for service in SERVICES.values() if "build" in service} <= set(stages)


def test_secrets_are_new_each_time_private_and_never_written_over():
    with Compose() as one, Compose() as other:
        assert one.secrets["DATABASE_PASSWORD"] != other.secrets["DATABASE_PASSWORD"]
        made = one.scratch / ".env"
        before = made.read_text()
        again = subprocess.run([CHECKOUT / "deploy/make-env", "localhost"], cwd=one.scratch, capture_output=True)
        assert (again.returncode, made.read_text(), made.stat().st_mode & 0o777) == (1, before, 0o600)


def test_the_guide_names_every_setting():
    guides = "".join((CHECKOUT / "docs" / name).read_text() for name in ("deployment.md", "security.md"))
    read = set(re.findall(r'env\.\w+\("(\w+)"', (CHECKOUT / "dispatch/settings.py").read_text()))
    assert "DATABASE_URL" in read
    assert {name for name in read if name.removeprefix("READBACK_OIDC") not in guides} == set()


@needs_debian
@pytest.mark.slow
def test_the_proxy_speaks_http2_and_the_settings_are_fit_to_deploy(stack):
    page = wait_for(lambda: output_of(stack.curl("/sign-in", "--include")))
    assert page.startswith("HTTP/2 200")
    assert "strict-transport-security" in page
    assert re.search(r"set-cookie: csrftoken=.*Secure", page)
    assert output_of(stack.curl("/static/css/base.css", "--include")).startswith("HTTP/2 200")
    plain = output_of(["curl", "--noproxy", "*", "-si", f"http://127.0.0.1:{stack.ports['8080']}/sign-in"])
    assert "Location: https://localhost/sign-in" in plain
    assert "no issues" in stack.run("check", "--deploy", READBACK_SECRET_KEY=stack.folder.key("secret"))


@needs_debian
@pytest.mark.slow
def test_a_step_on_a_second_web_process_reaches_a_stream_through_the_proxy(stack):
    line, heard, first_port = stack.scene(), stack.scratch / "events.txt", stack.port
    signed = f"Authorization: Bearer {stack.tokens['ada']}"
    heard.touch()
    stream = subprocess.Popen(stack.curl(f"/api/v1/events?line={line.code}", "-iN", "-H", signed, "-o", heard))
    stack.port = free_port()
    second = subprocess.Popen(["readback", "web", "--port", str(stack.port)], env=stack.environment)
    try:
        wait_for(lambda: stack.health() and "event: heartbeat" in heard.read_text(), 90)
        changes = heard.read_text().count("event: changed")
        line.block()
        wait_for(lambda: heard.read_text().count("event: changed") > changes)
        assert heard.read_text().startswith("HTTP/2 200")
    finally:
        stack.port = first_port
        for process in (stream, second):
            process.terminate()
            process.wait(20)


@needs_debian
@pytest.mark.slow
def test_backups_go_both_ways_between_debians_server_and_the_built_in_one(stack):
    line = stack.scene()
    foul = line.protected_foul_time()
    stack.run("backup", saved := stack.scratch / "saved")
    with Installation() as laptop, Compose() as spare:
        laptop.run("restore", saved)
        laptop.run("backup", again := laptop.scratch / "again")

        in_use = laptop.command("restore", again, **stack.environment | {"READBACK_DATA": str(laptop.scratch / "new")})
        assert "is not empty" in one_plain_line(in_use)
        assert not (laptop.scratch / "new").exists()

        spare.bring_up("postgres")
        subprocess.run(["readback", "restore", "-"], input=again.read_bytes(), env=spare.environment, check=True)
        spare.bring_up("web").tokens = stack.tokens
        spare.wait_until_healthy("web")
        line.api = spare.api
        line.close(foul)
        assert "The journal is whole" in spare.run("verify")


@needs_debian
@pytest.mark.slow
def test_checks_and_metrics_tell_of_parts_that_stop_and_no_log_holds_a_secret(stack):
    link = token_urlsafe(32)
    output_of(stack.curl(f"/setup/{link}"))
    assert float(re.search(r'sweep_age_seconds\{timer="celery"\} (\S+)', scrape(stack))[1]) < 60

    assert stack.stop_service("beat") == 0
    wait_for(lambda: not stack.is_healthy("beat"), 30)
    stack.wait_until_healthy("web")  # it sweeps in Celery's place
    stack.stop_service("postgres")
    assert "readback_database_up 0.0" in scrape(stack)
    assert not stack.is_healthy("web")
    assert not stack.is_healthy("proxy")
    assert stack.stop_service("web") == 0
    assert output_of(stack.curl(f"/setup/{link}", "--include")).startswith("HTTP/2 502")

    secrets = [link, *stack.tokens.values(), stack.folder.key("journal"), stack.folder.key("secret")]
    secrets += [value for name, value in stack.secrets.items() if name.endswith(("PASSWORD", "TOKEN"))]
    assert [(name, secret) for name in SERVICES for secret in secrets if secret in stack.log(name)] == []
    lines = "".join(map(stack.log, ("web", "worker", "beat"))).splitlines()
    assert [line for line in lines if not line.startswith("{")] == []
    assert "/setup/<slug:secret>" in {json.loads(line).get("route") for line in lines}
