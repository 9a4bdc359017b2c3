"""The site's own settings, with the one route that benchmarks add."""

from shiguchi.settings import *  # noqa: F403

ROOT_URLCONF = "benchmarks.urls"
