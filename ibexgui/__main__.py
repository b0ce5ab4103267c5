from ibexgui.cli.main import main

raise SystemExit(main())
