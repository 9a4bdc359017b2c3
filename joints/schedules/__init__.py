"""Schedules of joints: read from a file, checked row by row, and written back. No Django."""
