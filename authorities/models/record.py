"""What every journaled row has in common."""

from collections.abc import Mapping
from functools import cache
from typing import Any, Self

import pgtrigger
from django.apps import apps
from django.db import DEFAULT_DB_ALIAS, models
from django.db.models import Q
from django.db.models.base import ModelState
from pydantic import TypeAdapter
from pydantic_core import to_jsonable_python

from roadway.limits import Limits
from roadway.models import Line


class _ValueField(models.JSONField):
    def __init__(self, shape: Any = Any, **options: Any) -> None:
        self.adapter: TypeAdapter[Any] = TypeAdapter(shape)
        super().__init__(**options)

    def deconstruct(self) -> Any:
        # Migrations see plain JSON, so that none of them depends on a class that may be renamed.
        name, _, arguments, options = super().deconstruct()
        return name, "django.db.models.JSONField", arguments, options

    def to_python(self, value: Any) -> Any:
        return None if value is None else self.adapter.validate_python(value)

    def from_db_value(self, value: Any, expression: Any, connection: Any) -> Any:
        return self.to_python(super().from_db_value(value, expression, connection))

    def get_prep_value(self, value: Any) -> Any:
        return to_jsonable_python(value)


def value(shape: Any, **options: Any) -> Any:
    """A JSON column that reads back as `shape`."""
    return _ValueField(shape, **options)


def optional(shape: Any) -> Any:
    return value(shape, null=True, default=None)


class Record(models.Model):
    """A row whose every version is copied into the journal."""

    id = models.BigAutoField(primary_key=True)
    line = models.ForeignKey(Line, models.PROTECT, related_name="+")

    class Meta:
        abstract = True
        triggers = [pgtrigger.Protect(name="never_deleted", operation=pgtrigger.Delete)]

    @classmethod
    @cache
    def columns(cls) -> "list[models.Field[Any, Any]]":
        return list(cls._meta.concrete_fields)

    @classmethod
    def table(cls) -> str:
        return str(cls._meta.model_name)

    @classmethod
    def from_snapshot(cls, snapshot: Mapping[str, Any]) -> Self:
        # Built as unpickling builds a model: every step reads the whole line, and the constructor is slow.
        row = cls.__new__(cls)
        row._state = ModelState()
        row._state.adding, row._state.db = False, DEFAULT_DB_ALIAS
        for column in cls.columns():
            stored = snapshot.get(name := column.attname)
            if stored is not None:
                row.__dict__[name] = column.to_python(stored)
            else:
                row.__dict__[name] = None if name in snapshot else column.get_default()
        return row

    def snapshot(self) -> dict[str, Any]:
        snapshot: dict[str, Any] = to_jsonable_python(
            {column.attname: getattr(self, column.attname) for column in self.columns()}
        )
        return snapshot


class StandingRecord(Record):
    """Something that is part of a line's state from when it opens until it ends."""

    opened_at = models.DateTimeField()
    ended_at = models.DateTimeField(null=True)

    class Meta(Record.Meta):
        abstract = True
        indexes = [models.Index(fields=["line"], condition=Q(ended_at=None), name="%(class)s_open")]

    @property
    def label(self) -> str:
        return f"{self._meta.verbose_name} {self.id}"

    def rests_on(self) -> list[Limits]:
        """The territory that must not change under it."""
        return []


@cache
def record_tables() -> dict[str, type[Record]]:
    return {model.table(): model for model in apps.get_models() if issubclass(model, Record)}
