"""Mixed-integer programs, and the child processes that solve them. Nothing here is public API.

The children import this package and no other part of the engine, so that they start quickly.
"""
