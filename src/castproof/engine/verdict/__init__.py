"""From what the tiles found to findings, reasons and notes."""
