"""The two-sex life cycle of Hirzel and Perrin 1998: its ages, rates and their fit."""
