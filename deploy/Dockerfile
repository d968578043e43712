# One image for the four services and for Ray, whose nodes must all have the same Python and packages.
# From the repository's root: docker build --file deploy/Dockerfile --tag castproof .
FROM python:3.11-slim-bookworm

# KubeRay's probes and the compose file's health checks may call wget.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends wget \
    && rm -rf /var/lib/apt/lists/*

# No virtual environment: KubeRay starts Ray in a login shell, which resets PATH.
RUN --mount=type=bind,target=/source \
    pip install --no-cache-dir --constraint /source/constraints.txt '/source[ansys,ray]'

RUN useradd --uid 10001 --user-group --create-home castproof \
    && install --directory --owner castproof --group castproof /data /var/cache/castproof
USER 10001:10001

# numba would compile for the builder's own processor, and then again on every node that has another.
# x86-64-v3 needs AVX2. On arm64, build with --build-arg CPU=generic.
ARG CPU=x86-64-v3
ENV NUMBA_CPU_NAME=$CPU \
    NUMBA_CPU_FEATURES="" \
    NUMBA_CACHE_DIR=/var/cache/castproof \
    MPLCONFIGDIR=/tmp/matplotlib \
    CASTPROOF_DATA=/data \
    RAY_USAGE_STATS_ENABLED=0 \
    PYTHONUNBUFFERED=1
RUN python -m castproof.engine.warm_up

# Without this file, a Ray head asks metadata addresses which cloud it is in.
RUN echo '{}' > /home/castproof/ray_bootstrap_config.yaml

WORKDIR /data
EXPOSE 8000
CMD ["castproof", "serve", "--host", "0.0.0.0"]
