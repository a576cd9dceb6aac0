"""The scenario as arrays, for the solvers and the replay. Nothing here is public API."""
