"""How a file is to be imported: the settings, the first guess at them, and their memory."""
