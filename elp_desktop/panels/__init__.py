"""The inspector, the tables and the list of problems."""
