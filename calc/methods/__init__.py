"""One folder for each family of methods, and for the mechanics that families share."""
