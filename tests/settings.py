import os
import tempfile

# Whatever this shell is set up for, the tests touch only servers of their own.
for name in [name for name in os.environ if name.startswith("READBACK_") or name in ("DATABASE_URL", "REDIS_URL")]:
    del os.environ[name]
os.environ["READBACK_DATA"] = f"{tempfile.gettempdir()}/readback-tests-{os.getpid()}"
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each of the many processes that they start compiles Readback anew

from dispatch.settings import *  # noqa: E402, F403

SECRET_KEY = "for the tests"
READBACK_JOURNAL_KEY = "seals only the tests' journal"
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
