"""Everything that differs between installations comes from the environment: see docs/deployment.md."""

from datetime import timedelta
from pathlib import Path
from typing import Any

import environ
from django.core.exceptions import ImproperlyConfigured

from dispatch.data_folder import DataFolder
from dispatch.operations.logs import logging_settings

env = environ.Env()
_folder = DataFolder.chosen()
_package = Path(__file__).resolve().parent
# A wheel carries the templates and static files inside this package; a checkout has them beside it.
_assets = _package if (_package / "templates").is_dir() else _package.parent

SECRET_KEY = env.str("READBACK_SECRET_KEY", "") or _folder.key("secret")
READBACK_JOURNAL_KEY = env.str("READBACK_JOURNAL_KEY", "") or _folder.key("journal")
READBACK_CHECKPOINTS = Path(env.str("READBACK_CHECKPOINTS", "") or _folder.path / "checkpoints")
READBACK_RULEBOOKS = env.list("READBACK_RULEBOOKS", default=[])
READBACK_FALLBACK_SWEEP = env.bool("READBACK_FALLBACK_SWEEP", True)
ALLOWED_HOSTS = ["127.0.0.1", "localhost", *env.list("READBACK_HOSTS", default=[])]
READBACK_HTTPS = env.bool("READBACK_HTTPS", False)
READBACK_SECOND_FACTOR = env.str("READBACK_SECOND_FACTOR", "live")
if READBACK_SECOND_FACTOR not in ("live", "always", "off"):
    raise ImproperlyConfigured("READBACK_SECOND_FACTOR must be live, always or off.")
READBACK_REQUESTS_A_MINUTE = env.int("READBACK_REQUESTS_A_MINUTE", 6000)
READBACK_OIDC = {
    "issuer": env.str("READBACK_OIDC_ISSUER", ""),
    "client_id": env.str("READBACK_OIDC_CLIENT_ID", ""),
    "client_secret": env.str("READBACK_OIDC_CLIENT_SECRET", ""),
    "claim": env.str("READBACK_OIDC_CLAIM", "sub"),
    "has_second_factor": env.bool("READBACK_OIDC_HAS_SECOND_FACTOR", False),
}
REDIS_URL = env.str("REDIS_URL", "") or _folder.redis_url

_database: dict[str, Any] = env.db_url_config(env.str("DATABASE_URL", "") or _folder.database_url)
_database["OPTIONS"] = {"connect_timeout": 3, "options": "-c lock_timeout=10s", **_database.get("OPTIONS", {})}
_database["CONN_HEALTH_CHECKS"] = True
if env.bool("READBACK_DATABASE_POOL", False):
    # Only the web process has a pool: one inherited across Celery's fork would time out.
    _database["OPTIONS"]["pool"] = {"min_size": 2, "max_size": 20, "timeout": 3, "reconnect_timeout": 1}
else:
    _database["CONN_MAX_AGE"] = 600
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "axes",
    "django_otp",
    "django_otp.plugins.otp_totp",
    "drf_spectacular",
    "pgtrigger",
    "rest_framework",
    "roadway",
    "authorities",
    "dispatch",
    "dispatch.operations",
    "dispatch.reports",
]
MIDDLEWARE = [
    "dispatch.operations.traffic.TrafficMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "dispatch.middleware.GuardsMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "dispatch.security.sessions.SignedInMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "dispatch.urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_assets / "templates"],
        "OPTIONS": {
            "context_processors": ["django.template.context_processors.request", "dispatch.pages.every_page"],
        },
    }
]
STATIC_URL = "/static/"
STATIC_ROOT = _assets / "static"
DATA_UPLOAD_MAX_MEMORY_SIZE = 256 * 1024

USE_TZ = True
TIME_ZONE = "UTC"
USE_I18N = False

AUTH_USER_MODEL = "roadway.Employee"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
AUTHENTICATION_BACKENDS = ["dispatch.security.passwords.ThrottledPasswords"]
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_FORM_FIELD = "username"
AXES_USERNAME_CALLABLE = "dispatch.security.callers.whose_tries"
AXES_CLIENT_IP_CALLABLE = "dispatch.security.callers.address_of"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_DISABLE_ACCESS_LOG = True
AXES_SENSITIVE_PARAMETERS = ["username", "code", "csrfmiddlewaretoken"]
AXES_VERBOSE = False
# ThrottledPasswords asks axes itself, and refuses in Readback's own way.
SILENCED_SYSTEM_CHECKS = ["axes.W002", "axes.W003"]
OTP_TOTP_ISSUER = "Readback"
SESSION_COOKIE_AGE = 12 * 3600
CSRF_FAILURE_VIEW = "dispatch.pages.stale_form"
CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 20_000}}}
if READBACK_HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
LOGIN_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "sign-in"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "dispatch.api.authentication.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "dispatch.api.problems.handle",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Readback",
    "DESCRIPTION": "Request, repeat, hold and give back track.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "POSTPROCESSING_HOOKS": [],
}

CELERY_BROKER_URL = REDIS_URL.replace("unix://", "redis+socket://", 1)
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
# The schedule lives in memory: there is no file for a crash to corrupt, and a missed sweep is not worth catching up.
CELERY_BEAT_SCHEDULER = "celery.beat:Scheduler"
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "sweep", "schedule": 1.0, "options": {"expires": 3}},
    "checkpoint": {"task": "checkpoint", "schedule": 5.0, "options": {"expires": 5}},
    "jobs": {"task": "jobs", "schedule": 2.0, "options": {"expires": 2}},
    "webhooks": {"task": "webhooks", "schedule": 1.0, "options": {"expires": 3}},
}

READBACK_METRICS_TOKEN = env.str("READBACK_METRICS_TOKEN", "")
LOGGING = logging_settings(requests=env.bool("READBACK_LOG_REQUESTS", False))
