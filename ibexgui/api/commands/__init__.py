"""Each command: its options, its JSON and its text. `api.command.COMMANDS` lists them."""
