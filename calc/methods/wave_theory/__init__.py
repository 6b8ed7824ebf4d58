"""Wave mechanics that several families share."""
