"""One reader per file format, each giving a mesh, a volume or a table."""
