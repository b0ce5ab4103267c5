"""Windows on Linux, for `wine_build.py` and `wine_test.py`."""
