import getpass
import sys
from collections.abc import Iterable
from typing import TypeVar

from django.core.management.base import BaseCommand
from tqdm import tqdm

from authorities.vocabulary.actor import Actor

T = TypeVar("T")


def show_progress(items: Iterable[T], doing: str, /) -> Iterable[T]:
    """Quick work shows nothing. A log gets fewer updates than a terminal."""
    watched = sys.stderr.isatty()
    return tqdm(items, doing, unit=" rows", delay=0.3 if watched else 1, mininterval=0.1 if watched else 2)


class ReadbackCommand(BaseCommand):
    requires_system_checks = []

    @property
    def actor(self) -> Actor:
        try:
            user = getpass.getuser()
        except (KeyError, OSError):  # a container's user may have no name
            user = "an unnamed user"
        return Actor.command(self.__module__.rpartition(".")[2], user)
