"""Stage 3: the tables of each sheet, whatever their layout, with a row for each count."""
