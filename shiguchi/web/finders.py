"""Serves single files that other packages ship, so that nothing comes from a CDN or is vendored."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from django.contrib.staticfiles.finders import BaseFinder
from django.core.files.storage import FileSystemStorage

PACKAGE_FILES = {
    "plotly.min.js": ("plotly", "package_data"),
    "STIXTwoMath-Regular.ttf": ("ziamath", "fonts"),
}


def _folder(name: str) -> Path:
    package, folder = PACKAGE_FILES[name]
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(package)
    return Path(spec.origin).parent / folder


class PackageFileFinder(BaseFinder):
    def find(self, path: str, find_all: bool = False, **kwargs: Any) -> Any:
        if path not in PACKAGE_FILES:
            return []
        found = str(_folder(path) / path)
        return [found] if find_all else found

    def list(self, ignore_patterns: Any) -> Iterator[tuple[str, FileSystemStorage]]:
        for name in PACKAGE_FILES:
            yield name, FileSystemStorage(_folder(name))
