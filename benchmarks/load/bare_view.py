"""The yardstick: a DRF view on the same server that takes a lock, makes 3 selects and 2 inserts."""

from uuid import uuid4

from django.db import transaction
from django.urls import include, path
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from authorities.models import Instance, Journal
from dispatch.models import Receipt
from roadway.models import Employee, Line


class Bare(APIView):
    authentication_classes = permission_classes = ()

    def post(self, request: Request, line: str) -> Response:
        with transaction.atomic():
            Journal.objects.select_for_update().get(line=line)
            found = [Line.objects.get(code=line).pk, Employee.objects.all()[0].pk, Instance.objects.get().pk]
            for _ in range(2):
                Receipt.objects.create(caller="bare", key=uuid4().hex, fingerprint="", status=200, reply=request.data)
        return Response({"found": found})


urlpatterns = [path("bare/<str:line>", Bare.as_view()), path("", include("dispatch.urls"))]
