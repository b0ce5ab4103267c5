"""Start Ibex Planner from a checkout."""

from ibexgui.cli.main import main

if __name__ == "__main__":
    raise SystemExit(main())
