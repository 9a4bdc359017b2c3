"""Puts the templates, static files and compiled Japanese catalogue into the wheel."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class DataHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        runpy.run_path(str(root / "shiguchi/core/catalogue.py"))["compile_catalogues"](root / "locale")
        if version == "editable":
            return
        for folder in ("templates", "static", "locale"):
            build_data["force_include"][str(root / folder)] = f"shiguchi/_data/{folder}"
