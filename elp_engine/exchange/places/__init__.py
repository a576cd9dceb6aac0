"""Turns the rows of a table into places and their figures."""
