"""What every app shares. No Django."""
