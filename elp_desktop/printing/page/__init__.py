"""Sets text and tables on pages. It knows nothing of plans. Every length is in points."""
