"""Results as files: for people as HTML and PDF, and for other programs."""
