"""For the few statements that every step runs: the ORM takes longer to write them than the database does to answer."""

from typing import Any

from django.db import connection


def rows(statement: str, *values: Any) -> list[Any]:
    with connection.cursor() as cursor:
        found: list[Any] = cursor.execute(statement, values).fetchall()
    return found
