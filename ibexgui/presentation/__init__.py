"""How a result reads: its sentences, tables and chart descriptions, each made once."""
