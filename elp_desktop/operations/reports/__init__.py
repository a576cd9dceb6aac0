"""Entering what has come in from the field, in plain words."""
