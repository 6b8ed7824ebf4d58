"""Trails to documents."""
