"""What a page of assessments costs as the list grows."""

import statistics
import time

import httpx
from sqlalchemy import Engine, create_engine, text

from benchmarks.bench import Bench

MAX_GROWTH = 1.5
REPEATS = 100
MATCHES = 100  # of each filter, at either size: one full page

# Copies of one assessment, without the order and the result, which no page reads. The oldest few are rejects of
# another part: the worst case for a filter that would have to search from the newest.
_COPY = text("""
    INSERT INTO assessments (id, tenant, document, component, part_number, serial, status, verdict,
                             work_order, attempt, crashes, lease_ends_s, finished_at)
    SELECT 'asmt_' || lpad(to_hex(n), 26, '0'), :tenant, document, component,
           CASE WHEN n <= :matches THEN 'rare' ELSE part_number END, CAST(n AS text), status,
           CASE WHEN n <= :matches THEN 'reject' ELSE 'release' END, '{}', 1, 0, 0, finished_at
    FROM generate_series(CAST(:first AS integer), CAST(:last AS integer)) AS n,
         (SELECT * FROM assessments WHERE tenant <> :tenant AND status = 'succeeded' LIMIT 1) AS original
""")


def seconds_to_get(http: httpx.Client, path: str) -> float:
    start = time.perf_counter()
    http.get(path).raise_for_status()
    return time.perf_counter() - start


def _fill(database: Engine, tenant: str, first: int, last: int) -> None:
    with database.begin() as connection:
        connection.execute(_COPY, {"tenant": tenant, "matches": MATCHES, "first": first, "last": last})
        connection.execute(text("ANALYZE assessments"))  # as autovacuum would have, over the years


def _medians(bench: Bench, http: httpx.Client, stored: int) -> dict[str, float]:
    queries = {
        "The newest 100": ("", 100),
        "100 from the middle": (f"cursor=asmt_{stored // 2:026x}", 100),
        "100 by a rare verdict": ("verdict=reject", MATCHES),
        "100 by a rare part number": ("part_number=rare", MATCHES),
        "One by its serial": ("serial=7", 1),
    }
    medians = {}
    for name, (query, items) in queries.items():
        path = f"/v1/assessments?{query}"
        bench.agree(f"Pages, items in '{name}'", len(http.get(path).json()["items"]), items)
        medians[name] = statistics.median(seconds_to_get(http, path) for _ in range(5 if bench.quick else REPEATS))
    return medians


def run(bench: Bench, http: httpx.Client, postgresql_url: str) -> None:
    """http has the operator's key, and is left with another. The database must hold a succeeded assessment."""
    few, many, tenant = 1000, 5000 if bench.quick else 100_000, "pages"
    bench.status(f"pages from {few:,} and from {many:,} assessments")
    key = http.post("/v1/keys", json={"tenant": tenant, "role": "viewer"}).raise_for_status().json()["key"]
    http.headers["Authorization"] = f"Bearer {key}"
    database = create_engine(postgresql_url.replace("://", "+psycopg://", 1))
    _fill(database, tenant, 1, few)
    short = _medians(bench, http, few)
    _fill(database, tenant, few + 1, many)
    long = _medians(bench, http, many)
    database.dispose()
    columns = {
        f"Of {few:,}": {name: f"{seconds * 1e3:.1f} ms" for name, seconds in short.items()},
        f"Of {many:,}": {name: f"{seconds * 1e3:.1f} ms" for name, seconds in long.items()},
        "Ratio": {name: f"{long[name] / short[name]:.2f} ×" for name in short},
    }
    bench.table(columns, "A page of assessments")
    for name in short:
        bench.require(long[name] <= MAX_GROWTH * short[name], f"Pages: '{name}' slows as the list grows")
