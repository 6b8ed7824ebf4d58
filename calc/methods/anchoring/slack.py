"""The slack of a long chain: its suspended length less its projection. Opposite chains trade it between them."""

from calc.kit import Expr, Word, acosh, sqrt

# A chain under this share of its pretension counts as hanging straight down.
SLACK_SHARE = 1e-9


def slack(a: Expr, zeta: Expr, solution: Word) -> Expr:
    if solution == "document":
        return sqrt(2) / 3 * zeta * sqrt(zeta / a)
    return sqrt(zeta**2 + 2 * a * zeta) - a * acosh(1 + zeta / a)
