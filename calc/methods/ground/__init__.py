"""Layered ground and the resistance tables of driven piles, shared by the foundation families."""
