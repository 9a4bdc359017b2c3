"""SVG drawings to scale, one module a joint kind."""
