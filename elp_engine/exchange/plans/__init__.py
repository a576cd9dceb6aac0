"""Plans and places for other programs: tables, GeoJSON and GPX."""
