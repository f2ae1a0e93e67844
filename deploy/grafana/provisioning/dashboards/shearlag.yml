apiVersion: 1
providers:
  - name: shearlag
    type: file
    options:
      path: /etc/grafana/dashboards
