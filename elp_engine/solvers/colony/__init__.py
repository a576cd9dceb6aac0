"""The ant colonies: the thesis's (5.3 and 6.2), and a stronger one. Nothing here is public API."""
