"""Anchor chains of floating structures: P 58-76, supplements 7 and 8."""
