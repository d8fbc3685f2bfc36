"""How long work says how far it has got, without knowing who is watching."""

from collections.abc import Iterable
from typing import Protocol, TypeVar

T = TypeVar("T")


class Progress(Protocol):
    def __call__(self, items: Iterable[T], doing: str, /) -> Iterable[T]: ...


def unwatched(items: Iterable[T], doing: str, /) -> Iterable[T]:
    return items
