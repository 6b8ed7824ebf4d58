"""Pile foundations of housing: chapter 4 of the housing foundations guide."""
