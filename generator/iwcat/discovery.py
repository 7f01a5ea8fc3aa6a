"""Folders in which a new file needs no entry in any list."""

from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType
from typing import TypeVar

Base = TypeVar("Base")


def names_in(package: ModuleType) -> list[str]:
    return [module.name for module in iter_modules(package.__path__)]


def module_in(package: ModuleType, name: str) -> ModuleType:
    return import_module(f"{package.__name__}.{name}")


def subclasses_in(package: ModuleType, base: type[Base]) -> list[type[Base]]:
    modules = [module_in(package, name).__name__ for name in names_in(package)]
    return [each for module in modules for each in base.__subclasses__() if each.__module__ == module]
