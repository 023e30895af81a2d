"""The rows of a plan's change file (návrh změny). `change_check` judges them, apart from this."""
