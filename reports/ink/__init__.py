"""Blocks drawn straight as PDF operators, for WeasyPrint to place on pages.

WeasyPrint spends about a millisecond on each element, and a formula has dozens. The sizes here mirror templates/*.css,
which still sets the screen, and the paper too when a firm's templates restyle it.
"""
