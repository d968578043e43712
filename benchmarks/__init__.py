"""Speed, memory and growth, each with a check that the answer is right."""
