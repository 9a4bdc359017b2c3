"""A check laid out for people: its form, its sheet and its chart."""
