import shutil

import pytest
from django.core.cache import cache
from django.db import connections
from django.test import Client
from hypothesis import HealthCheck
from hypothesis import settings as hypothesis_settings

from authorities.actions.founding import open_instance
from authorities.actions.railroad import import_railroad
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.data_folder import DataFolder
from dispatch.launcher import servers
from dispatch.tokens import issue_tokens
from roadway.files.reading import read_railroad
from tests.installation import PASSWORD, RELEASE_1, Installation, check_out
from tests.railroad import CAST, LOCATIONS, TRACKS, write_railroad
from tests.scene import Reply, Scene

hypothesis_settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
hypothesis_settings.load_profile("seeded")

ADMIN = Actor.command("import", "the tests")
TOKENS = {}


@pytest.fixture(scope="session")
def django_db_modify_db_settings():
    """Starts the real servers that the settings point to, before the test database is made."""
    folder = DataFolder.chosen()
    folder.make()
    postgres, redis = servers.postgres(folder), servers.redis(folder)
    try:
        servers.start_postgres(folder, postgres)
        redis.start()
        yield
    finally:
        connections.close_all()
        redis.stop()
        postgres.stop()
        shutil.rmtree(folder.path)


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker, tmp_path_factory):
    """A line under each book, and a desk of two lines. Each test's changes are rolled back."""
    lines = {book.upper(): book for book in RULEBOOKS} | {"TWIN.A": "septa", "TWIN.B": "septa"}
    with django_db_blocker.unblock():
        open_instance(drill=True)
        import_railroad(actor=ADMIN, railroad=read_railroad(write_railroad(tmp_path_factory.mktemp("railroad"), lines)))
        TOKENS.update(issue_tokens(actor=ADMIN, employees=[person[0] for person in CAST]))


def call_in_process(method, path, by, body=None, headers=None):
    signed = {"Authorization": f"Bearer {TOKENS[by]}"} if by in TOKENS else {}
    reply = Client(headers={"Host": "localhost"}).generic(
        method, f"/api/v1{path}", body or b"", "application/json", headers={**signed, **(headers or {})}
    )
    return Reply(reply.status_code, reply.getvalue(), dict(reply.headers))


@pytest.fixture
def api(db):
    cache.clear()  # or quick tests together would use up the cast's requests for the minute
    return call_in_process


@pytest.fixture
def septa(api):
    return Scene(api, "SEPTA").sign_on()


@pytest.fixture
def gcrta(api):
    return Scene(api, "GCRTA").sign_on()


@pytest.fixture
def cfrc(api):
    return Scene(api, "CFRC").sign_on()


@pytest.fixture
def lirr(api):
    return Scene(api, "LIRR").sign_on()


@pytest.fixture
def relaid(api, tmp_path):
    """Makes a line that is not laid like the others."""

    def line(book, *, tracks=TRACKS, more_places=()):
        files = write_railroad(tmp_path, {"RELAID": book}, tracks, [*LOCATIONS, *more_places])
        import_railroad(actor=ADMIN, railroad=read_railroad(files))
        return Scene(api, "RELAID").sign_on()

    return line


@pytest.fixture(scope="session")
def release_1(tmp_path_factory):
    """Its source."""
    return check_out(RELEASE_1, tmp_path_factory.mktemp("release-1"))


@pytest.fixture
def installation():
    with Installation() as made:
        yield made


@pytest.fixture(scope="session")
def running():
    """One running drill, in which each test takes a line of its own."""
    with Installation() as made:
        made.up("--drill").load(**{book: 60 if book == "septa" else 6 for book in RULEBOOKS})
        passwords = "from roadway.models import Employee; from django.contrib.auth.hashers import make_password; "
        made.run("shell", "-c", f"{passwords}Employee.objects.update(password=make_password({PASSWORD!r}))")
        yield made
