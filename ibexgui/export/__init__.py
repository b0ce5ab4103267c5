"""Files for others: figures, tables and reports."""
