"""Templates, styles, fonts and the fixed wording of the documents."""
