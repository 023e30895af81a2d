"""A job's work in Czech for the cadastral office, whatever the language in which it was done."""
