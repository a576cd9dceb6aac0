"""Running an operation: re-planning, the reasons for shortfalls, and uncertain reports."""
