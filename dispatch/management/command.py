import getpass

from django.core.management.base import BaseCommand

from authorities.actor import Actor


class ReadbackCommand(BaseCommand):
    requires_system_checks = []

    @property
    def actor(self) -> Actor:
        try:
            user = getpass.getuser()
        except (KeyError, OSError):  # a container's user may have no name
            user = "an unnamed user"
        return Actor.command(self.__module__.rpartition(".")[2], user)
