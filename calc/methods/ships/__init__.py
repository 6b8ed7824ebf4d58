"""Loads from ships: P 58-76, chapter 5 and supplements 9-12."""
