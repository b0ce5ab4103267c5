"""Weather files: from the tables of stage 3 to series of snow depths."""
