"""Finds what is likely to be a mistake in a valid scenario, before any plan is made.

Nothing here is public API.
"""

from elp_engine.advice.finding import Finding, Severity
from elp_engine.advice.review import review
