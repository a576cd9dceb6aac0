"""Reads names, numbers and degrees as people type them. Nothing here is public API."""
