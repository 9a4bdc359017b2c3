"""Timber joint design checks, shown beside the tests that support them."""

__version__ = "0.1.0"
