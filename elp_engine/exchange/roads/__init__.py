"""Turns lines, tables of distances and damage into arcs, and ties places to them."""
