"""Quays of anchored caissons with hinged panels."""
