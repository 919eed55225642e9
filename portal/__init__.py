"""The web portal and the `nuskha` command."""
