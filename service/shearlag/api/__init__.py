"""The HTTP service. `shearlag.api.app.create_app` builds it for any ASGI server."""
