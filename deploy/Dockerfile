# Build from the repository's root: docker build -f deploy/Dockerfile -t shearlag:1.2.0 .
FROM python:3.13-slim-trixie AS build
WORKDIR /src
COPY deploy/requirements.txt deploy/
RUN python -m venv /opt/shearlag \
    && /opt/shearlag/bin/pip install --no-cache-dir --no-deps --only-binary :all: -r deploy/requirements.txt
COPY pyproject.toml README.md NOTICE ./
COPY service service
RUN /opt/shearlag/bin/pip install --no-cache-dir --no-deps . \
    && /opt/shearlag/bin/pip check \
    && /opt/shearlag/bin/pip uninstall --yes pip

FROM python:3.13-slim-trixie
# So that a PDF can set users' text in any script.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-noto-cjk fonts-noto-core \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/shearlag /opt/shearlag
ENV PATH="/opt/shearlag/bin:$PATH" SHEARLAG_HOST=0.0.0.0 SHEARLAG_PORT=8000
USER 10001:10001
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=3s --start-period=15s \
    CMD ["python", "-c", "import http.client as h, os; c = h.HTTPConnection('127.0.0.1', int(os.environ['SHEARLAG_PORT']), timeout=2); c.request('GET', '/health'); raise SystemExit(c.getresponse().status != 200)"]
CMD ["shearlag", "serve"]
