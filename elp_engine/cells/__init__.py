"""Reads names, numbers and degrees as people type them."""
