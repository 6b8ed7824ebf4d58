"""Pages: each part laid out on its own, then joined and framed."""
