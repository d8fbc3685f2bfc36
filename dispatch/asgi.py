import gc
import os

from django.core.asgi import get_asgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dispatch.settings")
os.environ.setdefault("READBACK_DATABASE_POOL", "true")

django_application = get_asgi_application()

# These need Django to be set up.
from dispatch.background import start_background_work  # noqa: E402
from dispatch.security.limits import BodyLimit  # noqa: E402

application = BodyLimit(django_application)
start_background_work()
gc.freeze()  # or a step would now and then wait while the collector walks all of the imported code
