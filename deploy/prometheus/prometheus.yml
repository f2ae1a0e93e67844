global:
  scrape_interval: 5s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: shearlag
    static_configs:
      - targets: ["shearlag-1:8000", "shearlag-2:8000"]
