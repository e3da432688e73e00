# Default columns.
