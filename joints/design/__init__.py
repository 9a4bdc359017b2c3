"""Explores around a check: the smallest joints that pass, and capacity against one input. No Django."""
