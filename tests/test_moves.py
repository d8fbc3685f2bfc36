"""A program that was written against release 1 still finds all that it imported."""

import ast
import re
from importlib import import_module

from authorities.moves import MOVES

PACKAGES = ("authorities", "roadway")


def modules_in(source):
    files = (file for package in PACKAGES for file in (source / package).rglob("*.py"))
    return {".".join(file.relative_to(source).with_suffix("").parts).removesuffix(".__init__"): file for file in files}


def declared_in(file):
    for node in ast.parse(file.read_text()).body:
        targets = getattr(node, "targets", [getattr(node, "target", None)])
        names = [one.id for target in targets if target for one in ast.walk(target) if isinstance(one, ast.Name)]
        yield from (name for name in [getattr(node, "name", "_"), *names] if not name.startswith("_"))


def imported_by(code):
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.ImportFrom) and node.module.partition(".")[0] in PACKAGES:
            yield from ((node.module, one.name) for one in node.names)


def lost(wanted):
    return [f"{module}.{name}" for module, name in wanted if not hasattr(__import__(module, fromlist=[name]), name)]


def test_each_module_has_each_public_name_that_it_declared(release_1):
    modules = modules_in(release_1)
    assert len([import_module(module) for module in modules]) > 150
    assert lost((module, name) for module, file in modules.items() for name in declared_in(file)) == []


def test_all_that_its_books_and_docs_imported_is_there(release_1):
    codes = [file.read_text() for file in (release_1 / "authorities" / "rulebooks").rglob("*.py")]
    pages = " ".join(page.read_text() for page in (release_1 / "docs").glob("*.md"))
    codes += re.findall(r"```python\n(.*?)```", pages, re.DOTALL)
    wanted = {name for code in codes for name in imported_by(code)}
    assert ("authorities.rules", "protection") in wanted
    assert lost(wanted) == []


def test_an_old_path_gives_the_very_same_objects():
    assert import_module("authorities.state") is import_module("authorities.line.state")
    assert import_module("authorities.items").Claim is import_module("authorities.vocabulary.claims").Claim


def test_the_table_lists_only_modules_of_release_1(release_1):
    assert {f"authorities.{old}" for old in MOVES} <= modules_in(release_1).keys()
