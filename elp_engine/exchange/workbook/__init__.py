"""The whole scenario as an Excel workbook, out and back in."""
