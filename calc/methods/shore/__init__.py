"""Shore protection and canal banks: chapter 4 of P 58-76."""
