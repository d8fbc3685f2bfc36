from django.urls import path

from dispatch.operations.metrics import metrics
from dispatch.operations.webhooks.page import webhooks

urlpatterns = [
    path("metrics", metrics, name="metrics"),
    path("admin/webhooks", webhooks, name="admin-webhooks"),
]
