"""Plans: their model, files and replay."""
