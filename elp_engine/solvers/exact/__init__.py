"""The thesis's mixed-integer models, and the way from their flows to orders. Nothing here is public API."""
