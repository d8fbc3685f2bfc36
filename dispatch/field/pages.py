"""The phone page. The server sends only its shell: all that it shows comes from the public API."""

import hashlib
import json
from functools import cache

from django.conf import settings
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

_KEPT_OFFLINE = (
    "js/field/*.js",
    "js/clock.js",
    "js/sound.js",
    "js/theme.js",
    "css/base.css",
    "css/forms.css",
    "css/field.css",
    "icon*",
    "vendor/inter/*.woff2",
)


@require_safe
def field_page(request: HttpRequest) -> HttpResponse:
    return render(request, "field/page.html")


@cache
def _worker(page: bytes) -> str:
    """It names a digest of the page and its files, so that a browser swaps the whole set when any of them changes."""
    root = settings.STATIC_ROOT
    files = sorted(file for pattern in _KEPT_OFFLINE for file in root.glob(pattern))
    digest = hashlib.sha256(page + b"".join(file.read_bytes() for file in files)).hexdigest()[:16]
    urls = ["/field", *(f"/static/{file.relative_to(root)}" for file in files)]
    shell = json.dumps({"version": digest, "urls": urls})
    return f"const SHELL = {shell};\n{(root / 'js' / 'field-worker.js').read_text()}"


@require_safe
def service_worker(request: HttpRequest) -> HttpResponse:
    return HttpResponse(_worker(field_page(request).content), content_type="text/javascript")


@require_safe
def manifest(request: HttpRequest) -> JsonResponse:
    described = {
        "name": "Readback field",
        "short_name": "Readback",
        "start_url": "/field",
        "scope": "/field",
        "display": "standalone",
        "background_color": "#ffffff",
        "theme_color": "#16202b",
        "icons": [
            {"src": f"/static/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"} for size in (192, 512)
        ],
    }
    return JsonResponse(described, content_type="application/manifest+json")


urlpatterns = [
    path("field", field_page, name="field"),
    path("field-worker.js", service_worker),
    path("field.webmanifest", manifest),
]
