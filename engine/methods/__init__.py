"""The shape that every method has, and what wraps any of them."""
