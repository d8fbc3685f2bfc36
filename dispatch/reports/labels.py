"""Names the authority behind each of a long run of records, without a query for each."""

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import NamedTuple, TypeVar

from authorities.models import Authority

T = TypeVar("T")
BATCH = 1000


class About(NamedTuple):
    label: str = ""
    form: str = ""
    parties: tuple[str, ...] = ()


def with_authorities(records: Iterable[T], whose: Callable[[T], int | None]) -> Iterator[tuple[T, About]]:
    remaining = iter(records)
    while batch := list(islice(remaining, BATCH)):
        rows = Authority.objects.filter(id__in={whose(record) or 0 for record in batch})
        known: dict[int | None, About] = {
            row.id: About(row.label, row.form_name, tuple(row.parties))
            for row in rows.only("rulebook", "form_name", "number", "parties")
        }
        yield from ((record, known.get(whose(record), About())) for record in batch)
