"""How the methods do on the published specimens, which ship with the package."""
