"""Waves on walls and slopes: sections 1 and 2 of P 58-76, with supplements 1 and 2."""
