import os

from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.settings")
os.environ.setdefault("READBACK_DATABASE_POOL", "true")

application = get_asgi_application()

from dispatch.background import start_background_work  # noqa: E402  (it needs Django to be set up)

start_background_work()
