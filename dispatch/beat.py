"""Celery beat sends tasks by name, so it runs without Django's apps, in half the memory."""

import logging.config
import os

from celery import Celery
from celery.signals import setup_logging
from django.conf import settings

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.settings")
logging.captureWarnings(True)

app = Celery("readback", fixups=[])
app.config_from_object(settings, namespace="CELERY")


@setup_logging.connect
def _log_as_django_would(**_: object) -> None:
    logging.config.dictConfig(settings.LOGGING)
