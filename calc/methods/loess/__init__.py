"""Piles in collapsible soil."""
