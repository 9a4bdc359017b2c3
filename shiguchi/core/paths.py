"""Templates, static files and catalogues lie beside the package in a checkout, and inside it in a wheel."""

from pathlib import Path

PACKAGE_DIR = Path(__file__).resolve().parent.parent
IS_CHECKOUT = not (PACKAGE_DIR / "_data").is_dir()
ASSET_DIR = PACKAGE_DIR.parent if IS_CHECKOUT else PACKAGE_DIR / "_data"
LOCALE_DIR = ASSET_DIR / "locale"
