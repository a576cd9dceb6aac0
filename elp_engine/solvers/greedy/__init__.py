"""The thesis's PATH_BUILDER (5.2): a plan in one pass, two stops at a time. Nothing here is public API."""
