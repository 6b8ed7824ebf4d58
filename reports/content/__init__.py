"""What the package says, in a form that every document format shares."""
