"""What reports and fields show beyond the result. No verdict rests on it."""
