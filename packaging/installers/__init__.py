"""From the frozen folder to what each system installs."""
