"""Measures every method on generated scenarios, and writes the results into docs/benchmarks.md."""
