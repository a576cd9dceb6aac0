"""Readers. Each turns one kind of file into tables, whose rows may have shapes."""
