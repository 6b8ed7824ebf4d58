"""Testing a trail, and comparing two."""
