"""What every service needs: settings, errors, database and store."""
