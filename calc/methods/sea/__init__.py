"""Levels, wind and wave climate: appendix 1 of P 58-76 and its supplements."""
