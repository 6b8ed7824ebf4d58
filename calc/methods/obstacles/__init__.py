"""Wave loads on streamlined obstacles and open structures: chapter 3 of P 58-76, with supplements 3 and 4."""
