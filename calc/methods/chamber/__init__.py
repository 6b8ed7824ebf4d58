"""Protective reinforced-concrete chambers: GOST R 56297-2014."""
