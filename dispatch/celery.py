import logging
import os

from celery import Celery
from celery.signals import setup_logging

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.settings")
os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # they would import every page, which no task needs
logging.captureWarnings(True)

app = Celery("readback")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()


@setup_logging.connect
def _keep_djangos_logging(**_: object) -> None:
    """With a receiver here, Celery sets up no handlers of its own."""
