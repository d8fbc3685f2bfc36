import pkgutil
from importlib import import_module

from django.apps import AppConfig


class AuthoritiesConfig(AppConfig):
    name = "authorities"

    def ready(self) -> None:
        from authorities.vocabulary.rulebook import load_rulebooks

        # Actions and rules register as they are imported. A trainee's proposal, say, names its action.
        for package in ("authorities.rules", "authorities.protection", "authorities.actions"):
            for module in pkgutil.iter_modules(import_module(package).__path__, f"{package}."):
                import_module(module.name)
        load_rulebooks()
