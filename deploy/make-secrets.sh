#!/bin/sh
# Writes deploy/.env with new random secrets, for the compose file or for a Kubernetes Secret.
set -eu
file="$(dirname "$0")/.env"
if [ -e "$file" ]; then
    echo "$file exists, and a database may depend on its password. Nothing was written." >&2
    exit 1
fi

random() { od -An -N24 -tx1 /dev/urandom | tr -d ' \n'; }
password=$(random)

umask 077
cat >"$file" <<END
CASTPROOF_ADMIN_KEY=$(random)
CASTPROOF_SERVICE_KEY=$(random)
CASTPROOF_METRICS_KEY=$(random)
# Ray's token, under the name that KubeRay looks for.
auth_token=$(random)
# With your own PostgreSQL and S3, replace the next three lines and remove the last.
CASTPROOF_DATABASE_URL=postgresql://castproof:$password@postgres:5432/castproof
AWS_ACCESS_KEY_ID=castproof
AWS_SECRET_ACCESS_KEY=$(random)
POSTGRES_PASSWORD=$password
END
echo "Wrote $file. Its CASTPROOF_ADMIN_KEY is the first key of the API."
