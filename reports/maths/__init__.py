"""Setting formulas: from a tree to symbols, numbers, lines and markup."""
